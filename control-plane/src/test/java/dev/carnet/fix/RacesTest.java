package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.serve.Serving;
import dev.carnet.server.LiveNode;
import dev.carnet.text.TextFile;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import quickfix.Message;

/** The test is the gateway's thread here, so a fill is sure to be still unread when the next request comes. */
class RacesTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    private static int books;

    private final Queue<Message> sent = new ArrayDeque<>();
    private final String symbol = "CGB" + ++books;
    private Broker broker;

    @BeforeEach
    void restTenAtTheBid() throws Exception {
        venue.ctl("list " + symbol + " product=CGB expiry=2026-06-19 prev-settle=120.00");
        String driver = TextFile.read(venue.dir().resolve(LiveNode.AERON_DIR)).strip();
        Aeron aeron = venue.own(Aeron.connect(new Aeron.Context().aeronDirectoryName(driver)));
        Market market = new Market(aeron, List.of(CommonContext.IPC_CHANNEL), false);
        broker = venue.own(new Broker(
                market, new Counterparty(symbol, Version.FIX44, false, false), sent::add, () -> {}, () -> {}));
        broker.open(venue.secret(symbol));
        broker.catchUp();
        send("D", "11=a 38=10");
        expect("8", "11=a 150=0");
    }

    @Test
    void aFillThatBeatsACancelKeepsItsClOrdIdAndTheCancelIsTooLate() throws Exception {
        hit(10);
        send("F", "11=b 41=a");
        expect("8", "11=a 150=F 39=2");
        expect("9", "11=b 41=a 434=1 102=0 39=2");
    }

    @Test
    void aFillThatBeatsAReplaceCountsTowardsItsTotal() throws Exception {
        hit(4);
        send("G", "11=b 41=a 38=12");
        expect("8", "11=a 150=F 14=4 151=6");
        expect("8", "11=b 41=a 150=5 38=12 14=4 151=8");
        assertThat(venue.ctl("book " + symbol)).contains("8@120.00");
    }

    @Test
    void aReplaceToNoMoreThanHasJustTradedIsTooLate() throws Exception {
        hit(6);
        send("G", "11=b 41=a 38=5");
        expect("8", "11=a 150=F 14=6 151=4");
        expect("9", "11=b 41=a 434=2 102=0 39=1");
        assertThat(venue.ctl("book " + symbol)).contains("4@120.00");
    }

    @Test
    void aPossibleDuplicateOfAnOrderStillOnItsWayIsDropped() throws Exception {
        send("D", "11=b 38=1");
        send("D", "11=b 38=1 43=Y");
        send("D", "11=c 38=2");
        expect("8", "11=b 150=0");
        expect("8", "11=c 150=0");
        assertThat(venue.ctl("book " + symbol)).contains("13@120.00");
    }

    private void hit(int quantity) {
        venue.ctl("sell " + symbol + " " + quantity + " 120.00 id=hit");
    }

    private void send(String type, String fields) throws Exception {
        broker.onMessage(FixFirm.message(type, "34=2 54=1 40=2 44=120.00 55=" + symbol + " " + fields));
    }

    private void expect(String type, String fields) {
        Serving.await(() -> broker.poll() >= 0 && !sent.isEmpty());
        FixFirm.check(sent.remove(), type, fields);
    }
}
