package dev.carnet.alerts;

import static java.util.Objects.requireNonNull;

import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** An alert in the store: its time, and under 0, 1, 2 and so on each field's type, name and value. */
final class StoredAlert {
    private static final int MAX_CHARS = 300;

    private StoredAlert() {}

    static byte[] write(Event alert) {
        Map<String, String> fields = new HashMap<>();
        alert.fields().forEach((key, value) -> {
            String type = value instanceof Long ? "count" : value instanceof BigDecimal ? "price" : "text";
            String text = alert.text(key);
            if (text.codePointCount(0, text.length()) > MAX_CHARS) {
                text = text.substring(0, text.offsetByCodePoints(0, MAX_CHARS)) + "…";
            }
            fields.put(Integer.toString(fields.size()), type + " " + key + " " + text);
        });
        fields.put("time", alert.time().toInstant().toString());
        return Fields.write(fields);
    }

    static Event read(byte[] value) {
        Map<String, String> fields = Fields.read(value);
        Event alert = new Event(Event.Kind.ALERT, Instant.parse(requireNonNull(fields.remove("time"))));
        for (int place = 0; place < fields.size(); place++) {
            String[] field = requireNonNull(fields.get(Integer.toString(place))).split(" ", 3);
            alert.with(
                    field[1],
                    switch (field[0]) {
                        case "count" -> Long.valueOf(field[2]);
                        case "price" -> new BigDecimal(field[2]);
                        default -> field[2];
                    });
        }
        return alert;
    }
}
