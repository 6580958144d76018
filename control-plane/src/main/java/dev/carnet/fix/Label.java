package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.carnet.sbe.Reason;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import quickfix.field.MsgType;

/**
 * What a FIX request says that the node has no field for. The journal keeps it, and gives it back just before the answer.
 *
 * @param type the request's MsgType
 * @param fixedTerms see {@link Terms#fixed}
 * @param texts its own id, such as the ClOrdID, and then an order's Account or a cross's two ClOrdIDs
 */
record Label(char type, char side, char ordType, char timeInForce, int fixedTerms, List<String> texts) {
    static final int BYTES = 80;
    static final char ABSENT = 0;
    static final Label NONE = new Label(ABSENT, ABSENT, ABSENT, ABSENT, 0, List.of());

    /** Tells ours from the labels of a firm's own programs, and says the version. */
    private static final short MARK = 'F' << Byte.SIZE | 1;

    private static final int HEAD = Short.BYTES + 5 + Integer.BYTES;

    static Label of(String msgType, String... texts) {
        return new Label(msgType.charAt(0), ABSENT, ABSENT, ABSENT, 0, List.of(texts));
    }

    static Label read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (in.getShort() != MARK) {
            return NONE;
        }
        List<String> texts = new ArrayList<>();
        Label label = new Label((char) in.get(), (char) in.get(), (char) in.get(), (char) in.get(), in.getInt(), texts);
        for (int count = in.get(); count > 0; count--) {
            int length = in.hasRemaining() ? in.get() : -1;
            if (length < 0 || length > in.remaining()) {
                return NONE;
            }
            texts.add(new String(bytes, in.position(), length, ISO_8859_1));
            in.position(in.position() + length);
        }
        // A field separator would let one field become two.
        return texts.stream().anyMatch(text -> text.indexOf('\u0001') >= 0) ? NONE : label;
    }

    byte[] bytes() {
        ByteBuffer out = ByteBuffer.allocate(BYTES).putShort(MARK);
        out.put((byte) type).put((byte) side).put((byte) ordType).put((byte) timeInForce);
        out.putInt(fixedTerms).put((byte) texts.size());
        for (String text : texts) {
            if (text.length() >= out.remaining()) {
                throw new Refused(
                        Reason.OVERSIZED_FRAME,
                        "its ids and account have at most " + (BYTES - HEAD - texts.size()) + " characters together");
            }
            out.put((byte) text.length()).put(text.getBytes(ISO_8859_1));
        }
        return out.array();
    }

    boolean is(String msgType) {
        return type == msgType.charAt(0);
    }

    /** Whether the id must be new each day. */
    boolean namesAnOrder() {
        return is(MsgType.ORDER_SINGLE)
                || is(MsgType.ORDER_CANCEL_REQUEST)
                || is(MsgType.ORDER_CANCEL_REPLACE_REQUEST)
                || is(MsgType.NEW_ORDER_CROSS);
    }

    String id() {
        return text(0);
    }

    String text(int index) {
        return index < texts.size() ? texts.get(index) : "";
    }
}
