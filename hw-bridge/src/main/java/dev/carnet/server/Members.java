package dev.carnet.server;

import dev.carnet.transport.Channels;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A cluster's members, in the order that numbers them from 0.
 *
 * @param own the number of this one
 */
public record Members(List<Address> all, int own) {
    public static final int MOST = 9;

    private static final int PORTS = Port.values().length;

    /** A member's host, and the first port of its range. */
    public record Address(String host, int port) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /** A member's ports, in order from the one that the list gives. */
    enum Port {
        SESSIONS(0),
        FEED(1),
        HTTP(2),
        INGRESS(3),
        CONSENSUS(4),
        LOG(5),
        CATCH_UP(6),
        ARCHIVE(7);

        final int offset;

        Port(int offset) {
            this.offset = offset;
        }
    }

    /**
     * Reads {@code HOST:PORT,HOST:PORT,...}.
     *
     * @throws IllegalArgumentException with the cause, for an operator
     */
    public static Members parse(String list, int own) {
        List<Address> all = new ArrayList<>();
        for (String text : list.split(",", -1)) {
            Address address = address(text.strip());
            for (Address other : all) {
                if (other.host().equals(address.host()) && Math.abs(other.port() - address.port()) < PORTS) {
                    throw new IllegalArgumentException(
                            other + " and " + address + " overlap: each member takes " + PORTS + " ports");
                }
            }
            all.add(address);
        }
        if (all.size() > MOST) {
            throw new IllegalArgumentException("a cluster has at most " + MOST + " members, not " + all.size());
        }
        if (own < 0 || own >= all.size()) {
            throw new IllegalArgumentException(
                    "there is no member " + own + ": those of this list are 0 to " + (all.size() - 1));
        }
        return new Members(List.copyOf(all), own);
    }

    /** As {@link #parse} reads it. */
    public String list() {
        return all.stream().map(Address::toString).collect(Collectors.joining(","));
    }

    int majority() {
        return all.size() / 2 + 1;
    }

    String sessions(int member) {
        return endpoint(member, Port.SESSIONS);
    }

    String feed(int member) {
        return endpoint(member, Port.FEED);
    }

    /** Every member's, as a client of Aeron Cluster takes them. */
    public String ingressEndpoints() {
        return IntStream.range(0, all.size())
                .mapToObj(member -> member + "=" + endpoint(member, Port.INGRESS))
                .collect(Collectors.joining(","));
    }

    public InetSocketAddress http(int member) {
        return socket(member, Port.HTTP);
    }

    InetSocketAddress socket(int member, Port port) {
        return new InetSocketAddress(all.get(member).host(), all.get(member).port() + port.offset);
    }

    String endpoint(int member, Port port) {
        return all.get(member).host() + ":" + (all.get(member).port() + port.offset);
    }

    /** A channel to any free port of this member. */
    String anyPort() {
        return Channels.UDP + all.get(own).host() + ":0";
    }

    /** The list as Aeron Cluster spells it. */
    String forConsensus() {
        List<Port> ports = List.of(Port.INGRESS, Port.CONSENSUS, Port.LOG, Port.CATCH_UP, Port.ARCHIVE);
        return IntStream.range(0, all.size())
                .mapToObj(member -> ports.stream()
                        .map(port -> endpoint(member, port))
                        .collect(Collectors.joining(",", member + ",", "")))
                .collect(Collectors.joining("|"));
    }

    private static Address address(String text) {
        Matcher parts = Channels.MEMBER.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port + PORTS - 1 > Character.MAX_VALUE) {
            throw new IllegalArgumentException("a member is HOST:PORT, with a port from 1 to "
                    + (Character.MAX_VALUE - PORTS + 1) + ", unlike '" + text + "'");
        }
        InetSocketAddress socket = new InetSocketAddress(parts.group(1), port);
        if (socket.isUnresolved() || socket.getAddress().isAnyLocalAddress()) {
            throw new IllegalArgumentException("no member can be reached at the host " + parts.group(1));
        }
        return new Address(parts.group(1).toLowerCase(Locale.ROOT), port);
    }
}
