package dev.carnet.fix;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.http.Tls;
import dev.carnet.threads.Threads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * A firm's socket. Reading waits while the session is behind, so that TCP holds the firm back; every other wait has a
 * deadline, past which the gateway drops the line.
 */
final class Line implements AutoCloseable {
    static final int MAX_BODY = 256 * 1024;
    static final int MAX_LOGON_BODY = 4 * 1024;

    private static final long LOGON_NS = SECONDS.toNanos(10);

    /** Less than the silence for which the node ends a session. */
    private static final long WRITE_NS = SECONDS.toNanos(5);

    private static final long LINGER_NS = SECONDS.toNanos(1);
    private static final long NEVER = Long.MAX_VALUE;
    private static final int WAITING_READS = 4;

    private final BlockingQueue<List<String>> reads = new ArrayBlockingQueue<>(WAITING_READS);
    private final long openedNs = System.nanoTime();
    private final Socket tcp;
    private Socket socket;
    private Framer framer = new Framer(InputStream.nullInputStream());
    private @Nullable Thread reader;
    private volatile long deadlineNs = LOGON_NS;
    private volatile boolean awaitsLogon = true;
    private volatile boolean ending;
    private volatile boolean readToEnd;
    private volatile @Nullable String fault;

    Line(Socket tcp) {
        this.tcp = tcp;
        socket = tcp;
    }

    void open(Optional<Tls> tls) throws IOException {
        tcp.setTcpNoDelay(true);
        tcp.setKeepAlive(true);
        if (tls.isPresent()) {
            socket = tls.get().context().getSocketFactory().createSocket(tcp, null, true);
        }
        framer = new Framer(socket.getInputStream());
    }

    /** Waits for the frame with which the stream must begin. */
    Optional<String> first() throws IOException {
        String frame = null;
        while (frame == null && !framer.hasSkipped() && framer.fill()) {
            frame = framer.next(MAX_LOGON_BODY);
        }
        awaitsLogon = false;
        deadlineNs = NEVER;
        return framer.hasSkipped() ? Optional.empty() : Optional.ofNullable(frame);
    }

    void startReading() {
        reader = Threads.daemon("carnet-fix-reader", this::read);
        reader.start();
    }

    /** The frames of one read, if any come in time. */
    List<String> poll(long waitNs) {
        try {
            return Objects.requireNonNullElse(reads.poll(waitNs, NANOSECONDS), List.of());
        } catch (InterruptedException e) {
            drop();
            return List.of();
        }
    }

    /** Whether no more frames will come. */
    boolean isExhausted() {
        return tcp.isClosed() || (readToEnd && reads.isEmpty());
    }

    /** What the firm did to end the line, other than leave. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** A failure drops the line. */
    void write(ByteArrayOutputStream bytes) {
        deadlineNs = ageNs() + WRITE_NS;
        try {
            bytes.writeTo(socket.getOutputStream());
        } catch (IOException e) {
            drop();
        }
        deadlineNs = NEVER;
    }

    void markEnding() {
        ending = true;
    }

    boolean isEnding() {
        return ending || readToEnd;
    }

    /** Any thread may call. */
    void dropIfLate(boolean stopping) {
        if (ageNs() > deadlineNs || (stopping && awaitsLogon)) {
            fault = "the firm has stopped reading";
            drop();
        }
    }

    /** Lets the firm hang up first: closing with its bytes unread would reset the connection, and lose our Logout. */
    @Override
    public void close() {
        ending = true;
        deadlineNs = ageNs() + LINGER_NS;
        try {
            socket.shutdownOutput();
        } catch (IOException e) {
            drop();
        }
        if (reader == null) {
            discardInput();
        } else {
            reads.clear();
            Threads.join(reader);
        }
        drop();
    }

    private void read() {
        try {
            do {
                handOver();
            } while (!ending && framer.fill());
        } catch (Framer.OversizedException e) {
            fault = e.getMessage();
        } catch (IOException | InterruptedException gone) {
            // The session ends as it does at the end of the stream.
        }
        readToEnd = true;
        discardInput();
    }

    private void handOver() throws Framer.OversizedException, InterruptedException {
        List<String> frames = new ArrayList<>();
        try {
            for (String frame = framer.next(MAX_BODY); frame != null; frame = framer.next(MAX_BODY)) {
                frames.add(frame);
            }
        } finally {
            if (!frames.isEmpty()) {
                reads.put(frames);
            }
        }
    }

    private void discardInput() {
        try {
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException gone) {
            // Nothing is left to discard.
        }
    }

    /** Closes the socket under TLS, whose own close would wait for a write that is stuck. */
    private void drop() {
        ending = true;
        CloseHelper.quietClose(tcp);
    }

    private long ageNs() {
        return System.nanoTime() - openedNs;
    }
}
