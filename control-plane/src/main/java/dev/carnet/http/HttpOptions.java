package dev.carnet.http;

import dev.carnet.text.Addresses;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that serves the API. */
public final class HttpOptions {

    @Option(names = "--http-port", paramLabel = "N", description = "The HTTP API's port. Default: any free one.")
    private int port;

    @Option(
            names = "--http-address",
            paramLabel = "HOST",
            description = "The interface on which the HTTP API listens. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--tls-keystore",
            paramLabel = "FILE",
            description = "Serve HTTPS, with the key and certificate in this PKCS #12 file.")
    private @Nullable Path keystore;

    @Option(
            names = "--tls-password-file",
            paramLabel = "FILE",
            description = "A file whose first line is the key store's password.")
    private @Nullable Path passwordFile;

    /** Reads the files that the options name. */
    public HttpApi.Options options() {
        InetSocketAddress address = Addresses.ofOptions("--http", host, port);
        if (keystore == null && passwordFile != null) {
            throw new BadInputException("--tls-password-file needs --tls-keystore");
        }
        String password = passwordFile == null
                ? ""
                : TextFile.read(passwordFile).lines().findFirst().orElse("");
        return new HttpApi.Options(address, Optional.ofNullable(keystore).map(file -> Tls.serving(file, password)));
    }
}
