package dev.carnet.text;

import dev.carnet.transport.Channels;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.regex.Matcher;

/** Network addresses as users write them. */
public final class Addresses {
    private static final int LAST_PORT = 65_535;

    private Addresses() {}

    /** Empty unless the text is HOST:PORT. An unknown host is a {@link BadInputException}. */
    public static Optional<InetSocketAddress> endpoint(String text, int leastPort) {
        Matcher parts = Channels.MEMBER.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
        return port < leastPort || port > LAST_PORT ? Optional.empty() : Optional.of(resolve(parts.group(1), port));
    }

    /** That of the options {@code PREFIX-address} and {@code PREFIX-port}. Port 0 is any. */
    public static InetSocketAddress ofOptions(String prefix, String host, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException(prefix + "-port must be from 0 to " + LAST_PORT);
        }
        return BadInputException.within(prefix + "-address", () -> resolve(host, port));
    }

    private static InetSocketAddress resolve(String host, int port) {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new BadInputException("unknown host " + Names.quote(host));
        }
        return address;
    }
}
