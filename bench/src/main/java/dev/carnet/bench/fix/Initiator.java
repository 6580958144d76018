package dev.carnet.bench.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.agrona.concurrent.UnsafeBuffer;
import quickfix.field.CheckSum;
import quickfix.field.ClOrdID;
import quickfix.field.ExecType;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;

/** A FIX 4.4 firm that does as little as it can, so that the time is the acceptor's. It checks every answer. */
final class Initiator implements AutoCloseable {
    static final String FIRM = "TRADER";
    static final String SYMBOL = "CGBM26";
    static final int WINDOW = 256;
    /** One order in so many sells to the best of the others, which bid and rest. */
    static final int TRADE_EVERY = 10;

    private static final int BATCH = WINDOW / 4;
    private static final int PATIENCE_MS = 30_000;
    private static final char SOH = 1;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS");

    private final Socket socket = new Socket();
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder unsent = new StringBuilder();
    private final byte[] bytes = new byte[1 << 18];
    private final UnsafeBuffer in = new UnsafeBuffer(bytes);
    private final boolean trades;
    private int start;
    private int end;
    private int messagesOut;
    private int messagesIn;
    private int sent;
    private int accepted;
    private int fills;

    /** {@code trades} is whether the acceptor has a book, and so owes fills. */
    Initiator(int port, String secret, boolean trades) throws IOException {
        this.trades = trades;
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(PATIENCE_MS);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            begin(MsgType.LOGON, now());
            field("98=").append(0);
            field("108=").append(600);
            field("554=").append(secret);
            seal();
            flush();
            while (messagesIn == 0) {
                read();
            }
        } catch (IOException | RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    /** Gives the time from the first order to the last report. */
    long timeNs(int orders) throws IOException {
        int last = sent + orders;
        int lastFill = trades ? last / TRADE_EVERY * 2 : 0;
        long began = System.nanoTime();
        while (accepted < last || fills < lastFill) {
            while (sent < last && sent - accepted <= WINDOW - BATCH) {
                String now = now();
                for (int i = 0; i < BATCH && sent < last; i++) {
                    order(++sent, now);
                }
                flush();
            }
            read();
        }
        if (fills != lastFill) {
            throw new IllegalStateException(fills + " fills came, where " + lastFill + " were due");
        }
        return System.nanoTime() - began;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void order(int id, String now) {
        boolean sells = id % TRADE_EVERY == 0;
        begin(MsgType.ORDER_SINGLE, now);
        field("11=").append(id);
        field("55=").append(SYMBOL);
        field("54=").append(sells ? 2 : 1);
        field("60=").append(now);
        field("38=").append(5);
        field("40=").append(2);
        field("44=119.9").append(id % TRADE_EVERY);
        seal();
    }

    private void begin(String type, String now) {
        body.setLength(0);
        body.append("35=").append(type);
        field("34=").append(++messagesOut);
        field("49=").append(FIRM);
        field("52=").append(now);
        field("56=CARNET");
    }

    private StringBuilder field(String tag) {
        return body.append(SOH).append(tag);
    }

    private void seal() {
        int from = unsent.length();
        body.append(SOH);
        unsent.append("8=FIX.4.4\u00019=").append(body.length()).append(SOH).append(body);
        int sum = 0;
        for (int i = from; i < unsent.length(); i++) {
            sum = (sum + unsent.charAt(i)) & 0xFF;
        }
        unsent.append("10=")
                .append(sum / 100)
                .append(sum / 10 % 10)
                .append(sum % 10)
                .append(SOH);
    }

    private void flush() throws IOException {
        socket.getOutputStream().write(unsent.toString().getBytes(ISO_8859_1));
        unsent.setLength(0);
    }

    private void read() throws IOException {
        System.arraycopy(bytes, start, bytes, 0, end - start);
        end -= start;
        start = 0;
        int count = socket.getInputStream().read(bytes, end, bytes.length - end);
        if (count < 0) {
            throw new EOFException("the acceptor hung up");
        }
        end += count;
        for (int next = take(); next > start; next = take()) {
            start = next;
        }
    }

    /** Checks the next message, and gives where it ends; or where it starts, if it has not all come. */
    private int take() {
        int type = 0;
        int number = 0;
        int execType = 0;
        int id = 0;
        for (int field = start, value = start, at = start; at < end; at++) {
            if (bytes[at] == '=' && value <= field) {
                value = at + 1;
            } else if (bytes[at] == SOH) {
                switch (in.parseNaturalIntAscii(field, value - 1 - field)) {
                    case MsgType.FIELD -> type = bytes[value];
                    case MsgSeqNum.FIELD -> number = in.parseNaturalIntAscii(value, at - value);
                    case ExecType.FIELD -> execType = bytes[value];
                    case ClOrdID.FIELD -> id = in.parseNaturalIntAscii(value, at - value);
                    case CheckSum.FIELD -> {
                        if (number != ++messagesIn || !isDue(type, execType, id)) {
                            String text = new String(bytes, start, at - start, ISO_8859_1);
                            throw new IllegalStateException("the acceptor said: " + text.replace(SOH, '|'));
                        }
                        return at + 1;
                    }
                    default -> {}
                }
                field = at + 1;
            }
        }
        return start;
    }

    private boolean isDue(int type, int execType, int id) {
        if (messagesIn == 1) {
            return type == MsgType.LOGON.charAt(0);
        }
        if (type != MsgType.EXECUTION_REPORT.charAt(0)) {
            return false;
        }
        if (execType == ExecType.TRADE) {
            // The last order sold to the one before it, which had the best bid.
            fills++;
            return trades && accepted % TRADE_EVERY == 0 && (id == accepted || id == accepted - 1);
        }
        return execType == ExecType.NEW && id == ++accepted;
    }

    private static String now() {
        return TIME.format(LocalDateTime.now(ZoneOffset.UTC));
    }
}
