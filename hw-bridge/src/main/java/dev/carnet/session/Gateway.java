package dev.carnet.session;

import static java.util.Objects.requireNonNull;

import dev.carnet.log.Follower;
import dev.carnet.log.Intake;
import dev.carnet.log.Prefix;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.StoredDecoder;
import dev.carnet.sbe.control.StoredWords;
import dev.carnet.sbe.market.DepthLevelWords;
import dev.carnet.sbe.market.ImpliedLevelWords;
import dev.carnet.sbe.market.TradedDecoder;
import dev.carnet.sbe.orders.FrameRejectedWords;
import dev.carnet.sbe.orders.LegFilledWords;
import dev.carnet.sbe.orders.OrderFilledWords;
import dev.carnet.sbe.orders.OrderStatusWords;
import dev.carnet.sbe.orders.PongWords;
import dev.carnet.sbe.orders.ReferredWords;
import dev.carnet.sbe.session.LabelledWords;
import dev.carnet.sbe.session.MarkWords;
import dev.carnet.sbe.session.QueryReceiptWords;
import dev.carnet.sbe.session.ReceiptWords;
import dev.carnet.sbe.session.SessionEndedWords;
import dev.carnet.sbe.session.SessionStartedWords;
import io.aeron.Aeron;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.UUID;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.NanoClock;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A live venue's door: sessions over Aeron, whose requests it screens into the log, and to which it hands the node's
 * events. It follows the log from the start, and takes clients once it is opened. It runs on the node's thread.
 */
public final class Gateway implements Follower, AutoCloseable {
    private final Ledger ledger = new Ledger();
    private final WordFrame frame = new WordFrame();
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final StoredDecoder stored = new StoredDecoder();
    private final UnsafeBuffer listing = new UnsafeBuffer();
    private final Node node;
    private final Doorkeeper doorkeeper;
    private volatile boolean firmsAdmitted;
    private volatile List<String> channels = List.of();
    private @Nullable Connections connections;
    private boolean storeChanged;

    /** The session whose input the node is taking. */
    private int cause;

    public Gateway(Node node) {
        this.node = node;
        doorkeeper = new Doorkeeper(node);
    }

    /** Starts to listen, once the whole log has been replayed. Firms' logons are held until {@link #admitFirms}. */
    public void open(Aeron aeron, List<String> wanted, Intake intake, SessionLimits limits, NanoClock clock) {
        openOnStandby(aeron, wanted, intake, limits, clock);
        lead(true);
    }

    /** As {@link #open}, for a member of a cluster: until it {@link #lead}s, logons are told to go elsewhere. */
    public void openOnStandby(Aeron aeron, List<String> wanted, Intake intake, SessionLimits limits, NanoClock clock) {
        Connections opened = new Connections(aeron, ledger, doorkeeper, sparing(intake), limits, clock);
        try {
            channels = wanted.stream().map(each -> opened.listen(aeron, each)).toList();
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
        connections = opened;
    }

    /** Starts to take sessions, once all that an earlier leader logged has been applied; or ends them all. */
    public void lead(boolean leading) {
        if (leading) {
            requireNonNull(connections).sessions().lead();
        } else {
            firmsAdmitted = false;
            requireNonNull(connections).standBy();
        }
    }

    /** The channels that it listens on, with the ports that they got. Any thread may ask. */
    public List<String> channels() {
        return channels;
    }

    /** Takes a secret for {@link Credential#ADMIN} that is stored nowhere, beside the stored one. Any thread may call. */
    public void trustControl(String secret) {
        doorkeeper.trustControl(secret);
    }

    /** Lets firms' sessions start, from now on. Any thread may call. */
    public void admitFirms() {
        firmsAdmitted = true;
    }

    /** Does a bounded amount of work, and says how much. It throws what the intake throws. */
    public int doWork() {
        if (connections == null) {
            return 0;
        }
        if (storeChanged) {
            storeChanged = false;
            connections.checkCredentials();
        }
        return connections.doWork(firmsAdmitted);
    }

    @Override
    public String name() {
        return "sessions";
    }

    @Override
    public void onInput(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        cause = session;
        if (ledger.receipts.isWaiting()) {
            int prefix = stream.prefixLength(buffer, offset);
            long kind = WordFrame.header(buffer, offset + prefix, length - prefix);
            ledger.receipts.onInput(stream.bare(), session, kind, node.sequence() + 1);
        }
        if (stream == Stream.TAGGED) {
            onPrefix(session, buffer, offset);
        } else if (stream == Stream.SESSIONS) {
            onMinute(session, buffer, offset, length);
        }
    }

    /** The highest number of a request that the log has from a firm or the control plane; 0 if none had one. */
    long highestNumber(int firm) {
        return ledger.highestNumber(firm);
    }

    private void onPrefix(int session, DirectBuffer buffer, int offset) {
        Ledger.Entry from = ledger.entry(session);
        if (from == null) {
            throw new IllegalStateException(
                    "the log has a tagged request from " + session + ", which is no open session");
        }
        ledger.took(from.firm(), Prefix.number(buffer, offset));
        if (!Prefix.isLabelled(buffer, offset) || from.firm() == Credential.CONTROL) {
            return;
        }
        for (int i = 0; i < LabelledWords.WORDS; i++) {
            frame.words[i] = buffer.getLong(offset + Prefix.LABELLED_AT + i * Long.BYTES, ByteOrder.LITTLE_ENDIAN);
        }
        report(from.firm(), frame.words, LabelledWords.WORDS);
    }

    private void onMinute(int session, DirectBuffer buffer, int offset, int length) {
        long kind = WordFrame.header(buffer, offset, length);
        if (kind == SessionStartedWords.HEADER) {
            long[] words = frame.words;
            SessionStartedWords.readBody(words, buffer, offset);
            ledger.started(new Ledger.Entry(
                    session, SessionStartedWords.firm(words), SessionStartedWords.cancelOnDisconnect(words) != 0));
            if (SessionStartedWords.dropCopy(words) == 0) {
                ledger.trades(SessionStartedWords.firm(words), session, SessionStartedWords.lineage(words));
            }
            if (connections != null) {
                connections.sessions().started(session);
            }
        } else if (kind == SessionEndedWords.HEADER) {
            ledger.ended(session);
        } else if (kind == MarkWords.HEADER) {
            long[] words = frame.words;
            MarkWords.readBody(words, buffer, offset);
            UUID command = new UUID(MarkWords.high(words), MarkWords.low(words));
            ledger.receipts.onMark(session, command, MarkWords.marking(words), node.sequence());
        } else {
            throw new IllegalStateException("the log has a session record that this release cannot read");
        }
    }

    @Override
    public void publish(long[] words, int count) {
        if (ledger.receipts.isWaiting()) {
            ledger.receipts.onEvent(cause, words);
        }
        int firm = Ledger.firm(words);
        if (firm != Ledger.NO_FIRM) {
            report(firm, words, count);
        }
        if (connections == null) {
            return;
        }
        storeChanged |= words[0] == ChangeAppliedWords.HEADER;
        Sessions sessions = connections.sessions();
        Connection to = isForControl(words[0]) ? sessions.ofFirm(Credential.CONTROL) : sessions.ofId(cause);
        if (to == null) {
            return;
        }
        if (to.isControl()) {
            to.replies().send(frame.bytes, 0, frame.put(0, words, 0, count));
        } else if (firm == Ledger.NO_FIRM) {
            answer(to, words, count);
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        ledger.save(out);
    }

    @Override
    public void load(DataInput in) throws IOException {
        ledger.load(in);
    }

    @Override
    public void close() {
        Connections closing = connections;
        connections = null;
        if (closing != null) {
            closing.close();
        }
    }

    /** Watching the market or asking for a receipt changes nothing, so it is answered on the spot and the log is spared. */
    private Intake sparing(Intake log) {
        return (stream, session, buffer, offset, length) -> {
            if (stream == Stream.SESSIONS && WordFrame.header(buffer, offset, length) == QueryReceiptWords.HEADER) {
                showReceipt(session, buffer, offset);
                return true;
            }
            if (stream != Stream.CONTROL || !Node.isWatch(buffer, offset, length)) {
                return log.offer(stream, session, buffer, offset, length);
            }
            cause = session;
            node.onControlFrame(buffer, offset, length, session);
            return true;
        };
    }

    private void showReceipt(int session, DirectBuffer query, int offset) {
        long[] words = frame.words;
        QueryReceiptWords.readBody(words, query, offset);
        Receipts.Receipt receipt =
                ledger.receipts.find(new UUID(QueryReceiptWords.high(words), QueryReceiptWords.low(words)));
        Connection to = requireNonNull(connections).sessions().ofId(session);
        if (receipt != null && to != null) {
            ReceiptWords.write(words, receipt.sequence(), receipt.reason());
            frame.sendTo(to.replies());
        }
    }

    private void report(int firm, long[] words, int count) {
        History history = ledger.history(firm);
        long number = history.add(words, count);
        if (connections != null) {
            connections.sessions().report(firm, history, number);
        }
    }

    /** A firm hears only the kinds of answer named here, whatever else its request may come to cause. */
    private void answer(Connection firm, long[] words, int count) {
        long kind = words[0];
        if (kind == StoredWords.HEADER) {
            // Its one query of the store is for the directory, whose values are messages.
            frame.put(0, words, 0, count);
            stored.wrapAndApplyHeader(frame.bytes, 0, header).skipKey();
            stored.wrapValue(listing);
            firm.replies().send(listing, 0, listing.capacity());
        } else if (kind == PongWords.HEADER || kind == OrderStatusWords.HEADER || kind == FrameRejectedWords.HEADER) {
            firm.replies().send(frame.bytes, 0, frame.put(0, words, 0, count));
        }
    }

    /** Whether the control plane hears an event whoever caused it. */
    private static boolean isForControl(long kind) {
        if (WordFrame.schemaId(kind) == TradedDecoder.SCHEMA_ID) {
            return kind != DepthLevelWords.HEADER && kind != ImpliedLevelWords.HEADER;
        }
        return kind == OrderFilledWords.HEADER || kind == LegFilledWords.HEADER || kind == ReferredWords.HEADER;
    }
}
