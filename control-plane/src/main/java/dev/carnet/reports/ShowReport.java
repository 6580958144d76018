package dev.carnet.reports;

import dev.carnet.positions.Days;
import dev.carnet.rules.Cell;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code report NAME|all [date=DATE] [format=csv|json] [locale=fr] [from=N] [limit=ROWS]}. It gives one page, and the
 * command for the next, so that the venue keeps nothing for a reader and does its other work between pages.
 *
 * @param report empty for all, which gives only the command for each
 */
record ShowReport(
        Optional<Report> report,
        Optional<LocalDate> date,
        Layout.Format format,
        String locale,
        Optional<Long> from,
        int limit)
        implements Command {
    private static final int LONGEST_PAGE = 4000;

    static ShowReport parse(Words words) {
        List<Optional<Report>> choices = Stream.concat(
                        Stream.of(Report.values()).map(Optional::of), Stream.of(Optional.<Report>empty()))
                .toList();
        ShowReport show = new ShowReport(
                words.operand(
                        "report",
                        word -> Names.choose(
                                word, choices, each -> each.map(Names::of).orElse("all"))),
                words.optional("date", Values::date),
                words.optional("format", word -> Names.choose(word, Layout.Format.class))
                        .orElse(Layout.Format.CSV),
                words.optional("locale", word -> Names.choose(word, List.of("en", "fr"), name -> name))
                        .orElse("en"),
                words.optional("from", Values::count),
                words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(LONGEST_PAGE));
        if (show.from.orElse(0L) < 0) {
            throw new BadInputException("from cannot be negative");
        }
        return show;
    }

    @Override
    public void applyTo(Venue venue) {
        LocalDate day = date.orElse(venue.today());
        Days.requireBegun(venue, day);
        if (report.isPresent()) {
            venue.emit(page(venue, report.get(), day));
        } else {
            Stream.of(Report.values())
                    .forEach(each -> venue.emit(event(venue, each, day).with("next", command(each, day))));
        }
    }

    private Event page(Venue venue, Report name, LocalDate day) {
        Layout layout = new Layout(name.columns(), format, locale.equals("fr"));
        StringBuilder text = new StringBuilder(from.isEmpty() ? layout.start() : "");
        long[] rows = {0};
        // The first item for which there is no room.
        Optional<Report.Item> next = name.items(venue, day, from.orElse(0L))
                .filter(item -> {
                    if (rows[0] >= limit) {
                        return !item.rows().isEmpty();
                    }
                    item.rows().forEach(row -> layout.row(text, row, rows[0]++ == 0 && from.isEmpty()));
                    return false;
                })
                .findFirst();
        Event page = event(venue, name, day).with("rows", rows[0]);
        next.ifPresentOrElse(
                item -> page.with("next", command(name, day) + " from=" + item.number()),
                () -> text.append(layout.end()));
        return page.with("text", text.toString());
    }

    private Event event(Venue venue, Report name, LocalDate day) {
        return venue.event(Event.Kind.REPORT)
                .with("name", Names.of(name))
                .with("date", day.toString())
                .with("format", Names.of(format));
    }

    private String command(Report name, LocalDate day) {
        return "report " + Names.of(name) + " date=" + day + " format=" + Names.of(format) + " locale=" + locale
                + " limit=" + limit;
    }
}
