package dev.carnet.venue;

import static dev.carnet.client.OrderWriter.ANY;

import dev.carnet.client.QuoteSheet;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Side;
import dev.carnet.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The live orders, by their labels. A label is one client order id whichever firm uses it, so the node finds the
 * duplicates, and several firms may each have a live order under one label.
 *
 * <p>A live venue does not hear what firms' sessions enter and cancel, so there orders with numbers are not followed,
 * and the node is asked when a command names one.
 */
public final class Labels {
    private static final long FIRST_QUOTE = QuoteSheet.orderId(0, Side.BUY);
    private static final byte[] NOTHING = {};

    private final Venue venue;
    private final Long2ObjectHashMap<Owner> owners = new Long2ObjectHashMap<>();

    /** Stored labels that may have no live order any more. */
    private final SortedSet<Long> idle = new TreeSet<>();

    /** Stored labels that the next commit's trades carry. */
    private final SortedSet<Long> booking = new TreeSet<>();

    private String latestText = "0";
    private long latestId;

    /** An order as the node knows it. */
    record Address(int firm, long clientOrderId, int instrument) {}

    /** A live order, and the one that another firm entered before it under the same label. */
    private record Owner(int firm, int instrument, @Nullable Owner earlier) {}

    Labels(Venue venue) {
        this.venue = venue;
    }

    /** The id for a request that names an order. */
    public long clientOrderId(String text) {
        latestId = OrderIds.of(text);
        latestText = text;
        return latestId;
    }

    /** The id for a new order. A label that must be stored is committed first, so that no order outlives its name. */
    long claim(String text) {
        long id = clientOrderId(text);
        if (OrderIds.isHashed(id) && !text.equals(Long.toString(id))) {
            String known = stored(id);
            if (!known.equals(text)) {
                Refusal.unless(!owners.containsKey(id), "the id is too like " + Names.quote(known) + "; use another");
                idle.remove(id);
                venue.store().put(OrderIds.KEY + id, Map.of("label", text));
                venue.commit();
            }
            idle.add(id);
        }
        return id;
    }

    /** The id for a side of a trade that the next commit books. A label that must be stored lasts until the one after. */
    public long stage(String text) {
        long id = OrderIds.of(text);
        if (OrderIds.isHashed(id) && !text.equals(Long.toString(id))) {
            venue.store().put(OrderIds.KEY + id, Map.of("label", text));
            booking.add(id);
        }
        return id;
    }

    /** Only the node knows of the numbered orders of firms' sessions. */
    public boolean isLive(String text, int firm) {
        long id = OrderIds.of(text);
        if (OrderIds.isOfText(id)) {
            return live(text, Optional.of(firm)).stream().anyMatch(order -> order.firm() == firm);
        }
        boolean[] found = {false};
        venue.answers().orders(firm, ANY, order -> found[0] |= order.clientOrderId() == id);
        return found[0];
    }

    /** A side of a quote is {@code MM/CGBM26/bid} or {@code MM/CGBM26/ask}. */
    public String text(long clientOrderId, int firm) {
        if (clientOrderId >= FIRST_QUOTE
                && clientOrderId < FIRST_QUOTE + 2L * venue.listings().nextId()) {
            int instrument = (int) ((clientOrderId - FIRST_QUOTE) / 2);
            boolean bid = clientOrderId == QuoteSheet.orderId(instrument, Side.BUY);
            return venue.firms().name(firm) + "/"
                    + venue.listings().get(instrument).symbol() + (bid ? "/bid" : "/ask");
        }
        return clientOrderId == latestId ? latestText : stored(clientOrderId);
    }

    Optional<Address> quote(String text) {
        String name = Names.upper(text);
        if (!name.endsWith("/BID") && !name.endsWith("/ASK")) {
            return Optional.empty();
        }
        Side side = name.endsWith("/BID") ? Side.BUY : Side.SELL;
        int end = name.lastIndexOf('/');
        // A firm's name and a symbol may each hold a stroke.
        for (int at = name.indexOf('/'); at < end; at = name.indexOf('/', at + 1)) {
            Optional<Firms.Firm> firm = venue.firms().find(name.substring(0, at));
            int instrument = venue.listings().idOf(name.substring(at + 1, end));
            if (firm.isPresent() && instrument != Listings.UNKNOWN) {
                return Optional.of(new Address(firm.get().id(), QuoteSheet.orderId(instrument, side), instrument));
            }
        }
        return Optional.empty();
    }

    /** The live orders with a label, latest first. Those of other firms than the one given may be left out. */
    List<Address> live(String text, Optional<Integer> firm) {
        long id = OrderIds.of(text);
        List<Address> found = new ArrayList<>();
        if (!isFollowed(id)) {
            venue.answers().orders(firm.orElse(ANY), ANY, order -> {
                if (order.clientOrderId() == id) {
                    found.add(0, new Address(order.firm(), id, order.instrument()));
                }
            });
            Refusal.unless(found.size() <= 1, found.size() + " firms have an order " + text + "; give firm=");
        }
        for (Owner owner = owners.get(id); owner != null; owner = owner.earlier()) {
            found.add(new Address(owner.firm(), id, owner.instrument()));
        }
        return found;
    }

    /** Whether {@code cancel} would find a live order or a side of a quote by this name. */
    public boolean isKnown(String text, Optional<String> firm) {
        Optional<Integer> id = firm.flatMap(venue.firms()::find).map(Firms.Firm::id);
        return id.isPresent() == firm.isPresent()
                && (quote(text).isPresent()
                        || live(text, id).stream().anyMatch(order -> id.isEmpty() || id.get() == order.firm()));
    }

    void opened(long clientOrderId, int firm, int instrument) {
        if (isFollowed(clientOrderId)) {
            owners.put(clientOrderId, new Owner(firm, instrument, without(owners.get(clientOrderId), firm)));
        }
    }

    void closed(long clientOrderId, int firm) {
        Owner others = without(owners.remove(clientOrderId), firm);
        if (others != null) {
            owners.put(clientOrderId, others);
        } else if (OrderIds.isHashed(clientOrderId)
                && venue.store().committed(OrderIds.KEY + clientOrderId).isPresent()) {
            idle.add(clientOrderId);
        }
    }

    /** Takes the labels of dead orders out of the store, with the next commit. */
    void stageForgotten() {
        idle.stream()
                .filter(id -> !owners.containsKey(id.longValue()) && !booking.contains(id))
                .forEach(id -> venue.store().remove(OrderIds.KEY + id));
        idle.clear();
        idle.addAll(booking);
        booking.clear();
    }

    /** Takes the live orders from the node. */
    void restore() {
        owners.clear();
        venue.answers().orders(ANY, ANY, order -> opened(order.clientOrderId(), order.firm(), order.instrument()));
        venue.store().forEach(OrderIds.KEY, (id, fields) -> idle.add(Long.parseLong(id)));
    }

    private boolean isFollowed(long id) {
        return !venue.isLive() || OrderIds.isOfText(id);
    }

    private String stored(long id) {
        return OrderIds.label(id, key -> venue.store().committed(key).orElse(NOTHING));
    }

    private static @Nullable Owner without(@Nullable Owner latest, int firm) {
        Owner found = latest;
        while (found != null && found.firm() != firm) {
            found = found.earlier();
        }
        if (found == null) {
            return latest;
        }
        Deque<Owner> later = new ArrayDeque<>();
        for (Owner owner = latest; owner != null && owner.firm() != firm; owner = owner.earlier()) {
            later.push(owner);
        }
        Owner rest = found.earlier();
        for (Owner owner : later) {
            rest = new Owner(owner.firm(), owner.instrument(), rest);
        }
        return rest;
    }
}
