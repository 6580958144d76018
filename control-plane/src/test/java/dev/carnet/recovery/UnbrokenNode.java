package dev.carnet.recovery;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.EventReader;
import dev.carnet.client.NodeListener;
import dev.carnet.device.Capacity;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.cluster.AnnouncedDecoder;
import dev.carnet.sbe.cluster.CheckpointDecoder;
import dev.carnet.sbe.cluster.DigestedDecoder;
import dev.carnet.sbe.cluster.FoundedDecoder;
import dev.carnet.sbe.cluster.InheritedDecoder;
import dev.carnet.sbe.cluster.InputsDecoder;
import dev.carnet.sbe.cluster.TermOpenedDecoder;
import dev.carnet.sim.SimDevice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.BitUtil;
import org.agrona.DirectBuffer;

/** A plain node that takes a cluster's whole log as cluster.xml describes it, with no election and no snapshot. */
final class UnbrokenNode implements ClusterLog.Reader {
    private static final long NOBODY = -1;
    private static final int BODY_AT = MessageHeaderDecoder.ENCODED_LENGTH + Long.BYTES;

    /** What a member reported, and what this node had at the same record. */
    record Digest(int member, long record, String reported, String own) {}

    final List<Digest> digests = new ArrayList<>();
    long record;
    int terms;

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final ByteArrayOutputStream inherited = new ByteArrayOutputStream();
    private final Map<Long, String> checkpoints = new HashMap<>();
    private final NodeListener listener;
    private Capacity capacity;
    private Node node;
    private long term;
    private long writer = NOBODY;
    private long batch;
    private long clockOffsetNs;

    UnbrokenNode(NodeListener listener) {
        this.listener = listener;
    }

    @Override
    public void onTerm(long next) {
        term = next;
        writer = NOBODY;
        terms++;
    }

    @Override
    public void onMessage(long sender, long timeNs, DirectBuffer message) throws IOException {
        int kind = header.wrap(message, 0).templateId();
        switch (kind) {
            case TermOpenedDecoder.TEMPLATE_ID ->
                open(sender, new TermOpenedDecoder().wrapAndApplyHeader(message, 0, header));
            case AnnouncedDecoder.TEMPLATE_ID ->
                store(timeNs, new AnnouncedDecoder().wrapAndApplyHeader(message, 0, header));
            case CheckpointDecoder.TEMPLATE_ID -> checkpoints.put(record, Replayed.digest(node));
            case DigestedDecoder.TEMPLATE_ID -> {
                DigestedDecoder said = new DigestedDecoder().wrapAndApplyHeader(message, 0, header);
                digests.add(new Digest(said.member(), said.record(), said.sha(), checkpoints.get(said.record())));
            }
            default -> {
                if (sender == writer && message.getLong(header.encodedLength()) == ++batch) {
                    take(kind, timeNs, message);
                } else if (sender == writer) {
                    writer = NOBODY;
                }
            }
        }
    }

    private void open(long sender, TermOpenedDecoder opened) {
        if (opened.term() == term) {
            writer = sender;
            batch = 0;
            clockOffsetNs = opened.clockOffset();
            capacity = new Capacity(opened.instruments(), opened.firms(), opened.orders(), opened.pages());
            inherited.reset();
        }
    }

    private void take(int kind, long timeNs, DirectBuffer message) throws IOException {
        switch (kind) {
            case InheritedDecoder.TEMPLATE_ID -> {
                byte[] part = new byte[message.capacity() - BODY_AT];
                message.getBytes(BODY_AT, part);
                inherited.writeBytes(part);
            }
            case FoundedDecoder.TEMPLATE_ID -> {
                node = new Node(new SimDevice(capacity), Outlet.of(new EventReader(listener)));
                node.load(new DataInputStream(new ByteArrayInputStream(inherited.toByteArray())));
            }
            case InputsDecoder.TEMPLATE_ID -> {
                for (int at = BODY_AT; at < message.capacity(); ) {
                    int length = message.getChar(at + 2);
                    apply(timeNs, Stream.of(message.getChar(at)), message.getInt(at + 4), message, at + 8, length);
                    at += 8 + BitUtil.align(length, 8);
                }
            }
            default -> throw new AssertionError("the log has a message of kind " + kind);
        }
    }

    private void store(long timeNs, AnnouncedDecoder announced) {
        String key = announced.key();
        byte[] value = new byte[announced.valueLength()];
        announced.getValue(value, 0, value.length);
        ControlWriter control =
                new ControlWriter((buffer, offset, length) -> apply(timeNs, Stream.CONTROL, 0, buffer, offset, length));
        control.put(key, value);
        control.commit(0);
    }

    private void apply(long timeNs, Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        node.advanceTo(timeNs + clockOffsetNs);
        stream.deliver(node, session, buffer, offset, length);
        record++;
    }
}
