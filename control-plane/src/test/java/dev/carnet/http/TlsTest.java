package dev.carnet.http;

import static dev.carnet.http.CtlTest.assertWrong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.cli.Call;
import dev.carnet.cli.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@Timeout(120)
class TlsTest {
    @TempDir
    static Path dir;

    private static Path keystore;
    private static Path password;

    @BeforeAll
    static void makeCertificate() throws IOException, InterruptedException {
        keystore = Jdk.keystore(dir.resolve("venue.p12"));
        password = Files.writeString(dir.resolve("password"), Jdk.KEY_PASSWORD + "\r\n");
    }

    @Test
    void onlyAClientThatTrustsTheCertificateSendsItsCommand() throws IOException {
        Path token = Files.writeString(dir.resolve("admin.token"), ScriptedDesk.TOKEN);
        ScriptedDesk desk = new ScriptedDesk();
        try (HttpApi api = HttpApi.start(desk, options(keystore, password), desk.counters)) {
            api.announce(dir);
            String url = api.url().toString();
            assertThat(url).startsWith("https://127.0.0.1:");

            assertWrong("cannot reach a venue", "--url", url, "--token-file", token, "untrusted");
            assertWrong("no answer", "--url", url.replace("https", "http"), "--token-file", token, "plain");
            assertWrong("no certificate", "--url", url, "--token-file", token, "--trust", password, "unread");
            assertThat(Call.ctl("--dir", dir, "local")).isEqualTo(new Call(0, "", ""));
            assertThat(Call.ctl("--url", url, "--token-file", token, "--trust", dir.resolve("http.pem"), "remote"))
                    .isEqualTo(new Call(0, "", ""));
            assertThat(desk.commands).containsExactly("local", "remote");
        }
    }

    @Test
    void aKeyStoreThatCannotBeUsedSaysWhy() throws IOException {
        Path wrong = Files.writeString(dir.resolve("wrong"), "guess");
        assertThatThrownBy(() -> options(keystore, wrong)).hasMessageEndingWith("the password is wrong");
        assertThatThrownBy(() -> options(wrong, password)).hasMessageContaining("not a PKCS #12");
        assertThatThrownBy(() -> options(dir.resolve("absent"), password)).hasMessageContaining("no such file");
    }

    private static HttpApi.Options options(Path keys, Path secret) {
        return CommandLine.populateCommand(new HttpOptions(), "--tls-keystore=" + keys, "--tls-password-file=" + secret)
                .options();
    }
}
