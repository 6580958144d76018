package dev.carnet.server;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.carnet.client.ControlWriter;
import dev.carnet.device.Capacity;
import dev.carnet.journal.JournalException;
import dev.carnet.journal.Setup;
import dev.carnet.log.Stream;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.cluster.AnnouncedDecoder;
import dev.carnet.sbe.cluster.FoundedDecoder;
import dev.carnet.sbe.cluster.InheritedDecoder;
import dev.carnet.sbe.cluster.InputsDecoder;
import dev.carnet.sbe.cluster.TermOpenedDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import org.agrona.BitUtil;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** All that is a function of a cluster's log: the replica, and who may write to it. */
final class ClusterState implements AutoCloseable {
    static final long NOBODY = -1;

    /** An input in a batch: its stream, length and session, and then its frame. */
    static final int LENGTH_AT = 2;

    static final int SESSION_AT = 4;
    static final int FRAME_AT = 8;

    private static final int VERSION = 1;
    private static final int BODY_AT = MessageHeaderDecoder.ENCODED_LENGTH + InputsDecoder.BLOCK_LENGTH;

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final Recovery devices;

    private ByteArrayOutputStream inherited = new ByteArrayOutputStream();
    private String name = "";
    private String origin = "";
    private long term = NOBODY;
    private int leader = Standing.NO_LEADER;
    /** The ingress session of the leader's gateway. One that has been deposed may not yet know it. */
    private long writer = NOBODY;

    private @Nullable Stopwatch stopwatch;
    private long batch;
    private long record;

    ClusterState(LiveNode.Options options) {
        devices = new Recovery(options.dir, options.devices);
    }

    boolean isFounded() {
        return !name.isEmpty();
    }

    String name() {
        return name;
    }

    String origin() {
        return origin;
    }

    long term() {
        return term;
    }

    int leader() {
        return leader;
    }

    long writer() {
        return writer;
    }

    long record() {
        return record;
    }

    /** Good until the next term, which may bring a larger device. */
    Replica replica() {
        return devices.replica();
    }

    Setup setup() {
        return new Setup(replica().capacity(), devices.clockOffsetNs());
    }

    void timeWith(@Nullable Stopwatch watch) {
        stopwatch = watch;
    }

    long clockOffsetNs() {
        return devices.clockOffsetNs();
    }

    void onTerm(long next, int itsLeader) {
        term = next;
        leader = itsLeader;
        writer = NOBODY;
    }

    void apply(long sender, long logTimeNs, DirectBuffer buffer, int offset, int length) throws IOException {
        long timeNs = logTimeNs + devices.clockOffsetNs();
        switch (header.wrap(buffer, offset).templateId()) {
            case InputsDecoder.TEMPLATE_ID -> {
                if (isNext(sender, buffer, offset)) {
                    applyInputs(timeNs, buffer, offset + BODY_AT, offset + length);
                }
            }
            case TermOpenedDecoder.TEMPLATE_ID ->
                open(sender, new TermOpenedDecoder().wrapAndApplyHeader(buffer, offset, header));
            case InheritedDecoder.TEMPLATE_ID -> {
                if (isNext(sender, buffer, offset)) {
                    byte[] part = new byte[length - BODY_AT];
                    buffer.getBytes(offset + BODY_AT, part);
                    inherited.writeBytes(part);
                }
            }
            case FoundedDecoder.TEMPLATE_ID -> {
                if (isNext(sender, buffer, offset)) {
                    found(new FoundedDecoder().wrapAndApplyHeader(buffer, offset, header));
                }
            }
            case AnnouncedDecoder.TEMPLATE_ID -> {
                if (isFounded()) {
                    store(timeNs, new AnnouncedDecoder().wrapAndApplyHeader(buffer, offset, header));
                }
            }
            default -> throw new JournalException("the cluster's log has a message of a later release; upgrade");
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(VERSION);
        out.writeUTF(name);
        out.writeUTF(origin);
        out.writeLong(term);
        out.writeInt(leader);
        out.writeLong(writer);
        out.writeLong(batch);
        out.writeLong(record);
        if (isFounded()) {
            Capacity capacity = replica().capacity();
            out.writeInt(capacity.instruments());
            out.writeInt(capacity.firms());
            out.writeInt(capacity.orders());
            out.writeInt(capacity.pages());
            out.writeLong(devices.clockOffsetNs());
            replica().save(out);
        }
    }

    void load(DataInput in) throws IOException {
        if (in.readInt() != VERSION) {
            throw new JournalException("the cluster's snapshot is of a later release");
        }
        name = in.readUTF();
        origin = in.readUTF();
        term = in.readLong();
        leader = in.readInt();
        writer = in.readLong();
        batch = in.readLong();
        record = in.readLong();
        if (isFounded()) {
            devices.adopt(
                    new Setup(new Capacity(in.readInt(), in.readInt(), in.readInt(), in.readInt()), in.readLong()));
            replica().load(in);
        }
    }

    @Override
    public void close() {
        devices.close();
    }

    private boolean isNext(long sender, DirectBuffer buffer, int offset) {
        if (sender != writer) {
            return false;
        }
        if (buffer.getLong(offset + header.encodedLength(), LITTLE_ENDIAN) != ++batch) {
            writer = NOBODY;
        }
        return sender == writer;
    }

    private void open(long sender, TermOpenedDecoder opened) throws IOException {
        if (opened.term() == term) {
            writer = sender;
            batch = 0;
            if (!isFounded()) {
                // An earlier leader may have died part of the way through.
                inherited = new ByteArrayOutputStream();
                devices.forget();
            }
            Capacity capacity = new Capacity(opened.instruments(), opened.firms(), opened.orders(), opened.pages());
            devices.adopt(new Setup(capacity, opened.clockOffset()));
        }
    }

    private void found(FoundedDecoder founded) throws IOException {
        if (inherited.size() > 0) {
            replica().load(new DataInputStream(new ByteArrayInputStream(inherited.toByteArray())));
            inherited = new ByteArrayOutputStream();
        }
        name = founded.name();
        origin = founded.origin();
    }

    private void applyInputs(long timeNs, DirectBuffer buffer, int start, int end) {
        Replica replica = replica();
        for (int at = start; at < end; record++) {
            int length = buffer.getChar(at + LENGTH_AT, LITTLE_ENDIAN);
            Stream stream = Stream.of(buffer.getChar(at, LITTLE_ENDIAN));
            replica.apply(timeNs, stream, buffer.getInt(at + SESSION_AT, LITTLE_ENDIAN), buffer, at + FRAME_AT, length);
            if (stopwatch != null) {
                stopwatch.applied(stream.bare(), timeNs);
            }
            at += FRAME_AT + BitUtil.align(length, Long.BYTES);
        }
    }

    private void store(long timeNs, AnnouncedDecoder announced) {
        String key = announced.key();
        byte[] value = new byte[announced.valueLength()];
        announced.getValue(value, 0, value.length);
        ControlWriter control = new ControlWriter((buffer, offset, length) -> {
            replica().apply(timeNs, Stream.CONTROL, Sequencer.OWN_SESSION, buffer, offset, length);
            record++;
        });
        control.put(key, value);
        control.commit(0);
    }
}
