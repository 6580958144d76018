package dev.carnet.bench.auction;

import dev.carnet.bench.report.Reporting;
import dev.carnet.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code carnet bench auction}. */
@Command(name = "auction", description = "Compare an auction over 100,000 orders with one over 10,000.")
public final class AuctionCommand implements Runnable {
    private static final int FEWER_ORDERS = 10_000;
    private static final int MAX_PRICES = 10_000;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--prices",
            paramLabel = "N",
            defaultValue = "100",
            description = "The prices over which bids and offers cross; 100 by default.")
    private int prices;

    @Override
    public void run() {
        if (prices < 1 || prices > MAX_PRICES) {
            throw new BadInputException("--prices must be from 1 to " + MAX_PRICES);
        }
        Scaling result = Scaling.measure(FEWER_ORDERS, prices, reporting.quick() ? 4 : 10, reporting.quick() ? 9 : 41);
        reporting.print(result.json(), result.text());
    }
}
