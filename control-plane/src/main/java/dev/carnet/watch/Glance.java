package dev.carnet.watch;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.InstrumentLimits;
import dev.carnet.positions.Statistics;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.BandsHeldDecoder;
import dev.carnet.venue.Depth;
import dev.carnet.venue.Event;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One instrument, as the node had it between two inputs. */
final class Glance {
    private final Listing listing;
    final Depth depth = new Depth();
    final Map<Reason, Long> rejections = new EnumMap<>(Reason.class);
    final List<Event> bandsHeld = new ArrayList<>();
    TradingState state = TradingState.CLOSED;
    long indicative = NONE;

    private final Venue venue;
    private final Statistics day;

    Glance(Venue venue, Listing listing) {
        this.venue = venue;
        this.listing = listing;
        day = Statistics.of(venue, listing.id(), venue.today());
    }

    void held(BandsHeldDecoder bands) {
        Event event = venue.event(Event.Kind.BANDS_HELD)
                .with("symbol", listing.symbol())
                .with("from", Chart.written(bands.from()));
        bandsHeld.add(withBands(event, bands.control(), bands.xLow(), bands.xHigh(), bands.yLow(), bands.yHigh()));
    }

    Standing standing() {
        return Standing.of(listing, state, day, best(Side.BUY), best(Side.SELL));
    }

    Event row() {
        Event row = venue.event(Event.Kind.WATCH)
                .with("symbol", listing.symbol())
                .with("product", listing.contract().product().code())
                .with("state", state);
        depth.best(Side.BUY).ifPresent(bid -> price(row, "bid", bid.price()).with("bid-qty", bid.shown()));
        depth.best(Side.SELL).ifPresent(ask -> price(row, "ask", ask.price()).with("ask-qty", ask.shown()));
        price(row, "last", day.last()).with("volume", day.volume());
        price(row, "indicative", indicative);
        InstrumentLimits.Bands bands = listing.limits().bands();
        withBands(row, bands.control(), bands.xLow(), bands.xHigh(), bands.yLow(), bands.yHigh());
        int nearness = standing().nearness();
        if (nearness != Standing.NO_PRICE) {
            row.with("nearness", (long) nearness);
        }
        return rejections.isEmpty() ? row : row.with("rejections", commonestRejectionsFirst());
    }

    /** The row, with the prices beyond which the top-of-book band would now refuse an order. */
    Event rowWithTopOfBook() {
        Event row = row().with("tick", listing.grid().tick());
        long tob = listing.limits().bands().tob();
        long bid = best(Side.BUY);
        long ask = best(Side.SELL);
        price(row, "tob", tob);
        if (tob != NONE && state == TradingState.OPEN && (bid != NONE || ask != NONE)) {
            price(row, "tob-low", (bid == NONE ? ask : bid) - tob);
            price(row, "tob-high", (ask == NONE ? bid : ask) + tob);
        }
        return row;
    }

    private long best(Side side) {
        return depth.best(side).map(Depth.Level::price).orElse(NONE);
    }

    private String commonestRejectionsFirst() {
        return rejections.entrySet().stream()
                .sorted(Map.Entry.<Reason, Long>comparingByValue().reversed())
                .map(count -> count.getKey() + ":" + count.getValue())
                .collect(Collectors.joining(","));
    }

    private Event withBands(Event event, long control, long xLow, long xHigh, long yLow, long yHigh) {
        price(event, "control", control);
        price(event, "x-low", xLow);
        price(event, "x-high", xHigh);
        price(event, "y-low", yLow);
        return price(event, "y-high", yHigh);
    }

    private Event price(Event event, String key, long price) {
        return price == NONE ? event : event.with(key, listing.grid().price(price));
    }
}
