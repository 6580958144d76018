package dev.carnet.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.sbe.session.LogonEncoder;
import dev.carnet.transport.Channels;
import java.time.Duration;

/** Where and as whom to start a {@link Session}, and on what terms. Each method gives a changed copy. */
public final class Logon {
    public static final int REQUEST_STREAM_ID = 7001;
    public static final int REPLY_STREAM_ID = 7002;

    /** The longest name or secret, in UTF-8 bytes. */
    public static final int MAX_TEXT_BYTES = 128;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    final String channel;
    final int replyPort;
    final Duration patience;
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
            int replyPort,
            Duration patience) {
        this.channel = channel;
        this.name = name;
        this.secret = secret;
        this.firstReport = firstReport;
        this.cancels = cancels;
        this.copies = copies;
        this.replyPort = replyPort;
        this.patience = patience;
    }

    /**
     * Asks for new reports only, and leaves orders in the book when the session ends.
     *
     * @param channel the venue's: {@code aeron:ipc}, {@code aeron:udp?endpoint=HOST:PORT} or {@code cluster:MEMBERS}
     */
    public static Logon to(String channel, String name, String secret) {
        // A secret read from a file ends with a line break.
        Logon logon = new Logon(channel, name.strip(), secret.strip(), 0, false, false, 0, PATIENCE);
        if (Math.max(logon.name.getBytes(UTF_8).length, logon.secret.getBytes(UTF_8).length) > MAX_TEXT_BYTES) {
            throw new IllegalArgumentException("a name or a secret has at most " + MAX_TEXT_BYTES + " bytes");
        }
        return logon;
    }

    /**
     * As {@link #to}, for a session that finds a cluster's leader, and follows it from member to member.
     *
     * @param members {@code HOST:PORT,HOST:PORT,...}, as the cluster was given them
     */
    public static Logon toCluster(String members, String name, String secret) {
        return to(Channels.CLUSTER + members, name, secret);
    }

    /** How long to look for a cluster's leader, at the logon and at each failover, rather than 30 s. */
    public Logon patience(Duration longest) {
        if (longest.isNegative() || longest.isZero() || longest.toDays() > 0) {
            throw new IllegalArgumentException("patience is more than nothing and less than a day, unlike " + longest);
        }
        return new Logon(channel, name, secret, firstReport, cancels, copies, replyPort, longest);
    }

    /** Asks for the firm's reports from this number on; the first is 1. */
    public Logon fromReport(long number) {
        if (number < 1) {
            throw new IllegalArgumentException("reports count from 1");
        }
        return new Logon(channel, name, secret, number, cancels, copies, replyPort, patience);
    }

    /** Has all the firm's orders cancelled when the session ends, however it does, and at each failover. */
    public Logon cancelOnDisconnect() {
        return new Logon(channel, name, secret, firstReport, true, copies, replyPort, patience);
    }

    /** Asks for a session that hears the firm's reports beside the one that trades. It may only ask, and cancels nothing. */
    public Logon dropCopy() {
        return new Logon(channel, name, secret, firstReport, cancels, true, replyPort, patience);
    }

    /** Takes replies on this UDP port, for a firewall's sake, rather than on any free one. */
    public Logon replyPort(int port) {
        if (port < 1 || port > Character.MAX_VALUE) {
            throw new IllegalArgumentException("a port is from 1 to 65535");
        }
        return new Logon(channel, name, secret, firstReport, cancels, copies, port, patience);
    }

    long firstReport() {
        return firstReport;
    }

    void write(FrameWriter frames, int port, int resumes) {
        frames.send(frames.begin(new LogonEncoder())
                .firstReport(firstReport)
                .replyPort(port)
                .cancelOnDisconnect((short) (cancels ? 1 : 0))
                .dropCopy((short) (copies ? 1 : 0))
                .resumes(resumes)
                .name(name)
                .secret(secret));
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return name + " at " + channel;
    }
}
