package dev.carnet.positions;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.carnet.options.Right;
import dev.carnet.products.Reporting;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the holders who are above a product's reporting level, over all its months and all that reports with it. */
final class Reportables {
    private Reportables() {}

    private record Line(String group, Holder holder) {}

    /** What gains from a rise of the future, and what gains from a fall, in futures. */
    private record Sides(BigDecimal longs, BigDecimal shorts) {
        static Sides of(BigDecimal futures) {
            return new Sides(futures.max(BigDecimal.ZERO), futures.negate().max(BigDecimal.ZERO));
        }

        Sides plus(Sides other) {
            return new Sides(longs.add(other.longs), shorts.add(other.shorts));
        }

        BigDecimal size(Reporting.Basis basis) {
            return basis == Reporting.Basis.NET ? longs.subtract(shorts).abs() : longs.max(shorts);
        }
    }

    /** By product, firm and account type. */
    static List<Event> now(Venue venue) {
        Positions positions = Positions.of(venue);
        Map<Line, Sides> lines = new TreeMap<>(comparing(Line::group).thenComparingLong(line -> line.holder.key()));
        Map<String, Reporting> levels = new TreeMap<>();
        for (int instrument : positions.held()) {
            Listing listing = venue.listings().get(instrument);
            listing.contract().product().terms().reporting().ifPresent(reporting -> {
                levels.computeIfAbsent(
                        reporting.group(),
                        group -> venue.rules()
                                .product(group)
                                .flatMap(product -> product.terms().reporting())
                                .orElse(reporting));
                BigDecimal weight = weight(venue, listing.contract(), reporting);
                positions
                        .in(instrument)
                        .forEach((holder, position) -> lines.merge(
                                new Line(reporting.group(), holder),
                                Sides.of(weight.multiply(BigDecimal.valueOf(position))),
                                Sides::plus));
            });
        }
        return lines.entrySet().stream()
                .<Event>mapMulti((line, events) -> {
                    Reporting level = requireNonNull(levels.get(line.getKey().group));
                    if (line.getValue().size(level.basis()).compareTo(BigDecimal.valueOf(level.level())) > 0) {
                        events.accept(event(venue, line.getKey(), line.getValue(), level));
                    }
                })
                .toList();
    }

    /** 1 if buying it gains from a rise of the future, and -1 for a put. */
    static int direction(Contract contract) {
        return contract.series().filter(series -> series.right() == Right.PUT).isPresent() ? -1 : 1;
    }

    private static BigDecimal weight(Venue venue, Contract contract, Reporting reporting) {
        BigDecimal direction = BigDecimal.valueOf(direction(contract));
        boolean whole = contract.series()
                .flatMap(series -> contract.underlying()
                        .flatMap(venue.underlyings()::price)
                        .map(price -> price.compareTo(series.strike()) == direction.signum()))
                .orElse(true);
        return whole ? direction : direction.multiply(reporting.outOfMoneyWeight());
    }

    private static Event event(Venue venue, Line line, Sides sides, Reporting level) {
        return line.holder
                .describe(venue, venue.event(Event.Kind.REPORTABLE).with("product", line.group))
                .with("long", plain(sides.longs))
                .with("short", plain(sides.shorts))
                .with("basis", level.basis())
                .with("level", (long) level.level())
                .with("date", venue.today().toString());
    }

    private static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
