package dev.carnet.fix;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import quickfix.Message;
import quickfix.UnsupportedMessageType;
import quickfix.field.MsgType;

/** The business of one FIX session: its requests go to the firm's sessions with the venue, and their reports come back. */
final class Broker implements AutoCloseable {
    private static final int VERSION = 1;

    private final Map<String, Consumer<Message>> handlers = new HashMap<>();
    private final Market market;
    private final Counterparty who;
    private final Outbox outbox;
    private final Lanes lanes;

    /** The checkpoint runs whenever what could be saved accounts for all that has been sent, and so does {@code waiting} while the venue is waited for. */
    Broker(Market market, Counterparty who, Consumer<Message> out, Runnable checkpoint, Runnable waiting) {
        this.market = market;
        this.who = who;
        outbox = new Outbox(who, out, checkpoint);
        lanes = new Lanes(IntStream.range(0, market.channels().size())
                .mapToObj(shard -> new Lane(shard, outbox, waiting))
                .toList());
        OrderEntry orders = new OrderEntry(lanes, outbox);
        handlers.put(MsgType.ORDER_STATUS_REQUEST, orders::status);
        Securities securities = new Securities(lanes, outbox);
        handlers.put(MsgType.SECURITY_LIST_REQUEST, securities::list);
        handlers.put(MsgType.SECURITY_DEFINITION_REQUEST, securities::define);
        if (!who.copy()) {
            handlers.put(MsgType.ORDER_SINGLE, orders::enter);
            handlers.put(MsgType.ORDER_CANCEL_REQUEST, orders::cancel);
            handlers.put(MsgType.ORDER_CANCEL_REPLACE_REQUEST, orders::replace);
            handlers.put(MsgType.ORDER_MASS_CANCEL_REQUEST, new MassCancelling(lanes, outbox)::cancel);
            handlers.put(MsgType.NEW_ORDER_CROSS, new Crossing(lanes, orders)::cross);
            Quoting quoting = new Quoting(lanes, outbox);
            handlers.put(MsgType.MASS_QUOTE, quoting::quote);
            handlers.put(MsgType.QUOTE_CANCEL, quoting::cancel);
        }
    }

    /** Logs on to the venue, and sends nothing. */
    void open(String secret) {
        lanes.all().forEach(lane -> lane.open(market, who, secret));
    }

    /** Sends what the firm missed. Every ClOrdID that the venue has had is then known. */
    void catchUp() {
        for (Lane lane : lanes.all()) {
            outbox.telling(
                    lane.isNew() && !who.copy()
                            ? Outbox.Past.OF_FIX_ORDERS
                            : market.replicated() ? Outbox.Past.PERHAPS_TOLD : Outbox.Past.UNTOLD);
            lane.catchUp();
        }
        outbox.telling(Outbox.Past.UNTOLD);
    }

    void onMessage(Message request) throws UnsupportedMessageType {
        Consumer<Message> handler = handlers.get(Fields.text(request.getHeader(), MsgType.FIELD));
        if (handler == null) {
            throw new UnsupportedMessageType();
        }
        handler.accept(request);
    }

    int poll() {
        int read = 0;
        for (Lane lane : lanes.all()) {
            read += lane.poll();
        }
        return read;
    }

    /** The MsgSeqNum of the oldest request that the node has yet to answer, or 0. */
    int oldestUnanswered() {
        return outbox.oldestUnanswered();
    }

    boolean hasChanges() {
        return outbox.used.hasChanges() || lanes.all().stream().anyMatch(Lane::hasChanges);
    }

    void saveChanges(DataOutput out) throws IOException {
        save(out, false);
    }

    void saveAll(DataOutput out) throws IOException {
        save(out, true);
    }

    /** Takes each thing saved, oldest first. */
    void restore(DataInput in) throws IOException {
        int version = in.readByte();
        int shards = in.readShort();
        if (version != VERSION || shards > lanes.all().size()) {
            throw new IOException("the saved orders are of version " + version + " and " + shards
                    + " shards; this gateway reads version " + VERSION + " and has "
                    + lanes.all().size());
        }
        outbox.used.restore(in);
        for (Lane lane : lanes.all().subList(0, shards)) {
            lane.restore(in);
        }
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(lanes.all());
    }

    private void save(DataOutput out, boolean whole) throws IOException {
        out.writeByte(VERSION);
        out.writeShort(lanes.all().size());
        outbox.used.save(out, whole);
        for (Lane lane : lanes.all()) {
            lane.save(out, whole);
        }
    }
}
