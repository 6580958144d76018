package dev.carnet.shards;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.http.MembersPort;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Refusal;
import dev.carnet.server.Members;
import dev.carnet.transport.Channels;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listings;
import dev.carnet.venue.LiveVenue;
import dev.carnet.venue.Request;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One node and its control plane. Any thread may call. */
final class Shard {
    static final String KEY = "shard";

    private final ShardFile.Row row;
    private final Set<String> symbols = new HashSet<>();
    private final Set<String> products = new TreeSet<>();
    private final Set<String> underlyings = new HashSet<>();

    private int read;

    /** Null until the node is first reached. */
    private volatile @Nullable LiveVenue live;

    Shard(ShardFile.Row row) {
        this.row = row;
    }

    ShardFile.Row row() {
        return row;
    }

    String name() {
        return row.name();
    }

    void attach(LiveVenue venue) {
        live = venue;
    }

    boolean wasReached() {
        return live != null;
    }

    boolean isUp() {
        return Optional.ofNullable(live).filter(LiveVenue::healthy).isPresent();
    }

    LiveVenue live() {
        return Optional.ofNullable(live)
                .orElseThrow(() -> new NodeUnavailableException("the node is away; the command was not run"));
    }

    NodeUnavailableException away() {
        return new NodeUnavailableException("the shard " + name() + " is away; the command was not run");
    }

    List<Event> run(Call call) {
        Request request = LiveVenue.permitted(call.operator(), call.text());
        return named(() -> completed(live().run(call.operator(), request, call.receipt()))).stream()
                .map(this::marked)
                .toList();
    }

    /** The answer to a command that has a key and has been run here already; otherwise nothing. */
    List<Event> repeat(Call call) {
        return named(() -> call.receipt().flatMap(name -> live().repeat(name)).map(this::marked).stream()
                .toList());
    }

    List<Event> run(Operator operator, Request request) {
        return named(() -> live().run(operator, request)).stream()
                .map(this::marked)
                .toList();
    }

    /** Asks on the shard's own thread, between two commands. */
    <T> T ask(Function<Venue, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        List<Refusal> refused = new ArrayList<>();
        named(() -> live().run(Operator.ADMIN, Request.of(venue -> {
            try {
                answer.complete(question.apply(venue));
            } catch (Refusal refusal) {
                refused.add(refusal);
                throw refusal;
            }
        })));
        if (!refused.isEmpty()) {
            throw refused.get(0);
        }
        return answer.join();
    }

    /** A copy, since the event may have other readers. */
    Event marked(Event event) {
        return event.copy().with(KEY, name());
    }

    /** As last committed, which is known even while the node is away. */
    Optional<Map<String, String>> stored(String key) {
        return Optional.ofNullable(live)
                .flatMap(venue -> venue.store().committed(key))
                .map(Fields::read);
    }

    synchronized boolean lists(String symbol) {
        readNewListings();
        return symbols.contains(symbol);
    }

    synchronized boolean hasInstrumentsOn(String underlying) {
        readNewListings();
        return underlyings.contains(underlying);
    }

    synchronized List<String> listedProducts() {
        readNewListings();
        return List.copyOf(products);
    }

    void close() {
        Optional.ofNullable(live).ifPresent(LiveVenue::close);
    }

    /** Adds what only a cluster's leader knows. */
    private List<Event> completed(List<Event> events) {
        if (events.size() != 1 || !row.channel().startsWith(Channels.CLUSTER)) {
            return events;
        }
        Event event = events.get(0);
        return switch (event.kind()) {
            case STATUS -> List.of(event.with("role", "LEADER"));
            case MEMBER, DIGEST ->
                MembersPort.askLeader(members(), event.kind()).stream()
                        .map(fields -> {
                            Event each = event.copy();
                            fields.forEach(each::with);
                            return each;
                        })
                        .toList();
            default -> events;
        };
    }

    private Members members() {
        try {
            return Members.parse(row.channel().substring(Channels.CLUSTER.length()), 0);
        } catch (IllegalArgumentException e) {
            throw new NodeUnavailableException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Listings are numbered from 0, and never removed. */
    private void readNewListings() {
        while (true) {
            Map<String, String> fields = stored(Listings.KEY + read).orElse(null);
            if (fields == null) {
                return;
            }
            read++;
            symbols.add(Fields.required(fields, "symbol"));
            products.add(Fields.required(fields, "product"));
            Fields.optional(fields, "underlying").ifPresent(underlyings::add);
        }
    }

    private List<Event> named(Supplier<List<Event>> work) {
        try {
            return work.get();
        } catch (NodeUnavailableException e) {
            throw new NodeUnavailableException("shard " + name() + ": " + e.getMessage(), e);
        }
    }
}
