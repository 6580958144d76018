package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import quickfix.MessageStore;
import quickfix.MessageStoreFactory;

/**
 * A FIX session's numbers and sent messages, in one file. Changes count from the commit that writes them, as one
 * record: the next outgoing and incoming numbers, the length and bytes of the owner's state, and then each message's
 * number, length and bytes.
 */
public final class SessionStore implements MessageStore, Closeable {
    static final byte[] NO_STATE = {};

    private static final int INDEX_STEP_BYTES = 128 * 1024;
    private static final int STATE_AT = 3 * Integer.BYTES;

    /** From where to read for messages of this number and later. */
    private final NavigableMap<Integer, Long> index = new TreeMap<>();

    private final ByteArrayOutputStream uncommitted = new ByteArrayOutputStream();
    private final DataOutputStream messages = new DataOutputStream(uncommitted);
    private final Instant opened = Instant.now();
    private final boolean commitsEachMessage;
    private final RecordFile file;
    private int committedOut = 1;
    private int committedIn = 1;
    private int nextOut;
    private int nextIn;
    private boolean reset;

    /** Takes back a state that was committed. */
    interface Owner {
        void restore(DataInput state) throws IOException;
    }

    private SessionStore(Path path, boolean commitsEachMessage) throws IOException {
        this.commitsEachMessage = commitsEachMessage;
        file = RecordFile.open(path, (position, body) -> {
            committed(position, body.getInt(), body.getInt());
            return true;
        });
        refresh();
    }

    static SessionStore open(Path path) throws IOException {
        return new SessionStore(path, false);
    }

    /** For an engine that knows nothing of commits: each message is written before it is sent. */
    public static MessageStoreFactory factory(Path dir) {
        return id -> {
            try {
                return new SessionStore(
                        Files.createDirectories(dir).resolve(URLEncoder.encode(id.toString(), UTF_8)), true);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Gives each state, oldest first. */
    synchronized void restore(Owner owner) throws IOException {
        file.read(RecordFile.START, (position, body) -> {
            int length = stateLength(body);
            if (length > 0) {
                owner.restore(new DataInputStream(
                        new ByteArrayInputStream(body.array(), body.arrayOffset() + STATE_AT, length)));
            }
            return true;
        });
    }

    /** Writes nothing if nothing has changed. After a reset, the state must be whole. */
    synchronized void commit(int nextIncoming, byte[] state) throws IOException {
        if (!reset && nextOut == committedOut && nextIncoming == committedIn && state.length == 0) {
            return;
        }
        ByteBuffer body = ByteBuffer.allocate(STATE_AT + state.length + uncommitted.size())
                .putInt(nextOut)
                .putInt(nextIncoming)
                .putInt(state.length)
                .put(state)
                .put(uncommitted.toByteArray())
                .flip();
        long position = reset ? file.replace(body) : file.append(body);
        if (reset) {
            index.clear();
            committedOut = 1;
            reset = false;
        }
        committed(position, nextOut, nextIncoming);
        uncommitted.reset();
    }

    synchronized boolean isReset() {
        return reset;
    }

    int uncommittedBytes() {
        return uncommitted.size();
    }

    @Override
    public synchronized boolean set(int number, String message) throws IOException {
        byte[] bytes = message.getBytes(ISO_8859_1);
        messages.writeInt(number);
        messages.writeInt(bytes.length);
        messages.write(bytes);
        return true;
    }

    /** Gives committed messages only. A failure is unchecked, or QuickFIX/J would pass over it. */
    @Override
    public synchronized void get(int first, int last, Collection<String> found) {
        int end = Math.min(last, committedOut - 1);
        if (first > end) {
            return;
        }
        Map.Entry<Integer, Long> near = index.floorEntry(first);
        int[] reached = {0};
        try {
            file.read(near == null ? RecordFile.START : near.getValue(), (position, body) -> {
                body.position(STATE_AT + stateLength(body));
                while (body.hasRemaining()) {
                    int number = body.getInt();
                    int length = body.getInt();
                    if (number >= first && number <= end) {
                        found.add(new String(body.array(), body.arrayOffset() + body.position(), length, ISO_8859_1));
                    }
                    body.position(body.position() + length);
                }
                reached[0] = body.getInt(0);
                return reached[0] <= end;
            });
            if (reached[0] <= end) {
                throw file.damaged("before message " + end);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized int getNextSenderMsgSeqNum() {
        return nextOut;
    }

    @Override
    public synchronized int getNextTargetMsgSeqNum() {
        return nextIn;
    }

    @Override
    public synchronized void setNextSenderMsgSeqNum(int next) throws IOException {
        nextOut = next;
        if (commitsEachMessage) {
            commit(nextIn, NO_STATE);
        }
    }

    @Override
    public synchronized void setNextTargetMsgSeqNum(int next) {
        nextIn = next;
    }

    @Override
    public synchronized void incrNextSenderMsgSeqNum() throws IOException {
        setNextSenderMsgSeqNum(nextOut + 1);
    }

    @Override
    public synchronized void incrNextTargetMsgSeqNum() {
        nextIn++;
    }

    /** Only a schedule would need the true time, and sessions here have none. */
    @Override
    public Date getCreationTime() {
        return Date.from(opened);
    }

    /** The next commit starts a new file. */
    @Override
    public synchronized void reset() {
        uncommitted.reset();
        nextOut = 1;
        nextIn = 1;
        reset = true;
    }

    /** Goes back to the last commit. */
    @Override
    public synchronized void refresh() {
        uncommitted.reset();
        nextOut = committedOut;
        nextIn = committedIn;
        reset = false;
    }

    @Override
    public synchronized void close() throws IOException {
        try (file) {
            if (commitsEachMessage) {
                commit(nextIn, NO_STATE);
            }
        }
    }

    private void committed(long position, int out, int in) {
        if (index.isEmpty() || position - index.lastEntry().getValue() >= INDEX_STEP_BYTES) {
            index.put(committedOut, position);
        }
        committedOut = out;
        committedIn = in;
    }

    private static int stateLength(ByteBuffer body) {
        return body.getInt(STATE_AT - Integer.BYTES);
    }
}
