package dev.carnet.shards;

import static java.util.stream.Collectors.joining;

import dev.carnet.operators.Operator;
import dev.carnet.text.Attachments;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An operator's command, in as much detail as routing needs.
 *
 * @param line as it was typed, unless it has been altered
 * @param words the verb, its operands and its flags
 * @param shard what {@code shard=} said, which is no longer in the line
 * @param receipt makes it take effect once on each shard, however often it is sent and however it is altered on its way
 */
record Call(
        Operator operator,
        String line,
        String attachment,
        List<String> words,
        Map<String, String> pairs,
        Optional<String> shard,
        Optional<UUID> receipt) {
    private static final Pattern PLAIN = Pattern.compile("[^\\s=#]+");

    static Call parse(Operator operator, String text) {
        List<String> parts = Attachments.split(text);
        Words split = Words.split(parts.get(0));
        Optional<String> shard = split.optional(Shard.KEY, Names::lower);
        List<String> words = Stream.generate(() -> split.nextIf(word -> true))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        Call call =
                new Call(operator, parts.get(0), parts.get(1), words, split.remainingPairs(), shard, Optional.empty());
        return shard.isPresent() ? call.respelled(words, call.pairs) : call;
    }

    String text() {
        return attachment.isEmpty() ? line : line + "\n" + attachment;
    }

    String verb() {
        return Names.lower(operand(0).orElse(""));
    }

    /** In upper case. The verb is at 0. */
    Optional<String> operand(int place) {
        return words.stream().skip(place).findFirst().map(Names::upper);
    }

    /** In upper case. */
    Optional<String> value(String name) {
        return Optional.ofNullable(pairs.get(name)).map(Names::upper);
    }

    boolean has(String flag) {
        return words.stream().anyMatch(flag::equalsIgnoreCase);
    }

    /** Another command by the same operator. */
    Call inquiry(String text) {
        return parse(operator, text);
    }

    Call dryRun() {
        return respelled(Stream.concat(words.stream(), Stream.of("dry-run")).toList(), pairs)
                .once(Optional.empty());
    }

    Call once(Optional<UUID> name) {
        return new Call(operator, line, attachment, words, pairs, shard, name);
    }

    Call withOperand(int place, String word) {
        List<String> changed = new ArrayList<>(words);
        changed.set(place, word);
        return respelled(changed, pairs);
    }

    Call with(String name, Object value) {
        Map<String, String> changed = new LinkedHashMap<>(pairs);
        changed.put(name, value.toString());
        return respelled(words, changed);
    }

    Call without(String name) {
        Map<String, String> changed = new LinkedHashMap<>(pairs);
        changed.remove(name);
        return respelled(words, changed);
    }

    private Call respelled(List<String> newWords, Map<String, String> newPairs) {
        String spelled = Stream.concat(
                        newWords.stream().map(Call::quoted),
                        newPairs.entrySet().stream().map(pair -> quoted(pair.getKey()) + "=" + quoted(pair.getValue())))
                .collect(joining(" "));
        return new Call(operator, spelled, attachment, newWords, newPairs, shard, receipt);
    }

    private static String quoted(String word) {
        return PLAIN.matcher(word).matches() ? word : '"' + word + '"';
    }
}
