package dev.carnet.log;

import dev.carnet.node.Node;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Whom an input of the log is for. A code keeps its meaning for good. */
public enum Stream {
    /** A frame of the order-entry schema, for the node. */
    ORDERS(0),
    /** A frame of the control schema, for the node. */
    CONTROL(1),
    /** A session's start or end, or the mark of a command, which the node does not see. */
    SESSIONS(2),
    /** A {@link Prefix}, for the gateway, and then a frame of {@link #ORDERS}. */
    TAGGED(3);

    private static final @Nullable Stream[] BY_CODE = new Stream[values().length];

    static {
        for (Stream stream : values()) {
            BY_CODE[stream.code] = stream;
        }
    }

    private final int code;

    Stream(int code) {
        this.code = code;
    }

    /** Throws an {@link IllegalArgumentException} for a code that is not of this release. */
    public static Stream of(int code) {
        Stream stream = find(code);
        if (stream == null) {
            throw new IllegalArgumentException("the log has a stream that this release cannot read, " + code);
        }
        return stream;
    }

    /** Null if no stream has the code. */
    public static @Nullable Stream find(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
    }

    public int code() {
        return code;
    }

    /** The stream of what follows the prefix. */
    public Stream bare() {
        return this == TAGGED ? ORDERS : this;
    }

    /** Gives a node its part of an input of this stream, if it has one. */
    public void deliver(Node node, int session, DirectBuffer buffer, int offset, int length) {
        if (bare() == ORDERS) {
            int prefix = prefixLength(buffer, offset);
            node.onOrderFrame(buffer, offset + prefix, length - prefix, session);
        } else if (this == CONTROL) {
            node.onControlFrame(buffer, offset, length, session);
        }
    }

    /** How many bytes stand before the bare frame in an input of this stream. */
    public int prefixLength(DirectBuffer buffer, int offset) {
        return this == TAGGED ? Prefix.length(buffer, offset) : 0;
    }
}
