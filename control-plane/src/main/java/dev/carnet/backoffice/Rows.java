package dev.carnet.backoffice;

import dev.carnet.client.Prices;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.rules.TradingDay;
import dev.carnet.settlement.Instrument;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import dev.carnet.text.Values;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A back office's files, which are read as rule tables are, and may lack some columns or have others. */
final class Rows {
    private static final Pattern MOMENT =
            Pattern.compile("(?i)(?:(.{1,40}?)[T ])?(\\d?\\d:\\d\\d[\\d:.,]*) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    private Rows() {}

    static List<Table.Row> read(Path file, List<String> columns) {
        return Table.parse(file.toString(), TextFile.read(file), columns, true);
    }

    static boolean has(Table.Row row, String column) {
        return !row.cells().getOrDefault(column, "").isEmpty();
    }

    static <T> Optional<T> optional(Table.Row row, String column, Function<String, T> parser) {
        return has(row, column) ? Optional.of(row.get(column, parser)) : Optional.empty();
    }

    static long price(Table.Row row, Instrument book) {
        BigDecimal price = row.get("price", Cell::number);
        row.require(Prices.fits(price), "the price is too large, or has more than 9 decimals");
        row.require(price.signum() > 0 || !book.isOutright(), "an outright's price is above zero");
        return Prices.toWire(price);
    }

    static long quantity(Table.Row row) {
        return row.get("qty", Cell.wholeNumber(1, Integer.MAX_VALUE));
    }

    /** A time, on the day unless it has a date, and in Montréal unless it has an offset. */
    static Instant moment(String text, Optional<LocalDate> day) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(Names.quote(text) + " is not a time such as 14:59:30 or 2026-03-02T14:59:30");
        }
        LocalDate date = parts.group(1) != null
                ? Cell.date(parts.group(1))
                : day.orElseThrow(() -> new BadInputException(Names.quote(text) + " has no date; give --date"));
        try {
            return date.atTime(Values.time(parts.group(2).replace(',', '.')))
                    .atZone(parts.group(3) == null ? TradingDay.MONTREAL : ZoneOffset.of(Names.upper(parts.group(3))))
                    .toInstant();
        } catch (DateTimeException e) {
            throw new BadInputException(Names.quote(text) + " has no offset that there is");
        }
    }
}
