package dev.carnet.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.rules.Rulebook;
import dev.carnet.sim.SimDevice;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Trades on each edge of every no-review range, and a tick past it. The edges were worked out from Art. 6381 g). */
class ReviewRangesTest {
    private static final String TICK = "0.001";
    private static final String INDICES = "SXF,SXM,SCF,SXA,SXB,SXY,SXK,SXU,SXH,EMF";
    private static final String OPTIONS = "EQUITY-OPTION,ETF-OPTION,CURRENCY-OPTION,INDEX-OPTION";

    /** Products, the reference, its low and high edges, and a spread's increment with both legs at that reference. */
    private static final String EDGES = """
            BAX,CRA,ONX,OIS  97.5    97.45   97.55    0.05
            OBX,OBW,OBY,OBZ  0.3     0.25    0.35     0.05
            CGZ,CGF          110     109.8   110.2    0.2
            CGB              120     119.6   120.4    0.2
            LGB              150     149.6   150.4    0.4
            OGB              2       1.6     2.4      0.4
            INDICES          888.85  879.962 897.738  0.444
            SHARE-FUTURE     24.999  24.499  25.499   0.12
            SHARE-FUTURE     25      24      26       0.25
            SHARE-FUTURE     99.999  98.999  100.999  0.25
            SHARE-FUTURE     100     99      101      0.25
            SHARE-FUTURE     100.8   99.792  101.808  0.252
            CRUDE,CO2E       80      76      84       8
            OPTIONS          1.999   1.749   2.249    0.5
            OPTIONS          2       1.6     2.4      0.8
            OPTIONS          5       4.6     5.4      0.8
            OPTIONS          5.001   4.501   5.501    1
            OPTIONS          10      9.5     10.5     1
            OPTIONS          10.001  9.201   10.801   1.6
            OPTIONS          20      19.2    20.8     1.6
            OPTIONS          20.001  19.001  21.001   2
            OPTIONS          50      49      51       2
            OPTIONS          50.001  48.501  51.501   3
            OPTIONS          100     98.5    101.5    3
            OPTIONS          100.001 98.001  102.001  4
            SPONSORED-OPTION 0.999   0.749   1.249    0.5
            SPONSORED-OPTION 1       0.5     1.5      1
            """.replace("INDICES", INDICES).replace("OPTIONS ", OPTIONS + " ");

    private final StringBuilder listings = new StringBuilder("date 2026-03-02\nunderlying U 100\n");
    private final StringBuilder trading = new StringBuilder("10:00 wait\n");
    private int books;
    private int orders;
    private int trades;

    @Test
    void everyRowHoldsOnBothSidesOfItsEdges() {
        EDGES.lines().map(line -> line.split(" +", -1)).forEach(row -> {
            for (String product : row[0].split(",", -1)) {
                String near = outright(product, row[1]);
                tryEdges(near, row[2], row[3]);
                tryAroundZero(strategy("+1:" + near + ",-1:" + outright(product, row[1])), row[4]);
            }
        });
        for (String index : INDICES.replace(",EMF", "").split(",", -1)) {
            tryAroundZero(basis(index, "888.85"), "0.444");
        }
        tryAroundZero(basis("SHARE-FUTURE", "24.999"), "0.5");
        tryAroundZero(basis("SHARE-FUTURE", "25"), "1");
        tryAroundZero(basis("SHARE-FUTURE", "99.999"), "1");
        tryAroundZero(basis("SHARE-FUTURE", "100.8"), "1.008");
        tryAroundZero(strategy("+1:" + outright("CGB", "120") + ",-1:" + outright("CGF", "120")), "0.6");
        tryAroundZero(strategy("+1:%s,-2:%s".formatted(outright("CRUDE", "80"), outright("CRUDE", "40"))), "8");
        tryImplied("BAX", "0.1");
        tryImplied("CGB", "0.8");
        tryImplied("SXF", "2");

        try (Runner runner = new Runner(Rulebook.shipped(), SimDevice::new)) {
            Outcome outcome = runner.run("ranges", listings.toString() + trading, (file, step, event) -> {});
            assertThat(outcome.failures().stream().map(failure -> failure.describe("ranges")))
                    .isEmpty();
            assertThat(outcome.expectations()).isGreaterThan(600);
        }
    }

    private void tryAroundZero(String book, String increment) {
        tryEdges(book, "-" + increment, increment);
    }

    private void tryEdges(String book, String low, String high) {
        for (BigDecimal price : around(low, high)) {
            order("sell", book, price);
            order("buy", book, price);
            judge(++trades, price, low, high);
        }
    }

    private void tryImplied(String product, String increment) {
        String near = outright(product, "100");
        String far = outright(product, "100");
        String spread = strategy("+1:" + near + ",-1:" + far);
        BigDecimal par = new BigDecimal(100);
        for (BigDecimal price : around("-" + increment, increment)) {
            order("sell", near, par.add(price));
            order("buy", far, par);
            order("buy", spread, price);
            judge(trades + 1, price, "-" + increment, increment);
            trades += 3;
        }
    }

    /** Then cancels the trade, so that the next has the control price for its reference too. */
    private void judge(int trade, BigDecimal price, String low, String high) {
        boolean inside = price.compareTo(new BigDecimal(low)) == 0 || price.compareTo(new BigDecimal(high)) == 0;
        trading.append("review T%d\nexpect review traded=%s low=%s high=%s verdict=%s\nbust T%d force reason=done\n"
                .formatted(trade, price, low, high, inside ? "STANDS" : "ADJUST", trade));
    }

    private static List<BigDecimal> around(String low, String high) {
        BigDecimal tick = new BigDecimal(TICK);
        return List.of(
                new BigDecimal(low).subtract(tick),
                new BigDecimal(low),
                new BigDecimal(high),
                new BigDecimal(high).add(tick));
    }

    private void order(String side, String book, BigDecimal price) {
        trading.append("%s %s 1 %s id=%d\n".formatted(side, book, price, ++orders));
    }

    private String outright(String product, String control) {
        String terms = product.matches("OB.|OGB|.*-OPTION")
                ? "underlying=%s call strike=100 vol=20%% rate=3%%".formatted(product.contains("-") ? "U" : future())
                : "prev-settle=" + control;
        return book("list", "product=" + product + " expiry=2026-06-19 " + terms, " control=" + control);
    }

    private String future() {
        return outright("CGB", "100");
    }

    private String strategy(String legs) {
        return book("strategy", "legs=" + legs, "");
    }

    private String basis(String product, String control) {
        return book("list", "underlying=U basis-of=" + outright(product, control), "");
    }

    private String book(String verb, String terms, String settings) {
        String name = "BOOK-" + ++books;
        listings.append("%s %s %s tick=%s\nset %s x=50 y=off%s\n".formatted(verb, name, terms, TICK, name, settings));
        return name;
    }
}
