package dev.carnet.server;

import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.feed.Feed;
import dev.carnet.journal.Entry;
import dev.carnet.log.Follower;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.session.Gateway;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.agrona.DirectBuffer;

/** All that is a function of the log: a node, its device and its followers. */
final class Replica implements AutoCloseable {
    final Node node;
    final Gateway gateway;
    final Feed feed = new Feed();
    private final Device device;
    private final Outlet observer;

    Replica(Device device, Outlet observer) {
        this.device = device;
        this.observer = observer;
        node = new Node(feed.watch(device), this::publish);
        feed.attach(node);
        gateway = new Gateway(node);
    }

    Capacity capacity() {
        return device.capacity();
    }

    void apply(Entry entry) {
        Stream stream = entry.offeredStream();
        if (stream != null) {
            apply(
                    entry.timeNs(),
                    stream,
                    entry.session(),
                    entry.buffer(),
                    entry.offeredOffset(),
                    entry.offeredLength());
        }
    }

    /** Takes an input exactly as the intake was given it, prefix and all. */
    void apply(long timeNs, Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        node.advanceTo(timeNs);
        gateway.onInput(stream, session, buffer, offset, length);
        feed.onInput(stream, session, buffer, offset, length);
        stream.deliver(node, session, buffer, offset, length);
    }

    void save(DataOutput out) throws IOException {
        node.save(out);
        out.writeInt(followers().size());
        for (Follower follower : followers()) {
            out.writeUTF(follower.name());
            follower.save(out);
        }
    }

    void load(DataInput in) throws IOException {
        node.load(in);
        for (int count = in.readInt(); count > 0; count--) {
            String name = in.readUTF();
            followers().stream()
                    .filter(follower -> follower.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("a snapshot has a part of a later release, " + name))
                    .load(in);
        }
    }

    /** The SHA-256 of the node's state. Followers are left out: the reports that they keep carry a device's cycles. */
    static String digest(Node node) throws IOException {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), sha)))) {
                node.save(out);
            }
            return HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    @Override
    public void close() {
        device.close();
    }

    private List<Follower> followers() {
        return List.of(gateway, feed);
    }

    private void publish(long[] words, int count) {
        gateway.publish(words, count);
        feed.publish(words, count);
        observer.publish(words, count);
    }
}
