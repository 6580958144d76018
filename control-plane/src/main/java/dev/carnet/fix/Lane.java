package dev.carnet.fix;

import dev.carnet.client.EventReader;
import dev.carnet.client.Listing;
import dev.carnet.client.Logon;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.rules.Montreal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import dev.carnet.text.Names;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.Headline;
import quickfix.field.LinesOfText;
import quickfix.field.MsgType;
import quickfix.field.OrigClOrdID;
import quickfix.field.Text;

/** A firm's session with one shard, and how far its reports have been told. */
final class Lane implements AutoCloseable {
    final int shard;
    final Blotter blotter = new Blotter();
    final Answers answers;

    /** What a listener hears waits here, since telling of it may mean asking the venue for its directory. */
    private final Queue<Runnable> heard = new ArrayDeque<>();

    private final Int2ObjectHashMap<Listing> byNumber = new Int2ObjectHashMap<>();
    private final Map<String, Listing> bySymbol = new HashMap<>();
    private final Outbox outbox;
    private final Runnable waiting;
    private final Reporter reporter;
    private final EventReader reader;

    private @Nullable Session session;
    private boolean telling;
    private int moves;
    private long nextReport;
    private long savedReport;
    private long timeNs;

    Lane(int shard, Outbox outbox, Runnable waiting) {
        this.waiting = waiting;
        this.shard = shard;
        this.outbox = outbox;
        answers = new Answers(this, outbox);
        reporter = new Reporter(this, outbox);
        reader = new EventReader(reporter);
    }

    void open(Market market, Counterparty who, String secret) {
        session =
                market.logon(shard, who.firm(), secret, logon -> terms(logon, who), new Listener(), this::whileWaiting);
    }

    /** Whether this gateway has yet to hear any of the firm's reports. */
    boolean isNew() {
        return nextReport == 0;
    }

    /** Tells what the firm missed. If the venue no longer has all of it, it asks which orders are live. */
    void catchUp() {
        readDirectory();
        if (session().lostReports() > 0) {
            if (!isNew()) {
                tellOfLoss();
            }
            blotter.reconcile(() -> {
                int before;
                do {
                    before = moves;
                    session().orders().queryOrders(firm(), OrderWriter.ANY, OrderWriter.ANY);
                    sync();
                } while (moves != before);
            });
        }
        sync();
        nextReport = Math.max(nextReport, 1);
    }

    Session session() {
        return Objects.requireNonNull(session);
    }

    int firm() {
        return session().firm();
    }

    /** The writer of one request, which the caller sends at once. */
    OrderWriter labelled(Label label, Message request) {
        byte[] bytes = label.bytes();
        outbox.expect(label, request);
        session().label(new UnsafeBuffer(bytes), 0, bytes.length);
        return session().orders();
    }

    int poll() {
        int read = session().poll();
        tell();
        return read;
    }

    /** Returns once all that has been sent is answered, and the firm told. */
    void sync() {
        session().sync();
        tell();
        reached(session().timeNs());
    }

    /** The venue's date, as of the last report or {@link #sync}. */
    LocalDate today() {
        return Montreal.date(Instant.ofEpochSecond(0, timeNs));
    }

    void reached(long venueTimeNs) {
        timeNs = Math.max(timeNs, venueTimeNs);
    }

    /** The number of the report that is being told. */
    long report() {
        return nextReport - 1;
    }

    /** As of the last {@link #readDirectory}. */
    @Nullable
    Listing find(String symbol) {
        return bySymbol.get(Names.upper(symbol));
    }

    @Nullable
    Listing listing(int instrument) {
        if (instrument >= 0 && !byNumber.containsKey(instrument)) {
            readDirectory();
        }
        return byNumber.get(instrument);
    }

    void readDirectory() {
        for (Listing listing : session().listings()) {
            byNumber.put(listing.instrument(), listing);
            bySymbol.put(listing.symbol(), listing);
        }
    }

    boolean hasChanges() {
        return nextReport != savedReport;
    }

    void save(DataOutput out, boolean whole) throws IOException {
        savedReport = nextReport;
        out.writeLong(nextReport);
        reporter.save(out);
        answers.save(out);
        blotter.save(out, whole);
    }

    void restore(DataInput in) throws IOException {
        nextReport = in.readLong();
        savedReport = nextReport;
        reporter.restore(in);
        answers.restore(in);
        blotter.restore(in);
    }

    @Override
    public void close() {
        CloseHelper.close(session);
    }

    private Logon terms(Logon logon, Counterparty who) {
        Logon from = logon.fromReport(Math.max(1, nextReport));
        return who.copy() ? from.dropCopy() : who.cancelOnDisconnect() ? from.cancelOnDisconnect() : from;
    }

    private void tellOfLoss() {
        Group line = new Group(LinesOfText.FIELD, Text.FIELD);
        line.setString(
                Text.FIELD, session().lostReports() + " reports are no longer kept; ask for each order's status");
        Message news = Outbox.message(MsgType.NEWS);
        news.setString(Headline.FIELD, "REPORTS_LOST");
        news.addGroup(line);
        outbox.send(news);
    }

    /** Nothing may be saved while a report is half told. */
    private void whileWaiting() {
        if (session != null && !telling) {
            waiting.run();
        }
    }

    private void tell() {
        for (Runnable next = heard.poll(); next != null; next = heard.poll()) {
            telling = true;
            next.run();
            telling = false;
            outbox.checkpoint();
        }
    }

    private static byte[] copy(DirectBuffer buffer, int offset, int length) {
        byte[] bytes = new byte[length];
        buffer.getBytes(offset, bytes);
        return bytes;
    }

    private final class Listener implements SessionListener {
        private @Nullable Label label;

        @Override
        public void onMoved(String channel) {
            moves++;
        }

        @Override
        public void onLabelled(DirectBuffer buffer, int offset) {
            label = Label.read(copy(buffer, offset, Label.BYTES));
        }

        @Override
        public void onReport(long number, DirectBuffer buffer, int offset, int length) {
            Label itsLabel = label;
            label = null;
            UnsafeBuffer frame = new UnsafeBuffer(copy(buffer, offset, length));
            heard.add(() -> {
                nextReport = number + 1;
                if (itsLabel != null) {
                    reporter.onLabel(itsLabel);
                } else {
                    reporter.begin(frame);
                    reader.send(frame, 0, length);
                }
            });
        }

        @Override
        public void onLabelRefused(DirectBuffer buffer, int offset, RequestRefusedDecoder event) {
            Label refused = Label.read(copy(buffer, offset, Label.BYTES));
            Refused why = new Refused(event.refusal().name(), Reason.CAPACITY);
            heard.add(() -> {
                Message request = outbox.answered(refused, today());
                Order order = request == null ? null : blotter.named(Fields.text(request, OrigClOrdID.FIELD));
                new Rejections(outbox, Lane.this).refuse(refused, request, order, why);
            });
        }

        @Override
        public void onOrderStatus(OrderStatusDecoder status) {
            Order order = new Order(
                    reporter.id(status.orderId()), status.clientOrderId(), status.instrument(), status.side());
            order.price = status.price();
            order.leave(status.open());
            heard.add(() -> blotter.found(order));
        }
    }
}
