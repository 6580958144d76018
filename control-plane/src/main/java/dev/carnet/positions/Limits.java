package dev.carnet.positions;

import dev.carnet.alerts.Alerts;
import dev.carnet.products.Reporting;
import dev.carnet.rules.Rulebook;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.agrona.collections.Int2ObjectHashMap;

/** Position limits. Each keeps its holders' net positions up to date, so a trade costs the same however much they hold. */
final class Limits {
    /** The field of a limit that holds for every firm without one of its own. */
    static final String EVERY_FIRM = "*";

    private static final String KEY = "position-limit/";

    private final Venue venue;
    private final Positions positions;
    private final NavigableMap<String, Limit> byTarget = new TreeMap<>();
    private final Int2ObjectHashMap<List<Limit>> byInstrument = new Int2ObjectHashMap<>();
    private final Set<Moved> moved = new LinkedHashSet<>();
    private Rulebook rules;

    /** How many records of the match in hand are still to come. */
    private int unfinished;

    private record Moved(Limit limit, Holder holder) {}

    /** The sizes allowed in one target, by firm, and who holds what. */
    private static final class Limit {
        final String target;
        final Map<String, String> sizes;
        final Ledger nets = new Ledger();
        final Set<Holder> over = new LinkedHashSet<>();

        Limit(String target, Map<String, String> sizes) {
            this.target = target;
            this.sizes = sizes;
        }
    }

    private Limits(Venue venue) {
        this.venue = venue;
        positions = Positions.of(venue);
        rules = venue.rules();
        count();
        byTarget.values().forEach(limit -> limit.over.addAll(over(limit)));
    }

    static Limits of(Venue venue) {
        return venue.part(Limits.class, Limits::new);
    }

    /** The names under which a limit reaches an instrument. */
    static Stream<String> targets(Listing listing) {
        Contract contract = listing.contract();
        return Stream.of(
                        Optional.of(contract.symbol()),
                        Optional.of(contract.product().code()),
                        contract.product().terms().reporting().map(Reporting::group),
                        contract.underlying())
                .flatMap(Optional::stream)
                .distinct();
    }

    /** Each target's sizes, by firm. */
    NavigableMap<String, Map<String, String>> all() {
        NavigableMap<String, Map<String, String>> all = new TreeMap<>();
        venue.store().forEach(KEY, all::put);
        return all;
    }

    /** The holders above their limit in a target, with their net positions. */
    List<Map.Entry<Holder, Long>> above(String target) {
        Limit limit = byTarget.get(target);
        return limit == null
                ? List.of()
                : over(limit).stream()
                        .map(holder -> Map.entry(holder, limit.nets.of(holder)))
                        .toList();
    }

    /** Stages a limit or its end, and gives the size that it replaces. */
    Optional<String> set(String target, String firm, Optional<Long> size) {
        Map<String, String> sizes =
                new TreeMap<>(venue.store().fields(KEY + target).orElse(Map.of()));
        String before = size.isPresent() ? sizes.put(firm, size.get().toString()) : sizes.remove(firm);
        if (sizes.isEmpty()) {
            venue.store().remove(KEY + target);
        } else {
            venue.store().put(KEY + target, sizes);
        }
        recount();
        return Optional.ofNullable(before);
    }

    /** Follows a record that the positions have. A strategy's legs are judged together, after the last. */
    void follow(Trade trade) {
        if (byTarget.isEmpty()) {
            return;
        }
        add(trade, Positions.standing(trade));
        if (trade.isLeg() || trade.continuesMatch()) {
            unfinished--;
        } else {
            unfinished = trade.isImplied()
                    ? 2
                    : venue.listings().get(trade.instrument()).contract().legs().size();
        }
        if (unfinished <= 0) {
            judge(trade);
        }
    }

    /** Takes back a cancelled record. */
    void reverse(Trade trade) {
        add(trade, -trade.quantity());
    }

    /** Stages an alert for each holder whom the records since the last call have taken past a limit. */
    void judge(Trade cause) {
        for (Moved each : moved) {
            if (!isOver(each.limit, each.holder)) {
                each.limit.over.remove(each.holder);
            } else if (each.limit.over.add(each.holder)) {
                alert(each.limit, each.holder, Optional.of(cause));
            }
        }
        moved.clear();
    }

    /** Other rule tables may report a product with another. */
    void recountIfRulesChanged() {
        if (!Objects.equals(rules, venue.rules())) {
            recount();
        }
    }

    /** Adds everything up again, and stages an alert for each holder who was not past a limit and now is. */
    void recount() {
        Map<String, Limit> before = new TreeMap<>(byTarget);
        count();
        byTarget.forEach((target, limit) -> {
            Limit earlier = before.get(target);
            for (Holder holder : over(limit)) {
                limit.over.add(holder);
                if (earlier == null || !earlier.over.contains(holder)) {
                    alert(limit, holder, Optional.empty());
                }
            }
        });
    }

    private void count() {
        rules = venue.rules();
        byTarget.clear();
        byInstrument.clear();
        moved.clear();
        all().forEach((target, sizes) -> byTarget.put(target, new Limit(target, sizes)));
        for (int instrument : positions.held()) {
            for (Limit limit : on(instrument)) {
                int direction = direction(instrument);
                positions.in(instrument).forEach((holder, position) -> limit.nets.add(holder, direction * position));
            }
        }
    }

    private void add(Trade trade, long quantity) {
        int instrument = positions.moved(trade);
        if (instrument >= 0) {
            for (Limit limit : on(instrument)) {
                limit.nets.add(trade, direction(instrument) * quantity);
                moved.add(new Moved(limit, Holder.of(trade.buyer())));
                moved.add(new Moved(limit, Holder.of(trade.seller())));
            }
        }
    }

    private List<Limit> on(int instrument) {
        return byInstrument.computeIfAbsent(instrument, unused -> {
            List<Limit> limits = new ArrayList<>();
            targets(venue.listings().get(instrument))
                    .forEach(target -> Optional.ofNullable(byTarget.get(target)).ifPresent(limits::add));
            return limits;
        });
    }

    private int direction(int instrument) {
        return Reportables.direction(venue.listings().get(instrument).contract());
    }

    private List<Holder> over(Limit limit) {
        return limit.nets.all().keySet().stream()
                .filter(holder -> isOver(limit, holder))
                .toList();
    }

    private boolean isOver(Limit limit, Holder holder) {
        return Math.abs(limit.nets.of(holder)) > size(limit, holder);
    }

    private long size(Limit limit, Holder holder) {
        String size = limit.sizes.getOrDefault(venue.firms().name(holder.firm()), limit.sizes.get(EVERY_FIRM));
        return size == null ? Long.MAX_VALUE : Long.parseLong(size);
    }

    private void alert(Limit limit, Holder holder, Optional<Trade> cause) {
        long net = limit.nets.of(holder);
        var time = cause.map(Trade::time).filter(venue.now()::isBefore).orElse(venue.now());
        Alerts.raise(venue, time, "POSITION_LIMIT", alert -> {
            holder.describe(venue, alert.with("target", limit.target))
                    .with("qty", net)
                    .with("limit", size(limit, holder));
            cause.ifPresent(trade -> alert.with("trade", trade.name()));
            alert.with("cause", "the net position is above its limit");
        });
    }
}
