package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import quickfix.Responder;

/** Holds a session's outgoing bytes until the store has them, with the state of the broker that made them. */
final class Dispatch implements Responder {
    private static final int BATCH_BYTES = 128 * 1024;
    private static final String POSS_DUP = "\u000143=Y\u0001";

    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private final Line line;
    private final SessionStore store;
    private boolean resending;
    private boolean disconnected;

    Dispatch(Line line, SessionStore store) {
        this.line = line;
        this.store = store;
    }

    @Override
    public boolean send(String message) {
        if (!resending || message.contains(POSS_DUP)) {
            add(message);
        }
        return true;
    }

    @Override
    public void disconnect() {
        disconnected = true;
        line.markEnding();
    }

    @Override
    public String getRemoteAddress() {
        return "";
    }

    boolean isDisconnected() {
        return disconnected;
    }

    /** During a resend new messages go to the store alone, so that the firm gets every number in order. */
    void resending(boolean now) {
        resending = now;
    }

    void add(String message) {
        waiting.writeBytes(message.getBytes(ISO_8859_1));
    }

    boolean isFull() {
        return store.uncommittedBytes() >= BATCH_BYTES;
    }

    /** One write to the store, and then one to the socket. */
    void commit(Broker broker) {
        try {
            byte[] state = SessionStore.NO_STATE;
            if (store.isReset() || broker.hasChanges()) {
                ByteArrayOutputStream saved = new ByteArrayOutputStream();
                if (store.isReset()) {
                    broker.saveAll(new DataOutputStream(saved));
                } else {
                    broker.saveChanges(new DataOutputStream(saved));
                }
                state = saved.toByteArray();
            }
            // After a crash, the firm is asked again for whatever the node may not have had.
            int unanswered = broker.oldestUnanswered();
            int next = store.getNextTargetMsgSeqNum();
            commit(unanswered == 0 ? next : Math.min(unanswered, next), state);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Forgets all since the last commit, which the next logon makes again from the node's reports. */
    void abandon(Runnable lastWord) throws IOException {
        store.refresh();
        waiting.reset();
        resending = false;
        lastWord.run();
        commit(store.getNextTargetMsgSeqNum(), SessionStore.NO_STATE);
    }

    private void commit(int nextIncoming, byte[] state) throws IOException {
        store.commit(nextIncoming, state);
        if (waiting.size() > 0) {
            line.write(waiting);
            waiting.reset();
        }
    }
}
