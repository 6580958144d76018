package dev.carnet.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A line of the command language, split into words and {@code key=value} pairs. A parser takes out what it knows,
 * and {@link #finish} refuses whatever is left.
 */
public final class Words {
    private static final int LONGEST_LINE = 65_536;

    private final List<String> words = new ArrayList<>();
    private final Map<String, String> pairs = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    private Words() {}

    public static Words split(String text) {
        if (text.length() > LONGEST_LINE) {
            throw new BadInputException("the line is longer than " + LONGEST_LINE + " characters");
        }
        String line = Normalizer.normalize(text, Normalizer.Form.NFC);
        Words result = new Words();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            at = isSpace(line.charAt(at)) ? at + 1 : result.readWord(line, at);
        }
        return result;
    }

    /** A value as it would be written in a line. */
    public static String written(String value) {
        return value.isEmpty() || value.chars().anyMatch(c -> isSpace((char) c)) ? '"' + value + '"' : value;
    }

    public boolean isEmpty() {
        return words.isEmpty() && pairs.isEmpty();
    }

    /** Takes the next word if it passes the test. */
    public Optional<String> nextIf(Predicate<String> test) {
        return !words.isEmpty() && test.test(words.get(0)) ? Optional.of(words.remove(0)) : Optional.empty();
    }

    /** Takes the next word, which must be there. */
    public <T> T operand(String what, Function<String, T> parser) {
        if (words.isEmpty() || words.get(0).isEmpty()) {
            throw new BadInputException("the " + what + " is missing");
        }
        return parse(what, words.remove(0), parser);
    }

    public <T> Optional<T> optional(String key, Function<String, T> parser) {
        if ("".equals(pairs.get(key))) {
            throw new BadInputException(key + "= has no value");
        }
        return optionalOrEmpty(key, parser);
    }

    /** As {@link #optional}, where the parser is the judge of an empty value. */
    public <T> Optional<T> optionalOrEmpty(String key, Function<String, T> parser) {
        known.add(key);
        return Optional.ofNullable(pairs.remove(key)).map(text -> parse(key, text, parser));
    }

    public <T> T required(String key, Function<String, T> parser) {
        return optional(key, parser).orElseThrow(() -> new BadInputException(key + "= is missing"));
    }

    /** Takes a flag, and says whether it was there. Operands are taken first. */
    public boolean flag(String name) {
        return words.removeIf(name::equalsIgnoreCase);
    }

    /** Takes every pair that is left, in the order written. */
    public Map<String, String> remainingPairs() {
        Map<String, String> rest = new LinkedHashMap<>(pairs);
        pairs.clear();
        return rest;
    }

    public void finish() {
        if (!pairs.isEmpty()) {
            String key = pairs.keySet().iterator().next();
            throw new BadInputException("unknown key " + Names.quote(key)
                    + (known.isEmpty() ? "" : "; the keys here are " + String.join(", ", known)));
        }
        if (!words.isEmpty()) {
            throw new BadInputException("unexpected word " + Names.quote(words.get(0)));
        }
    }

    private static <T> T parse(String what, String text, Function<String, T> parser) {
        return BadInputException.within(what, () -> parser.apply(text));
    }

    /** Reads the word or pair that starts here, and returns its end. */
    private int readWord(String line, int start) {
        StringBuilder text = new StringBuilder();
        String key = null;
        boolean quoted = false;
        int at = start;
        for (; at < line.length() && (quoted || !isSpace(line.charAt(at))); at++) {
            char c = line.charAt(at);
            if (c == '"' || c == '“' || c == '”') {
                quoted = !quoted;
            } else if (c == '=' && !quoted && key == null) {
                key = Names.lower(text.toString());
                text.setLength(0);
            } else if (isSpace(c)) {
                text.append(' ');
            } else if (Character.isISOControl(c)) {
                throw new BadInputException("the line holds the control character U+%04X".formatted((int) c));
            } else {
                text.append(c == '−' ? '-' : c);
            }
        }
        if (quoted) {
            throw new BadInputException("a quotation mark is not closed");
        }
        add(key, text.toString());
        return at;
    }

    private void add(@Nullable String key, String text) {
        if (key == null) {
            words.add(text);
        } else if (key.isEmpty()) {
            throw new BadInputException("write key=value with no space around the =");
        } else if (pairs.put(key, text) != null) {
            throw new BadInputException("the key " + Names.quote(key) + " is given twice");
        }
    }

    /** Besides spaces of every width: the marks that joining files or pasting leaves, and DOS's end of file. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x1A;
    }
}
