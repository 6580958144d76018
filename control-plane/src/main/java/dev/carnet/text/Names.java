package dev.carnet.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Words that users choose from a list, in any letter case. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** A constant as users write it: {@code FILL_AND_KILL} is {@code fill-and-kill}. */
    public static String of(Enum<?> constant) {
        return lower(constant.name()).replace('_', '-');
    }

    public static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    public static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    /** The constant that the word names. SBE's null value is never one. */
    public static <E extends Enum<E>> E choose(String word, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants()).stream()
                .filter(constant -> !constant.name().equals("NULL_VAL"))
                .toList();
        return choose(word.replace('_', '-'), choices, Names::of);
    }

    public static <T> T choose(String word, Collection<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException(quote(word) + " is not one of "
                        + choices.stream().map(name).collect(joining(", "))));
    }

    /** A user's word, fit to stand in a message. */
    public static String quote(String word) {
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }

    /** The start of a user's text, where all of it would take too much room in the store. */
    public static String clipped(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, text.offsetByCodePoints(longest, -1)) + "…";
    }
}
