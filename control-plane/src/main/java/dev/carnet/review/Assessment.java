package dev.carnet.review;

import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** A trade held against its no-review range. */
final class Assessment {
    private final Match match;
    private final Venue venue;
    private final Increments increments;
    private final Contract contract;
    private final BigDecimal price;
    private final Range range;

    /** The prices to which an adjustment may go, from the least change to the most. */
    record Bounds(BigDecimal nearest, BigDecimal farthest) {
        BigDecimal clamp(BigDecimal price) {
            return price.max(nearest.min(farthest)).min(nearest.max(farthest));
        }
    }

    Assessment(Match match, Optional<BigDecimal> reference) {
        this.match = match;
        venue = match.venue();
        increments = venue.rules().increments();
        Listing listing = match.listing();
        contract = listing.contract();
        price = listing.grid().price(match.trade().price());
        BigDecimal centre = listing.grid().price(reference.orElseGet(() -> reference(match, listing)));
        range = new Range(listing.grid(), centre, increment(centre));
    }

    /** A book's last trade of that day before the incoming order, or else its control price of that day. */
    static BigDecimal reference(Match match, Listing book) {
        Trade trade = match.trade();
        return Match.ofDay(match.venue().tape(), book.id(), Match.dayOf(trade))
                .filter(earlier -> earlier.id() < trade.firstId() && Match.isBookTrade(earlier))
                .findFirst()
                .map(earlier -> book.grid().price(earlier.price()))
                .orElseGet(() -> PastControls.of(match.venue(), book, Match.dayOf(trade)));
    }

    Range range() {
        return range;
    }

    boolean isInside() {
        return range.has(price);
    }

    /** The price to which it should be adjusted, unless it stands. */
    Optional<BigDecimal> remedy() {
        if (isInside()) {
            return Optional.empty();
        }
        return Optional.of(range.grid().price(bounds().clamp(nearerEdge())))
                .filter(remedy -> price.compareTo(remedy) == side());
    }

    /** An outright goes to the nearer edge. For a strategy the upper bound holds where the two conflict. */
    Bounds bounds() {
        if (!contract.isStrategy()) {
            return new Bounds(nearerEdge(), nearerEdge());
        }
        BigDecimal sign = BigDecimal.valueOf(side());
        BigDecimal least = BigDecimal.ZERO;
        List<Trade> records = match.legs();
        for (int i = 0; i < records.size(); i++) {
            Leg leg = contract.legs().get(i);
            BigDecimal excess = outright(leg.instrument())
                    .excess(Prices.fromWire(records.get(i).price()));
            least = least.max(excess.multiply(BigDecimal.valueOf((long) side() * Integer.signum(leg.ratio()))));
        }
        RoundingMode onward = side() > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
        RoundingMode back = side() > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
        BigDecimal original = Prices.fromWire(match.trade().originalPrice());
        BigDecimal farthest = range.onTick(original.subtract(sumOfLegs().multiply(sign)), back);
        BigDecimal nearest = range.onTick(price.subtract(least.multiply(sign)), onward);
        return new Bounds(side() > 0 ? nearest.max(farthest) : nearest.min(farthest), farthest);
    }

    /** 1 above the range, and -1 below it. */
    private int side() {
        return range.excess(price).signum();
    }

    private BigDecimal nearerEdge() {
        return side() > 0 ? range.high() : range.low();
    }

    private BigDecimal increment(BigDecimal centre) {
        String product = contract.product().code();
        if (contract.isBasis()) {
            return increments.basis(
                    product, outright(contract.basisOf().orElseThrow()).reference());
        }
        if (!contract.isStrategy()) {
            return increments.outright(product, centre);
        }
        if (match.trade().isImplied() || venue.listings().isInterGroup(contract)) {
            return sumOfLegs();
        }
        return increments
                .strategy(product, outright(contract.legs().get(0).instrument()).reference())
                .orElseGet(this::sumOfLegs);
    }

    private BigDecimal sumOfLegs() {
        return contract.legs().stream()
                .map(leg -> outright(leg.instrument()).increment().multiply(BigDecimal.valueOf(Math.abs(leg.ratio()))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Range outright(int instrument) {
        Listing book = venue.listings().get(instrument);
        BigDecimal reference = reference(match, book);
        return new Range(
                book.grid(),
                reference,
                increments.outright(book.contract().product().code(), reference));
    }
}
