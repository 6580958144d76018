package dev.carnet.backoffice;

import dev.carnet.node.Node;
import dev.carnet.options.Right;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TradingDay;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verbs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A file of contracts. Each row is listed in an empty venue, so that it has the terms and the checks of a real one. */
final class ContractFile {
    private static final List<String> KEYS = List.of(
            "product",
            "prev-settle",
            "oi",
            "underlying",
            "tick",
            "month",
            "strike",
            "vol",
            "rate",
            "yield",
            "legs",
            "basis-of");

    private record Line(Table.Row row, Command command) {}

    private ContractFile() {}

    /** The venue stands at 00:00, and is good only within the visit. */
    static <T> T listed(Path file, Rulebook rules, TradingDay day, Function<Venue, T> visit) {
        List<Line> lines = lines(file);
        Demand demand = new Demand(rules);
        lines.forEach(line -> line.command.size(demand));
        PrivateNode outlet = new PrivateNode();
        List<Event> events = new ArrayList<>();
        try (SimDevice device = new SimDevice(demand.capacity())) {
            Venue venue = outlet.control(new Node(device, outlet), rules, day, events::add);
            for (Line line : lines) {
                events.clear();
                venue.run(line.command);
                events.forEach(event -> line.row.require(event.kind() != Event.Kind.REJECTED, event.text("cause")));
            }
            return visit.apply(venue);
        }
    }

    /** Futures come first, then options, then the books that are made of them. */
    private static List<Line> lines(Path file) {
        List<Table.Row> rows = new ArrayList<>(Rows.read(file, List.of("symbol")));
        if (rows.isEmpty()) {
            throw new BadInputException("the file has no contracts").at(file.toString());
        }
        rows.sort(Comparator.comparing((Table.Row row) -> Rows.has(row, "legs") || Rows.has(row, "basis-of"))
                .thenComparing(row -> Rows.has(row, "right")));
        List<Line> lines = new ArrayList<>();
        for (Table.Row row : rows) {
            if (Rows.has(row, "underlying-price")) {
                row.require(Rows.has(row, "underlying"), "underlying-price needs an underlying");
                lines.add(line(row, "underlying " + word(row, "underlying") + " " + word(row, "underlying-price")));
            }
            StringBuilder text = new StringBuilder(Rows.has(row, "legs") ? "strategy " : "list ");
            text.append(word(row, "symbol"));
            Rows.optional(row, "right", ContractFile::right)
                    .ifPresent(right -> text.append(' ').append(Names.of(right)));
            Rows.optional(row, "expiry", Cell::date)
                    .ifPresent(date -> text.append(" expiry=").append(date));
            KEYS.stream()
                    .filter(key -> Rows.has(row, key))
                    .forEach(key -> text.append(' ').append(key).append('=').append(word(row, key)));
            lines.add(line(row, text.toString()));
        }
        return lines;
    }

    private static Line line(Table.Row row, String text) {
        return new Line(
                row,
                BadInputException.within(row.place(), () -> Verbs.parse(text)).command());
    }

    private static Right right(String word) {
        return Names.choose(word, Right.class);
    }

    private static String word(Table.Row row, String column) {
        String cell = row.text(column);
        row.require(cell.matches("[^\"“”]*"), column + " cannot hold a quotation mark");
        return '"' + cell + '"';
    }
}
