package dev.carnet.settlement;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.Prices;
import dev.carnet.sbe.notices.SettledEncoder;
import dev.carnet.sbe.notices.SettlementMethod;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.util.Optional;

/** Stores settlements and tells of them, in commits small enough that no order waits long behind one. */
final class Publisher {
    private static final int LARGE_BYTES = 16 * 1024;

    /** About what a key and a notice add to a value. */
    private static final int OVERHEAD_BYTES = 100;

    private final Venue venue;
    private final Day day;
    private int bytes;

    Publisher(Venue venue) {
        this.venue = venue;
        day = new Day(venue.store(), venue.today());
    }

    void keep(int instrument, Closing closing) {
        bytes += day.put(instrument, closing) + OVERHEAD_BYTES;
    }

    /** Stages a settlement. Unless asked to, it does not tell again what the store shows has been told. */
    void publish(Settlement settlement, boolean evenIfKnown) {
        Optional<Settlement> before = day.settlement(settlement.instrument());
        bytes += day.put(settlement) + OVERHEAD_BYTES;
        if (evenIfKnown || before.filter(settlement::repeats).isEmpty()) {
            tell(settlement);
        }
        if (needsOfficial(settlement) && before.filter(Publisher::needsOfficial).isEmpty()) {
            Alerts.raise(
                    venue,
                    Method.NEEDS_OFFICIAL.name(),
                    alert -> alert.with("symbol", settlement.symbol())
                            .with(
                                    "cause",
                                    "no step gives a price; set one with: settle " + settlement.symbol()
                                            + " PRICE reason=TEXT"));
        }
    }

    /** Stages the end of an official's price that no procedure has yet replaced. */
    void withdraw(Settlement official) {
        day.removeSettlement(official.instrument());
        notice(official.instrument(), Optional.empty(), SettlementMethod.WITHDRAWN);
    }

    void commitIfLarge() {
        if (bytes >= LARGE_BYTES) {
            bytes = 0;
            venue.commit();
        }
    }

    private void tell(Settlement settlement) {
        venue.announce(Explanation.headline(settlement, venue.now()));
        notice(
                settlement.instrument(),
                settlement.price(),
                SettlementMethod.valueOf(settlement.method().name()));
    }

    private void notice(int instrument, Optional<BigDecimal> price, SettlementMethod method) {
        venue.control()
                .notice(
                        new SettledEncoder(),
                        notice -> notice.reference(0)
                                .firm(Notice.MARKET)
                                .instrument(instrument)
                                .price(price.map(Notice::price).orElse(Prices.NONE))
                                .tradeDate((int) day.date().toEpochDay())
                                .method(method));
    }

    /** One that only waits for another's price does not. */
    private static boolean needsOfficial(Settlement settlement) {
        return settlement.price().isEmpty() && settlement.waitsFor().isEmpty();
    }
}
