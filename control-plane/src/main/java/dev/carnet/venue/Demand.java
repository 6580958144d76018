package dev.carnet.venue;

import dev.carnet.device.Capacity;
import dev.carnet.rules.Rulebook;
import dev.carnet.sbe.Side;
import dev.carnet.text.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The most room that some commands can take, from which a device is sized to hold them and little more. */
public final class Demand {
    private static final BigDecimal PAGE_LEVELS = BigDecimal.valueOf(Capacity.PAGE_LEVELS);

    private Rulebook rules;
    private final Set<String> firms = new HashSet<>(List.of(Firms.HOUSE));
    private final Map<String, Set<BigDecimal>> pageWidths = new HashMap<>();
    private final Set<Page> pages = new HashSet<>();
    private final Set<String> floating = new HashSet<>();
    private final Set<List<String>> quotes = new HashSet<>();
    private long orders;
    private long unknownPrices;
    private long bandChanges;

    private record Page(String symbol, Side side, BigDecimal width, long number) {}

    public Demand(Rulebook rules) {
        this.rules = rules;
    }

    public Capacity capacity() {
        long instruments = pageWidths.size();
        // An order may also come to rest on either limit of any Y band that its instrument has had, early range or not.
        long reachable = pages.size() + unknownPrices + 4 * instruments * (bandChanges + 1);
        // One page more than is ever filled, since the device wants a free one before it takes an order.
        return new Capacity(
                within(instruments, Capacity.MAX_INSTRUMENTS),
                firms.size(),
                within(orders + 1, Capacity.MAX_ORDERS),
                within(Math.min(orders, reachable) + 1, Capacity.MAX_PAGES));
    }

    Rulebook rules() {
        return rules;
    }

    /** A symbol listed twice is counted at both ticks, since either listing may be the one that is refused. */
    void instrument(String symbol, BigDecimal tick, boolean floats) {
        if (floats) {
            floating.add(symbol);
        }
        if (tick.signum() > 0) {
            pageWidths.computeIfAbsent(symbol, unused -> new HashSet<>()).add(tick.multiply(PAGE_LEVELS));
        }
        requireAtMost(pageWidths.size(), Capacity.MAX_INSTRUMENTS, "instruments");
    }

    /** A strategy or a basis book. */
    public void derived(String symbol) {
        instrument(symbol, BigDecimal.ONE, true);
    }

    public void firm(String name) {
        firms.add(name);
        requireAtMost(firms.size(), Capacity.MAX_FIRMS, "firms");
    }

    void order() {
        orders++;
    }

    /** A quote replaces the firm's last, so it takes room for two orders only once. */
    void quote(String firm, String symbol) {
        if (quotes.add(List.of(firm, symbol))) {
            orders += 2;
        }
    }

    void price(String symbol, Side side, BigDecimal price) {
        if (floating.contains(symbol)) {
            // An option's or a derived book's Y limits move with other books.
            anyPrice();
        }
        for (BigDecimal width : pageWidths.getOrDefault(symbol, Set.of())) {
            pages.add(new Page(
                    symbol,
                    side,
                    width,
                    price.divide(width, 0, RoundingMode.FLOOR).longValue()));
        }
    }

    /** An order may rest at a price that only the run will tell. */
    void anyPrice() {
        unknownPrices++;
    }

    /** Sizes what is listed from now on by other rules. */
    public void adopt(UnaryOperator<Rulebook> change) {
        rules = change.apply(rules);
    }

    public void bandChange() {
        bandChanges++;
    }

    private static int within(long wanted, int most) {
        return (int) Math.max(1, Math.min(wanted, most));
    }

    private static void requireAtMost(int count, int most, String what) {
        if (count > most) {
            throw new BadInputException("a venue holds at most " + most + " " + what);
        }
    }
}
