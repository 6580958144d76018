package dev.carnet.review;

import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.trades.Correction;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gives a trade a new price in such a way that a strategy's legs still add up. Prices are in billionths. */
final class LegPrices {
    private final Match match;
    private final Trade head;
    private final List<Trade> records;
    private final int[] ratios;
    private final long[] prices;

    private LegPrices(Match match, Trade head) {
        this.match = match;
        this.head = head;
        records = match.legs();
        ratios = listing(head).contract().legs().stream().mapToInt(Leg::ratio).toArray();
        prices = records.stream().mapToLong(Trade::price).toArray();
    }

    /** The trade's own correction is first. */
    static List<Correction> adjusting(Match match, long price) {
        return match.strategy()
                .map(head -> new LegPrices(match, head).corrections(price))
                .orElseGet(() -> List.of(single(match.trade(), price)));
    }

    private List<Correction> corrections(long price) {
        Trade trade = match.trade();
        if (trade.id() != head.id()) {
            int leg = records.stream().map(Trade::id).toList().indexOf(trade.id());
            return List.of(single(trade, price), single(head, head.price() + ratios[leg] * (price - trade.price())));
        }
        share(price - head.price());
        if (!trade.isImplied()) {
            List<Long> all = LongStream.concat(LongStream.of(price), Arrays.stream(prices))
                    .boxed()
                    .toList();
            return List.of(new Correction(head.id(), false, all));
        }
        List<Correction> corrections = new ArrayList<>(List.of(single(head, price)));
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] != records.get(i).price()) {
                corrections.add(single(records.get(i), prices[i]));
            }
        }
        return corrections;
    }

    /** Legs go back toward their references by whole ticks, the farthest first. Then they go past, as far as they must. */
    private void share(long change) {
        long[] room = new long[prices.length];
        for (int i = 0; i < prices.length; i++) {
            long reference = Prices.toWire(Assessment.reference(match, listing(records.get(i))));
            room[i] = Math.max(0, direction(i, change) * (reference - prices[i]));
        }
        List<Integer> order = IntStream.range(0, prices.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -room[i]))
                .toList();
        long left = change;
        for (int i : order) {
            left -= move(i, left, room[i]);
        }
        for (int i : order) {
            left -= move(i, left, direction(i, left) > 0 ? Long.MAX_VALUE : Math.max(0, prices[i] - 1));
        }
        placeRemainder(left);
    }

    /** Moves a leg by whole ticks, and gives what that adds to the strategy. */
    private long move(int i, long wanted, long room) {
        long tick = Prices.toWire(listing(records.get(i)).grid().tick());
        long size = Math.min(Math.abs(wanted / ratios[i]), room);
        long step = direction(i, wanted) * (size - size % tick);
        prices[i] += step;
        return ratios[i] * step;
    }

    /** What no whole tick covers takes legs off their ticks: one, if its ratio is one, or else several. */
    private void placeRemainder(long left) {
        if (left == 0) {
            return;
        }
        for (int i = 0; i < prices.length; i++) {
            if (Math.abs(ratios[i]) == 1 && prices[i] + ratios[i] * left > 0) {
                prices[i] += ratios[i] * left;
                return;
            }
        }
        long[] moves = Leg.unitMoves(ratios);
        Arrays.setAll(prices, i -> prices[i] + moves[i] * left);
        if (Arrays.stream(prices).anyMatch(each -> each <= 0)) {
            throw new Refusal(Reason.BAD_PRICE, "no prices above zero for the legs add up to that");
        }
    }

    private long direction(int i, long change) {
        return (long) Long.signum(change) * Integer.signum(ratios[i]);
    }

    private Listing listing(Trade record) {
        return match.venue().listings().get(record.instrument());
    }

    private static Correction single(Trade trade, long price) {
        return new Correction(trade.id(), false, List.of(price));
    }
}
