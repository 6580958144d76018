package dev.carnet.rules;

import dev.carnet.sbe.control.TobSides;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One thing that operators set on an instrument: a key of {@code set}, and a column of the settings table.
 *
 * @param rule in words, what {@code allowed} asks of a value that parses
 */
record Setting<T>(String key, Function<String, T> parser, Predicate<T> allowed, String rule) {
    private static final String INHERITED = "inherited";

    static final Setting<Optional<BigDecimal>> CONTROL = new Setting<>(
            "control",
            orOff(Values::decimal),
            price -> price.isEmpty() || price.get().signum() > 0,
            "must be above zero");
    static final Setting<Optional<Width>> X = new Setting<>(
            "x", Setting::band, width -> width.isPresent() && notNegative(width), "cannot be off or negative");
    static final Setting<Optional<Width>> Y =
            new Setting<>("y", Setting::band, Setting::notNegative, "cannot be negative");
    static final Setting<Optional<Width>> TOB =
            new Setting<>("tob", orOff(Width::parse), Setting::notNegative, "cannot be negative");
    static final Setting<TobSides> TOB_SIDES =
            new Setting<>("tob-sides", name -> Names.choose(name, TobSides.class), sides -> true, "");
    static final Setting<BigDecimal> MIN_WIDTH =
            new Setting<>("min-width", Values::decimal, width -> width.signum() >= 0, "cannot be negative");
    static final Setting<Long> MAX_QTY = new Setting<>(
            "max-qty",
            Values::count,
            quantity -> quantity >= 1 && quantity <= Integer.MAX_VALUE,
            "must be from 1 to " + Integer.MAX_VALUE);
    static final Setting<Integer> DISABLE =
            new Setting<>("disable", Trait::mask, Trait::areOrderTypes, "takes only types of order");
    static final Setting<Duration> RESERVE_TIME = new Setting<>(
            "reserve-time",
            Values::duration,
            wait -> wait.compareTo(Duration.ofMillis(100)) >= 0 && wait.compareTo(Duration.ofDays(1)) <= 0,
            "must be from 100ms to 24h");
    static final Setting<Optional<Width>> EARLY_RANGE =
            new Setting<>("early-range", orOff(Width::parse), Setting::notNegative, "cannot be negative");
    static final Setting<LocalTime> EARLY_RANGE_UNTIL =
            new Setting<>("early-range-until", Values::time, time -> true, "");
    static final Setting<Optional<BigDecimal>> VOL = fraction("vol", 0, 10);
    static final Setting<Optional<BigDecimal>> RATE = fraction("rate", -1, 1);
    static final Setting<Optional<BigDecimal>> YIELD = fraction("yield", -1, 1);

    static final Setting<Boolean> IMPLIED = new Setting<>("implied", Values::yesOrNo, yes -> true, "");

    /** The inputs of an option's model. */
    static final List<Setting<?>> MODEL = List.of(VOL, RATE, YIELD);

    static final List<Setting<?>> ALL = List.of(
            CONTROL,
            X,
            Y,
            TOB,
            TOB_SIDES,
            MIN_WIDTH,
            MAX_QTY,
            DISABLE,
            RESERVE_TIME,
            EARLY_RANGE,
            EARLY_RANGE_UNTIL,
            VOL,
            RATE,
            YIELD);

    /** The table's columns, and what only a command sets. */
    static final List<Setting<?>> KEYS =
            Stream.concat(ALL.stream(), Stream.of(IMPLIED)).toList();

    /** Those that mean the same at any price, which a product therefore shares with its strategies and basis books. */
    static final List<Setting<?>> SHARED = List.of(TOB_SIDES, MAX_QTY, DISABLE, RESERVE_TIME);

    /** A setting's value, with the text that gave it. */
    record Value<T>(Setting<T> setting, String text, T parsed) {
        /** Whether it takes away a derived book's own band. */
        boolean inherits() {
            return text.equalsIgnoreCase(INHERITED);
        }

        void check() {
            Refusal.unless(!inherits(), setting.key + "=inherited is set on a listed strategy or basis book");
            if (!setting.allowed.test(parsed)) {
                throw Refusal.of(setting.key + " " + setting.rule);
            }
        }
    }

    Value<T> read(String text) {
        return new Value<>(this, text, parser.apply(text));
    }

    /** A yearly figure, as {@code 20%} or {@code 0.2}. */
    private static Setting<Optional<BigDecimal>> fraction(String key, int least, int most) {
        return new Setting<>(
                key,
                orOff(text -> Width.parse(text).around(BigDecimal.ONE)),
                value -> value.isEmpty()
                        || (value.get().compareTo(BigDecimal.valueOf(least)) >= 0
                                && value.get().compareTo(BigDecimal.valueOf(most)) <= 0),
                "must be from " + 100 * least + "% to " + 100 * most + "%");
    }

    private static Optional<Width> band(String text) {
        return text.equalsIgnoreCase(INHERITED)
                ? Optional.empty()
                : orOff(Width::parse).apply(text);
    }

    private static <T> Function<String, Optional<T>> orOff(Function<String, T> parser) {
        return text -> text.equalsIgnoreCase("off") ? Optional.empty() : Optional.of(parser.apply(text));
    }

    private static boolean notNegative(Optional<Width> width) {
        return width.isEmpty() || width.get().size().signum() >= 0;
    }
}
