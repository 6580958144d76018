package dev.carnet.fix;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.carnet.client.NodeUnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import quickfix.ApplicationAdapter;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.RuntimeError;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.UnsupportedMessageType;
import quickfix.field.BeginSeqNo;
import quickfix.field.BusinessRejectReason;
import quickfix.field.EndSeqNo;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/** One connection's session, from its Logon to its end. One thread runs its session layer, its broker and its store. */
final class FixSession implements AutoCloseable {
    private static final int RESEND_CHUNK = 1_000;

    /** QuickFIX/J counts up to a NewSeqNo, one by one. */
    private static final int MAX_LEAP = 10_000_000;

    private static final long SETTLE_NS = SECONDS.toNanos(2);
    private static final long LEAST_WAIT_NS = MICROSECONDS.toNanos(20);
    private static final long LEAST_PERIOD_NS = MILLISECONDS.toNanos(1);
    private static final long PERIOD_A_SESSION_NS = MICROSECONDS.toNanos(200);

    private final Gap gap = new Gap();
    private final Line line;
    private final Admission admission;
    private final SessionStore store;
    private final Consumer<String> log;
    private final Dispatch dispatch;
    private final Pulse pulse;
    private final Broker broker;
    private final Session session;
    private boolean opened;
    private boolean resendAccepted;

    FixSession(Line line, Admission admission, SessionStore store, Consumer<String> log) throws IOException {
        this.line = line;
        this.admission = admission;
        this.store = store;
        this.log = log;
        dispatch = new Dispatch(line, store);
        pulse = new Pulse(Protocol.number(admission.logon(), HeartBtInt.FIELD));
        broker = new Broker(admission.market(), admission.who(), this::send, this::checkpoint, this::whileWaiting);
        store.restore(broker::restore);
        session = Protocol.session(admission, new Callbacks(), store);
        session.setResponder(dispatch);
    }

    void run(Seats seats) throws IOException {
        try {
            feed(admission.logon());
            dispatch.commit(broker);
            if (session.isLoggedOn()) {
                line.startReading();
                broker.catchUp();
                converse(seats);
            }
        } catch (RuntimeException e) {
            Throwable cause = e instanceof RuntimeError && e.getCause() != null ? e.getCause() : e;
            boolean away = cause instanceof NodeUnavailableException;
            dispatch.abandon(() -> logOut(away ? String.valueOf(cause.getMessage()) : "the gateway has failed"));
            if (!away) {
                log.accept(cause.toString());
            }
        }
    }

    @Override
    public void close() throws IOException {
        line.markEnding();
        broker.close();
        session.close();
    }

    private void converse(Seats seats) throws IOException {
        long busyNs = System.nanoTime();
        long waitNs = 0;
        while (!dispatch.isDisconnected()) {
            List<String> frames = line.poll(waitNs);
            for (String frame : frames) {
                receive(frame);
            }
            int reports = dispatch.isDisconnected() ? 0 : broker.poll();
            pulse.listened(session);
            session.next();
            if (seats.isClosed() || line.isExhausted()) {
                end(seats.isClosed() ? Optional.of(Seats.CLOSED) : line.fault());
            }
            dispatch.commit(broker);
            if (reports > 0 || !frames.isEmpty()) {
                busyNs = System.nanoTime();
            }
            waitNs = reports > 0 ? 0 : waitNs(System.nanoTime() - busyNs, seats.taken());
        }
    }

    /**
     * A request ends the wait, but a report cannot, so idle sessions look at the node less often the more they are.
     * They look together: each heartbeat that came alone would set the node spinning.
     */
    private static long waitNs(long idleNs, int sessions) {
        long periodNs = Math.max(LEAST_PERIOD_NS, sessions * PERIOD_A_SESSION_NS);
        long waitNs = Math.max(LEAST_WAIT_NS, idleNs / 4);
        return waitNs < periodNs ? waitNs : periodNs - Math.floorMod(System.nanoTime(), periodNs);
    }

    private void receive(String frame) throws IOException {
        Message message =
                Protocol.parse(frame, Dictionary.of(admission.who().version())).orElse(null);
        if (message == null || dispatch.isDisconnected()) {
            return;
        }
        int expected = store.getNextTargetMsgSeqNum();
        String type = Protocol.type(message);
        if (!gap.admits(Protocol.number(message.getHeader(), MsgSeqNum.FIELD), frame.length(), expected)) {
            end(Optional.of("too much was sent while MsgSeqNum " + expected + " was missing"));
        } else if (type.equals(MsgType.SEQUENCE_RESET)
                && (long) Protocol.number(message, NewSeqNo.FIELD) - expected > MAX_LEAP) {
            end(Optional.of("NewSeqNo may skip at most " + MAX_LEAP + " numbers"));
        } else if (type.equals(MsgType.RESEND_REQUEST)) {
            resend(message);
        } else if (type.equals(MsgType.LOGON) || type.equals(MsgType.LOGOUT)) {
            // Either may end the numbering under which requests are waiting.
            settle();
            feed(message);
            dispatch.commit(broker);
        } else {
            feed(message);
            checkpoint();
        }
    }

    /** QuickFIX/J loads all that it is asked for, so it is asked for a chunk at a time. */
    private void resend(Message request) throws IOException {
        dispatch.commit(broker);
        int firstNew = store.getNextSenderMsgSeqNum();
        int from = Protocol.number(request, BeginSeqNo.FIELD);
        int asked = Protocol.number(request, EndSeqNo.FIELD);
        if (from < 0 || asked < 0) {
            feedMalformed(request);
            return;
        }
        int last = asked == 0 ? firstNew - 1 : Math.min(asked, firstNew - 1);
        from = Math.max(1, from);
        dispatch.resending(true);
        do {
            resendAccepted = false;
            request.setInt(BeginSeqNo.FIELD, from);
            request.setInt(EndSeqNo.FIELD, (int) Math.min(last, from + RESEND_CHUNK - 1L));
            feed(request);
            keepUp();
            // The later chunks must use up none of the firm's numbers.
            request.getHeader().setInt(MsgSeqNum.FIELD, Integer.MAX_VALUE);
            request.getHeader().setUtcTimeStamp(SendingTime.FIELD, LocalDateTime.now(ZoneOffset.UTC), true);
            from += RESEND_CHUNK;
        } while (resendAccepted && from > 0 && from <= last && !line.isEnding());
        while (firstNew < store.getNextSenderMsgSeqNum()) {
            List<String> held = new ArrayList<>();
            store.get(firstNew, firstNew + RESEND_CHUNK - 1, held);
            held.forEach(dispatch::add);
            firstNew += held.size();
            keepUp();
        }
        dispatch.resending(false);
    }

    /** QuickFIX/J rejects a range that is missing or is no number, but would take a negative one. */
    private void feedMalformed(Message request) throws IOException {
        for (int tag : new int[] {BeginSeqNo.FIELD, EndSeqNo.FIELD}) {
            if (Fields.text(request, tag).startsWith("-")) {
                request.setString(tag, "negative");
            }
        }
        feed(request);
    }

    private void keepUp() {
        if (!dispatch.isDisconnected()) {
            broker.poll();
        }
        dispatch.commit(broker);
    }

    private void feed(Message message) throws IOException {
        try {
            session.next(message);
        } catch (FieldNotFound
                | RejectLogon
                | IncorrectDataFormat
                | IncorrectTagValue
                | UnsupportedMessageType
                | InvalidMessage
                | FieldException e) {
            // Too little of its header can be read for a Reject.
            end(Optional.of("a message cannot be read: " + e.getMessage()));
        }
    }

    /** Waits for the answers to the requests made so far. */
    private void settle() {
        long startNs = System.nanoTime();
        while (broker.oldestUnanswered() != 0 && System.nanoTime() - startNs < SETTLE_NS) {
            if (broker.poll() == 0) {
                LockSupport.parkNanos(LEAST_WAIT_NS);
            }
        }
        dispatch.commit(broker);
    }

    private void end(Optional<String> cause) {
        if (!dispatch.isDisconnected()) {
            line.markEnding();
            settle();
            cause.ifPresent(this::logOut);
            dispatch.disconnect();
        }
    }

    private void logOut(String cause) {
        log.accept("logged out: " + cause);
        send(Protocol.logout(cause));
    }

    private void send(Message message) {
        session.send(message);
    }

    private void whileWaiting() {
        if (session.isLoggedOn() && pulse.beat(session)) {
            dispatch.commit(broker);
        }
    }

    private void checkpoint() {
        if (dispatch.isFull()) {
            dispatch.commit(broker);
        }
    }

    private final class Callbacks extends ApplicationAdapter {
        /** Only a Logon with a good number and time gets here, so no other can replace a session or cancel orders. */
        @Override
        public void fromAdmin(Message message, SessionID id) throws RejectLogon {
            resendAccepted |= Protocol.type(message).equals(MsgType.RESEND_REQUEST);
            if (!opened) {
                opened = true;
                try {
                    broker.open(admission.secret());
                } catch (NodeUnavailableException e) {
                    throw new RejectLogon(e.getMessage());
                }
            }
        }

        @Override
        public void fromApp(Message request, SessionID id) throws FieldNotFound, UnsupportedMessageType {
            try {
                broker.onMessage(request);
            } catch (NodeUnavailableException | UncheckedIOException | FieldException e) {
                throw e;
            } catch (RuntimeException e) {
                // To end the session would have the firm send the same request again, for ever.
                int number = request.getHeader().getInt(MsgSeqNum.FIELD);
                log.accept("failed on message " + number + ": " + e.getClass().getName() + " at "
                        + Arrays.stream(e.getStackTrace()).limit(3).toList());
                Message reject = Outbox.message(MsgType.BUSINESS_MESSAGE_REJECT);
                reject.setInt(RefSeqNum.FIELD, number);
                reject.setString(RefMsgType.FIELD, Protocol.type(request));
                reject.setInt(BusinessRejectReason.FIELD, BusinessRejectReason.OTHER);
                reject.setString(Text.FIELD, "the gateway failed on this request; ask for the order's status");
                send(reject);
            }
        }

        @Override
        public void toAdmin(Message message, SessionID id) {
            pulse.spoke();
        }

        /** A message that is resent may be from when the firm spelled its name otherwise. */
        @Override
        public void toApp(Message message, SessionID id) {
            pulse.spoke();
            message.getHeader().setString(TargetCompID.FIELD, id.getTargetCompID());
        }
    }
}
