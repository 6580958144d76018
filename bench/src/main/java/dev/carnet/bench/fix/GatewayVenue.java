package dev.carnet.bench.fix;

import dev.carnet.fix.FixGateway;
import dev.carnet.fix.FixOptions;
import dev.carnet.fix.Market;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.session.SessionLimits;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.agrona.CloseHelper;

/** A live venue with its journal, one future, one firm and a FIX gateway. */
record GatewayVenue(LiveNode node, LiveVenue venue, FixGateway gateway, String secret) implements AutoCloseable {
    private static final Instant MID_MORNING = Instant.parse("2026-03-02T15:00:00Z");
    private static final SessionLimits UNTHROTTLED = SessionLimits.DEFAULT.withRequestsPerSecond(10_000_000);

    static GatewayVenue start(Path dir) throws IOException {
        LiveNode node = LiveNode.start(
                new LiveNode.Options(dir, SimDevice::new).clock(MID_MORNING).limits(UNTHROTTLED));
        LiveVenue venue = null;
        try {
            venue = LiveVenue.start(Rulebook.shipped(), new LocalHost(node), System.err::println);
            venue.run(Operator.ADMIN, "list " + Initiator.SYMBOL + " prev-settle=120.00");
            String secret =
                    venue.run(Operator.ADMIN, "firm " + Initiator.FIRM).get(0).text("secret");
            node.admitFirms();
            Market market = new Market(node.aeron(), List.of(node.channels().get(0)), false);
            FixGateway gateway =
                    FixGateway.start(() -> market, dir, FixOptions.Endpoint.loopback(), System.err::println);
            return new GatewayVenue(node, venue, gateway, secret);
        } catch (IOException | RuntimeException e) {
            CloseHelper.quietCloseAll(venue, node);
            throw e;
        }
    }

    int port() {
        return gateway.url().getPort();
    }

    @Override
    public void close() {
        CloseHelper.closeAll(gateway, venue, node);
    }
}
