package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.BAD_STATE;
import static dev.carnet.sbe.Reason.CAPACITY;
import static dev.carnet.sbe.Reason.FIRM_DISABLED;
import static dev.carnet.sbe.Reason.NONE;
import static dev.carnet.sbe.Reason.NOT_ELIGIBLE;
import static dev.carnet.sbe.Reason.OUTSIDE_X;
import static dev.carnet.sbe.Reason.OUTSIDE_Y;
import static dev.carnet.sbe.Reason.TOO_LATE;
import static dev.carnet.sbe.Reason.UNKNOWN_ORDER;

import dev.carnet.client.Prices;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.NegotiatedRules;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.notices.GuaranteeAnnouncedEncoder;
import dev.carnet.sbe.notices.GuaranteeEndedEncoder;
import dev.carnet.sbe.notices.GuaranteeTakenEncoder;
import dev.carnet.sbe.notices.ReportState;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import dev.carnet.venue.Notice;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Crosses of option strategies under the 50% guarantee (Art. 6380c). Nothing trades until the wait ends. */
final class Guarantees {
    static final int MOST_OPEN = 256;

    private static final String KEY = "negotiated/guarantee/";

    private final Market market;

    Guarantees(Market market) {
        this.market = market;
    }

    Event announce(Agreement agreement, Side makers) {
        Deal deal = agreement.deal();
        Instrument strategy = Checks.admit(market, deal.symbol(), agreement.parties(), deal.firms());
        requireOpen(strategy);
        Checks.quantity(strategy, deal.quantity());
        Checks.priceOnTick(strategy, deal.price());
        Refusal.unless(strategy.x().has(deal.price()), OUTSIDE_X, "the price is outside " + strategy.x());
        strategy.y().ifPresent(y -> Refusal.unless(y.has(deal.price()), OUTSIDE_Y, "the price is outside " + y));
        NegotiatedRules.Guarantee rule = rule(strategy);
        agreement.parties().forEach(party -> market.requireReduces(deal.symbol(), party, deal.quantity()));
        Refusal.unless(all().count() < MOST_OPEN, CAPACITY, "at most " + MOST_OPEN + " guarantees are open at once");
        Guarantee guarantee = new Guarantee(
                Entry.nextSerial(market.store(), "guarantee"),
                agreement,
                makers,
                rule.share().multiply(BigDecimal.valueOf(deal.quantity())).longValue(),
                market.now().plus(rule.waitFor()),
                List.of());
        guarantee.write().stage(market.store(), key(guarantee.serial()));
        arm(guarantee);
        agreement.parties().forEach(party -> market.tell(party, deal, ReportState.HELD, guarantee.until()));
        market.notice(
                new GuaranteeAnnouncedEncoder(),
                notice -> notice.reference(guarantee.serial())
                        .firm(Notice.MARKET)
                        .instrument(strategy.id())
                        .price(Prices.toWire(deal.price()))
                        .quantity(deal.quantity())
                        .available(guarantee.offered())
                        .until(Notice.time(guarantee.until()))
                        .side(makers));
        return event(guarantee, "ANNOUNCED");
    }

    /** A claim for more than is left gets what is left. */
    Event take(TakeGuarantee claim, Instant received) {
        long serial = claim.guarantee();
        String firm = claim.firm();
        String label = claim.label();
        Refusal.unless(
                serial >= 1 && serial <= Entry.lastSerial(market.store(), "guarantee"),
                UNKNOWN_ORDER,
                "G" + serial + " has not been announced");
        Guarantee guarantee = find(serial)
                .filter(open -> received.isBefore(open.until()))
                .orElseThrow(() -> new Refusal(TOO_LATE, "G" + serial + " has ended"));
        Party maker = new Party(firm, label, guarantee.makers(), claim.account());
        Instrument strategy = Checks.admit(market, guarantee.deal().symbol(), List.of(maker), List.of(firm));
        requireOpen(strategy);
        Checks.quantity(strategy, claim.quantity());
        Refusal.unless(market.firm(firm).marketMaker(), NOT_ELIGIBLE, firm + " is no market maker");
        Refusal.unless(
                guarantee.everyone().noneMatch(party -> party.firm().equals(firm)),
                NOT_ELIGIBLE,
                firm + " has a part in it already");
        long quantity = Math.min(claim.quantity(), guarantee.offered() - guarantee.taken());
        Refusal.unless(quantity > 0, TOO_LATE, "the market makers' share has been taken");
        market.requireReduces(strategy.symbol(), maker, quantity);
        List<Guarantee.Take> takes = new ArrayList<>(guarantee.takes());
        takes.add(new Guarantee.Take(maker, quantity));
        guarantee.with(takes).write().stage(market.store(), key(serial));
        market.notice(
                new GuaranteeTakenEncoder(),
                notice -> notice.reference(market.orderId(label))
                        .firm(market.firm(firm).id())
                        .instrument(strategy.id())
                        .guarantee(serial)
                        .quantity(quantity));
        return event(guarantee.with(takes), "TAKEN")
                .with("id", label)
                .with("firm", firm)
                .with("takes", quantity);
    }

    boolean has(String firm, String label) {
        return all().flatMap(Guarantee::everyone).anyMatch(party -> party.isNamed(firm, label));
    }

    Stream<Event> list() {
        return all().map(guarantee -> event(guarantee, "ANNOUNCED"));
    }

    void restore() {
        all().forEach(this::arm);
    }

    private void arm(Guarantee announced) {
        market.at(
                announced.until(),
                () -> find(announced.serial())
                        .filter(open -> open.until().equals(announced.until()))
                        .ifPresent(open -> market.announce(end(open))));
    }

    private Event end(Guarantee guarantee) {
        market.store().remove(key(guarantee.serial()));
        Deal deal = guarantee.deal();
        Instrument strategy = market.instrument(deal.symbol());
        Reason obstacle = !deal.firms().stream().allMatch(this::isEnabled)
                ? FIRM_DISABLED
                : strategy.state() == TradingState.OPEN ? NONE : BAD_STATE;
        Predicate<Party> trades = party -> obstacle == NONE && isEnabled(party.firm());
        guarantee
                .everyone()
                .filter(trades.negate())
                .forEach(party -> market.tell(party, deal, ReportState.LAPSED, market.now()));
        Guarantee done = guarantee.with(guarantee.takes().stream()
                .filter(take -> trades.test(take.maker()))
                .toList());
        if (obstacle == NONE) {
            book(done);
        }
        market.notice(
                new GuaranteeEndedEncoder(),
                notice -> notice.reference(done.serial())
                        .firm(Notice.MARKET)
                        .instrument(strategy.id())
                        .taken(done.taken())
                        .reason(obstacle));
        return obstacle == NONE ? event(done, "BOOKED") : event(done, "LAPSED").with("reason", obstacle);
    }

    private void book(Guarantee guarantee) {
        Deal deal = guarantee.deal();
        for (Guarantee.Take take : guarantee.takes()) {
            market.book(Agreement.between(deal, take.maker(), guarantee.facing()), take.quantity(), deal.price());
        }
        if (guarantee.taken() < deal.quantity()) {
            market.book(guarantee.agreement(), deal.quantity() - guarantee.taken(), deal.price());
        }
    }

    /** Where the legs' products differ, the smallest share and the longest wait. */
    private NegotiatedRules.Guarantee rule(Instrument strategy) {
        return strategy.legs().stream()
                .map(Instrument.Leg::instrument)
                .map(leg -> market.rules()
                        .guarantee(leg.product())
                        .orElseThrow(() -> Checks.notEligible(leg.product() + " has no guaranteed crosses")))
                .reduce((one, other) -> new NegotiatedRules.Guarantee(
                        one.share().min(other.share()), Collections.max(List.of(one.waitFor(), other.waitFor()))))
                .orElseThrow(() -> Checks.notEligible(strategy.symbol() + " is no strategy"));
    }

    private static void requireOpen(Instrument strategy) {
        Refusal.unless(strategy.state() == TradingState.OPEN, BAD_STATE, strategy.symbol() + " is " + strategy.state());
    }

    private boolean isEnabled(String firm) {
        return market.firm(firm).enabled();
    }

    private Event event(Guarantee guarantee, String status) {
        Deal deal = guarantee.deal();
        return market.event(Event.Kind.GUARANTEE)
                .with("guarantee", "G" + guarantee.serial())
                .with("status", status)
                .with("symbol", deal.symbol())
                .with("qty", deal.quantity())
                .with("price", market.instrument(deal.symbol()).grid().price(deal.price()))
                .with("makers", Names.of(guarantee.makers()))
                .with("offered", guarantee.offered())
                .with("taken", guarantee.taken())
                .with("until", Montreal.written(guarantee.until()));
    }

    private Optional<Guarantee> find(long serial) {
        return market.store().get(key(serial)).map(Entry::new).map(Guarantee::read);
    }

    private Stream<Guarantee> all() {
        return Entry.under(market.store(), KEY).map(Guarantee::read);
    }

    private static String key(long serial) {
        return KEY + Entry.sortable(serial);
    }
}
