package dev.carnet.node;

import dev.carnet.client.NodeAddress;
import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.agrona.CloseHelper;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;

/** An Aeron media driver inside this process, in a folder of its own that goes with it. Many nodes can share one. */
public final class EmbeddedDriver implements AutoCloseable {
    private static final int TERM_BYTES = 1 << 20;
    private static final int MTU_BYTES = 1 << 15;
    private static final int COUNTERS_BYTES = 1 << 20;

    /** Driver and clients live and die together, so a silence is a pause of the machine and no reason to give up. */
    private static final long PATIENCE_NS = TimeUnit.HOURS.toNanos(1);

    private static final long LINGER_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final AtomicInteger nextStreamId = new AtomicInteger(1);
    private final MediaDriver driver;
    private final Aeron aeron;
    private final Thread cleanUp;

    private EmbeddedDriver(MediaDriver driver, Aeron aeron) {
        this.driver = driver;
        this.aeron = aeron;
        // The folder is in shared memory, where an interrupted run would leave it until the machine restarts.
        cleanUp = new Thread(driver.context()::deleteDirectory, "carnet-clean-up");
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    public static EmbeddedDriver launch() {
        MediaDriver driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(CommonContext.generateRandomDirName())
                .dirDeleteOnShutdown(true)
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(new BackoffIdleStrategy(1, 1, 20_000, 500_000))
                .sharedThreadFactory(Threads::daemon)
                .ipcTermBufferLength(TERM_BYTES)
                .ipcMtuLength(MTU_BYTES)
                .counterValuesBufferLength(COUNTERS_BYTES)
                .termBufferSparseFile(true)
                .timerIntervalNs(LINGER_NS)
                .publicationLingerTimeoutNs(LINGER_NS)
                .clientLivenessTimeoutNs(PATIENCE_NS)
                .publicationUnblockTimeoutNs(2 * PATIENCE_NS));
        try {
            return new EmbeddedDriver(
                    driver,
                    Aeron.connect(new Aeron.Context()
                            .aeronDirectoryName(driver.aeronDirectoryName())
                            .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NS))
                            .threadFactory(Threads::daemon)
                            .idleStrategy(new SleepingMillisIdleStrategy(1))
                            .awaitingIdleStrategy(new BackoffIdleStrategy(1, 1, 20_000, 500_000))));
        } catch (RuntimeException e) {
            driver.close();
            throw e;
        }
    }

    /** The client of this driver that its nodes use. */
    public Aeron aeron() {
        return aeron;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(aeron, driver);
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and does no harm.
        }
    }

    NodeAddress newAddress() {
        return new NodeAddress(CommonContext.IPC_CHANNEL, nextStreamId.getAndAdd(NodeAddress.STREAMS));
    }
}
