package dev.carnet.bench.console;

import static dev.carnet.bench.report.Figures.median;
import static dev.carnet.bench.report.Figures.millis;
import static dev.carnet.bench.report.Figures.round;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.carnet.bench.console.Load.Spell;
import dev.carnet.bench.console.Reader.Answer;
import dev.carnet.bench.console.Trials.Kind;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The orders' round trips under each kind of reader, and what the reader's polls took. Figures are medians. */
final class Results {
    private static final String ORDERS = "%-10s %16s %9s %9s %10s %10s%n";
    private static final String POLLS = "%-10s %11s %12s %9s%n";

    private final Map<Kind, List<Spell>> spells = new EnumMap<>(Kind.class);
    private final Map<Poll, List<Answer>> answers = new EnumMap<>(Poll.class);
    private final int instruments;

    Results(int instruments) {
        this.instruments = instruments;
    }

    void add(Kind kind, Spell spell) {
        spells.computeIfAbsent(kind, unused -> new ArrayList<>()).add(spell);
    }

    void add(Answer answer) {
        answers.computeIfAbsent(answer.poll(), unused -> new ArrayList<>()).add(answer);
    }

    String text() {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "Round trips of orders on %,d instruments%n%n", instruments));
        text.append(String.format(ORDERS, "reader", "orders a second", "p50, ms", "p99, ms", "p50 ratio", "p99 ratio"));
        spells.forEach((kind, each) -> text.append(String.format(
                ORDERS,
                Names.of(kind),
                median(each, Spell::ordersPerSecond),
                millis(median(each, Spell::p50Ns)),
                millis(median(each, Spell::p99Ns)),
                kind == Kind.HELD ? "" : ratio(each, Spell::p50Ns),
                kind == Kind.HELD ? "" : ratio(each, Spell::p99Ns))));
        if (!answers.isEmpty()) {
            text.append(System.lineSeparator())
                    .append(String.format(POLLS, "poll", "median, ms", "slowest, ms", "bytes"));
        }
        answers.forEach((poll, each) -> text.append(String.format(
                POLLS,
                Names.of(poll),
                millis(median(each, Answer::tookNs)),
                millis(slowest(each)),
                median(each, Answer::bytes))));
        return text.toString();
    }

    String json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("instruments", instruments);
        spells.forEach((kind, each) -> {
            ObjectNode figures = json.putObject(Names.of(kind))
                    .put("orders-per-second", median(each, Spell::ordersPerSecond))
                    .put("p50-ns", median(each, Spell::p50Ns))
                    .put("p99-ns", median(each, Spell::p99Ns));
            if (kind != Kind.HELD) {
                figures.put("p50-ratio", ratio(each, Spell::p50Ns)).put("p99-ratio", ratio(each, Spell::p99Ns));
            }
        });
        answers.forEach((poll, each) -> json.putObject(Names.of(poll))
                .put("median-ms", millis(median(each, Answer::tookNs)))
                .put("slowest-ms", millis(slowest(each)))
                .put("bytes", median(each, Answer::bytes)));
        return json.toString();
    }

    private BigDecimal ratio(List<Spell> each, ToLongFunction<Spell> figure) {
        return round((double) median(each, figure) / median(spells.getOrDefault(Kind.NONE, List.of()), figure), 2);
    }

    private static long slowest(List<Answer> each) {
        return each.stream().mapToLong(Answer::tookNs).max().orElseThrow();
    }
}
