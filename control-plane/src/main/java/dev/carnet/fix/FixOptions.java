package dev.carnet.fix;

import dev.carnet.http.Tls;
import dev.carnet.text.Addresses;
import dev.carnet.text.BadInputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that may serve FIX. Nothing of QuickFIX/J is loaded unless they ask for it. */
public final class FixOptions {
    @Option(
            names = "--fix-port",
            paramLabel = "N",
            description = "Take FIX sessions on this port; 0 is any. Default: no FIX.")
    private @Nullable Integer port;

    @Option(
            names = "--fix-address",
            paramLabel = "HOST",
            description = "The interface on which FIX is taken. Default: 127.0.0.1.")
    private @Nullable String host;

    @Option(names = "--fix-tls", description = "Take FIX over TLS only, with the key of --tls-keystore.")
    private boolean secure;

    /** Where a gateway is to listen. */
    public record Endpoint(InetSocketAddress address, Optional<Tls> tls) {
        /** Plain TCP on a free port of the loopback interface. */
        public static Endpoint loopback() {
            return new Endpoint(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Optional.empty());
        }
    }

    /** Checks the options, and gives nothing if they ask for no gateway. */
    public Optional<Endpoint> endpoint(Optional<Tls> keys) {
        if (port == null) {
            if (host != null || secure) {
                throw new BadInputException((secure ? "--fix-tls" : "--fix-address") + " needs --fix-port");
            }
            return Optional.empty();
        }
        InetSocketAddress address = Addresses.ofOptions("--fix", host == null ? "127.0.0.1" : host, port);
        if (secure && keys.isEmpty()) {
            throw new BadInputException("--fix-tls needs --tls-keystore");
        }
        return Optional.of(new Endpoint(address, secure ? keys : Optional.empty()));
    }
}
