package dev.carnet.bench.fix;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.carnet.bench.report.Figures;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** Each acceptor's orders a second over all the rounds, so that every pause counts. */
record Throughput(int ordersPerRound, List<Round> rounds) {
    record Round(long gatewayNs, long sameStoreNs, long fileStoreNs) {}

    String text() {
        return String.format(
                Locale.ROOT,
                "%d rounds of %,d orders, with up to %d unanswered%n"
                        + "gateway and venue        %,9d orders a second%n"
                        + "bare, the same store     %,9d   ratio %s (target: at least 0.70)%n"
                        + "bare, QuickFIX/J's store %,9d   ratio %s",
                rounds.size(),
                ordersPerRound,
                Initiator.WINDOW,
                rate(Round::gatewayNs),
                rate(Round::sameStoreNs),
                ratio(Round::sameStoreNs),
                rate(Round::fileStoreNs),
                ratio(Round::fileStoreNs));
    }

    String json() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("rounds", rounds.size())
                .put("orders", ordersPerRound)
                .put("window", Initiator.WINDOW)
                .put("gateway-per-second", rate(Round::gatewayNs))
                .put("bare-per-second", rate(Round::sameStoreNs))
                .put("ratio", ratio(Round::sameStoreNs))
                .put("file-store-per-second", rate(Round::fileStoreNs))
                .put("file-store-ratio", ratio(Round::fileStoreNs))
                .toString();
    }

    private long rate(ToLongFunction<Round> ns) {
        return SECONDS.toNanos(ordersPerRound) * rounds.size() / total(ns);
    }

    private BigDecimal ratio(ToLongFunction<Round> bareNs) {
        return Figures.round((double) total(bareNs) / total(Round::gatewayNs), 2);
    }

    private long total(ToLongFunction<Round> ns) {
        return rounds.stream().mapToLong(ns).sum();
    }
}
