package dev.carnet.fix;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.PossResend;

/** The way out to one FIX session, and the requests that it has made: those unanswered, and the ids of the rest. */
final class Outbox {
    /** What to make of reports from before the logon. */
    enum Past {
        /** Nobody has told the firm of them. */
        UNTOLD,
        /** Another gateway may have. */
        PERHAPS_TOLD,
        /** The firm is new here. It hears again of its FIX orders, and not of those that it entered otherwise. */
        OF_FIX_ORDERS
    }

    final UsedIds used = new UsedIds();

    private final Map<Key, Message> unanswered = new LinkedHashMap<>();
    private final Counterparty who;
    private final Consumer<Message> out;
    private final Runnable checkpoint;
    private Past past = Past.UNTOLD;

    private record Key(char type, String id) {
        static Key of(Label label) {
            return new Key(label.namesAnOrder() ? Label.ABSENT : label.type(), label.id());
        }
    }

    Outbox(Counterparty who, Consumer<Message> out, Runnable checkpoint) {
        this.who = who;
        this.out = out;
        this.checkpoint = checkpoint;
    }

    static Message message(String msgType) {
        Message message = new Message();
        message.getHeader().setString(MsgType.FIELD, msgType);
        return message;
    }

    Version version() {
        return who.version();
    }

    boolean isCopy() {
        return who.copy();
    }

    void telling(Past reports) {
        past = reports;
    }

    void expect(Label label, Message request) {
        unanswered.putIfAbsent(Key.of(label), request);
    }

    boolean awaits(String clOrdId) {
        return unanswered.containsKey(new Key(Label.ABSENT, clOrdId));
    }

    /** Gives the request, unless it came before this logon or by another session. */
    @Nullable
    Message answered(Label label, LocalDate day) {
        if (label.namesAnOrder()) {
            used.add(label.id(), day.toEpochDay());
        }
        return unanswered.remove(Key.of(label));
    }

    int oldestUnanswered() {
        return unanswered.isEmpty()
                ? 0
                : Integer.parseInt(
                        Fields.text(unanswered.values().iterator().next().getHeader(), MsgSeqNum.FIELD));
    }

    void report(Message message, boolean ofFixOrder) {
        if (past == Past.OF_FIX_ORDERS && !ofFixOrder) {
            return;
        }
        if (past != Past.UNTOLD) {
            message.getHeader().setBoolean(PossResend.FIELD, true);
        }
        send(message);
    }

    void send(Message message) {
        out.accept(message);
    }

    /** All that has been sent is accounted for. */
    void checkpoint() {
        checkpoint.run();
    }
}
