package dev.carnet.rules;

import static java.util.Objects.requireNonNull;

import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An instrument's settings, or the few that a change names. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings();

    /** A book that takes its bands from others has no x and no y until operators give it some. */
    private static final Settings DERIVED =
            of(Map.of("control", "off", "tob", "off", "min-width", "0", "early-range", "off"));

    private final Map<String, Setting.Value<?>> values = new LinkedHashMap<>();

    private Settings() {}

    /** Takes the settings that a command names. */
    public static Settings parse(Words words) {
        return parse(words, Setting.KEYS);
    }

    /** Takes those that feed an option's model. */
    public static Settings parseModel(Words words) {
        return parse(words, Setting.MODEL);
    }

    private static Settings parse(Words words, List<Setting<?>> keys) {
        Settings change = new Settings();
        for (Setting<?> setting : keys) {
            words.optionalOrEmpty(setting.key(), setting::read)
                    .ifPresent(value -> change.values.put(setting.key(), value));
        }
        return change;
    }

    /** The settings that {@link #written} gave. */
    public static Settings of(Map<String, String> written) {
        Settings settings = new Settings();
        for (Setting<?> setting : Setting.KEYS) {
            Optional.ofNullable(written.get(setting.key()))
                    .ifPresent(text -> settings.values.put(setting.key(), setting.read(text)));
        }
        return settings;
    }

    static Settings of(Table.Row row) {
        Settings settings = new Settings();
        for (Setting<?> setting : Setting.ALL) {
            settings.values.put(setting.key(), row.get(setting.key(), text -> {
                Setting.Value<?> value = setting.read(text);
                value.check();
                return value;
            }));
        }
        return settings;
    }

    /**
     * These settings after a change.
     *
     * @throws Refusal if the change has a value that the rules do not allow
     */
    public Settings with(Settings change) {
        change.values.values().forEach(Setting.Value::check);
        return merge(change);
    }

    /** As {@link #with}, for a book whose prices may be zero or negative, and which can inherit its bands. */
    public Settings withSigned(Settings change) {
        Settings result = merge(change);
        change.values.forEach((key, value) -> {
            if (value.inherits()) {
                result.values.remove(key);
            } else if (!key.equals(Setting.CONTROL.key())) {
                value.check();
            }
        });
        return result;
    }

    /** Those of these whose keys pass a test. */
    public Settings only(Predicate<String> keys) {
        Settings result = merge(NONE);
        result.values.keySet().removeIf(keys.negate());
        return result;
    }

    /** Whether a key that is set on a product holds for its strategies and basis books too. */
    public static boolean isShared(String key) {
        return Setting.SHARED.stream().anyMatch(setting -> setting.key().equals(key));
    }

    public static boolean isForStrategies(String key) {
        return key.equals(Setting.IMPLIED.key());
    }

    /** The defaults of a strategy or a basis book, if these are its product's. */
    public Settings derived() {
        return DERIVED.merge(only(Settings::isShared));
    }

    /** Whether implied orders are on, if these settings say. */
    public Optional<Boolean> implied() {
        return has(Setting.IMPLIED) ? Optional.of(get(Setting.IMPLIED)) : Optional.empty();
    }

    boolean has(Setting<?> setting) {
        return values.containsKey(setting.key());
    }

    private Settings merge(Settings change) {
        Settings result = new Settings();
        result.values.putAll(values);
        result.values.putAll(change.values);
        return result;
    }

    /** Each key, with its value as it was written. */
    public Map<String, String> written() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((key, value) -> texts.put(key, value.text()));
        return texts;
    }

    public boolean namesControl() {
        return values.containsKey(Setting.CONTROL.key());
    }

    public boolean namesEarlyRange() {
        return has(Setting.EARLY_RANGE) || has(Setting.EARLY_RANGE_UNTIL);
    }

    public boolean namesModelInput() {
        return Setting.MODEL.stream().anyMatch(setting -> values.containsKey(setting.key()));
    }

    public Duration reserveTime() {
        return get(Setting.RESERVE_TIME);
    }

    /** When the bands widen, if they start the day narrowed. */
    public Optional<LocalTime> earlyRangeEnd() {
        return get(Setting.EARLY_RANGE).map(width -> get(Setting.EARLY_RANGE_UNTIL));
    }

    public BigDecimal volatility() {
        return get(Setting.VOL).orElseThrow(() -> Refusal.of("an option needs a volatility, such as vol=20%"));
    }

    public BigDecimal rate() {
        return get(Setting.RATE).orElseThrow(() -> Refusal.of("an option needs an interest rate, such as rate=3%"));
    }

    public BigDecimal dividendYield() {
        return get(Setting.YIELD).orElse(BigDecimal.ZERO);
    }

    @SuppressWarnings("unchecked") // A value is only ever stored under the key of the setting that parsed it.
    <T> T get(Setting<T> setting) {
        return (T) requireNonNull(values.get(setting.key())).parsed();
    }
}
