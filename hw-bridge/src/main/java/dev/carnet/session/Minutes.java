package dev.carnet.session;

import dev.carnet.client.OrderWriter;
import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import dev.carnet.sbe.control.AbandonWords;
import dev.carnet.sbe.orders.MassCancelWords;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.SessionEndedWords;
import dev.carnet.sbe.session.SessionStartedWords;
import java.util.ArrayDeque;
import org.agrona.concurrent.UnsafeBuffer;

/** What the gateway itself writes to the log: sessions' starts and ends, which wait here in order while it is behind. */
final class Minutes {
    private final ArrayDeque<Minute> waiting = new ArrayDeque<>();
    private final WordFrame frame = new WordFrame();
    private final Intake intake;

    private record Minute(Stream stream, int session, UnsafeBuffer frame) {}

    Minutes(Intake intake) {
        this.intake = intake;
    }

    void start(Ledger.Entry entry, boolean dropCopy, int lineage) {
        SessionStartedWords.write(
                frame.words, entry.firm(), entry.cancelOnDisconnect() ? 1 : 0, dropCopy ? 1 : 0, lineage);
        add(Stream.SESSIONS, entry);
    }

    /** The end comes last, so that a crash half-way leaves an open session, which is then ended again. */
    void end(Ledger.Entry entry, Ending ending) {
        if (entry.firm() == Credential.CONTROL) {
            AbandonWords.begin(frame.words);
            add(Stream.CONTROL, entry);
        } else if (entry.cancelOnDisconnect()) {
            MassCancelWords.write(frame.words, entry.firm(), OrderWriter.ANY, OrderWriter.ANY);
            add(Stream.ORDERS, entry);
        }
        SessionEndedWords.write(frame.words, ending.value());
        add(Stream.SESSIONS, entry);
    }

    void clear() {
        waiting.clear();
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    int flush() {
        int taken = 0;
        while (!waiting.isEmpty()) {
            Minute first = waiting.getFirst();
            if (!intake.offer(
                    first.stream(),
                    first.session(),
                    first.frame(),
                    0,
                    first.frame().capacity())) {
                break;
            }
            waiting.removeFirst();
            taken++;
        }
        return taken;
    }

    private void add(Stream stream, Ledger.Entry entry) {
        byte[] bytes = new byte[frame.seal()];
        frame.bytes.getBytes(0, bytes);
        waiting.addLast(new Minute(stream, entry.session(), new UnsafeBuffer(bytes)));
    }
}
