package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A cross that has been announced, of which market makers may take a share until a time.
 *
 * @param makers the side that they take
 * @param offered the most that they may take, in all
 */
record Guarantee(long serial, Agreement agreement, Side makers, long offered, Instant until, List<Take> takes) {
    record Take(Party maker, long quantity) {}

    static Guarantee read(Entry entry) {
        return new Guarantee(
                entry.count("serial"),
                Agreement.read(entry),
                Side.valueOf(entry.text("makers")),
                entry.count("offered"),
                entry.time("until"),
                LongStream.range(0, entry.count("takes"))
                        .mapToObj(n -> new Take(Party.read(entry, n + "-"), entry.count(n + "-qty")))
                        .toList());
    }

    Entry write() {
        Entry entry = agreement
                .write()
                .with("serial", serial)
                .with("makers", makers)
                .with("offered", offered)
                .with("until", until)
                .with("takes", takes.size());
        for (int n = 0; n < takes.size(); n++) {
            takes.get(n).maker.write(entry, n + "-").with(n + "-qty", takes.get(n).quantity);
        }
        return entry;
    }

    Guarantee with(List<Take> others) {
        return new Guarantee(serial, agreement, makers, offered, until, others);
    }

    Deal deal() {
        return agreement.deal();
    }

    long taken() {
        return takes.stream().mapToLong(Take::quantity).sum();
    }

    /** The party with which market makers trade. */
    Party facing() {
        return makers == Side.BUY ? agreement.seller() : agreement.buyer();
    }

    Stream<Party> everyone() {
        return Stream.concat(agreement.parties().stream(), takes.stream().map(Take::maker));
    }
}
