package dev.carnet.negotiated;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.notices.ReportState;
import dev.carnet.text.Names;
import dev.carnet.venue.Event;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The reports that wait for the other side's, until the day ends. */
final class Reports {
    /** For each firm. */
    static final int MOST_WAITING = 256;

    private static final String KEY = "negotiated/report/";

    private final Market market;

    record Report(long serial, Deal deal, Party party, Instant executed) {
        static Report read(Entry entry) {
            return new Report(entry.count("serial"), Deal.read(entry), Party.read(entry, ""), entry.time("executed"));
        }
    }

    Reports(Market market) {
        this.market = market;
    }

    Event add(Deal deal, Party party, Instant executed) {
        Refusal.unless(
                of(party.firm()).count() < MOST_WAITING,
                Reason.CAPACITY,
                "a firm has at most " + MOST_WAITING + " reports waiting");
        Report report = new Report(Entry.nextSerial(market.store(), "report"), deal, party, executed);
        party.write(deal.write(), "")
                .with("serial", report.serial)
                .with("executed", executed)
                .stage(market.store(), key(report));
        market.tell(
                party,
                deal,
                ReportState.WAITING,
                Montreal.startOf(market.today().plusDays(1)));
        return event(report, ReportState.WAITING);
    }

    /** Removes the oldest report of this deal from one of its sides. */
    Optional<Report> takeMatch(Deal deal, Side side) {
        Optional<Report> match = of(deal.firm(side))
                .filter(report -> report.party.side() == side && report.deal.equals(deal))
                .findFirst();
        match.ifPresent(report -> market.store().remove(key(report)));
        return match;
    }

    Optional<Report> find(String firm, String label) {
        return of(firm).filter(report -> report.party.label().equals(label)).findFirst();
    }

    Event withdraw(String firm, String label) {
        Report report = find(firm, label)
                .orElseThrow(() -> new Refusal(Reason.UNKNOWN_ORDER, "no report with this id is waiting"));
        return end(report, ReportState.WITHDRAWN);
    }

    Stream<Event> list() {
        return all().map(report -> event(report, ReportState.WAITING));
    }

    void lapse() {
        all().forEach(report -> market.announce(end(report, ReportState.LAPSED)));
    }

    private Event end(Report report, ReportState state) {
        market.store().remove(key(report));
        market.tell(report.party, report.deal, state, market.now());
        return event(report, state);
    }

    private Event event(Report report, ReportState state) {
        return market.event(state.name(), report.deal, report.party).with("side", Names.of(report.party.side()));
    }

    private Stream<Report> all() {
        return Entry.under(market.store(), KEY).map(Report::read).sorted(Comparator.comparingLong(Report::serial));
    }

    private Stream<Report> of(String firm) {
        return Entry.under(market.store(), prefix(firm)).map(Report::read);
    }

    private String key(Report report) {
        return prefix(report.party.firm()) + Entry.sortable(report.serial);
    }

    private String prefix(String firm) {
        return KEY + market.firm(firm).id() + "/";
    }
}
