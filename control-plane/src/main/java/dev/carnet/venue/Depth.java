package dev.carnet.venue;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.market.DepthLevelDecoder;
import dev.carnet.sbe.market.ImpliedLevelDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gathers the levels of one book as the node gives them, best first. */
public final class Depth implements NodeListener {
    private final List<Level> levels = new ArrayList<>();

    public record Level(Side side, boolean implied, long price, long shown) {}

    @Override
    public void onDepthLevel(DepthLevelDecoder level) {
        levels.add(new Level(level.side(), false, level.price(), level.shown()));
    }

    @Override
    public void onImpliedLevel(ImpliedLevelDecoder level) {
        levels.add(new Level(level.side(), true, level.price(), level.shown()));
    }

    /** A side's best price, with all that is shown there, regular and implied. */
    public Optional<Level> best(Side side) {
        Comparator<Level> byWorth = Comparator.comparingLong(level -> side == Side.BUY ? level.price : -level.price);
        List<Level> own = levels.stream().filter(level -> level.side == side).toList();
        return own.stream()
                .max(byWorth)
                .map(best -> new Level(
                        side,
                        best.implied,
                        best.price,
                        own.stream()
                                .filter(level -> level.price == best.price)
                                .mapToLong(Level::shown)
                                .sum()));
    }

    public Event event(Venue venue, Listing listing) {
        return venue.event(Event.Kind.BOOK)
                .with("symbol", listing.symbol())
                .with("bids", written(listing, Side.BUY, false))
                .with("asks", written(listing, Side.SELL, false))
                .with("implied-bids", written(listing, Side.BUY, true))
                .with("implied-asks", written(listing, Side.SELL, true));
    }

    private String written(Listing listing, Side side, boolean implied) {
        return levels.stream()
                .filter(level -> level.side == side && level.implied == implied)
                .map(level ->
                        level.shown + "@" + listing.grid().price(level.price).toPlainString())
                .collect(Collectors.joining(","));
    }
}
