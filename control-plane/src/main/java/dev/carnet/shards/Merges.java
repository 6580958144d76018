package dev.carnet.shards;

import static java.util.Comparator.comparing;

import dev.carnet.rules.Refusal;
import dev.carnet.shards.Shards.Answer;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import dev.carnet.venue.Event;
import dev.carnet.venue.Verbs;
import dev.carnet.watch.OverviewPage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one answer of several shards'. Each shard that is away adds an alert in place of its part. */
record Merges(Shards shards) {
    private static final String BEFORE = "before";
    private static final String NEWEST = "-";
    private static final int USUAL_PAGE = 20;
    private static final int POSITIONS_A_PAGE = 20_000;

    List<Event> joined(Call call) {
        return merged(shard -> shard.run(call), answers -> events(answers).toList());
    }

    /** Shard after shard. */
    List<Event> positions(Call call) {
        long skip = call.value("skip").map(Values::count).orElse(0L);
        long limit = call.value("limit").map(Values::count).orElse((long) POSITIONS_A_PAGE);
        return merged(
                shard -> {
                    List<Event> found = new ArrayList<>();
                    while (found.size() % POSITIONS_A_PAGE == 0 && found.size() < skip + limit) {
                        long wanted = Math.min(POSITIONS_A_PAGE, skip + limit - found.size());
                        if (!found.addAll(
                                shard.run(call.with("skip", found.size()).with("limit", wanted)))) {
                            break;
                        }
                    }
                    return found;
                },
                answers -> events(answers).skip(skip).limit(limit).toList());
    }

    List<Event> overview(Call call) {
        OverviewPage page = new OverviewPage(Verbs.parse(call.text()).command());
        List<Answer> answers = new ArrayList<>();
        for (Shard shard : shards.all()) {
            answers.add(Shards.answer(
                    shard,
                    each -> each.ask(venue -> {
                        page.survey(venue);
                        return List.of();
                    })));
        }
        answers.replaceAll(answer -> answer.silence().isPresent()
                ? answer
                : Shards.answer(
                        answer.shard(),
                        shard -> shard.ask(venue -> {
                            page.read(venue, shard::marked);
                            return List.of();
                        })));
        List<Event> events = new ArrayList<>(List.of(shards.event(page::counts, shards.home())));
        events.addAll(page.rows());
        return withAbsences(events, answers);
    }

    /**
     * Each shard numbers its own entries, so {@code before} has a number for each, and every entry says what to give for
     * the page that follows it.
     */
    List<Event> newestFirst(Call call, String number) {
        List<String> cursor = cursor(call, shards);
        long limit = call.value("limit").map(Values::count).orElse((long) USUAL_PAGE);
        return merged(
                shard -> {
                    String before = cursor.get(shards.all().indexOf(shard));
                    return shard.run(before.equals(NEWEST) ? call.without(BEFORE) : call.with(BEFORE, before));
                },
                answers -> interleaved(answers, new ArrayList<>(cursor), number, limit));
    }

    /** A report is of one shard, and {@code report all} names every shard's. */
    List<Event> report(Call call) {
        Function<Shard, List<Event>> pages = shard -> shard.run(call).stream()
                .map(page -> page.text("next").isEmpty()
                        ? page
                        : page.with("next", page.text("next") + " shard=" + shard.name()))
                .toList();
        if (call.shard().isPresent()) {
            return pages.apply(shards.named(call.shard().get()));
        }
        Refusal.unless(
                call.operand(1).equals(Optional.of("ALL")) || shards.all().size() == 1,
                Shards.names(shards.all()) + " each have that report; give shard=");
        return merged(pages, answers -> events(answers).toList());
    }

    /** Shards find the same differences in the tables, and each its own orders outside the limits. */
    static List<Event> dryRuns(List<Event> findings) {
        List<Event> events = new ArrayList<>();
        Set<Map<String, Object>> seen = new HashSet<>();
        long differences = 0;
        long outside = 0;
        Event summary = null;
        for (Event event : findings) {
            if (event.kind() == Event.Kind.DRY_RUN) {
                differences += Long.parseLong(event.text("differences"));
                outside += Long.parseLong(event.text("outside"));
                summary = summary == null ? event : summary;
            } else if (seen.add(unmarked(event))) {
                events.add(event);
            } else if (event.kind() == Event.Kind.DIFFERENCE) {
                differences--;
            }
        }
        if (summary != null) {
            events.add(summary.with("differences", differences).with("outside", outside));
        }
        return events;
    }

    static Map<String, Object> unmarked(Event event) {
        Map<String, Object> fields = new HashMap<>(event.fields());
        fields.remove(Shard.KEY);
        return fields;
    }

    static boolean hasCursor(Call call) {
        return call.shard().isEmpty()
                && call.value("symbol").isEmpty()
                && call.value(BEFORE).isPresent();
    }

    private static List<String> cursor(Call call, Shards shards) {
        List<String> cursor = call.value(BEFORE)
                .map(text -> List.of(text.split(",", -1)))
                .orElse(Collections.nCopies(shards.all().size(), NEWEST));
        if (cursor.size() != shards.all().size()) {
            throw new BadInputException("each shard has its own numbers; give the last entry's before=, or shard=");
        }
        return cursor;
    }

    private static List<Event> interleaved(List<Answer> answers, List<String> cursor, String number, long limit) {
        List<Deque<Event>> queues = answers.stream()
                .<Deque<Event>>map(answer -> new ArrayDeque<>(answer.events()))
                .toList();
        List<Event> events = new ArrayList<>();
        for (int taken = 0; taken < limit; taken++) {
            Optional<Integer> newest = IntStream.range(0, queues.size())
                    .filter(index -> !queues.get(index).isEmpty())
                    .boxed()
                    .max(comparing(index -> when(queues.get(index).element())));
            if (newest.isEmpty()) {
                break;
            }
            Deque<Event> queue = queues.get(newest.get());
            Event entry = queue.remove();
            cursor.set(newest.get(), entry.text(number));
            events.add(entry.with(BEFORE, String.join(",", cursor)));
            while (!queue.isEmpty() && queue.element().kind() == Event.Kind.DIFFERENCE) {
                events.add(queue.remove());
            }
        }
        return events;
    }

    /** An audit entry's own time is that of the asking. */
    private static String when(Event entry) {
        return entry.kind() == Event.Kind.AUDIT
                ? entry.text("at")
                : entry.time().toLocalDateTime().toString();
    }

    private List<Event> merged(Function<Shard, List<Event>> ask, Function<List<Answer>, List<Event>> merge) {
        List<Answer> answers = shards.each(ask);
        List<Answer> heard =
                answers.stream().filter(answer -> answer.silence().isEmpty()).toList();
        if (heard.stream().allMatch(answer -> answer.rejection().isPresent())) {
            return heard.get(0).events();
        }
        // The house, for one, is a firm only where it has sent an order.
        answers = answers.stream()
                .map(answer -> answer.rejection().isPresent()
                        ? new Answer(answer.shard(), List.of(), Optional.empty())
                        : answer)
                .toList();
        return withAbsences(merge.apply(answers), answers);
    }

    private List<Event> withAbsences(List<Event> found, List<Answer> answers) {
        List<Event> events = new ArrayList<>(found);
        for (Answer answer : answers) {
            if (answer.silence().isPresent()) {
                String cause = "the shard " + answer.shard().name() + " is away, and is left out of this answer";
                events.add(shards.event(
                        venue -> venue.event(Event.Kind.ALERT)
                                .with("code", "SHARD_AWAY")
                                .with("cause", cause),
                        answer.shard()));
            }
        }
        return events;
    }

    private static Stream<Event> events(List<Answer> answers) {
        return answers.stream().flatMap(answer -> answer.events().stream());
    }
}
