package dev.carnet.session;

import dev.carnet.client.Logon;
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.exceptions.RegistrationException;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** The way back to one client. It never waits: what the client has no room for goes to a backlog. */
final class Replies {
    private static final int FLUSH_LIMIT = 512;

    private final Aeron aeron;
    private final Backlog backlog;
    private final long registration;
    private @Nullable ExclusivePublication publication;
    private boolean failed;
    private boolean spoke;
    private long spokeNs;

    Replies(Aeron aeron, Image requests, int port, Backlog.Pool pool) {
        this.aeron = aeron;
        backlog = new Backlog(pool);
        // A logon chooses only the port, so it cannot turn the venue's traffic on another host or stream.
        String media = isIpc(requests) ? "aeron:ipc?" : Channels.UDP + host(requests) + ":" + port + "|";
        registration = aeron.asyncAddExclusivePublication(
                media + "term-length=512k|sparse=true|session-id=" + requests.sessionId(), Logon.REPLY_STREAM_ID);
    }

    static boolean isIpc(Image image) {
        return image.sourceIdentity().startsWith("aeron:ipc");
    }

    /** Where the image's packets come from. */
    static String host(Image image) {
        String source = image.sourceIdentity();
        return isIpc(image) ? source : source.substring(0, source.lastIndexOf(':'));
    }

    Backlog backlog() {
        return backlog;
    }

    boolean isConnected() {
        return publication != null && publication.isConnected();
    }

    /** Whether the driver refused the publication. */
    boolean hasFailed() {
        return failed;
    }

    /** How long it is since the client last took a frame, as of the last flush. */
    long quietNs(long nowNs) {
        return nowNs - spokeNs;
    }

    void send(DirectBuffer frame, int offset, int length) {
        if (!trySend(frame, offset, length)) {
            backlog.add(frame, offset, length);
        }
    }

    /** Sends a frame only if it can go now, in its turn. */
    boolean trySend(DirectBuffer frame, int offset, int length) {
        boolean sent = backlog.isEmpty() && publication != null && publication.offer(frame, offset, length) > 0;
        spoke |= sent;
        return sent;
    }

    int flush(long nowNs) {
        if (publication == null) {
            spokeNs = nowNs;
            claim();
            return 0;
        }
        int sent = backlog.drainTo(publication, FLUSH_LIMIT);
        if (spoke || sent > 0) {
            spoke = false;
            spokeNs = nowNs;
        }
        return sent;
    }

    void close() {
        backlog.clear();
        if (publication != null) {
            publication.close();
        } else if (!failed && !aeron.isClosed()) {
            aeron.asyncRemovePublication(registration);
        }
    }

    private void claim() {
        try {
            if (!failed) {
                publication = aeron.getExclusivePublication(registration);
            }
        } catch (RegistrationException e) {
            failed = true;
        }
    }
}
