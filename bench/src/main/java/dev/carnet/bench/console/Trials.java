package dev.carnet.bench.console;

import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.agrona.CloseHelper;

/** Runs the same load under each kind of reader in turn, so that the machine's moods fall on all alike. */
final class Trials {
    enum Kind {
        NONE,
        POLLING,
        STALLED,
        /** Whoever has been given the address. */
        HELD
    }

    private static final List<Kind> COMPARED = List.of(Kind.NONE, Kind.POLLING, Kind.STALLED);

    private final int instruments;
    private final Duration period;
    private final Load load;
    private final Reader reader;

    Trials(BusyVenue venue, int ordersPerSecond, Duration period) {
        this.period = period;
        instruments = venue.instruments;
        load = new Load(venue, ordersPerSecond);
        reader = new Reader(venue);
    }

    Results compare(int warmUpRounds, int rounds) {
        rounds(warmUpRounds);
        return rounds(rounds);
    }

    Results hold(Duration time) {
        Results results = new Results(instruments);
        for (Duration held = Duration.ZERO; held.compareTo(time) < 0; held = held.plus(period)) {
            results.add(Kind.HELD, load.run(period));
        }
        return results;
    }

    private Results rounds(int count) {
        Results results = new Results(instruments);
        for (int round = 0; round < count; round++) {
            for (int i = 0; i < COMPARED.size(); i++) {
                Kind kind = COMPARED.get((round + i) % COMPARED.size());
                results.add(
                        kind,
                        switch (kind) {
                            case POLLING -> polled(results);
                            case STALLED -> stalled();
                            case NONE, HELD -> load.run(period);
                        });
            }
        }
        return results;
    }

    private Load.Spell polled(Results results) {
        CompletableFuture<List<Reader.Answer>> answers =
                CompletableFuture.supplyAsync(() -> reader.poll(period), work -> new Thread(work, "reader").start());
        Load.Spell spell = load.run(period);
        answers.join().forEach(results::add);
        return spell;
    }

    private Load.Spell stalled() {
        List<Socket> unread = Stream.of(Poll.values()).map(reader::send).toList();
        try {
            return load.run(period);
        } finally {
            CloseHelper.closeAll(unread);
        }
    }
}
