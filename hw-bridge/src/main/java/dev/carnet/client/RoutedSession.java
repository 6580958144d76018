package dev.carnet.client;

import io.aeron.Aeron;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.agrona.CloseHelper;

/**
 * A firm's sessions on a venue of several shards, found by symbol. Each shard has its own numbers for instruments, firms,
 * trades and reports. One thread uses it.
 */
public final class RoutedSession implements AutoCloseable {
    private final List<Session> sessions = new ArrayList<>();
    private final Map<String, Route> routes = new HashMap<>();

    /** An instrument, and the session that trades it. */
    public record Route(int shard, Session session, Listing listing) {}

    private RoutedSession() {}

    /**
     * Logs on to every shard given, or to none.
     *
     * @param listeners gives the listener of each, by its place among the logons
     */
    public static RoutedSession logon(Aeron aeron, List<Logon> logons, IntFunction<? extends NodeListener> listeners) {
        RoutedSession routed = new RoutedSession();
        try {
            for (Logon logon : logons) {
                routed.sessions.add(Session.logon(aeron, logon, listeners.apply(routed.sessions.size())));
            }
            routed.readListings();
            return routed;
        } catch (RuntimeException e) {
            routed.close();
            throw e;
        }
    }

    /** Allocates nothing for a symbol that it knows. For any other it asks the shards again, and waits. */
    public Route route(String symbol) {
        Route route = routes.get(symbol);
        if (route == null) {
            readListings();
            route = routes.get(symbol);
        }
        if (route == null) {
            throw new IllegalArgumentException("no shard lists " + symbol);
        }
        return route;
    }

    /** In the order of the logons. */
    public List<Session> sessions() {
        return List.copyOf(sessions);
    }

    /** Polls every session. One that has ended throws, as it does alone, once the others have been polled. */
    public int poll() {
        return (int) forEach(Session::poll);
    }

    /** Returns once the listeners have heard the answers to all that was sent. It throws as {@link #poll} does. */
    public void sync() {
        forEach(Session::sync);
    }

    @Override
    public void close() {
        CloseHelper.closeAll(sessions);
    }

    private void readListings() {
        for (int shard = 0; shard < sessions.size(); shard++) {
            Session session = sessions.get(shard);
            for (Listing listing : session.listings()) {
                routes.put(listing.symbol(), new Route(shard, session, listing));
            }
        }
    }

    private long forEach(ToLongFunction<Session> work) {
        long sum = 0;
        NodeUnavailableException fault = null;
        for (int shard = 0; shard < sessions.size(); shard++) {
            try {
                sum += work.applyAsLong(sessions.get(shard));
            } catch (NodeUnavailableException e) {
                fault = fault == null ? e : fault;
            }
        }
        if (fault != null) {
            throw fault;
        }
        return sum;
    }
}
