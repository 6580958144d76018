package dev.carnet.http;

import static dev.carnet.http.ScriptedDesk.event;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.operators.ForbiddenException;
import dev.carnet.operators.Role;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CtlTest {
    private final ScriptedDesk desk = new ScriptedDesk();
    private final HttpApi api = desk.serve();

    @TempDir
    Path dir;

    private Path token;

    @BeforeEach
    void announce() throws IOException {
        token = Files.writeString(dir.resolve("admin.token"), ScriptedDesk.TOKEN + "\n");
        api.announce(dir);
    }

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void printsEventsAsRunDoes() {
        desk.script =
                command -> List.of(event(Event.Kind.ACCEPTED).with("id", "a b").with("qty", 5L));
        assertThat(Call.ctl("--dir", dir, "x")).isEqualTo(new Call(0, "10:00:00  accepted id=\"a b\" qty=5\n", ""));
        assertThat(Call.ctl("--dir", dir, "x", "--json").out())
                .isEqualTo(
                        "{\"event\":\"accepted\",\"time\":\"2026-03-02T10:00:00-05:00\",\"id\":\"a b\",\"qty\":5}\n");
    }

    @Test
    void aRejectionIsOneAndTextCannotDriveTheTerminal() {
        desk.script = command -> List.of(event(Event.Kind.REJECTED).with("id", "a\u001b[2J"));
        assertThat(Call.ctl("--dir", dir, "x")).isEqualTo(new Call(1, "10:00:00  rejected id=a [2J\n", ""));
    }

    @Test
    void argumentsPassThrough() {
        Call.ctl("--dir", dir, "buy", "S", "1", "-0.05", "-1:A", "@x", "#1", "reason=x=1 à tort", "id=\"a b\"", "a b");
        Call.ctl("--dir", dir, "halt CGB reason=\"fat finger\"");
        assertThat(desk.commands)
                .containsExactly(
                        "buy S 1 -0.05 -1:A @x \"#1\" reason=\"x=1 à tort\" id=\"a b\" \"a b\"",
                        "halt CGB reason=\"fat finger\"");
    }

    @Test
    void aFileIsAttachedAndATableSaved() throws IOException {
        Path table = Files.writeString(dir.resolve("mes règles.csv"), "é;2,5 %\r\n", UTF_16);
        desk.script = command -> List.of(event(Event.Kind.APPLIED).with("csv", "a,é\r\n"));

        assertThat(Call.ctl("--dir", dir, "apply", "file=" + table).out()).isEqualTo("a,é\r\n");
        assertThat(desk.commands).containsExactly("apply \né;2,5 %\r\n");
        assertThat(Call.ctl("--dir", dir, "--out", table, "export").out()).isEqualTo("10:00:00  applied\n");
        assertThat(Files.readString(table)).isEqualTo("a,é\r\n");
    }

    @Test
    void aTokenIsReadHoweverItsFileWasSaved() throws IOException {
        Files.writeString(token, " " + ScriptedDesk.TOKEN + "\r\n", UTF_16);
        assertThat(Call.ctl("--url", api.url() + "/", "--token-file", token, "x")
                        .status())
                .isZero();
    }

    @Test
    void aWrongCallIsTwoAndNamesItsCause() throws IOException {
        assertWrong("COMMAND", "--dir", dir);
        assertWrong("either --dir or --url", "status");
        assertWrong("needs a token", "--url", api.url(), "status");
        assertWrong("is not an address", "--url", "ftp://127.0.0.1", "--token-file", token, "status");
        assertWrong("no such file", "--dir", dir, "apply", "file=" + dir.resolve("absent.csv"));
        assertWrong("is empty", "--dir", dir, "apply", "file=" + Files.createFile(dir.resolve("empty.csv")));
        assertWrong("quotation mark", "--dir", dir, "halt", "reason=a \"b\" c");
        assertWrong("one line", "--dir", dir, "halt A\nhalt B");
        assertWrong("no venue is running", "--dir", dir.resolve("absent"), "status");
        Path other = dir.resolve("other.token");
        assertWrong("not a token", "--dir", dir, "--token-file", Files.writeString(other, "a\nb"), "status");
        assertWrong("does not know this token", "--dir", dir, "--token-file", Files.writeString(other, "a"), "status");
        assertThat(desk.commands).isEmpty();

        assertWrong("no table", "--dir", dir, "--out", other, "status");
        desk.script = command -> {
            throw new ForbiddenException(Role.ADMIN);
        };
        assertWrong("needs the role admin", "--dir", dir, "firm", "AAA");
    }

    @Test
    void theAddressThatADeadVenueLeftIsNotSentTheToken(@TempDir Path dead) throws IOException {
        for (String file : List.of("admin.token", "http.url", "http.lock")) {
            Files.copy(dir.resolve(file), dead.resolve(file));
        }
        assertWrong("no venue is running", "--dir", dead, "status");
        assertThat(desk.commands).isEmpty();
    }

    @Test
    void aVenueThatNeverAnswersIsGivenUpOn() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + silent.getLocalPort();
            assertWrong("may or may not have run", "--url", url, "--token-file", token, "--timeout", 1, "status");
        }
    }

    @Test
    void aCommandWhoseAnswerIsLostIsNotSentAgain() {
        Call.ctl("--dir", dir, "status");
        desk.script = command -> {
            // The server then loses the connection as it writes.
            Thread.currentThread().interrupt();
            return List.of();
        };
        assertWrong("may or may not have run", "--dir", dir, "buy");
        assertThat(desk.commands).containsExactly("status", "buy");
    }

    static void assertWrong(String cause, Object... args) {
        Call call = Call.ctl(args);
        assertThat(call.err()).contains(cause).doesNotContain("\tat ");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
    }
}
