package dev.carnet.session;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;
import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.sbe.session.Ending;
import java.util.List;
import org.junit.jupiter.api.Test;

class DropCopyTest extends Rig {
    DropCopyTest() {
        super(IPC);
    }

    @Test
    void itHearsItsFirmsReportsBesideTheSessionThatTrades() {
        start(ROOMY);
        Client firm = logon("AAA").label("one").buy(1, "120");
        firm.session.sync();
        Client copy = logon(copyOf("AAA").fromReport(1));
        Client other = logon(copyOf("CCC"));
        logon("BBB").sell(5, "120").heard();

        assertThat(copy.heard())
                .containsExactly("label one", "accepted 0/1", "filled 0/1")
                .isEqualTo(firm.heard());
        assertThat(other.heard()).isEmpty();
        logon("AAA").buy(2, "119").heard();
        assertThat(firm.ending()).isEqualTo(Ending.REPLACED);
        assertThat(copy.heard()).containsExactly("accepted 0/2");
    }

    @Test
    void itMayOnlyAskAndItsEndCancelsNothing() {
        start(ROOMY);
        Client firm = logon("AAA").buy(1, "120");
        firm.heard();
        Client copy = logon(copyOf("AAA").cancelOnDisconnect()).buy(2, "120");
        copy.orders.cancel(0, 1);
        copy.orders.replace(0, 1, 5, NONE, 1);
        copy.orders.massCancel(ANY, ANY, ANY);
        copy.orders.quote(0).add(0, 1, toWire("119"), NONE, 0).send();
        copy.orders.requestReview(0, 3, 1);
        copy.label("mark").orders.queryOrders(ANY, ANY, ANY);

        assertThat(copy.heard()).hasSize(7).allMatch(line -> line.startsWith("NOT_PERMITTED"));
        assertThat(copy.liveOrders()).containsExactly("live 0/1");
        assertThat(copy.session.listings()).hasSize(1);
        assertThat(copy.session.firmNamed("BBB")).hasValue(1);
        copy.session.close();
        assertThat(firm.heard()).isEmpty();
        assertThat(firm.liveOrders()).containsExactly("live 0/1");
    }

    @Test
    void aFirmHasFourAndTheyTakeNoPlaceOfATrader() {
        start(ROOMY.withMaxSessions(5));
        Client first = logon(copyOf("AAA"));
        List<Client> rest = List.of(logon(copyOf("AAA")), logon(copyOf("AAA")), logon(copyOf("AAA")));
        assertThat(refusal(copyOf("AAA"))).isEqualTo(Ending.TOO_MANY_SESSIONS);
        logon(copyOf("BBB"));
        assertThat(refusal(copyOf("CCC"))).isEqualTo(Ending.TOO_MANY_SESSIONS);
        first.session.close();
        Client next = logon(copyOf("AAA"));
        logon("AAA").buy(1, "120").heard();

        assertThat(next.heard()).containsExactly("accepted 0/1");
        assertThat(rest).allSatisfy(copy -> assertThat(copy.heard()).containsExactly("accepted 0/1"));
    }

    @Test
    void itsQueriesCostTheFirmNoOrder() {
        start(ROOMY.withRequestsPerSecond(100));
        Client firm = logon("AAA");
        Client copy = logon(copyOf("AAA"));
        for (int i = 0; i < 300; i++) {
            copy.orders.queryOrders(ANY, ANY, ANY);
        }
        assertThat(copy.heard()).contains("RATE_LIMIT 0");
        for (int id = 1; id <= 90; id++) {
            firm.buy(id, "120");
        }

        assertThat(firm.heard()).hasSize(90).allMatch(line -> line.startsWith("accepted"));
    }

    @Test
    void itNeedsAFirmsStandingSecretAndAKnownReport() {
        start(ROOMY);
        assertThat(refusal(copyOf(Credential.ADMIN))).isEqualTo(Ending.PROTOCOL_ERROR);
        assertThat(refusal(copyOf("AAA").fromReport(2))).isEqualTo(Ending.UNKNOWN_REPORT);
        Client copy = logon(copyOf("AAA"));
        Client control = logon(Credential.ADMIN);
        control.session
                .control()
                .put(Credential.key("AAA"), Credential.of(0, "another").toBytes());
        control.session.control().commit(1);

        assertThat(copy.ending()).isEqualTo(Ending.CREDENTIAL_CHANGED);
        assertThat(refusal(copyOf("AAA"))).isEqualTo(Ending.BAD_CREDENTIAL);
    }

    private Logon copyOf(String name) {
        return venue.logon(name).dropCopy();
    }
}
