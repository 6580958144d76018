package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.cli.Jdk;
import dev.carnet.serve.Serving;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixOptionsTest {
    @TempDir
    Path dir;

    @Test
    void badOptionsAreRefusedBeforeAnythingIsWritten() {
        Map.of(
                        "--fix-port=65536", "--fix-port must be from 0 to 65535",
                        "--fix-tls", "--fix-tls needs --fix-port",
                        "--fix-address=127.0.0.1", "--fix-address needs --fix-port",
                        "--fix-port=0 --fix-tls", "--fix-tls needs --tls-keystore",
                        "--fix-port=0 --role=node", "--fix-port does not go with --role node")
                .forEach((options, cause) -> {
                    Call result =
                            Call.carnet(Stream.concat(Stream.of("serve", "--dir=" + dir), Stream.of(options.split(" ")))
                                    .toArray(String[]::new));
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(cause);
                });
        assertThat(dir).isEmptyDirectory();
    }

    @Test
    @Tag("slow")
    void tlsIsTheOnlyWayInOnceAskedFor() throws Exception {
        Path keys = Jdk.keystore(dir.resolve("keys.p12"));
        Path password = Files.writeString(dir.resolve("password"), Jdk.KEY_PASSWORD + "\n");
        Path folder = dir.resolve("venue");

        Serving serving = new Serving(
                folder, "--fix-port=0", "--fix-tls", "--tls-keystore=" + keys, "--tls-password-file=" + password);
        try (serving) {
            URI url = URI.create(
                    Files.readString(folder.resolve(FixGateway.URL_FILE)).strip());
            String secret = FixVenue.admit(folder, "AAA");
            try (RawFirm plain = new RawFirm(url, "AAA").sendLogon(secret, "")) {
                assertThat(new String(plain.socket.getInputStream().readAllBytes(), ISO_8859_1))
                        .doesNotContain("8=FIX");
            }
            try (FixFirm firm = new FixFirm(() -> url, "AAA", secret, Version.FIX44)) {
                firm.set("SocketUseSSL", "Y")
                        .set("SocketTrustStore", keys.toString())
                        .set("SocketTrustStorePassword", "changeit");
                firm.set("EnabledProtocols", "TLSv1.2").logon().expectNothing();
                firm.logout();
            }
        }
    }
}
