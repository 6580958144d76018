package dev.carnet.bench.latency;

import dev.carnet.cli.DeviceOption;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.node.EmbeddedNode;
import dev.carnet.server.Drill;
import dev.carnet.server.LiveNode;
import dev.carnet.session.SessionLimits;
import dev.carnet.text.Names;
import io.aeron.Aeron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.IoUtil;

/** The paths that the rig can time. */
enum Route {
    ECHO,
    NODE,
    JOURNALLED,
    UDP,
    VENUE;

    private static final int NO_RATE_LIMIT = 100_000_000;

    private static final Trading.Script DRILL = new Trading.Script() {
        @Override
        public void send(OrderWriter orders, long number) {
            Drill.send(orders, 0, 0, number);
        }

        @Override
        public long orderOf(long number) {
            return Drill.orderOf(number);
        }

        @Override
        public long fills(long requests) {
            return 2 * Drill.trades(requests);
        }
    };

    /** Paths share a media driver where they can, since each one's thread takes a core from them now and then. */
    Lane open(EmbeddedDriver driver, DeviceOption device, VenueOptions venue) throws IOException {
        Pacer pacer = new Pacer(System::nanoTime);
        Turn turn = new Turn();
        if (this == ECHO) {
            return new Lane(Names.of(this), new Echo(driver.aeron(), pacer, turn), pacer, turn);
        }
        Trading trading = new Trading(pacer);
        try {
            switch (this) {
                case NODE -> embed(trading, driver, device, turn);
                case VENUE -> venue.connect(trading, driver.aeron());
                default -> serve(trading, driver, device, turn);
            }
            return new Lane(Names.of(this), trading, pacer, turn);
        } catch (IOException | RuntimeException e) {
            trading.close();
            throw e;
        }
    }

    private static void embed(Trading trading, EmbeddedDriver driver, DeviceOption device, Turn turn) {
        EmbeddedNode node = trading.own(EmbeddedNode.start(driver, device.create(Drill.CAPACITY), turn));
        NodeLink client = trading.own(node.connect(trading));
        Drill.open(client);
        trading.use(client, DRILL);
    }

    /** As {@code serve} starts a node. */
    private void serve(Trading trading, EmbeddedDriver driver, DeviceOption device, Turn turn) throws IOException {
        Path dir = Files.createTempDirectory("carnet-latency-");
        trading.own(() -> IoUtil.delete(dir.toFile(), true));
        LiveNode.Options options = new LiveNode.Options(dir, device::createUpTo)
                .capacity(Drill.CAPACITY)
                .limits(SessionLimits.DEFAULT.withRequestsPerSecond(NO_RATE_LIMIT));
        // Over UDP two media drivers need the cores too.
        LiveNode node = trading.own(LiveNode.start(this == UDP ? options.listen("127.0.0.1:0") : options.idle(turn)));
        String secret;
        try (NodeLink control = node.connectControl(new NodeListener() {})) {
            secret = Drill.open(control);
        }
        node.admitFirms();
        Aeron aeron = this == UDP ? driver.aeron() : node.aeron();
        Logon logon = Logon.to(node.channels().get(this == UDP ? 1 : 0), Drill.FIRM, secret);
        trading.use(trading.own(Session.logon(aeron, logon, trading)), DRILL);
    }
}
