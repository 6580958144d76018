package dev.carnet.linked;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderWriter;
import dev.carnet.device.Device;
import dev.carnet.node.Node;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.DirectBuffer;

/** A node with no Aeron around it: writers that call it, and the events that it has given. */
final class Desk {
    private static final int SOURCE = 1;

    final OrderWriter orders = new OrderWriter(this::orderFrame);
    final ControlWriter control = new ControlWriter(this::controlFrame);
    private List<long[]> events = new ArrayList<>();
    Node node;

    Desk(Device device) {
        node = start(device);
    }

    void orderFrame(DirectBuffer buffer, int offset, int length) {
        node.onOrderFrame(buffer, offset, length, SOURCE);
    }

    void controlFrame(DirectBuffer buffer, int offset, int length) {
        node.onControlFrame(buffer, offset, length, SOURCE);
    }

    /** The events since the last call. */
    List<long[]> take() {
        List<long[]> taken = events;
        events = new ArrayList<>();
        return taken;
    }

    /** Those of one kind. The rest are dropped. */
    List<long[]> take(long header) {
        return take().stream().filter(event -> event[0] == header).toList();
    }

    byte[] save() {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            node.save(new DataOutputStream(bytes));
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Goes on with a new node. */
    void load(byte[] saved, Device device) {
        try {
            node = start(device);
            node.load(new DataInputStream(new ByteArrayInputStream(saved)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node start(Device device) {
        return new Node(device, (words, count) -> events.add(Arrays.copyOf(words, count)));
    }
}
