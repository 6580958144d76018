package dev.carnet.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.sbe.session.LogonEncoder;

/** Where and as whom to start a {@link Session}, and on what terms. Each method gives a changed copy. */
public final class Logon {
    public static final int REQUEST_STREAM_ID = 7001;
    public static final int REPLY_STREAM_ID = 7002;

    /** The longest name or secret, in UTF-8 bytes. */
    public static final int MAX_TEXT_BYTES = 128;

    final String channel;
    final int replyPort;
    private final String name;
    private final String secret;
    private final long firstReport;
    private final boolean cancels;
    private final boolean copies;

    private Logon(
            String channel,
            String name,
            String secret,
            long firstReport,
            boolean cancels,
            boolean copies,
            int replyPort) {
        this.channel = channel;
        this.name = name;
        this.secret = secret;
        this.firstReport = firstReport;
        this.cancels = cancels;
        this.copies = copies;
        this.replyPort = replyPort;
    }

    /**
     * Asks for new reports only, and leaves orders in the book when the session ends.
     *
     * @param channel the venue's: {@code aeron:ipc}, or {@code aeron:udp?endpoint=HOST:PORT}
     */
    public static Logon to(String channel, String name, String secret) {
        // A secret read from a file ends with a line break.
        Logon logon = new Logon(channel, name.strip(), secret.strip(), 0, false, false, 0);
        if (Math.max(logon.name.getBytes(UTF_8).length, logon.secret.getBytes(UTF_8).length) > MAX_TEXT_BYTES) {
            throw new IllegalArgumentException("a name or a secret has at most " + MAX_TEXT_BYTES + " bytes");
        }
        return logon;
    }

    /** Asks for the firm's reports from this number on; the first is 1. */
    public Logon fromReport(long number) {
        if (number < 1) {
            throw new IllegalArgumentException("reports count from 1");
        }
        return new Logon(channel, name, secret, number, cancels, copies, replyPort);
    }

    /** Has all the firm's orders cancelled when the session ends, however it does. */
    public Logon cancelOnDisconnect() {
        return new Logon(channel, name, secret, firstReport, true, copies, replyPort);
    }

    /** Asks for a session that hears the firm's reports beside the one that trades. It may only ask, and cancels nothing. */
    public Logon dropCopy() {
        return new Logon(channel, name, secret, firstReport, cancels, true, replyPort);
    }

    /** Takes replies on this UDP port, for a firewall's sake, rather than on any free one. */
    public Logon replyPort(int port) {
        if (port < 1 || port > Character.MAX_VALUE) {
            throw new IllegalArgumentException("a port is from 1 to 65535");
        }
        return new Logon(channel, name, secret, firstReport, cancels, copies, port);
    }

    long firstReport() {
        return firstReport;
    }

    void write(FrameWriter frames, int port) {
        frames.send(frames.begin(new LogonEncoder())
                .firstReport(firstReport)
                .replyPort(port)
                .cancelOnDisconnect((short) (cancels ? 1 : 0))
                .dropCopy((short) (copies ? 1 : 0))
                .name(name)
                .secret(secret));
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return name + " at " + channel;
    }
}
