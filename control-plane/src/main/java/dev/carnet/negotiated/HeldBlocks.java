package dev.carnet.negotiated;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.NegotiatedRules;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.notices.ReportState;
import dev.carnet.venue.Event;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** The blocks at index close that both sides have reported, and that wait for their price. */
final class HeldBlocks {
    /** For each firm. */
    static final int MOST_HELD = 256;

    private static final String KEY = "negotiated/held/";

    private final Market market;

    /** @param overdue it could not be priced when it was due, and the alert has been raised */
    record Held(long serial, Agreement agreement, Instant due, BigDecimal roundTo, boolean overdue) {
        static Held read(Entry entry) {
            return new Held(
                    entry.count("serial"),
                    Agreement.read(entry),
                    entry.time("due"),
                    entry.decimal("round-to"),
                    entry.optional("overdue").isPresent());
        }

        Entry write() {
            return agreement.write().with("serial", serial).with("due", due).with("round-to", roundTo);
        }

        Deal deal() {
            return agreement.deal();
        }

        String key() {
            return KEY + Entry.sortable(serial);
        }
    }

    HeldBlocks(Market market) {
        this.market = market;
    }

    Event add(Agreement agreement, Party reporter) {
        Deal deal = agreement.deal();
        for (String firm : deal.firms()) {
            Refusal.unless(
                    all().filter(held -> held.deal().firms().contains(firm)).count() < MOST_HELD,
                    Reason.CAPACITY,
                    "a firm has at most " + MOST_HELD + " blocks held");
        }
        Instrument future = market.instrument(deal.symbol());
        NegotiatedRules.BlockAtClose rule =
                market.rules().blockAtClose(future.product()).orElseThrow();
        Instant due = future.tradingDaysLater(rule.daysLater())
                .atTime(rule.fixedAt())
                .atZone(rule.zone())
                .toInstant();
        Held held = new Held(Entry.nextSerial(market.store(), "held"), agreement, due, rule.roundTo(), false);
        if (due.isAfter(market.now())) {
            held.write().stage(market.store(), held.key());
            arm(held);
        } else if (fix(held)) {
            return market.event("BOOKED", deal, reporter);
        }
        agreement.parties().forEach(party -> market.tell(party, deal, ReportState.HELD, due));
        return event(held, ReportState.HELD, reporter);
    }

    Optional<Held> find(String firm, String label) {
        return all().filter(held -> held.agreement.parties().stream().anyMatch(party -> party.isNamed(firm, label)))
                .findFirst();
    }

    /** What is held in an instrument for a party's firm, account and side. */
    long quantity(String symbol, Party party) {
        return all().filter(held -> held.deal().symbol().equals(symbol))
                .filter(held -> held.agreement.parties().stream().anyMatch(party::hasAccountAndSideOf))
                .mapToLong(held -> held.deal().quantity())
                .sum();
    }

    Event withdraw(Held held) {
        market.store().remove(held.key());
        held.agreement.parties().forEach(party -> market.tell(party, held.deal(), ReportState.WITHDRAWN, market.now()));
        return event(held, ReportState.WITHDRAWN, held.agreement.buyer());
    }

    /** Stages the trades that have waited only for this underlying's price. */
    void priced(String underlying) {
        all().filter(Held::overdue)
                .filter(held -> underlying(held).equals(underlying))
                .forEach(this::fix);
    }

    Stream<Event> list() {
        return all().map(held -> event(held, ReportState.HELD, held.agreement.buyer()));
    }

    void restore() {
        all().filter(held -> !held.overdue).forEach(this::arm);
    }

    private void arm(Held held) {
        market.at(
                held.due,
                () -> market.store()
                        .get(held.key())
                        .map(stored -> Held.read(new Entry(stored)))
                        .filter(held::equals)
                        .ifPresent(this::fix));
    }

    /** Books it if it has a price, and otherwise holds it with one alert. */
    private boolean fix(Held held) {
        Optional<BigDecimal> price = market.close(underlying(held))
                .map(close -> close.add(held.deal().price())
                        .divide(held.roundTo, 0, RoundingMode.HALF_UP)
                        .multiply(held.roundTo))
                .filter(sum -> sum.signum() > 0 && Checks.fits(sum));
        if (price.isPresent()) {
            market.store().remove(held.key());
            market.book(held.agreement, held.deal().quantity(), price.get());
        } else if (!held.overdue) {
            held.write().with("overdue", "yes").stage(market.store(), held.key());
            market.alert(
                    "NO_UNDERLYING_PRICE",
                    held.agreement,
                    "the block is held until " + underlying(held) + " has a price that gives it one");
        }
        return price.isPresent();
    }

    private String underlying(Held held) {
        return market.instrument(held.deal().symbol()).underlying().orElseThrow();
    }

    private Event event(Held held, ReportState state, Party party) {
        return market.event(state.name(), held.deal(), party).with("due", Montreal.written(held.due));
    }

    private Stream<Held> all() {
        return Entry.under(market.store(), KEY).map(Held::read);
    }
}
