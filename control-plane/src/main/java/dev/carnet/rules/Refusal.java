package dev.carnet.rules;

import dev.carnet.sbe.Reason;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A well-formed command that the rules refuse. It has changed nothing, and the message says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;
    private final LinkedHashMap<String, String> subject = new LinkedHashMap<>();

    public Refusal(Reason reason, String why) {
        super(why, null, false, false);
        this.reason = reason;
    }

    /** The refusal of a setting. */
    public static Refusal of(String why) {
        return new Refusal(Reason.BAD_SETTING, why);
    }

    /** Refuses a setting unless the condition holds. */
    public static void unless(boolean condition, String why) {
        unless(condition, Reason.BAD_SETTING, why);
    }

    public static void unless(boolean condition, Reason reason, String why) {
        if (!condition) {
            throw new Refusal(reason, why);
        }
    }

    /** Adds a field that says what was refused. */
    public Refusal about(String key, String value) {
        subject.put(key, value);
        return this;
    }

    public Map<String, String> subject() {
        return Collections.unmodifiableMap(subject);
    }

    public Reason reason() {
        return reason;
    }
}
