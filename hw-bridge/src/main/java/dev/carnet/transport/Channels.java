package dev.carnet.transport;

import io.aeron.Subscription;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What both ends of a session ask of an Aeron channel. */
public final class Channels {
    /** Starts the channel of a cluster, and is followed by its members. */
    public static final String CLUSTER = "cluster:";

    /** Starts a channel over UDP, and is followed by its endpoint. */
    public static final String UDP = "aeron:udp?endpoint=";

    /** A host and a port. */
    public static final Pattern MEMBER = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");

    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(10);

    private Channels() {}

    /**
     * The HOST:PORT of each member that a cluster's channel names, at an offset from its first port.
     *
     * @throws IllegalArgumentException unless the members are {@code HOST:PORT,HOST:PORT,...}
     */
    public static List<String> members(String cluster, int offset) {
        Set<String> endpoints = new LinkedHashSet<>();
        for (String member : cluster.substring(CLUSTER.length()).split(",", -1)) {
            Matcher parts = MEMBER.matcher(member.strip());
            int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            if (port < 1 || port + offset > Character.MAX_VALUE) {
                throw new IllegalArgumentException("a member is HOST:PORT, unlike '" + member + "'");
            }
            endpoints.add(parts.group(1) + ":" + (port + offset));
        }
        return List.copyOf(endpoints);
    }

    /** The address from which this host reaches a HOST:PORT. Connecting a datagram socket sends nothing. */
    public static String localHost(String endpoint) throws IOException {
        int colon = endpoint.lastIndexOf(':');
        try (DatagramSocket probe = new DatagramSocket(null)) {
            InetAddress host = InetAddress.getByName(endpoint.substring(0, colon));
            probe.connect(new InetSocketAddress(host, Integer.parseInt(endpoint.substring(colon + 1))));
            InetAddress local = probe.getLocalAddress();
            return local instanceof Inet6Address ? "[" + local.getHostAddress() + "]" : local.getHostAddress();
        }
    }

    /** A UDP subscription's channel, with the port that it got. It waits for the driver to bind it. */
    public static String bound(Subscription subscription) {
        long startNs = System.nanoTime();
        while (System.nanoTime() - startNs < PATIENCE_NS) {
            String bound = subscription.tryResolveChannelEndpointPort();
            if (bound != null) {
                return bound;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        throw new IllegalStateException("cannot listen on " + subscription.channel());
    }
}
