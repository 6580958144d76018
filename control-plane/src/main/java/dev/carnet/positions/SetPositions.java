package dev.carnet.positions;

import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Table;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Accounts;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Firms;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** {@code position SYMBOL QTY firm=FIRM [account=TYPE]}, or {@code position} and a table of them. */
record SetPositions(List<Start> starts) implements Command {
    static final int LARGEST = 1_000_000_000;

    private static final int MOST_ROWS = 200_000;
    private static final List<String> COLUMNS = List.of("symbol", "firm", "account", "qty");

    /** A position at the start of today. */
    record Start(String symbol, String firm, AccountType account, long quantity) {}

    static SetPositions parse(Words words, String attachment) {
        if (attachment.isBlank()) {
            String symbol = words.operand("symbol", Names::upper);
            long quantity = words.operand("quantity", SetPositions::quantity);
            return new SetPositions(List.of(new Start(
                    symbol,
                    words.required("firm", Names::upper),
                    words.optional("account", Accounts::parse).orElse(AccountType.FIRM),
                    quantity)));
        }
        List<Table.Row> rows = Table.parse("positions", attachment, COLUMNS, true);
        if (rows.isEmpty() || rows.size() > MOST_ROWS) {
            throw new BadInputException("a table of positions has from 1 to " + MOST_ROWS + " rows");
        }
        List<Start> starts = new ArrayList<>();
        Set<List<?>> seen = new HashSet<>();
        for (Table.Row row : rows) {
            Start start = new Start(
                    row.get("symbol", SetPositions::name),
                    row.get("firm", SetPositions::name),
                    row.get("account", Accounts::parse),
                    row.get("qty", SetPositions::quantity));
            row.require(
                    seen.add(List.of(start.symbol, start.firm, start.account)),
                    "an earlier row has this symbol, firm and account");
            starts.add(start);
        }
        return new SetPositions(starts);
    }

    @Override
    public void size(Demand demand) {
        starts.forEach(start -> demand.firm(start.firm));
    }

    @Override
    public void applyTo(Venue venue) {
        for (Start start : starts) {
            Listing listing = venue.listings().require(start.symbol);
            Refusal.unless(
                    !listing.contract().isDerived(),
                    "positions are held in futures and options, and " + start.symbol + " is neither");
            Refusal.unless(!Positions.of(venue).hasEnded(listing.contract()), start.symbol + " has expired");
        }
        Map<Integer, Map<Holder, Long>> byInstrument = new TreeMap<>();
        for (Start start : starts) {
            Firms.Firm firm = venue.firms().named(start.firm);
            byInstrument
                    .computeIfAbsent(venue.listings().idOf(start.symbol), unused -> new LinkedHashMap<>())
                    .put(new Holder(firm.id(), start.account), start.quantity);
        }
        byInstrument.forEach(
                (instrument, sizes) -> restate(venue, venue.listings().get(instrument), sizes));
        Limits.of(venue).recount();
        venue.commit(venue.applied("positions").with("rows", (long) starts.size()));
    }

    private static void restate(Venue venue, Listing listing, Map<Holder, Long> sizes) {
        Ledger before = Positions.of(venue).restate(listing, sizes);
        sizes.forEach((holder, size) -> venue.note(
                listing.symbol(),
                "position:" + venue.firms().name(holder.firm()) + "/" + Accounts.written(holder.account()),
                Long.toString(before.of(holder)),
                size.toString()));
    }

    private static String name(String cell) {
        if (cell.isEmpty()) {
            throw new BadInputException("the cell is empty");
        }
        return Names.upper(cell);
    }

    private static long quantity(String text) {
        return Cell.wholeNumber(-LARGEST, LARGEST).apply(text);
    }
}
