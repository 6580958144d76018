package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.Listing;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.feed.ImpliedQuoteDecoder;
import dev.carnet.sbe.feed.OrderDecoder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** An instrument as the market sees it. Prices are in billionths, and {@code Prices.NONE} where there is none. */
public final class PublicBook {
    public record Level(long price, long quantity) {}

    public record Order(long publicId, long price, long quantity) {}

    public record Bands(long control, long xLow, long xHigh, long yLow, long yHigh) {}

    /** A trading day's figures, which are final once they have the day that closed. */
    public record Statistics(long open, long high, long low, long last, long volume, Optional<LocalDate> closedDay) {}

    private static final class Queue {
        final TreeMap<Long, Order> orders = new TreeMap<>();
        long depth;
    }

    private final int instrument;
    private final NavigableMap<Long, Queue> bids = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Long, Queue> offers = new TreeMap<>();
    private final Map<Side, Level> implied = new EnumMap<>(Side.class);

    Optional<Listing> listing = Optional.empty();
    TradingState state = TradingState.CLOSED;
    Bands bands = new Bands(NONE, NONE, NONE, NONE, NONE);
    long indicative = NONE;
    Statistics statistics = new Statistics(NONE, NONE, NONE, NONE, 0, Optional.empty());

    PublicBook(int instrument) {
        this.instrument = instrument;
    }

    public int instrument() {
        return instrument;
    }

    /** Its symbol, product, ticks and any legs or future, if the control plane has given them. */
    public Optional<Listing> listing() {
        return listing;
    }

    public TradingState state() {
        return state;
    }

    public Bands bands() {
        return bands;
    }

    public long indicative() {
        return indicative;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** A side's best levels of regular orders, best first. */
    public List<Level> depth(Side side, int maxLevels) {
        return side(side).entrySet().stream()
                .limit(maxLevels)
                .map(level -> new Level(level.getKey(), level.getValue().depth))
                .toList();
    }

    /** A side's best implied price, and all that is implied at it. */
    public Optional<Level> implied(Side side) {
        return Optional.ofNullable(implied.get(side));
    }

    /** A side's orders, in the order in which they would trade. */
    public List<Order> orders(Side side) {
        return side(side).values().stream()
                .flatMap(queue -> queue.orders.values().stream())
                .toList();
    }

    void apply(ImpliedQuoteDecoder quote) {
        if (quote.price() == NONE) {
            implied.remove(quote.side());
        } else {
            implied.put(quote.side(), new Level(quote.price(), quote.quantity()));
        }
    }

    void apply(OrderDecoder order) {
        NavigableMap<Long, Queue> levels = side(order.side());
        Queue queue = levels.computeIfAbsent(order.price(), price -> new Queue());
        queue.depth = order.depth();
        if (order.quantity() == 0) {
            queue.orders.remove(order.publicId());
        } else {
            queue.orders.put(order.publicId(), new Order(order.publicId(), order.price(), order.quantity()));
        }
        if (queue.depth == 0 && queue.orders.isEmpty()) {
            levels.remove(order.price());
        }
    }

    private NavigableMap<Long, Queue> side(Side side) {
        return side == Side.BUY ? bids : offers;
    }
}
