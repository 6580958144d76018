package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.serve.Serving;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import quickfix.Message;

@Tag("slow")
class SequenceTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    @BeforeAll
    static void list() {
        venue.ctl("list CGBM26 prev-settle=120.00");
    }

    @Test
    void garbledFramesAreIgnoredAndTheirNumberAskedFor() throws IOException {
        RawFirm firm = logon("GARBLED");
        String order = firm.frame("D", bid("a"));
        firm.write("noise" + order.replace("11=a", "11=b") + order.replace("11=a", "11=longer") + "8=FIX");
        firm.send("D", bid("c")).expect("2", "7=2 16=0");
        firm.write(order);
        firm.expect("8", "11=a 150=0");
        firm.expect("8", "11=c 150=0");
    }

    @Test
    void invalidMessagesAreRejectedAndUnknownFieldsAreNot() throws IOException {
        RawFirm firm = logon("INVALID");
        firm.send("D", "11=a 55=CGBM26 38=1 40=1").expect("3", "45=2 371=54 373=1");
        firm.send("D", bid("a") + " 38=many").expect("3", "45=3 371=38 373=6");
        firm.send("2", "7=-1 16=0").expect("3", "45=4 371=7");
        firm.send("D", bid("a") + " 7001=ours 112=stray").expect("8", "11=a 150=0");
        firm.send("4", "36=2000000000").expectLogout("NewSeqNo");
    }

    @Test
    void anOversizedFrameEndsOnlyItsOwnSession() throws IOException {
        FixFirm other = venue.logon("OTHER", Version.FIX44);
        RawFirm firm = logon("LARGE");
        firm.send("1", "112=" + "x".repeat(Line.MAX_BODY - 200)).expect("0", "");
        firm.write(firm.frame("D", bid("a")) + "8=FIX.4.4\u00019=" + (Line.MAX_BODY + 1) + "\u0001");
        firm.expect("8", "11=a 150=0");
        firm.expectLogout("BodyLength is over the limit");
        other.expectNothing();
    }

    @Test
    void aLogoutIsAnsweredAfterTheRequestsBeforeIt() throws IOException {
        RawFirm firm = logon("LEAVING");
        firm.write(firm.frame("D", bid("a")) + firm.frame("5", "")).expect("8", "11=a 150=0");
        firm.expectLogout("");
    }

    @Test
    void aResetKeepsTheOrders() throws IOException {
        RawFirm firm = logon("RESET");
        firm.send("D", bid("a")).expect("8", "11=a 150=0");
        firm.number = 1;
        firm.sendLogon(venue.secret("RESET"), "141=Y").expect("A", "34=1 141=Y");
        firm.close();

        RawFirm again = logon("RESET");
        again.send("2", "7=1 16=0").expect("4", "34=1 36=2 123=Y");
        again.send("F", "11=b 41=a 55=CGBM26 54=1 38=1").expect("8", "34=2 41=a 150=4");
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void gapsOnBothSidesCloseAfterARestart(Version version) throws IOException {
        FixFirm firm = venue.logon("BOTH" + version, version);
        firm.send("D", bid("a"));
        firm.expect("8", "11=a 150=0 34=2");
        venue.stop();
        firm.expect("5", "58=the venue is stopping");
        assertThat(venue.dir().resolve(FixGateway.URL_FILE)).doesNotExist();
        Serving.await(() -> !firm.session().hasResponder());
        firm.session().send(FixFirm.complete(FixFirm.message("D", bid("b")), version));
        firm.session().setNextTargetMsgSeqNum(2);
        venue.start();

        firm.logon();
        firm.expect("8", "11=a 150=0 34=2 43=Y");
        firm.expect("8", "11=b 150=0");
        firm.expectNothing();
    }

    @Test
    void aTornRecordIsMadeAgainAndADamagedOneRefused() throws IOException {
        Path file = venue.dir().resolve("fix/TORN.FIX44");
        RawFirm firm = logon("TORN");
        firm.send("D", bid("a")).expect("8", "11=a 150=0 34=2");
        byte[] whole = Files.readAllBytes(file);
        firm.send("5", "").expectLogout("");

        byte[] damaged = whole.clone();
        damaged[30] ^= 1;
        Files.write(file, damaged);
        raw("TORN").sendLogon(venue.secret("TORN"), "34=3").expectLogout("TORN.FIX44 is damaged at byte 4");

        Files.write(file, Arrays.copyOf(whole, whole.length - 5));
        RawFirm again = raw("TORN");
        again.sendLogon(venue.secret("TORN"), "34=3").expect("A", "34=2");
        again.expect("2", "7=2");
        again.expect("8", "11=a 150=0");
        again.send("D", bid("a") + " 34=2 43=Y 122=20260101-00:00:00");
        again.send("1", "34=4 112=once").expect("0", "112=once");
    }

    @Test
    void onlyAFirmThatAskedLosesItsOrdersWithItsConnection() {
        venue.ctl("list CGBU26 prev-settle=120.00");
        FixFirm staying = venue.logon("STAYING", Version.FIX44);
        FixFirm wary = venue.firm("WARY", Version.FIX42).cancelOnDisconnect().logon();
        staying.send("D", "11=a 55=CGBU26 54=1 38=1 40=2 44=120");
        wary.send("D", "11=a 55=CGBU26 54=1 38=2 40=2 44=120");
        staying.expect("8", "150=0");
        wary.expect("8", "150=0");

        staying.disconnect();
        wary.disconnect();

        wary.logon().expect("8", "11=a 150=4 151=0");
        staying.logon().expectNothing();
        assertThat(venue.ctl("book CGBU26")).contains("1@120.00");
    }

    @Test
    void aSilentFirmIsAskedAndThenDropped() throws IOException {
        RawFirm firm = raw("SILENT").sendLogon(venue.secret("SILENT"), "108=1");
        List<String> types = new ArrayList<>();
        for (Optional<Message> next = firm.next(); next.isPresent(); next = firm.next()) {
            types.add(Protocol.type(next.get()));
        }
        assertThat(types).startsWith("A").contains("1");
    }

    private static String bid(String clOrdId) {
        return "11=" + clOrdId + " 55=CGBM26 54=1 38=1 40=2 44=120";
    }

    private static RawFirm logon(String name) throws IOException {
        RawFirm firm = raw(name).sendLogon(venue.secret(name), "141=Y");
        firm.expect("A", "34=1");
        return firm;
    }

    private static RawFirm raw(String name) throws IOException {
        return venue.own(new RawFirm(venue.url(), name));
    }
}
