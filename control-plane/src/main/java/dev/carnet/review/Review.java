package dev.carnet.review;

import dev.carnet.rules.Montreal;
import dev.carnet.text.Names;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One trade's review, as the store has it. An instance is good for one piece of work. */
final class Review {
    private static final String KEY = "review/";

    /** The audit trail has more of it. */
    private static final int LONGEST_REASON = 200;

    enum Status {
        OPEN,
        STANDS,
        ADJUSTED,
        CANCELLED
    }

    private final Venue venue;
    private final long tradeId;
    private final Map<String, String> fields;

    private Review(Venue venue, long tradeId, Map<String, String> fields) {
        this.venue = venue;
        this.tradeId = tradeId;
        this.fields = new HashMap<>(fields);
    }

    /** A trade's review, which is new if it has had none. */
    static Review of(Venue venue, long tradeId) {
        return new Review(venue, tradeId, venue.store().fields(KEY + tradeId).orElse(Map.of()));
    }

    /** In the order of their trades. */
    static List<Review> all(Venue venue) {
        List<Review> all = new ArrayList<>();
        venue.store().forEach(KEY, (id, fields) -> all.add(new Review(venue, Long.parseLong(id), fields)));
        all.sort(Comparator.comparingLong(Review::tradeId));
        return all;
    }

    long tradeId() {
        return tradeId;
    }

    boolean isNew() {
        return !fields.containsKey("status");
    }

    boolean is(Status status) {
        return status.name().equals(fields.get("status"));
    }

    boolean wasAskedBy(String firm) {
        return firm.equals(fields.get("by"));
    }

    Optional<BigDecimal> price(String key) {
        return Fields.optional(fields, key).map(BigDecimal::new);
    }

    Optional<BigDecimal> reference() {
        return price("reference");
    }

    /** When the decision is due, while it is open. */
    Optional<Instant> deadline() {
        return Fields.optional(fields, "deadline").map(Instant::parse);
    }

    boolean isOverdue() {
        return Fields.isYes(fields, "overdue");
    }

    /** The ids of the firms that have agreed to a cancellation. */
    SortedSet<Integer> consents() {
        return Fields.optional(fields, "consents").stream()
                .flatMap(ids -> Arrays.stream(ids.split(",", -1)))
                .map(Integer::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    void askedBy(String firm) {
        fields.putIfAbsent("by", firm);
    }

    void record(Range range) {
        set("reference", range.reference().toPlainString());
        set("low", range.low().toPlainString());
        set("high", range.high().toPlainString());
    }

    /** Takes an assessment's range. One that calls for a remedy opens the review, whose deadline then stays. */
    void record(Assessment assessment, Instant asked) {
        record(assessment.range());
        Optional<BigDecimal> remedy = assessment.remedy();
        if (remedy.isEmpty()) {
            close(is(Status.ADJUSTED) ? Status.ADJUSTED : Status.STANDS, asked);
            return;
        }
        set("remedy", remedy.get().toPlainString());
        if (!is(Status.OPEN)) {
            Instant deadline = asked.plus(venue.rules().reviewDeadlines().of(ReviewDeadlines.Name.DECISION));
            fields.put("opened", asked.toString());
            fields.put("deadline", deadline.toString());
            fields.keySet().removeAll(List.of("decided", "reason"));
            set("status", Status.OPEN.name());
        }
    }

    void close(Status status, Instant time) {
        set("status", status.name());
        fields.putIfAbsent("opened", time.toString());
        fields.put("decided", time.toString());
        fields.keySet().removeAll(List.of("deadline", "overdue", "remedy"));
        venue.request().reason().ifPresent(reason -> fields.put("reason", Names.clipped(reason, LONGEST_REASON)));
    }

    /** Ends it with no decision, and so with nothing for the audit trail. */
    void lapse() {
        fields.put("status", Status.STANDS.name());
        fields.remove("deadline");
    }

    void consent(int firm) {
        SortedSet<Integer> all = consents();
        String before = names(all);
        all.add(firm);
        venue.note(Trade.name(tradeId), "consents", before, names(all));
        fields.put("consents", all.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    void becomeOverdue() {
        fields.put("overdue", "yes");
    }

    void save() {
        venue.store().put(KEY + tradeId, fields);
    }

    void remove() {
        venue.store().remove(KEY + tradeId);
    }

    /** All that the desk needs to know of it. */
    Event event(Match match) {
        Trade trade = match.trade();
        Event event = venue.event(Event.Kind.REVIEW).with("trade", trade.name());
        for (String key : List.of("reference", "low", "high")) {
            price(key).ifPresent(price -> event.with(key, price));
        }
        if (!is(Status.CANCELLED)) {
            event.with("verdict", is(Status.OPEN) ? "ADJUST" : "STANDS");
        }
        price("remedy").ifPresent(price -> event.with("price", price));
        event.with("status", Fields.required(fields, "status"))
                .with("symbol", match.listing().symbol())
                .with("qty", trade.quantity())
                .with("traded", match.listing().grid().price(trade.originalPrice()));
        if (trade.isAdjusted()) {
            event.with("adjusted", match.listing().grid().price(trade.price()));
        }
        event.with("buyer", venue.firms().name(trade.buyer().firm()))
                .with("seller", venue.firms().name(trade.seller().firm()))
                .with("executed", Montreal.written(trade.time()));
        addLinks(event, match);
        for (String key : List.of("opened", "deadline", "decided")) {
            Fields.optional(fields, key).ifPresent(time -> event.with(key, Montreal.written(Instant.parse(time))));
        }
        for (String key : List.of("overdue", "by", "reason")) {
            Fields.optional(fields, key).ifPresent(text -> event.with(key, text));
        }
        return consents().isEmpty() ? event : event.with("consents", names(consents()));
    }

    private void addLinks(Event event, Match match) {
        List<Trade> stops = match.stops();
        if (!stops.isEmpty()) {
            event.with("stops", Match.names(stops));
        }
        List<Trade> trades = match.trades();
        if (trades.size() > 1) {
            event.with("implied", Match.names(trades.subList(1, trades.size())));
            trades.stream().filter(each -> !each.continuesMatch()).forEach(first -> {
                Trade.Party incoming = first.buyer().implied() ? first.seller() : first.buyer();
                event.with("initiator", venue.firms().name(incoming.firm()));
            });
        }
    }

    /** Sets a field that the audit trail follows. */
    private void set(String key, String value) {
        venue.note(Trade.name(tradeId), key, fields.getOrDefault(key, ""), value);
        fields.put(key, value);
    }

    private String names(SortedSet<Integer> firms) {
        return firms.stream().map(venue.firms()::name).collect(Collectors.joining(","));
    }
}
