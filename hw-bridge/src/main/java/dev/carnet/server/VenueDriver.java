package dev.carnet.server;

import dev.carnet.threads.Threads;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.IoUtil;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;

/**
 * A venue's Aeron media driver. Its folder in shared memory is new at each start, so there is no dead driver to wait
 * for, and is claimed by a lock, so each start can remove those of venues that were killed.
 */
public final class VenueDriver implements AutoCloseable {
    private static final String PREFIX = "carnet-venue-";
    private static final String LOCK = ".lock";
    private static final int TERM_BYTES = 1 << 20;
    private static final int IPC_MTU_BYTES = 1 << 15;
    private static final int COUNTERS_BYTES = 1 << 22;
    private static final int SESSIONS_A_STREAM = 1024;
    private static final long TIMER_NS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Outlasts a pause of the machine. Sessions have their own heartbeats, and end much sooner. */
    private static final long PATIENCE_NS = TimeUnit.MINUTES.toNanos(10);

    private final Path folder;
    private final Claim claim;
    private final MediaDriver driver;
    private final Aeron aeron;

    public VenueDriver(boolean busySpin, Consumer<Throwable> onError) throws IOException {
        Path shared = Path.of(CommonContext.getAeronDirectoryName())
                .toAbsolutePath()
                .resolve("..")
                .normalize();
        sweep(Files.createDirectories(shared));
        Optional<Claim> taken = Optional.empty();
        String name = "";
        while (taken.isEmpty()) {
            name = PREFIX + UUID.randomUUID();
            taken = Claim.take(shared, name + LOCK);
        }
        claim = taken.get();
        folder = shared.resolve(name);
        MediaDriver launched = null;
        try {
            launched = MediaDriver.launch(context(folder, busySpin));
            aeron = Aeron.connect(client(onError::accept));
            driver = launched;
        } catch (RuntimeException e) {
            CloseHelper.quietClose(launched);
            remove(folder, claim);
            throw e;
        }
    }

    public Aeron aeron() {
        return aeron;
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(aeron, driver);
        remove(folder, claim);
    }

    /** The settings of a client of this driver. */
    Aeron.Context client(ErrorHandler errors) {
        return new Aeron.Context()
                .aeronDirectoryName(folder.toString())
                .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NS))
                .errorHandler(errors)
                .threadFactory(Threads::daemon)
                .idleStrategy(new SleepingMillisIdleStrategy(4))
                .awaitingIdleStrategy(new BackoffIdleStrategy(1, 1, 20_000, 500_000));
    }

    private static MediaDriver.Context context(Path folder, boolean busySpin) {
        IdleStrategy idle = busySpin ? new BusySpinIdleStrategy() : new BackoffIdleStrategy(1, 1, 20_000, 1_000_000);
        return new MediaDriver.Context()
                .aeronDirectoryName(folder.toString())
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(idle)
                .sharedThreadFactory(Threads::daemon)
                .ipcTermBufferLength(TERM_BYTES)
                .publicationTermBufferLength(TERM_BYTES)
                .ipcMtuLength(IPC_MTU_BYTES)
                .counterValuesBufferLength(COUNTERS_BYTES)
                .streamSessionLimit(SESSIONS_A_STREAM)
                .termBufferSparseFile(true)
                .timerIntervalNs(TIMER_NS)
                .clientLivenessTimeoutNs(PATIENCE_NS)
                .publicationUnblockTimeoutNs(2 * PATIENCE_NS);
    }

    private static void sweep(Path shared) throws IOException {
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(shared, PREFIX + "*" + LOCK)) {
            for (Path lock : locks) {
                String name = lock.getFileName().toString();
                Path folder = shared.resolve(name.substring(0, name.length() - LOCK.length()));
                try {
                    if (isOurs(lock) && (Files.notExists(folder, LinkOption.NOFOLLOW_LINKS) || isOurs(folder))) {
                        Claim.take(shared, name).ifPresent(claim -> remove(folder, claim));
                    }
                } catch (IOException goneOrForbidden) {
                    // Another start has just removed it, or it is not for us to remove.
                }
            }
        }
    }

    private static boolean isOurs(Path path) throws IOException {
        return !Files.isSymbolicLink(path) && Files.getOwner(path).getName().equals(System.getProperty("user.name"));
    }

    private static void remove(Path folder, Claim claim) {
        try (claim) {
            IoUtil.delete(folder.toFile(), true);
            IoUtil.delete(Path.of(folder + LOCK).toFile(), true);
        }
    }
}
