package dev.carnet.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.server.ClusterNode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a logon is checked against: whose name it is, and the hash of its secret. */
public final class Credential {
    /** In place of a firm's id: the control plane. */
    public static final int CONTROL = -1;

    /** The control plane's name, which no firm can have. */
    public static final String ADMIN = "~ADMIN";

    private static final byte VERSION = 1;
    private static final int MAX_FIRM = 0xFFFE;
    private static final int SECRET_BYTES = 32;
    private static final int HASH_BYTES = 32;
    private static final int STORED_BYTES = 1 + Integer.BYTES + HASH_BYTES;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final int firm;
    private final byte[] hash;

    private Credential(int firm, byte[] hash) {
        this.firm = firm;
        this.hash = hash;
    }

    /** 256 random bits in hexadecimal: too many to guess, so a plain hash protects them. */
    public static String newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    public static Credential of(int firm, String secret) {
        if (firm < CONTROL || firm > MAX_FIRM) {
            throw new IllegalArgumentException("no firm can have the id " + firm);
        }
        return new Credential(firm, hash(secret));
    }

    /** Where the node's store keeps a name's credential. */
    public static String key(String name) {
        return "credential/" + name.toUpperCase(Locale.ROOT);
    }

    /** Where it keeps the admin's: the venue's own, and the one that each member of a cluster wrote at its start. */
    public static List<String> adminKeys(int members) {
        List<String> keys = new ArrayList<>(List.of(key(ADMIN)));
        for (int member = 0; member < members; member++) {
            keys.add(ClusterNode.key(member, ClusterNode.TOKEN));
        }
        return keys;
    }

    /** Empty for a value that is absent, or is no credential of a known version. */
    public static Optional<Credential> fromBytes(byte[] stored) {
        if (stored.length != STORED_BYTES || stored[0] != VERSION) {
            return Optional.empty();
        }
        ByteBuffer fields = ByteBuffer.wrap(stored, 1, STORED_BYTES - 1);
        int firm = fields.getInt();
        byte[] hash = new byte[HASH_BYTES];
        fields.get(hash);
        return firm < CONTROL || firm > MAX_FIRM ? Optional.empty() : Optional.of(new Credential(firm, hash));
    }

    public byte[] toBytes() {
        return ByteBuffer.allocate(STORED_BYTES)
                .put(VERSION)
                .putInt(firm)
                .put(hash)
                .array();
    }

    /** A firm's id, or {@link #CONTROL}. */
    public int firm() {
        return firm;
    }

    /** Takes the same time however much of the secret is right. */
    public boolean matches(String secret) {
        return MessageDigest.isEqual(hash, hash(secret));
    }

    private static byte[] hash(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
