package dev.carnet.reports;

import dev.carnet.alerts.Alerts;
import dev.carnet.basis.AllocationLog;
import dev.carnet.changes.AuditDay;
import dev.carnet.positions.DayView;
import dev.carnet.positions.TradeRecords;
import dev.carnet.rules.Montreal;
import dev.carnet.settlement.Explanation;
import dev.carnet.settlement.Settlements;
import dev.carnet.text.Words;
import dev.carnet.trades.Tape;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The end-of-day reports. A row is an event, and a column one of its fields or its time. */
enum Report {
    TRADES("trade time symbol qty price kind leg status first-price implied aggressor"
            + " buyer buy-account buy seller sell-account sell"),
    ALLOCATIONS("time " + String.join(" ", AllocationLog.FIELDS)),
    SETTLEMENTS("date symbol price method waits-for flagged"),
    STATISTICS("date symbol open high low last volume trades oi"),
    POSITIONS("date symbol firm account qty"),
    REPORTABLE("date product firm account long short basis level"),
    ALERTS("alert time code symbol firm trade cause details"),
    AUDIT("entry time verb by approved-by change reason command differences subject key before after");

    private final String columns;

    /** Rows that stay on one page. A later item has a higher number, from which the report can go on. */
    record Item(long number, List<Event> rows) {
        static Item of(Event row, String numberField) {
            return new Item(Long.parseLong(row.text(numberField)), List.of(row));
        }
    }

    Report(String columns) {
        this.columns = columns;
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    /** A day's items from a number on, made as they are asked for. Refuses a day that is not kept. */
    Stream<Item> items(Venue venue, LocalDate day, long from) {
        return switch (this) {
            case TRADES -> trades(venue, day, from);
            case ALLOCATIONS -> AllocationLog.on(venue.store(), day, from).map(row -> Item.of(row, "allocation"));
            case SETTLEMENTS -> settlements(venue, day, from);
            case STATISTICS -> {
                DayView view = new DayView(venue, day);
                yield view.listings(from).map(listing -> new Item(listing.id(), List.of(view.statistics(listing))));
            }
            case POSITIONS -> {
                DayView view = new DayView(venue, day);
                yield view.listings(from).map(listing -> new Item(listing.id(), view.positions(listing)));
            }
            case REPORTABLE -> numbered(new DayView(venue, day).reportable(), from);
            case ALERTS ->
                Alerts.kept(venue.store())
                        .filter(alert -> alert.time().toLocalDate().equals(day))
                        .map(alert -> Item.of(withDetails(alert), "alert"))
                        .filter(item -> item.number >= from)
                        .sorted(Comparator.comparingLong(Item::number));
            case AUDIT ->
                AuditDay.entries(venue.store(), Montreal.startOf(day), Montreal.startOf(day.plusDays(1)), from)
                        .map(rows -> new Item(Long.parseLong(rows.get(0).text("entry")), rows));
        };
    }

    private static Stream<Item> trades(Venue venue, LocalDate day, long from) {
        Reports.requireOnTape(venue, day);
        Tape tape = venue.tape();
        long start = tape.positionAt(Montreal.startOf(day));
        return tape.between(Math.max(from, start), tape.positionAt(Montreal.startOf(day.plusDays(1))))
                .filter(trade -> venue.listings().has(trade.instrument()))
                .map(trade -> new Item(trade.position(), List.of(TradeRecords.event(venue, trade))));
    }

    private static Stream<Item> settlements(Venue venue, LocalDate day, long from) {
        Settlements settlements = Settlements.of(venue);
        settlements.requireKept(day);
        return settlements.on(day).stream()
                .filter(settlement -> settlement.instrument() >= from)
                .map(settlement -> new Item(settlement.instrument(), List.of(Explanation.headline(settlement))));
    }

    private static Stream<Item> numbered(List<Event> rows, long from) {
        return IntStream.range((int) Math.min(from, rows.size()), rows.size())
                .mapToObj(number -> new Item(number, List.of(rows.get(number))));
    }

    /** Each code has fields of its own, and those with no column share one. */
    private Event withDetails(Event alert) {
        StringJoiner details = new StringJoiner(" ");
        List<String> known = columns();
        alert.fields().keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> details.add(key + "=" + Words.written(alert.text(key))));
        return alert.with("details", details.toString());
    }
}
