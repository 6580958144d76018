package dev.carnet.server;

import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalException;
import dev.carnet.journal.Snapshots;
import dev.carnet.journal.Snapshots.Header;
import dev.carnet.threads.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Takes snapshots, and removes what retention no longer needs. All that waits for the disk is off the node's thread. */
final class Keeper {
    /** So that a damaged snapshot always has one to fall back on. */
    private static final int ALWAYS_KEPT = 2;

    private final Path dir;
    private final Journal journal;
    private final Snapshots snapshots;
    private final Duration retention;

    Keeper(Path dir, Duration retention) throws IOException {
        this.dir = dir;
        this.retention = retention;
        journal = new Journal(dir);
        snapshots = new Snapshots(dir);
        snapshots.tidy();
    }

    /** Has read the state when it returns. The last snapshot must be complete. */
    CompletableFuture<Void> snapshot(Header header, Replica state) {
        try {
            snapshots.write(header, state::save);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        return CompletableFuture.runAsync(
                () -> finish(header), task -> Threads.daemon(task).start());
    }

    private void finish(Header header) {
        try {
            // No power cut may leave a snapshot that is ahead of the journal.
            journal.force();
            snapshots.publish(header);
            purge(header.timeNs());
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Keeps the newest snapshot that is older than the retention, and all after it. */
    private void purge(long nowNs) throws IOException {
        List<Path> all = snapshots.list();
        for (int base = all.size() - ALWAYS_KEPT; base >= 0; base--) {
            Header header;
            try {
                header = Snapshots.header(all.get(base));
                if (Duration.ofNanos(nowNs - header.timeNs()).compareTo(retention) < 0) {
                    continue;
                }
                Snapshots.check(all.get(base));
            } catch (JournalException | IOException | IllegalArgumentException damaged) {
                // It cannot stand in for the records before it, so they stay.
                continue;
            }
            for (Path older : all.subList(0, base)) {
                Files.delete(older);
            }
            journal.purgeBefore(header.number());
            return;
        }
    }

    private JournalException cannotWrite(IOException cause) {
        return new JournalException("cannot write a snapshot in " + dir, cause);
    }
}
