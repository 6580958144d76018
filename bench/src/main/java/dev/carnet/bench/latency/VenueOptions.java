package dev.carnet.bench.latency;

import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Prices;
import dev.carnet.client.Session;
import dev.carnet.sbe.Side;
import dev.carnet.server.LiveNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import dev.carnet.text.Values;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.exceptions.AeronException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to reach a venue that is already running. The rig only bids there, for one contract, and cancels. */
final class VenueOptions {
    @Option(
            names = "--venue",
            paramLabel = "WHERE",
            description = "Time a running venue: its folder, or a channel such as aeron:udp?endpoint=HOST:PORT.")
    private @Nullable String where;

    @Option(names = "--firm", paramLabel = "NAME", description = "With --venue: a firm that nothing else is using.")
    private @Nullable String firm;

    @Option(names = "--secret-file", paramLabel = "FILE", description = "With --venue: the firm's secret.")
    private @Nullable Path secretFile;

    @Option(names = "--symbol", paramLabel = "SYMBOL", description = "With --venue: an open instrument.")
    private @Nullable String symbol;

    @Option(names = "--bid", paramLabel = "PRICE", description = "With --venue: a price that will not trade.")
    private @Nullable String bid;

    /** Refuses some of the options without the others. */
    boolean isGiven() {
        List<@Nullable Object> all = Arrays.asList(where, firm, secretFile, symbol, bid);
        if (all.stream().allMatch(Objects::isNull)) {
            return false;
        }
        all.forEach(VenueOptions::required);
        return true;
    }

    void connect(Trading trading, Aeron own) {
        String place = required(where);
        boolean local = !place.startsWith("aeron:") && !place.startsWith("cluster:");
        try {
            long price = Prices.toWire(Values.decimal(required(bid)));
            Logon logon = Logon.to(
                    local ? CommonContext.IPC_CHANNEL : place, required(firm), TextFile.read(required(secretFile)));
            Aeron aeron = local
                    ? trading.own(Aeron.connect(new Aeron.Context()
                            .aeronDirectoryName(TextFile.read(Path.of(place, LiveNode.AERON_DIR))
                                    .strip())))
                    : own;
            Session session = trading.own(Session.logon(aeron, logon, trading));
            Listing listing = session.listings().stream()
                    .filter(each -> each.symbol().equalsIgnoreCase(symbol))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("the venue has no " + Names.quote(required(symbol))));
            // Above any id of an earlier run, which may have been cut short with a bid still there.
            long firstId = System.currentTimeMillis() << 20;
            Bids bids = new Bids(session.firm(), listing.instrument(), price, firstId);
            trading.use(session, bids);
        } catch (NodeUnavailableException | AeronException | IllegalArgumentException e) {
            throw new BadInputException("carnet bench: " + e.getMessage());
        }
    }

    private static <T> T required(@Nullable T option) {
        if (option == null) {
            throw new BadInputException("carnet bench: --venue, --firm, --secret-file, --symbol and --bid go together");
        }
        return option;
    }

    private record Bids(int firm, int instrument, long price, long firstId) implements Trading.Script {
        @Override
        public void send(OrderWriter orders, long number) {
            if (number % 2 == 0) {
                orders.order(firm, orderOf(number), instrument, Side.BUY, 1, price)
                        .send();
            } else {
                orders.cancel(firm, orderOf(number));
            }
        }

        @Override
        public long orderOf(long number) {
            return firstId + number / 2;
        }

        @Override
        public long fills(long requests) {
            return 0;
        }
    }
}
