package dev.carnet.venue;

import static java.util.stream.Collectors.joining;

import dev.carnet.trades.Correction;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Keeps the tape's corrections in the store, for as long as the tape has their trades. */
public final class Corrections {
    /** A trade's id follows it. */
    private static final String KEY = "correction/";

    private Corrections() {}

    /** Reads a value of the store, given the rest of its key. */
    private static Correction read(String id, Map<String, String> fields) {
        return new Correction(
                Long.parseLong(id),
                Boolean.parseBoolean(fields.get("cancelled")),
                Arrays.stream(Fields.required(fields, "prices").split(",", -1))
                        .map(Long::valueOf)
                        .toList());
    }

    /** Corrects the tape, and has the extensions stage what follows. If the commit fails, the tape is put back. */
    public static void apply(Venue venue, List<Correction> corrections, Runnable commit) {
        Tape tape = venue.tape();
        List<Correction> before = corrections.stream()
                .map(each -> tape.standing(tape.find(each.tradeId()).orElseThrow()))
                .toList();
        try {
            corrections.forEach(tape::correct);
            for (int i = 0; i < corrections.size(); i++) {
                stage(venue, corrections.get(i), before.get(i));
            }
            commit.run();
        } catch (RuntimeException e) {
            before.forEach(tape::correct);
            throw e;
        }
    }

    /** Has a future's options follow another price than that of its last trade, until its next. */
    public static void commitLastPrice(Venue venue, String future, BigDecimal price) {
        Revision revision = new Revision(venue);
        revision.followTrade(future, price);
        revision.stage();
        venue.underlyings().stage(future, price);
        venue.commit(revision::keep);
    }

    static void restore(Store store, Tape tape) {
        store.forEach(KEY, (id, fields) -> tape.correct(read(id, fields)));
    }

    /** Stages the end of those of a trade and all before it. */
    static void forgetThrough(Store store, long tradeId) {
        store.startingWith(KEY).keySet().stream()
                .filter(key -> Long.parseLong(key.substring(KEY.length())) <= tradeId)
                .forEach(store::remove);
    }

    private static void stage(Venue venue, Correction next, Correction before) {
        String prices = next.prices().stream().map(String::valueOf).collect(joining(","));
        venue.store()
                .put(KEY + next.tradeId(), Map.of("cancelled", Boolean.toString(next.cancelled()), "prices", prices));
        List<Trade> records =
                venue.tape().withLegs(venue.tape().find(next.tradeId()).orElseThrow());
        for (int i = 0; i < records.size(); i++) {
            for (Extension extension : Verbs.EXTENSIONS) {
                extension.corrected(venue, records.get(i), before.prices().get(i));
            }
        }
    }
}
