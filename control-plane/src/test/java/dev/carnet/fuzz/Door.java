package dev.carnet.fuzz;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderWriter;
import dev.carnet.log.Stream;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.sbe.Side;
import dev.carnet.session.Credential;
import dev.carnet.session.Gateway;
import dev.carnet.session.SessionLimits;
import dev.carnet.sim.SimDevice;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** A gateway and its node on the fuzzer's thread, over IPC. Firm 0 can log on, and firm 1 has an order. */
final class Door implements AutoCloseable {
    static final String FIRM = "AAA";

    final String secret = Credential.newSecret();
    private final EmbeddedDriver driver = EmbeddedDriver.launch();
    private final Queue<Runnable> inputs = new ArrayDeque<>();
    private final Node node = new Node(new SimDevice(Frames.TINY), this::publish);
    private final Gateway gateway = new Gateway(node);
    private Outlet observer = (words, count) -> {};
    private long taken;

    Door(Outlet afterSetUp) {
        ControlWriter control = new ControlWriter((buffer, at, length) -> node.onControlFrame(buffer, at, length, 0));
        control.put(Credential.key(FIRM), Credential.of(0, secret).toBytes());
        Frames.openMarket(control);
        new OrderWriter((buffer, at, length) -> node.onOrderFrame(buffer, at, length, 0))
                .order(1, 1, 0, Side.BUY, 200, 90)
                .send();
        observer = afterSetUp;
        SessionLimits limits =
                SessionLimits.DEFAULT.withRequestsPerSecond(1_000_000_000).withTimeout(Duration.ofDays(1));
        gateway.open(driver.aeron(), List.of(CommonContext.IPC_CHANNEL), this::take, limits, System::nanoTime);
        gateway.admitFirms();
    }

    Aeron aeron() {
        return driver.aeron();
    }

    /** How many inputs the gateway has let into the log. */
    long taken() {
        return taken;
    }

    void work() {
        gateway.doWork();
        while (!inputs.isEmpty()) {
            inputs.remove().run();
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(gateway, driver);
    }

    private boolean take(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        UnsafeBuffer frame = new UnsafeBuffer(new byte[length]);
        frame.putBytes(0, buffer, offset, length);
        taken++;
        return inputs.add(() -> {
            gateway.onInput(stream, session, frame, 0, length);
            stream.deliver(node, session, frame, 0, length);
        });
    }

    private void publish(long[] words, int count) {
        gateway.publish(words, count);
        observer.publish(words, count);
    }
}
