package dev.carnet.server;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.session.SessionLimits;
import io.aeron.CommonContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.agrona.IoUtil;

/** Has the JVM compile the order path before a venue opens, by trading on a node that is then thrown away. */
public final class WarmUp {
    public static final int DEFAULT_REQUESTS = 40_000;
    public static final int MOST_REQUESTS = 10_000_000;

    private static final NodeListener DEAF = new NodeListener() {};
    private static final int LONGEST_BURST = 8;

    private static long done;

    private WarmUp() {}

    /** Does nothing if this JVM has had as many already. The device must not be a card that trades. */
    public static synchronized void run(int requests, Function<Capacity, Device> devices) throws IOException {
        if (requests <= done) {
            return;
        }
        Path dir = Files.createTempDirectory("carnet-warm-up-");
        LiveNode.Options options = new LiveNode.Options(dir, devices)
                .capacity(Drill.CAPACITY)
                .limits(SessionLimits.DEFAULT.withRequestsPerSecond(100_000_000));
        try (LiveNode node = LiveNode.start(options);
                NodeLink control = node.connectControl(DEAF)) {
            Logon logon = Logon.to(CommonContext.IPC_CHANNEL, Drill.FIRM, Drill.open(control));
            node.admitFirms();
            try (Session firm = Session.logon(node.aeron(), logon, DEAF)) {
                for (long number = 0; number < requests; number++) {
                    Drill.send(firm.orders(), firm.firm(), 0, number);
                    // Short bursts, so that the duty cycle is compiled as well as the orders in it.
                    if (number % LONGEST_BURST == 0) {
                        firm.sync();
                        control.poll();
                    }
                }
                firm.sync();
            }
            done = requests;
        } finally {
            IoUtil.delete(dir.toFile(), true);
        }
    }
}
