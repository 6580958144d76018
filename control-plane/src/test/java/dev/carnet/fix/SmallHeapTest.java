package dev.carnet.fix;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.cli.Call;
import dev.carnet.cli.Carnet;
import dev.carnet.cli.Jdk;
import dev.carnet.serve.Serving;
import java.io.IOException;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.Text;

/** The gateway runs with a control plane, apart from its node, in a heap smaller than what passes through it. */
@Tag("slow")
class SmallHeapTest {
    private static final int MESSAGES = 100_000;
    private static final String LONG_TEXT = "x".repeat(500);

    private static final Deque<Process> started = new ArrayDeque<>();

    @TempDir
    static Path dir;

    private static URI url;
    private static Process node;

    @BeforeAll
    static void serve() throws IOException {
        serveNode();
        String ready = serve("-Xmx64m", "--role=control", "--fix-port=0");
        url = URI.create(ready.substring(ready.indexOf("fix://")));
        Serving.accepted(dir, "list CGBM26 prev-settle=120.00");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        started.forEach(Process::destroy);
        for (Process process : started) {
            if (!process.waitFor(20, SECONDS)) {
                process.destroyForcibly();
            }
        }
    }

    @Test
    void aLongResendComesInOrderAndAheadOfWhatIsNew() throws IOException {
        String secret = FixVenue.admit(dir, "AAA");
        try (SessionStore store = SessionStore.open(dir.resolve("fix/AAA.FIX44"))) {
            for (int number = 1; number <= MESSAGES; number++) {
                String fields =
                        "8=FIX.4.4 49=CARNET 56=AAA 52=20260302-15:00:00 34=" + number + " 372=D 380=0 58=" + LONG_TEXT;
                store.set(number, FixFirm.message("j", fields).toString());
                store.incrNextSenderMsgSeqNum();
                if (number % 50 == 0) {
                    store.commit(1, SessionStore.NO_STATE);
                }
            }
        }
        try (RawFirm firm = new RawFirm(url, "AAA")) {
            firm.sendLogon(secret, "").expect("A", "34=" + (MESSAGES + 1));
            firm.write(firm.frame("D", "11=a 55=CGBM26 54=1 38=1 40=2 44=120") + firm.frame("2", "7=1 16=" + MESSAGES));
            int resent = 0;
            List<Message> fresh = new ArrayList<>();
            while (resent < MESSAGES || fresh.isEmpty()) {
                Message message = firm.next().orElseThrow();
                if (FixFirm.text(message, 43).equals("Y")) {
                    assertThat(Protocol.number(message.getHeader(), MsgSeqNum.FIELD))
                            .isEqualTo(++resent);
                } else {
                    assertThat(resent).isIn(0, MESSAGES);
                    fresh.add(FixFirm.check(message, "8", "11=a 34=" + (MESSAGES + 2)));
                }
            }
            firm.send("1", "112=after").expect("0", "112=after 34=" + (MESSAGES + 3));
        }
    }

    @Test
    void aFirmThatSkipsANumberAndKeepsSendingIsLoggedOut() throws IOException {
        String secret = FixVenue.admit(dir, "BBB");
        for (String text : List.of("x", "x".repeat(100_000))) {
            try (RawFirm firm = new RawFirm(url, "BBB")) {
                firm.sendLogon(secret, "141=Y").expect("A", "");
                firm.number++;
                CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> flood(firm, text));
                firm.expect("2", "7=2");
                firm.expectLogout("too much was sent while MsgSeqNum 2 was missing");
                flood.join();
            }
        }
    }

    @Test
    void aFirmThatStopsReadingIsDroppedAndOthersGoOn() throws IOException {
        String secret = FixVenue.admit(dir, "CCC");
        try (RawFirm deaf = new RawFirm(url, "CCC");
                FixFirm other = new FixFirm(() -> url, "DDD", FixVenue.admit(dir, "DDD"), Version.FIX42).logon()) {
            deaf.sendLogon(secret, "").expect("A", "");
            CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> flood(deaf, LONG_TEXT));
            other.expectNothing();
            assertThat(flood).succeedsWithin(Duration.ofSeconds(60));
            other.expectNothing();
        }
        try (RawFirm again = new RawFirm(url, "CCC")) {
            again.sendLogon(secret, "141=Y").expect("A", "34=1");
        }
    }

    @Test
    void aFirmIsLoggedOutWhileTheNodeIsAwayAndGoesOnAfter() throws Exception {
        try (FixFirm firm = new FixFirm(() -> url, "EEE", FixVenue.admit(dir, "EEE"), Version.FIX44).logon()) {
            firm.send("D", "11=a 55=CGBM26 54=1 38=1 40=2 44=120");
            firm.expect("8", "11=a 150=0");
            node.destroy();
            assertThat(FixFirm.text(firm.expect("5", ""), Text.FIELD)).contains("the venue");
            node.waitFor();
            serveNode();

            firm.logon().send("F", "11=b 41=a 55=CGBM26 54=1 38=1");
            firm.expect("8", "41=a 150=4");
            Serving.await(
                    () -> Call.carnet("ctl", "--dir=" + dir, "book", "CGBM26").status() == 0);
        }
    }

    private static void serveNode() throws IOException {
        serve(
                "-Xmx256m",
                "--role=node",
                "--clock=2026-03-02T10:00",
                "--max-instruments=64",
                "--max-orders=4096",
                "--max-pages=512");
        node = started.peek();
    }

    /** Returns once the connection is gone. */
    private static void flood(RawFirm firm, String text) {
        assertThatThrownBy(() -> {
                    while (true) {
                        firm.send("1", "112=" + text);
                    }
                })
                .isInstanceOf(SocketException.class);
    }

    /** Returns the {@code ready} line. */
    private static String serve(String heap, String... options) throws IOException {
        List<String> call =
                Jdk.java(heap, "-XX:+ExitOnOutOfMemoryError", Carnet.class.getName(), "serve", "--dir=" + dir);
        call.addAll(List.of(options));
        Path errors = dir.resolve(started.size() + ".err");
        Process process =
                new ProcessBuilder(call).redirectError(errors.toFile()).start();
        started.push(process);
        String ready = process.inputReader().readLine();
        assertThat(ready).as(Files.readString(errors)).startsWith("ready");
        return ready;
    }
}
