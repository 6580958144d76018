package dev.carnet.backoffice;

import dev.carnet.rules.Montreal;
import dev.carnet.rules.Table;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.settlement.Instrument;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A file of trades in any order, such as a venue's trades report. */
final class TradeFile {
    private static final List<String> COLUMNS = List.of("time", "symbol", "qty", "price");

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();

    private enum Status {
        STANDS,
        ADJUSTED,
        CANCELLED
    }

    private record Entry(Table.Row row, long id, Instant time) {}

    /** Trades with no ids are numbered from 1, in order of time. */
    TradeFile(Path file, Optional<LocalDate> day) {
        this.file = file;
        List<Entry> sorted = Rows.read(file, COLUMNS).stream()
                .filter(row -> !Rows.optional(row, "leg", Values::yesOrNo).orElse(false))
                .map(row -> entry(row, day))
                .sorted(Comparator.comparing(Entry::time).thenComparing(Entry::id))
                .toList();
        long last = -1;
        for (Entry entry : sorted) {
            long id = entry.row.cells().containsKey("trade") ? entry.id : entries.size() + 1;
            entry.row.require(id != last, Trade.name(id) + " is there twice");
            entry.row.require(
                    id > last,
                    Trade.name(id) + " is later than " + Trade.name(last)
                            + "; ids must rise with time, or the column be left out");
            entries.add(new Entry(entry.row, id, entry.time));
            last = id;
        }
    }

    /** The id of a trade, as users write it. */
    static long id(String text) {
        if (!text.matches("(?i)T?\\d{1,18}")) {
            throw new BadInputException(Names.quote(text) + " is not a trade's id, as T12 is");
        }
        return Long.parseLong(text.replaceFirst("(?i)T", ""));
    }

    /** The one day on which all the trades were made. */
    LocalDate day() {
        List<LocalDate> days = days();
        if (days.size() != 1) {
            throw new BadInputException("the trades are of " + days.size() + " days; give --date").at(file.toString());
        }
        return days.get(0);
    }

    /** A file of another day's trades must not pass for a day with none. */
    void requireAnyOn(LocalDate day) {
        if (!entries.isEmpty() && !days().contains(day)) {
            throw new BadInputException("none of the trades is of " + day).at(file.toString());
        }
    }

    /** The trades that stand, in the books that are known. A strategy's trade counts, and its legs do not. */
    Tape tape(Function<Table.Row, Optional<Instrument>> books) {
        Tape tape = new Tape();
        for (Entry entry : entries) {
            if (choice(entry.row, "status", Status.class).orElse(Status.STANDS) != Status.CANCELLED) {
                books.apply(entry.row).ifPresent(book -> write(tape, entry, book));
            }
        }
        return tape;
    }

    private List<LocalDate> days() {
        return entries.stream()
                .map(entry -> Montreal.date(entry.time))
                .distinct()
                .toList();
    }

    private static void write(Tape tape, Entry entry, Instrument book) {
        Table.Row row = entry.row;
        tape.write(record -> record.tradeId(entry.id)
                .time(ChronoUnit.NANOS.between(Instant.EPOCH, entry.time))
                .instrument(book.id())
                .price(Rows.price(row, book))
                .quantity(Rows.quantity(row))
                .kind(choice(row, "kind", TradeKind.class).orElse(TradeKind.BOOK))
                .marks()
                .impliedBuy(choice(row, "implied", Side.class).equals(Optional.of(Side.BUY)))
                .impliedSell(choice(row, "implied", Side.class).equals(Optional.of(Side.SELL))));
    }

    private static Entry entry(Table.Row row, Optional<LocalDate> day) {
        long id = row.cells().containsKey("trade") ? row.get("trade", TradeFile::id) : 0;
        return new Entry(row, id, row.get("time", text -> Rows.moment(text, day)));
    }

    private static <E extends Enum<E>> Optional<E> choice(Table.Row row, String column, Class<E> type) {
        return Rows.optional(row, column, word -> Names.choose(word, type));
    }
}
