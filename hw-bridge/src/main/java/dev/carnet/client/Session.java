package dev.carnet.client;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.log.Prefix;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.orders.PingEncoder;
import dev.carnet.sbe.orders.PongDecoder;
import dev.carnet.sbe.session.FirmNamedDecoder;
import dev.carnet.sbe.session.HeartbeatDecoder;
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
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.FragmentAssembler;
import io.aeron.logbuffer.FragmentHandler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.sbe.MessageEncoderFlyweight;

/**
 * A firm's or the control plane's session with a live venue.
 *
 * <p>One thread uses it, and calls {@link #poll} often, since that is also what sends heartbeats. The listener runs on
 * that thread, inside {@link #poll}, {@link #sync} or a send that has to wait, and must not send. Once the session has
 * ended and its last event has been heard, those calls throw {@link SessionEndedException}.
 *
 * <p>A firm's session with a {@linkplain Logon#toCluster cluster} outlives its leader. Each request takes effect once and
 * in order, and each report is heard once. Meanwhile {@link #poll} does not wait, nor does a send until it has no room.
 */
public final class Session implements NodeLink {
    public static final int LABEL_BYTES = LabelledDecoder.BLOCK_LENGTH;

    private static final int POLL_LIMIT = 256;
    private static final long LOGOUT_PATIENCE_NS = SECONDS.toNanos(1);

    private final IdleStrategy idle = new BackoffIdleStrategy(100, 2_000, 1_000, 200_000);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final PingEncoder ping = new PingEncoder();
    private final List<Listing> listings = new ArrayList<>();
    private final FrameWriter frames = new FrameWriter(this::send);
    private final Labeller requests = new Labeller(this::sendRequest);
    private final OrderWriter orders = new OrderWriter(requests);
    private final ControlWriter control = new ControlWriter(this::send);
    private final FragmentHandler handler =
            new FragmentAssembler((buffer, offset, length, unused) -> onFrame(buffer, offset, length));
    private final RequestRefusedDecoder refused = new RequestRefusedDecoder();
    private final EventReader reader;
    private final SessionListener listener;
    private final Link link;
    private final Runnable healthCheck;

    private boolean closing;
    private int logons;
    private int firm;
    private int namedFirm;
    private int requestsPerSecond;
    private long nextReport;
    private long lostReports;
    private long token;
    private long answeredToken;
    private long sequence;
    private long timeNs;

    private Session(Aeron aeron, Logon logon, NodeListener listener, Runnable healthCheck) {
        link = logon.channel.startsWith(Channels.CLUSTER)
                ? new Failover(aeron, logon, this::nextReport, this::onFrame)
                : new Wire(aeron, logon.channel, logon, 0);
        nextReport = logon.firstReport();
        this.healthCheck = healthCheck;
        reader = new EventReader(listener);
        reader.route(new LoggedOnDecoder(), this::onLoggedOn);
        reader.route(new LoggedOutDecoder(), link::onLoggedOut);
        reader.route(new HeartbeatDecoder(), beat -> link.onConfirmed(beat.number()));
        reader.route(new PongDecoder(), this::onPong);
        reader.route(new FirmNamedDecoder(), named -> namedFirm = named.firm());
        this.listener = listener instanceof SessionListener own ? own : new SessionListener() {};
        reader.route(refused, this.listener::onRequestRefused);
    }

    /**
     * Returns once the session has started, before the listener has heard anything. It waits for as long as the venue
     * answers that it is not yet admitting firms.
     *
     * @throws SessionEndedException if the logon is refused, or no venue answers for 10 s, or a cluster has no
     *     leader within the {@link Logon#patience}
     */
    public static Session logon(Aeron aeron, Logon logon, NodeListener listener) {
        return logon(aeron, logon, listener, () -> {});
    }

    /** As the other, with a check that runs while the session waits, and throws if it knows that the venue has failed. */
    public static Session logon(Aeron aeron, Logon logon, NodeListener listener, Runnable healthCheck) {
        Session session = new Session(aeron, logon, listener, healthCheck);
        try {
            while (session.logons == 0) {
                session.await();
            }
            return session;
        } catch (RuntimeException e) {
            session.link.close();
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

    /** How many of the reports that the logon, or a failover, asked for the venue no longer had. */
    public long lostReports() {
        return lostReports;
    }

    /** Asks for every instrument, by id, and waits as {@link #sync} does. The control plane reads the store instead. */
    public List<Listing> listings() {
        if (firm < 0) {
            throw new IllegalStateException("the control plane's listings are in the store, under " + Listing.PREFIX);
        }
        do {
            listings.clear();
        } while (!ask(frames.begin(new QueryDirectoryEncoder())));
        listings.sort(Comparator.comparingInt(Listing::instrument));
        return List.copyOf(listings);
    }

    /** Asks for the id of the firm that logs on by a name, to name it as a counterparty. It waits as {@link #sync} does. */
    public OptionalInt firmNamed(String name) {
        if (firm < 0) {
            throw new IllegalStateException("the control plane's firms are in the store");
        }
        namedFirm = -1;
        boolean settled = name.getBytes(StandardCharsets.UTF_8).length > Logon.MAX_TEXT_BYTES;
        while (!settled) {
            settled = ask(frames.begin(new QueryFirmEncoder()).name(name));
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
        int read = link.poll(handler, logons > 0 ? POLL_LIMIT : 1);
        if (read == 0) {
            checkOpen();
        }
        return read;
    }

    @Override
    public long sync() {
        boolean answered = false;
        while (!answered) {
            answered = ping(logons);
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
            link.close();
        }
    }

    private void logOut() {
        long startNs = System.nanoTime();
        FrameWriter logouts = new FrameWriter((buffer, offset, length) -> {
            boolean sent = false;
            while (link.end() == null && System.nanoTime() - startNs < LOGOUT_PATIENCE_NS) {
                sent = sent || link.offer(buffer, offset, length);
                idle.idle(poll());
            }
        });
        logouts.send(logouts.begin(new LogoutEncoder()));
    }

    /** Says whether the whole answer came, which it may not have if the session moved. */
    private boolean ask(MessageEncoderFlyweight question) {
        int before = logons;
        frames.send(question);
        return ping(before);
    }

    private boolean ping(int logonsBefore) {
        frames.send(frames.begin(ping).token(++token));
        int logonsSince = logons;
        while (answeredToken != token && logons == logonsSince) {
            await();
        }
        return logons == logonsBefore;
    }

    private void onFrame(DirectBuffer buffer, int offset, int length) {
        header.wrap(buffer, offset);
        boolean own = header.schemaId() == ReportDecoder.SCHEMA_ID;
        if (closing && !(own && isStartOrEnd(header.templateId()))) {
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

    private static boolean isStartOrEnd(int template) {
        return template == LoggedOnDecoder.TEMPLATE_ID || template == LoggedOutDecoder.TEMPLATE_ID;
    }

    private void onTaggedRefusal(DirectBuffer buffer, int offset) {
        link.onRefused(Prefix.number(buffer, offset));
        refused.wrapAndApplyHeader(buffer, offset + Prefix.length(buffer, offset), header);
        if (Prefix.isLabelled(buffer, offset)) {
            listener.onLabelRefused(buffer, offset + Prefix.LABEL_AT, refused);
        } else {
            listener.onRequestRefused(refused);
        }
    }

    private void onLoggedOn(LoggedOnDecoder event) {
        firm = event.firm();
        lostReports += nextReport == 0 ? 0 : Math.max(0, event.firstReport() - nextReport);
        nextReport = event.firstReport();
        requestsPerSecond = event.requestsPerSecond();
        link.onLoggedOn(event);
        if (logons++ > 0 && !closing && link.end() == null) {
            listener.onMoved(link.channel());
        }
    }

    private void onPong(PongDecoder pong) {
        answeredToken = pong.token();
        sequence = pong.sequence();
        timeNs = pong.time();
    }

    private void sendRequest(DirectBuffer buffer, int offset, int length) {
        checkOpen();
        while (!link.offerRequest(buffer, offset, length)) {
            await();
        }
    }

    private void send(DirectBuffer buffer, int offset, int length) {
        checkOpen();
        while (!link.offer(buffer, offset, length)) {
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
        SessionEndedException end = link.end();
        if (end != null) {
            throw end;
        }
    }
}
