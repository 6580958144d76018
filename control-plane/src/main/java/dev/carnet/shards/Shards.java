package dev.carnet.shards;

import static java.util.stream.Collectors.joining;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.rules.Rulebook;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** All the shards of a venue, and the ways to give a command to several. */
record Shards(ShardFile file, List<Shard> all, Executor threads) {
    /** What one shard said, or why it said nothing. */
    record Answer(Shard shard, List<Event> events, Optional<String> silence) {
        Optional<Event> rejection() {
            return events.stream()
                    .filter(event -> event.kind() == Event.Kind.REJECTED)
                    .findFirst();
        }

        Optional<String> failure() {
            return silence.or(() -> rejection().map(event -> "shard " + shard.name() + ": " + event.text("cause")));
        }
    }

    Shard home() {
        return all.get(0);
    }

    Shard named(String name) {
        return BadInputException.within(Shard.KEY, () -> Names.choose(name, all, Shard::name));
    }

    Shard ofProduct(String code) {
        return named(file.of(code).name());
    }

    Optional<Shard> listing(String symbol) {
        return all.stream().filter(shard -> shard.lists(symbol)).findFirst();
    }

    /** The shard of a symbol or a product. What is neither goes to one that can say so. */
    Shard of(String name) {
        return listing(name).orElseGet(() -> {
            if (rules().product(name).isPresent()) {
                return ofProduct(name);
            }
            all.stream().filter(shard -> !shard.wasReached()).findFirst().ifPresent(shard -> {
                throw shard.away();
            });
            return any();
        });
    }

    /** For what all shards know alike. */
    Shard any() {
        return all.stream().filter(Shard::isUp).findFirst().orElseThrow(home()::away);
    }

    Rulebook rules() {
        return askAny(Venue::rules);
    }

    void requireAllUp() {
        for (Shard shard : all) {
            if (!shard.isUp()) {
                throw shard.away();
            }
        }
    }

    /** Asks all at once, so that one that hangs delays no other. At least one has answered. */
    List<Answer> each(Function<Shard, List<Event>> work) {
        List<CompletableFuture<Answer>> asked = all.stream()
                .map(shard -> CompletableFuture.supplyAsync(() -> answer(shard, work), threads))
                .toList();
        List<Answer> answers;
        try {
            answers = asked.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        if (answers.stream().allMatch(answer -> answer.silence.isPresent())) {
            throw new NodeUnavailableException(answers.get(0).silence.orElseThrow());
        }
        return answers;
    }

    static Answer answer(Shard shard, Function<Shard, List<Event>> work) {
        try {
            return new Answer(shard, work.apply(shard), Optional.empty());
        } catch (NodeUnavailableException e) {
            return new Answer(shard, List.of(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    static String names(Collection<Shard> shards) {
        return shards.stream().map(Shard::name).collect(joining(" and "));
    }

    /** An event of the venue as a whole, at the time of a shard that is there. */
    Event event(Function<Venue, Event> maker, Shard about) {
        return about.marked(askAny(maker));
    }

    private <T> T askAny(Function<Venue, T> question) {
        NodeUnavailableException fault = home().away();
        for (Shard shard : all) {
            try {
                return shard.ask(question);
            } catch (NodeUnavailableException e) {
                fault.addSuppressed(e);
            }
        }
        throw fault;
    }
}
