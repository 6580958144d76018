package dev.carnet.venue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.carnet.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A value in the store: a JSON object that has its version first, and then strings in the order of their keys. */
public final class Fields {
    private static final int VERSION = 1;
    private static final JsonFactory JSON = new JsonFactory();

    private Fields() {}

    public static byte[] write(Map<String, String> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("v", VERSION);
            for (Map.Entry<String, String> field : new TreeMap<>(fields).entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws {@link BadInputException} if a later release wrote the value. */
    public static Map<String, String> read(byte[] value) {
        Map<String, String> fields = new LinkedHashMap<>();
        try (JsonParser json = JSON.createParser(value)) {
            if (json.nextToken() != JsonToken.START_OBJECT
                    || !"v".equals(json.nextFieldName())
                    || json.nextIntValue(0) != VERSION) {
                throw new BadInputException("the venue's state was written by a later release of Carnet");
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                fields.put(key, json.nextTextValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fields;
    }

    public static Optional<String> optional(Map<String, String> fields, String key) {
        return Optional.ofNullable(fields.get(key));
    }

    public static String required(Map<String, String> fields, String key) {
        return optional(fields, key).orElseThrow(() -> new IllegalStateException("no " + key + " in " + fields));
    }

    public static long number(Map<String, String> fields, String key) {
        return Long.parseLong(required(fields, key));
    }

    /** A counter that has yet to be stored is zero. */
    public static long count(Map<String, String> fields, String key) {
        return Long.parseLong(fields.getOrDefault(key, "0"));
    }

    public static boolean isYes(Map<String, String> fields, String key) {
        return "yes".equals(fields.get(key));
    }

    public static String yesOrNo(boolean yes) {
        return yes ? "yes" : "no";
    }
}
