package dev.carnet.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.sim.SimDevice;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The exchange's figures, written out again here, against what a venue on the shipped table does at each edge. */
class CrossTableTest {
    private static final int NEVER = 0;
    private static final int LARGE = 100_000;

    private final StringBuilder script = new StringBuilder("date 2026-03-02\n10:00 underlying CASH 100\n");
    private LocalTime now = LocalTime.of(10, 0);
    private int orders;

    @Test
    void everyRowHoldsAtItsEdges() {
        for (String rate : List.of("BAX", "CRA")) {
            // CRAZ25 trades until March 2026.
            List<String> months = rate.equals("BAX") ? List.of("H26", "Z26", "H27") : List.of("Z25", "U26", "Z26");
            check(future(rate, months.get(0)), 5, NEVER, NEVER, false);
            check(future(rate, months.get(1)), 5, NEVER, NEVER, false);
            check(future(rate, months.get(2)), 15, NEVER, NEVER, false);
            check(spread(rate + months.get(0), rate + months.get(1)), 15, NEVER, NEVER, false);
        }
        check(future("BAX", "J26"), 15, NEVER, NEVER, false);
        for (String rate : List.of("ONX", "OIS")) {
            check(future(rate, "H26"), 5, NEVER, NEVER, false);
            check(future(rate, "J26"), 15, NEVER, NEVER, false);
            check(spread(rate + "H26", rate + "J26"), 15, NEVER, NEVER, false);
        }
        for (String product : List.of("CGZ", "CGF", "CGB", "LGB", "CO2E", "CRUDE")) {
            futures(product, NEVER, NEVER);
        }
        for (String product : List.of("SXF", "SXM", "SCF", "SXA", "SXB", "SXY", "SXK", "SXU", "SXH", "SHARE-FUTURE")) {
            futures(product, 100, 100);
            line("list B%s basis-of=%sM26 underlying=CASH", product, product);
            check(new Book("B" + product, 0), 5, 100, 100, false);
        }
        futures("EMF", 100, NEVER);
        for (String product : List.of("OBX", "OBW", "OBY", "OBZ", "OGB")) {
            options(product, 250, 250, false);
        }
        options("EQUITY-OPTION", 100, NEVER, true);
        options("ETF-OPTION", 100, NEVER, true);
        options("CURRENCY-OPTION", 100, NEVER, false);
        options("INDEX-OPTION", 50, NEVER, true);
        check(spread("BAXH27", "CGBM26"), 5, NEVER, NEVER, false);
        check(spread("SXFM26", "SXMM26"), 5, NEVER, NEVER, false);
        line("buy %s 1 10 id=none cross=none", option("SPONSORED-OPTION", 90).symbol);
        line("expect rejected reason=NOT_ELIGIBLE");

        try (Runner runner = new Runner(Rulebook.shipped(), SimDevice::new)) {
            Outcome outcome = runner.run("edges", script.toString(), (file, step, event) -> {});
            assertThat(outcome.failures().stream().map(failure -> failure.describe("edges")))
                    .isEmpty();
            assertThat(outcome.expectations()).isGreaterThan(300);
        }
    }

    @Test
    void theShippedTablesGoWithContractsThatLackTheirProducts() {
        Tables tables = Tables.shipped();
        for (TableName name : List.of(TableName.CONTRACTS, TableName.PRODUCTS)) {
            tables = tables.with(
                    name,
                    tables.text(name)
                            .lines()
                            .filter(row ->
                                    row.startsWith("#") || row.startsWith("product,") || row.startsWith("CRUDE,"))
                            .collect(Collectors.joining("\n")));
        }

        Rulebook rules = new Rulebook(tables);

        assertThat(rules.product("CRUDE")).isPresent();
        assertThat(rules.product("SXF")).isEmpty();
    }

    private record Book(String symbol, int price) {}

    private void futures(String product, int noDelayFrom, int committedFrom) {
        check(future(product, "M26"), 5, noDelayFrom, committedFrom, false);
        check(spread(product + "M26", future(product, "U26").symbol), 5, noDelayFrom, NEVER, false);
    }

    private void options(String product, int threshold, int inStrategies, boolean clientFirst) {
        Book call = option(product, 90);
        check(call, 5, threshold, threshold, clientFirst);
        check(spread(call.symbol, option(product, 91).symbol), 5, inStrategies, NEVER, clientFirst);
    }

    private Book future(String product, String month) {
        line("list %s%s product=%s prev-settle=100", product, month, product);
        return new Book(product + month, 100);
    }

    private Book option(String product, int strike) {
        line(
                "list %s%d product=%s underlying=CASH call strike=%d expiry=2026-05-01 vol=0 rate=0",
                product, strike, product, strike);
        return new Book(product + strike, 100 - strike);
    }

    private Book spread(String near, String far) {
        line("strategy %s-%s legs=+1:%s,-1:%s", near, far, near, far);
        return new Book(near + "-" + far, 0);
    }

    private void check(Book book, int seconds, int noDelayFrom, int committedFrom, boolean clientFirst) {
        int delayed = noDelayFrom == NEVER ? LARGE : noDelayFrom - 1;
        order("buy", book, delayed, "cross=slow");
        now = now.plusSeconds(seconds);
        line("%s wait", now.minusNanos(1));
        order("sell", book, delayed, "cross=slow");
        line("expect rejected symbol=%s reason=CROSS_TOO_EARLY", book.symbol);
        line("%s wait", now);
        order("sell", book, 1, "cross=slow account=client");
        line(
                clientFirst ? "expect rejected symbol=%s reason=CLIENT_FIRST" : "expect trade symbol=%s qty=1",
                book.symbol);
        if (clientFirst) {
            order("sell", book, 1, "cross=slow");
            line("expect trade symbol=%s qty=1", book.symbol);
        }
        line("mass-cancel %s", book.symbol);
        if (noDelayFrom != NEVER) {
            order("buy", book, noDelayFrom, "cross=quick");
            order("sell", book, noDelayFrom, "cross=quick");
            line("expect trade symbol=%s qty=%d", book.symbol, noDelayFrom);
        }
        if (committedFrom == NEVER) {
            refuseCommitted(book, LARGE, "NOT_ELIGIBLE");
        } else {
            refuseCommitted(book, committedFrom - 1, "BELOW_MINIMUM");
            order("buy", book, committedFrom, "with=HOUSE");
            order("sell", book, committedFrom, "with=HOUSE");
            line("expect trade symbol=%s kind=COMMITTED", book.symbol);
            cross(book, committedFrom);
            line("expect trade symbol=%s kind=CROSS", book.symbol);
        }
    }

    private void refuseCommitted(Book book, int quantity, String reason) {
        order("buy", book, quantity, "with=HOUSE");
        line("expect rejected symbol=%s reason=%s", book.symbol, reason);
        cross(book, quantity);
        line("expect rejected symbol=%s reason=%s", book.symbol, reason);
    }

    private void order(String side, Book book, int quantity, String options) {
        line("%s %s %d %d id=%d %s", side, book.symbol, quantity, book.price, ++orders, options);
    }

    private void cross(Book book, int quantity) {
        line("cross %s %d %d id=%d buyer=HOUSE seller=HOUSE", book.symbol, quantity, book.price, ++orders);
    }

    private void line(String format, Object... values) {
        script.append(format.formatted(values)).append('\n');
    }
}
