package dev.carnet.venue;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.TradingDay;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Something that happened, as users see it. A field is text, a {@link BigDecimal} price or a {@link Long} count. */
public final class Event {
    public enum Kind {
        ACCEPTED,
        REJECTED,
        AMENDED,
        REPRICED,
        CANCELLED,
        TRADE,
        LEG,
        STATE,
        BOOK,
        BANDS,
        BANDS_PUBLISHED,
        LISTED,
        APPLIED,
        TRIGGERED,
        INDICATIVE,
        MASS_CANCELLED,
        TABLE,
        TABLE_VERSION,
        DIFFERENCE,
        OUTSIDE,
        DRY_RUN,
        SETTINGS,
        HALT,
        RESERVATION,
        CHANGE,
        APPROVAL,
        AUDIT,
        STATUS,
        MEMBER,
        DIGEST,
        INSTRUMENT,
        ORDER,
        FIRM,
        OPERATOR,
        SNAPSHOT,
        REVIEW,
        CONSENT,
        ADJUSTED,
        BUSTED,
        UPHELD,
        SETTLEMENT,
        SETTLEMENT_STEP,
        SETTLEMENT_TRADE,
        SETTLEMENT_ORDER,
        ALLOCATION,
        NEGOTIATED,
        GUARANTEE,
        EMERGENCY,
        POSITION,
        REPORTABLE,
        POSITION_LIMIT,
        OVER_LIMIT,
        STATISTICS,
        OVERVIEW,
        WATCH,
        CANDLE,
        BANDS_HELD,
        TRADE_RECORD,
        REPORT,
        REPEATED,
        SHARD,
        ALERT
    }

    private static final List<String> SECRETS = List.of("secret", "token");

    private final Kind kind;
    private final Instant time;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    public Event(Kind kind, Instant time) {
        this.kind = kind;
        this.time = time;
    }

    public Event with(String key, Object value) {
        fields.put(key, value instanceof Enum<?> code ? code.name() : value);
        return this;
    }

    public Event copy() {
        Event copy = new Event(kind, time);
        copy.fields.putAll(fields);
        return copy;
    }

    /** The event as anyone but its command's author may see it. */
    Event withoutSecrets() {
        if (SECRETS.stream().noneMatch(fields::containsKey)) {
            return this;
        }
        Event copy = copy();
        SECRETS.forEach(copy.fields::remove);
        return copy;
    }

    public Kind kind() {
        return kind;
    }

    public ZonedDateTime time() {
        return time.atZone(TradingDay.MONTREAL);
    }

    public Map<String, Object> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** A field as text, which is empty if the event has no such field. */
    public String text(String key) {
        Object value = fields.getOrDefault(key, "");
        return value instanceof BigDecimal price ? price.toPlainString() : value.toString();
    }

    /** The event as JSON has it. Prices are text, so that no reader turns them into floating point. */
    public Map<String, Object> flat() {
        return flat(Map.of());
    }

    /** As {@link #flat()}, with fields that say where it came from ahead of its own. */
    public Map<String, Object> flat(Map<String, ?> source) {
        Map<String, Object> flat = new LinkedHashMap<>();
        flat.put("event", Names.of(kind));
        flat.put("time", Montreal.writtenWithOffset(time));
        flat.putAll(source);
        fields.forEach((key, value) -> flat.put(key, value instanceof Long ? value : text(key)));
        return flat;
    }

    /** The event as an expectation would spell it. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder(Names.of(kind));
        for (String key : fields.keySet()) {
            line.append(' ').append(key).append('=').append(Words.written(text(key)));
        }
        return line.toString();
    }
}
