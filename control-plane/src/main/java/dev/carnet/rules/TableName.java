package dev.carnet.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.carnet.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The rule tables that there are. The shipped copy of each gives its columns. */
public enum TableName {
    ANNOUNCEMENTS(1),
    BASIS_BOOKS(1),
    BASIS_CROSSES(1),
    BLOCKS(2),
    BLOCKS_AT_CLOSE(1),
    BONDS(1),
    CALENDARS(1),
    CONTRACTS(1),
    CROSSES(2),
    DEADLINES(1),
    EMERGENCIES(1),
    EXPIRIES(1),
    FINAL_SETTLEMENTS(1),
    FIRM_STRATEGIES(1),
    GUARANTEES(1),
    HOLIDAYS(1),
    OVERRIDES(2),
    PRODUCTS(1),
    REVIEW_DEADLINES(1),
    REVIEW_RANGES(2),
    SETTINGS(1),
    SETTLEMENT_PROCEDURES(1),
    SETTLEMENT_PRODUCTS(1),
    SETTLEMENT_STEPS(3),
    SETTLEMENT_THRESHOLDS(2),
    STATES(1),
    TIMETABLE(2);

    private final int keyColumns;

    TableName(int keyColumns) {
        this.keyColumns = keyColumns;
    }

    /** With or without {@code .csv}. */
    public static TableName parse(String word) {
        return Names.choose(word.replaceFirst("(?i)\\.csv$", ""), TableName.class);
    }

    public String file() {
        return this + ".csv";
    }

    public List<String> columns() {
        return Table.columns(file(), shippedText());
    }

    /** How many columns, from the first, say which row a row is. */
    int keyColumns() {
        return keyColumns;
    }

    String shippedText() {
        try (InputStream in = requireNonNull(TableName.class.getResourceAsStream(file()), file())) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
