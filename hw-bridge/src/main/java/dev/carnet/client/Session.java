package dev.carnet.client;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.log.Prefix;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.orders.PingEncoder;
import dev.carnet.sbe.orders.PongDecoder;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.EndingCode;
import dev.carnet.sbe.session.FirmNamedDecoder;
import dev.carnet.sbe.session.HeartbeatEncoder;
import dev.carnet.sbe.session.LabelledDecoder;
import dev.carnet.sbe.session.ListedDecoder;
import dev.carnet.sbe.session.LoggedOnDecoder;
import dev.carnet.sbe.session.LoggedOutDecoder;
import dev.carnet.sbe.session.LogoutEncoder;
import dev.carnet.sbe.session.QueryDirectoryEncoder;
import dev.carnet.sbe.session.QueryFirmEncoder;
import dev.carnet.sbe.session.ReportDecoder;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import dev.carnet.sbe.session.TaggedDecoder;
import io.aeron.Aeron;
import io.aeron.FragmentAssembler;
import io.aeron.Publication;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * A firm's or the control plane's session with a live venue.
 *
 * <p>One thread uses it, and calls {@link #poll} often, since that is also what sends heartbeats. The listener runs on
 * that thread, inside {@link #poll}, {@link #sync} or a send that has to wait, and must not send. Once the session has
 * ended and its last event has been heard, those calls throw {@link SessionEndedException}.
 */
public final class Session implements NodeLink {
    public static final int LABEL_BYTES = LabelledDecoder.BLOCK_LENGTH;

    private static final int POLL_LIMIT = 256;
    private static final long LOGOUT_PATIENCE_NS = SECONDS.toNanos(1);

    private final IdleStrategy idle = new BackoffIdleStrategy(100, 2_000, 1_000, 200_000);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final PingEncoder ping = new PingEncoder();
    private final HeartbeatEncoder heartbeat = new HeartbeatEncoder();
    private final List<Listing> listings = new ArrayList<>();
    private final FrameWriter frames = new FrameWriter(this::send);
    private final FrameWriter asides = new FrameWriter(this::trySend);
    private final Labeller requests = new Labeller(this::send);
    private final OrderWriter orders = new OrderWriter(requests);
    private final ControlWriter control = new ControlWriter(this::send);
    private final FragmentHandler handler = new FragmentAssembler(this::onFrame);
    private final RequestRefusedDecoder refused = new RequestRefusedDecoder();
    private final EventReader reader;
    private final SessionListener listener;
    private final Logon logon;
    private final Line line;
    private final Runnable healthCheck;

    private @Nullable Ending ending;
    private boolean asked;
    private boolean loggedOn;
    private boolean closing;
    private boolean everConnected;
    private int firm;
    private int namedFirm;
    private int requestsPerSecond;
    private long nextReport;
    private long lostReports;
    private long heartbeatNs = MILLISECONDS.toNanos(20);
    private long timeoutNs = SECONDS.toNanos(10);
    private long heardNs = System.nanoTime();
    private long beatNs = heardNs;
    private long token;
    private long answeredToken;
    private long sequence;
    private long timeNs;

    private Session(Line line, Logon logon, NodeListener listener, Runnable healthCheck) {
        this.line = line;
        this.logon = logon;
        this.healthCheck = healthCheck;
        reader = new EventReader(listener);
        reader.route(new LoggedOnDecoder(), this::onLoggedOn);
        reader.route(new LoggedOutDecoder(), this::onLoggedOut);
        reader.route(new PongDecoder(), this::onPong);
        reader.route(new FirmNamedDecoder(), named -> namedFirm = named.firm());
        this.listener = listener instanceof SessionListener own ? own : new SessionListener() {};
        reader.route(refused, this.listener::onRequestRefused);
    }

    /**
     * Returns once the session has started, before the listener has heard anything. It waits for as long as the venue
     * answers that it is not yet admitting firms.
     *
     * @throws SessionEndedException if the logon is refused, or no venue answers for 10 s
     */
    public static Session logon(Aeron aeron, Logon logon, NodeListener listener) {
        return logon(aeron, logon, listener, () -> {});
    }

    /** As the other, with a check that runs while the session waits, and throws if it knows that the venue has failed. */
    public static Session logon(Aeron aeron, Logon logon, NodeListener listener, Runnable healthCheck) {
        Session session = new Session(Line.open(aeron, logon), logon, listener, healthCheck);
        try {
            logon.write(session.frames, session.line.replyPort());
            session.asked = true;
            while (!session.loggedOn) {
                session.await();
            }
            return session;
        } catch (RuntimeException e) {
            session.line.close();
            throw e;
        }
    }

    /** The id to put in requests; -1 for the control plane. */
    public int firm() {
        return firm;
    }

    /** The firm's rate limit; 0 for the control plane, which has none. */
    public int requestsPerSecond() {
        return requestsPerSecond;
    }

    /** The number to log on from next time. While the listener hears a report, it is one more than that report's. */
    public long nextReport() {
        return nextReport;
    }

    /** How many of the reports that the logon asked for the venue no longer had. */
    public long lostReports() {
        return lostReports;
    }

    /** Asks for every instrument, by id, and waits as {@link #sync} does. The control plane reads the store instead. */
    public List<Listing> listings() {
        if (firm < 0) {
            throw new IllegalStateException("the control plane's listings are in the store, under " + Listing.PREFIX);
        }
        listings.clear();
        frames.send(frames.begin(new QueryDirectoryEncoder()));
        sync();
        listings.sort(Comparator.comparingInt(Listing::instrument));
        return List.copyOf(listings);
    }

    /** Asks for the id of the firm that logs on by a name, to name it as a counterparty. It waits as {@link #sync} does. */
    public OptionalInt firmNamed(String name) {
        if (firm < 0) {
            throw new IllegalStateException("the control plane's firms are in the store");
        }
        namedFirm = -1;
        if (name.getBytes(StandardCharsets.UTF_8).length <= Logon.MAX_TEXT_BYTES) {
            frames.send(frames.begin(new QueryFirmEncoder()).name(name));
            sync();
        }
        return namedFirm < 0 ? OptionalInt.empty() : OptionalInt.of(namedFirm);
    }

    @Override
    public OrderWriter orders() {
        return orders;
    }

    /**
     * Labels the next request of {@link #orders} or {@link #frames} with at most {@link #LABEL_BYTES}, padded with zeros.
     * The label comes back as a report just before those on the request, or with its refusal. The control plane has no
     * reports, so its labels go no further than the journal.
     */
    public void label(DirectBuffer buffer, int offset, int length) {
        requests.label(buffer, offset, length);
    }

    /** The venue refuses all of it from a firm. */
    @Override
    public ControlWriter control() {
        return control;
    }

    /** For frames that the caller has encoded. */
    public FrameSink frames() {
        return requests;
    }

    @Override
    public int poll() {
        checkOpen();
        // One at a time until then, so that the listener hears nothing before its owner has the session.
        int read = line.replies().poll(handler, loggedOn ? POLL_LIMIT : 1);
        long nowNs = System.nanoTime();
        if (read > 0) {
            heardNs = nowNs;
            everConnected = true;
        } else if (nowNs - heardNs > timeoutNs
                || (everConnected && !line.replies().isConnected())) {
            ending = Ending.DISCONNECTED;
            checkOpen();
        }
        if (asked && nowNs - beatNs >= heartbeatNs) {
            beatNs = nowNs;
            asides.send(asides.begin(heartbeat));
        }
        return read;
    }

    @Override
    public long sync() {
        frames.send(frames.begin(ping).token(++token));
        while (answeredToken != token) {
            await();
        }
        return sequence;
    }

    @Override
    public long timeNs() {
        return timeNs;
    }

    /** Logs out, and waits up to a second for the venue to have taken what was sent. The listener hears no more. */
    @Override
    public void close() {
        if (closing) {
            return;
        }
        closing = true;
        try {
            logOut();
        } catch (NodeUnavailableException alreadyOver) {
            // Nobody is left to tell.
        } finally {
            ending = ending == null ? Ending.LOGOUT : ending;
            line.close();
        }
    }

    private void logOut() {
        long startNs = System.nanoTime();
        FrameWriter logouts = new FrameWriter((buffer, offset, length) -> {
            boolean sent = false;
            while (ending == null && System.nanoTime() - startNs < LOGOUT_PATIENCE_NS) {
                sent = sent || trySend(buffer, offset, length);
                idle.idle(poll());
            }
        });
        logouts.send(logouts.begin(new LogoutEncoder()));
    }

    private void onFrame(DirectBuffer buffer, int offset, int length, Header unused) {
        header.wrap(buffer, offset);
        boolean own = header.schemaId() == ReportDecoder.SCHEMA_ID;
        if (closing && !(own && header.templateId() == LoggedOutDecoder.TEMPLATE_ID)) {
            return;
        }
        if (own && header.templateId() == ListedDecoder.TEMPLATE_ID) {
            byte[] listed = new byte[length];
            buffer.getBytes(offset, listed);
            listings.add(Listing.fromBytes(listed));
            return;
        }
        if (own && header.templateId() == ReportDecoder.TEMPLATE_ID) {
            int block = offset + header.encodedLength();
            long number = buffer.getLong(block + ReportDecoder.numberEncodingOffset(), LITTLE_ENDIAN);
            int skipped = header.encodedLength() + header.blockLength();
            nextReport = number + 1;
            reader.send(buffer, offset + skipped, length - skipped);
            listener.onReport(number, buffer, offset + skipped, length - skipped);
        } else if (own && header.templateId() == TaggedDecoder.TEMPLATE_ID) {
            onTaggedRefusal(buffer, offset);
        } else {
            reader.send(buffer, offset, length);
        }
    }

    private void onTaggedRefusal(DirectBuffer buffer, int offset) {
        refused.wrapAndApplyHeader(buffer, offset + Prefix.length(buffer, offset), header);
        if (Prefix.isLabelled(buffer, offset)) {
            listener.onLabelRefused(buffer, offset + Prefix.LABEL_AT, refused);
        } else {
            listener.onRequestRefused(refused);
        }
    }

    private void onLoggedOn(LoggedOnDecoder event) {
        loggedOn = true;
        firm = event.firm();
        nextReport = event.firstReport();
        lostReports = logon.firstReport() == 0 ? 0 : Math.max(0, nextReport - logon.firstReport());
        requestsPerSecond = event.requestsPerSecond();
        heartbeatNs = MILLISECONDS.toNanos(event.heartbeatMs());
        timeoutNs = MILLISECONDS.toNanos(event.timeoutMs());
    }

    private void onLoggedOut(LoggedOutDecoder event) {
        ending = event.endingRaw() < EndingCode.COUNT ? event.ending() : Ending.DISCONNECTED;
    }

    private void onPong(PongDecoder pong) {
        answeredToken = pong.token();
        sequence = pong.sequence();
        timeNs = pong.time();
    }

    private boolean trySend(DirectBuffer buffer, int offset, int length) {
        long result = line.requests().offer(buffer, offset, length);
        if (result == Publication.CLOSED || result == Publication.MAX_POSITION_EXCEEDED) {
            ending = ending == null ? Ending.DISCONNECTED : ending;
        }
        return result > 0;
    }

    private void send(DirectBuffer buffer, int offset, int length) {
        checkOpen();
        while (!trySend(buffer, offset, length)) {
            await();
        }
    }

    private void await() {
        int read;
        try {
            read = poll();
        } catch (SessionEndedException e) {
            // The check may know the cause.
            healthCheck.run();
            throw e;
        }
        if (read == 0) {
            healthCheck.run();
        }
        idle.idle(read);
    }

    private void checkOpen() {
        if (ending != null) {
            throw new SessionEndedException(logon, ending);
        }
    }
}
