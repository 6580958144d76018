package dev.carnet.server;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;

/** Finds room for a whole cluster on this machine, as a demonstration, a benchmark or a test needs. */
public final class FreePorts {
    /** Under the ports that systems give to whoever asks for any. */
    private static final int LOWEST = 20_000;

    private static final int HIGHEST = 32_000;
    private static final int A_MEMBER = 10;
    private static final int TRIES = 100;

    private FreePorts() {}

    /** A member list on loopback, whose ports were free just now. */
    public static String members(int count) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int first = ThreadLocalRandom.current().nextInt(LOWEST, HIGHEST) / A_MEMBER * A_MEMBER;
            if (areFree(first, count * A_MEMBER)) {
                StringJoiner list = new StringJoiner(",");
                for (int member = 0; member < count; member++) {
                    list.add("127.0.0.1:" + (first + member * A_MEMBER));
                }
                return list.toString();
            }
        }
        throw new IllegalStateException("found no free ports from " + LOWEST + " to " + HIGHEST);
    }

    private static boolean areFree(int first, int count) {
        try {
            for (int port = first; port < first + count; port++) {
                new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
                new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
            }
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
