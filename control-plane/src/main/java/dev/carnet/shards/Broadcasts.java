package dev.carnet.shards;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.shards.Shards.Answer;
import dev.carnet.venue.AdmitFirm;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Request;
import dev.carnet.venue.Verbs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Gives a change to several shards. No commit spans nodes, so it checks what it can first, and says exactly how far it
 * got. Changes that need every shard go one at a time, so that all take them in one order.
 */
final class Broadcasts {
    private final Shards shards;

    Broadcasts(Shards shards) {
        this.shards = shards;
    }

    /** For what must not wait, as a kill. A shard that has never heard of the target is passed over. */
    List<Event> reachable(Call call) {
        List<Answer> answers = shards.each(shard -> shard.run(call));
        List<Answer> concerned = answers.stream()
                .filter(answer -> answer.rejection()
                        .filter(event -> event.text("reason").equals(Reason.UNKNOWN_INSTRUMENT.name()))
                        .isEmpty())
                .toList();
        return outcome(concerned.isEmpty() ? answers : concerned, true);
    }

    /** For an underlying, which only some shards may know. */
    synchronized List<Event> whereKnown(Call call) {
        shards.requireAllUp();
        return reachable(call);
    }

    synchronized List<Event> everywhere(Call call) {
        return inTurn(forAll(shard -> call));
    }

    /** Home makes the secret, and the others take the same. */
    synchronized List<Event> admit(Call call) {
        Refusal.unless(call.shard().isEmpty(), "a firm has one secret, so it is admitted on every shard");
        requireAnswering(shards.all());
        List<Event> first = shards.home().run(call);
        Optional<String> secret = first.stream()
                .map(event -> event.text("secret"))
                .filter(text -> !text.isEmpty())
                .findFirst();
        if (secret.isEmpty()) {
            return first;
        }
        Request asked = Verbs.parse(call.text());
        Command same = ((AdmitFirm) asked.command()).withSecret(secret.get());
        Request request = new Request(asked.text(), asked.verb(), asked.role(), asked.reason(), same);
        List<Answer> answers = new ArrayList<>(List.of(new Answer(shards.home(), first, Optional.empty())));
        for (Shard shard : shards.all().subList(1, shards.all().size())) {
            answers.add(Shards.answer(shard, each -> each.run(call.operator(), request)));
        }
        return outcome(answers, false);
    }

    /** Versions go by home's numbers, which a shard that joined later or missed a change does not share. */
    synchronized List<Event> changeTables(Call call) {
        shards.requireAllUp();
        if (call.operand(1).equals(Optional.of("ROLLBACK"))) {
            requireSameVersion(call);
        }
        return tried(
                call,
                forAll(shard -> call.value("base").isEmpty() || shard.equals(shards.home())
                        ? call
                        : call.with("base", latestVersion(call, shard))));
    }

    /** Approves or withdraws a change and, if it went to every shard, its twins. */
    synchronized List<Event> decide(Call call, Shard owner) {
        Function<Event, List<String>> likeness = change -> {
            Call command = call.inquiry(change.text("command"));
            return List.of("table", "approval").contains(command.verb())
                    ? List.of(
                            change.text("by"),
                            change.text("status"),
                            command.without("base").line())
                    : List.of();
        };
        Map<Shard, Call> calls = twins(call, 1, owner, "changes", "change", likeness);
        return call.verb().equals("approve") ? tried(call, calls) : inTurn(calls);
    }

    /** Lifts an emergency measure wherever it was taken. */
    synchronized List<Event> lift(Call call, Shard owner) {
        return inTurn(twins(call, 2, owner, "emergencies", "measure", measure -> {
            String target = measure.text("target");
            return owner.lists(target) || shards.rules().product(target).isPresent()
                    ? List.of()
                    : Stream.of("kind", "target", "terms", "by", "reason")
                            .map(measure::text)
                            .toList();
        }));
    }

    /**
     * The command for each shard that has what the owner has, under its own name for it. Among several that are alike,
     * they pair off in order.
     *
     * @param likeness empty for what only ever goes to one shard
     */
    private Map<Shard, Call> twins(
            Call call, int place, Shard owner, String inquiry, String field, Function<Event, List<String>> likeness) {
        String name = call.operand(place).orElseThrow();
        List<Event> own = owner.run(call.inquiry(inquiry));
        List<String> wanted = own.stream()
                .filter(event -> event.text(field).equals(name))
                .findFirst()
                .map(likeness)
                .orElse(List.of());
        Map<Shard, Call> calls = new LinkedHashMap<>(Map.of(owner, call));
        if (wanted.isEmpty()) {
            return calls;
        }
        shards.requireAllUp();
        Function<List<Event>, List<String>> alike = events -> events.stream()
                .filter(event -> likeness.apply(event).equals(wanted))
                .map(event -> event.text(field))
                .toList();
        int rank = alike.apply(own).indexOf(name);
        for (Shard shard : shards.all()) {
            alike.apply(shard.run(call.inquiry(inquiry))).stream()
                    .skip(rank)
                    .findFirst()
                    .ifPresent(twin -> calls.putIfAbsent(shard, call.withOperand(place, twin)));
        }
        return calls;
    }

    /** Goes ahead only if every shard's dry run passes. A shard that has taken the command already has nothing to try. */
    private List<Event> tried(Call call, Map<Shard, Call> calls) {
        List<Event> findings = new ArrayList<>();
        for (Map.Entry<Shard, Call> each : calls.entrySet()) {
            if (!each.getKey().repeat(call).isEmpty()) {
                continue;
            }
            Answer answer =
                    new Answer(each.getKey(), each.getKey().run(each.getValue().dryRun()), Optional.empty());
            if (answer.rejection().isPresent()) {
                return answer.events();
            }
            findings.addAll(answer.events());
        }
        return call.has("dry-run") ? Merges.dryRuns(findings) : inTurn(calls);
    }

    /** If the first refuses, no other is asked. */
    private List<Event> inTurn(Map<Shard, Call> calls) {
        requireAnswering(calls.keySet());
        List<Answer> answers = new ArrayList<>();
        for (Map.Entry<Shard, Call> each : calls.entrySet()) {
            answers.add(Shards.answer(each.getKey(), shard -> shard.run(each.getValue())));
            if (answers.get(0).failure().isPresent()) {
                break;
            }
        }
        return outcome(answers, true);
    }

    /** All the events and, if only some shards took the command, a rejection for each that did not. */
    private List<Event> outcome(List<Answer> answers, boolean mayGoToOne) {
        List<Answer> taken =
                answers.stream().filter(answer -> answer.failure().isEmpty()).toList();
        if (taken.isEmpty()) {
            answers.stream()
                    .flatMap(answer -> answer.silence().stream())
                    .findFirst()
                    .ifPresent(cause -> {
                        throw new NodeUnavailableException(cause);
                    });
            return answers.get(0).events();
        }
        List<Event> events = new ArrayList<>();
        taken.forEach(answer -> events.addAll(answer.events()));
        String takers = Shards.names(taken.stream().map(Answer::shard).toList());
        for (Answer answer : answers) {
            answer.failure().ifPresent(cause -> {
                Refusal refusal = new Refusal(
                        Reason.BAD_STATE,
                        "only " + takers + " took it (" + cause + "); give it again"
                                + (mayGoToOne ? " with shard=" + answer.shard().name() : ""));
                events.add(shards.event(venue -> venue.rejection(refusal), answer.shard()));
            });
        }
        return events;
    }

    private Map<Shard, Call> forAll(Function<Shard, Call> call) {
        Map<Shard, Call> calls = new LinkedHashMap<>();
        shards.all().forEach(shard -> calls.put(shard, call.apply(shard)));
        return calls;
    }

    /** A node that has just died still looks healthy, until it is asked something. */
    private static void requireAnswering(Collection<Shard> those) {
        for (Shard shard : those) {
            if (Shards.answer(shard, each -> each.ask(venue -> List.of()))
                    .silence()
                    .isPresent()) {
                throw shard.away();
            }
        }
    }

    private void requireSameVersion(Call call) {
        Call diff = call.inquiry("table diff shipped " + call.operand(2).orElseThrow());
        long meanings = shards.all().stream()
                .map(shard -> shard.run(diff).stream().map(Merges::unmarked).toList())
                .distinct()
                .count();
        Refusal.unless(meanings == 1, "that version is not the same on every shard; export its tables, and apply them");
    }

    private static long latestVersion(Call call, Shard shard) {
        return shard.run(call.inquiry("table list")).stream()
                .mapToLong(table -> Long.parseLong(table.text("version")))
                .max()
                .orElseThrow();
    }
}
