package dev.carnet.recovery;

import dev.carnet.client.EventReader;
import dev.carnet.client.NodeListener;
import dev.carnet.journal.Entry;
import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalReader;
import dev.carnet.log.Stream;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import dev.carnet.sim.SimDevice;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;

/** A node that has had a venue's whole journal, with no interruption. */
final class Replayed {
    private Replayed() {}

    static Node node(Path dir, NodeListener listener, Consumer<Entry> onControl) throws IOException {
        JournalReader reader = new Journal(dir).readFrom(1);
        reader.next();
        Node node = new Node(new SimDevice(reader.entry().setup().capacity()), Outlet.of(new EventReader(listener)));
        while (reader.next()) {
            Entry entry = reader.entry();
            if (entry.stream() != null) {
                node.advanceTo(entry.timeNs());
            }
            if (entry.stream() == Stream.ORDERS) {
                node.onOrderFrame(entry.buffer(), entry.offset(), entry.length(), entry.session());
            } else if (entry.stream() == Stream.CONTROL) {
                node.onControlFrame(entry.buffer(), entry.offset(), entry.length(), entry.session());
                onControl.accept(entry);
            }
        }
        return node;
    }

    static String digest(Node node) throws IOException {
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        node.save(new DataOutputStream(state));
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(state.toByteArray()));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
