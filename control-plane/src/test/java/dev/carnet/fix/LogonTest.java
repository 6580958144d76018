package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class LogonTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    @Test
    void refusalsTouchNoSessionAndNoFile() throws IOException {
        venue.ctl("list CGBM26 prev-settle=120.00");
        FixFirm live = venue.firm("AAA", Version.FIX44).cancelOnDisconnect().logon();
        live.send("D", "11=a 55=CGBM26 54=1 38=1 40=2 44=120");
        live.expect("8", "150=0");
        String secret = venue.secret("AAA");
        Path store = venue.dir().resolve("fix/AAA.FIX44");
        byte[] before = Files.readAllBytes(store);

        raw("AAA").sendLogon("guess", "141=Y").expectLogout("the name or the secret is wrong");
        raw("../NOBODY").sendLogon(secret, "").expectLogout("the name or the secret is wrong");
        raw("AAA").sendLogon("x".repeat(200), "").expectLogout("at most 128 bytes");
        raw("AAA").send("A", "98=0 108=30").expectLogout("tag 554");
        raw("AAA").sendLogon(secret, "56=ELSEWHERE").expectLogout("TargetCompID must be");
        raw("AAA").sendLogon(secret, "8=FIX.4.3").expectLogout("BeginString must be");
        raw("AAA").sendLogon(secret, "108=soon").expectLogout("HeartBtInt");
        raw("AAA").sendLogon(secret, "9001=yes").expectLogout("Y or N");
        raw("aaa").sendLogon(secret, "141=Y").expectLogout("already logged on");
        raw("AAA").send("A", "8=FIX.4.2 98=0 108=30 96=" + secret).expectLogout("already logged on");
        String token = Files.readString(venue.dir().resolve("admin.token")).strip();
        raw("admin").sendLogon(token, "").expectLogout("");
        raw("AAA").send("0", "").expectEnd();
        raw("AAA").write("GET / HTTP/1.1\r\n\r\n").expectEnd();
        raw("AAA").write("8=FIX.4.4\u00019=5000\u0001").expectEnd();

        assertThat(store).hasBinaryContent(before);
        assertThat(new String(before, ISO_8859_1)).contains("11=a").doesNotContain(secret);
        assertThat(store.getParent()).isDirectoryNotContaining("regex:.*(NOBODY|ADMIN|AAA.FIX42).*");
        live.expectNothing();
        assertThat(venue.ctl("book CGBM26")).contains("1@120.00");
    }

    @Test
    void aLogonJustAfterADisconnectSucceedsInAnyCase() throws IOException {
        String secret = venue.secret("BBB");
        for (int number = 1; number <= 10; number++) {
            String name = number % 2 == 0 ? "bbb" : "BBB";
            try (RawFirm firm = raw(name)) {
                firm.sendLogon(secret, "34=" + number).expect("A", "34=" + number + " 56=" + name);
            }
        }
        raw("BBB").sendLogon(secret, "").expectLogout("MsgSeqNum too low, expecting 11");
        raw("BBB").sendLogon(secret, "141=Y").expect("A", "34=1 141=Y");
    }

    @Test
    void sendingTimeIsCheckedAgainstTheMachinesClock() throws IOException {
        raw("CCC").sendLogon(venue.secret("CCC"), "52=20260302-15:00:00").expectLogout("SendingTime");
    }

    @Test
    void rawDataMayComeWithoutItsLength() throws IOException {
        raw("DDD").send("A", "8=FIX.4.2 98=0 108=30 96=" + venue.secret("DDD")).expect("A", "8=FIX.4.2");
    }

    @Test
    void silentStrangersAreFewAndSoonDropped() throws IOException {
        FixFirm live = venue.logon("EEE", Version.FIX42);
        List<RawFirm> silent = new ArrayList<>();
        for (int i = 0; i < FixGateway.MAX_STRANGERS; i++) {
            silent.add(raw("X"));
        }
        RawFirm tooMany = raw("X");
        tooMany.socket.setSoTimeout(5_000);
        tooMany.expectEnd();
        live.expectNothing();
        for (RawFirm stranger : silent) {
            stranger.expectEnd();
        }
        venue.logon("FFF", Version.FIX44).expectNothing();
    }

    private static RawFirm raw(String name) throws IOException {
        return venue.own(new RawFirm(venue.url(), name));
    }
}
