package dev.carnet.fix;

import static dev.carnet.client.Prices.toWire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import quickfix.Message;

@Tag("slow")
class OrdersTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    private static int books;

    private final String name = "F" + ++books;
    private final String symbol = list("CGB" + books);

    @ParameterizedTest
    @EnumSource
    void anOrderIsFilledReplacedByItsTotalAndCancelled(Version version) {
        FixFirm firm = venue.logon(name, version);
        other("sell", 1, "120.00");
        other("sell", 2, "120.01");
        firm.send("D", order("11=a 54=1 38=10 40=2 44=120.01 1=DESK 7"));
        firm.expect("8", "11=a 150=0 39=0 38=10 14=0 151=10 6=0 1=DESK 7");
        firm.expect("8", fill(version, '1') + " 32=1 31=120 14=1 151=9 6=120");
        firm.expect("8", fill(version, '1') + " 32=2 31=120.01 14=3 151=7 6=120.006666667");

        firm.send("G", order("11=b 41=a 54=1 38=5 40=2 44=119.99"));
        firm.expect("8", "11=b 41=a 150=5 39=1 38=5 14=3 151=2 44=119.99");
        firm.send("G", order("11=c 41=b 54=1 38=3 40=2 44=119.99"));
        firm.expect("9", "11=c 41=b 434=2 102=0 39=1");
        firm.send("H", order("11=b 54=1"));
        firm.expect("8", "11=b 39=1 14=3 151=2 17=0 " + (version == Version.FIX42 ? "20=3" : "150=I"));

        firm.send("F", order("11=d 41=b 54=1 38=5"));
        firm.expect("8", "11=d 41=b 150=4 39=4 14=3 151=0");
        firm.send("F", order("11=e 41=d 54=1 38=5"));
        firm.expect("9", "11=e 434=1 102=0 39=4");
        firm.send("H", order("11=never 54=1"));
        firm.expect("8", "11=never 39=8 103=5");
    }

    @Test
    void requestsSentTogetherAreTakenInTurn() {
        FixFirm firm = venue.logon(name, Version.FIX44);
        firm.send("D", order("11=a 54=1 38=10 40=2 44=119.00"));
        firm.send("G", order("11=b 41=a 54=1 38=20 40=2 44=119.00"));
        firm.send("G", order("11=c 41=b 54=1 38=7 40=2 44=119.50"));
        firm.send("F", order("11=d 41=c 54=1 38=7"));
        firm.expect("8", "11=a 150=0");
        firm.expect("8", "11=b 41=a 151=20");
        firm.expect("8", "11=c 41=b 151=7");
        firm.expect("8", "11=d 41=c 150=4");
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeAndTimeInForceReachesTheBook(Version version) {
        FixFirm firm = venue.logon(name, version);
        firm.send("D", order("11=gtc 54=1 38=1 40=2 44=119.00 59=1"));
        firm.expect("8", "11=gtc 150=0 59=1");
        firm.send("D", order("11=gtd 54=1 38=1 40=2 44=119.00 59=6 432=20260303"));
        firm.expect("8", "11=gtd 150=0 59=6");
        firm.send("D", order("11=hidden 54=1 38=50 40=2 44=118.00 111=5"));
        firm.expect("8", "11=hidden 151=50");
        assertThat(venue.ctl("book " + symbol)).contains("2@119.00,5@118.00");
        firm.send("D", order("11=fak 54=1 38=3 40=2 44=119.00 59=3"));
        firm.expect("8", "11=fak 150=0");
        firm.expect("8", "11=fak 150=4 58=FAK");

        firm.send("D", order("11=stop 54=1 38=1 40=4 44=120.00 99=120.02"));
        firm.expect("8", "11=stop 150=0 40=4");
        other("sell", 1, "120.02");
        firm.send("D", order("11=market 54=1 38=2 40=1"));
        firm.expect("8", "11=market 150=0 44=120.02");
        firm.expect("8", "11=market 32=1 151=1");
        firm.expect("8", "11=stop 150=D 58=TRIGGERED");
    }

    @ParameterizedTest
    @EnumSource
    void eachRefusalSaysWhy(Version version) {
        FixFirm firm = venue.logon(name, version);
        List<String> cases = List.of(
                "38=1 40=2 44=10.00|103=3 58=OUTSIDE_X",
                "38=1 40=2 44=120.001|58=BAD_PRICE",
                "38=0 40=2 44=120|58=BAD_QUANTITY",
                "38=1.5 40=2 44=120|58=BAD_QUANTITY: tag 38 is not a whole number of contracts",
                "38=1 40=2|58=BAD_PRICE: tag 44 is needed",
                "38=1 40=1|58=NO_MARKET",
                "38=1 40=2 44=120 59=4|58=TYPE_NOT_ALLOWED",
                "38=2 40=2 44=120 110=2|58=TYPE_NOT_ALLOWED",
                "38=1 40=1 59=2|103=2 58=BAD_STATE",
                "38=1 40=2 44=120 59=6 432=20260227|58=TYPE_NOT_ALLOWED: the order's date has gone by",
                "38=1 40=2 44=120 9006=NOBODY|58=NOT_ELIGIBLE: tag 9006 names no firm",
                "38=1 40=2 44=120 55=NOTHING|103=1 55=NOTHING",
                "38=1 40=2 44=120 1=" + "x".repeat(80) + "|37=NONE");
        for (int i = 0; i < cases.size(); i++) {
            String[] halves = cases.get(i).split("\\|");
            firm.send("D", order("11=r" + i + " 54=1 " + halves[0]));
            firm.expect("8", "11=r" + i + " 150=8 39=8 151=0 " + halves[1]);
        }
    }

    @Test
    void aReplaceChangesOnlyPriceAndQuantityOfTheFirmsOwnOrder() {
        FixFirm firm = venue.logon(name, Version.FIX44);
        firm.send("D", order("11=a 54=1 38=10 40=2 44=119.00 111=2"));
        String orderId = FixFirm.text(firm.expect("8", "150=0"), 37);
        int next = 0;
        for (String change : List.of("54=2", "54=1 55=" + list(symbol + "U"), "54=1 59=1", "54=1 111=3")) {
            firm.send("G", order("11=b" + next++ + " 41=a 38=10 40=2 44=119.00 " + change));
            firm.expect("9", "41=a 434=2 102=2 39=0");
        }

        FixFirm stranger = venue.logon(name + "X", Version.FIX42);
        stranger.send("F", order("11=x 41=a 54=1 38=10 37=" + orderId));
        stranger.expect("9", "102=1 37=NONE");
        firm.send("G", order("11=c 41=a 54=1 38=11 40=2 44=119.00 111=2.0"));
        firm.expect("8", "11=c 150=5 151=11");
    }

    @Test
    void aRepeatNeverMakesASecondOrderEvenAfterTheFirstHasGoneAndARestart() {
        FixFirm firm = venue.logon(name, Version.FIX44);
        String fields = order("11=once 54=1 38=1 40=2 44=120.00");
        other("sell", 5, "120.00");
        firm.send("D", fields);
        firm.expect("8", "150=0");
        firm.expect("8", "150=F 39=2");
        firm.logout();
        venue.stop();
        venue.start();

        firm.logon().send("D", fields + " 97=Y");
        firm.expect("8", "11=once 150=I 39=2 14=1");
        firm.send("D", fields);
        firm.expect("8", "11=once 150=8 103=6");
        assertThat(venue.ctl("book " + symbol)).contains("4@120.00");
    }

    @ParameterizedTest
    @EnumSource
    void aRepricedOrderIsRestatedAndItsTradeCorrected(Version version) {
        FixFirm firm = venue.logon(name, version);
        boolean older = version == Version.FIX42;
        venue.ctl("set " + symbol + " y=0.50");
        other("sell", 2, "120.40");
        firm.send("D", order("11=a 54=1 38=5 40=2 44=121.00"));
        firm.expect("8", "150=0");
        String execId = FixFirm.text(firm.expect("8", "32=2 31=120.4"), 17);
        firm.expect("8", "150=D 378=3 44=120.5 151=3");

        String trade = execId.substring(0, execId.length() - 1);
        venue.ctl("adjust " + trade + " price=120.20 force reason=error");
        firm.expect("8", "11=a 19=" + execId + " 31=120.2 6=120.2 14=2 " + (older ? "20=2" : "150=G"));
        venue.ctl("bust " + trade + " force reason=error");
        firm.expect("8", "11=a 19=" + execId + " 14=0 6=0 151=3 38=3 " + (older ? "20=1" : "150=H"));
    }

    @ParameterizedTest
    @EnumSource
    void aStrategysFillIsFollowedByItsLegs(Version version) {
        String far = list(symbol + "U");
        venue.ctl("strategy " + symbol + "S legs=+1:" + symbol + ",-1:" + far);
        venue.ctl("sell " + symbol + "S 4 0.10 id=roll" + books);
        FixFirm firm = venue.logon(name, version);
        firm.send("D", "11=a 54=1 38=4 40=2 44=0.10 55=" + symbol + "S");
        firm.expect("8", "150=0 442=3");
        firm.expect("8", "442=3 32=4 31=0.1 39=2");
        firm.expect("8", "11=a 442=2 54=1 32=4 55=" + symbol);
        firm.expect("8", "11=a 442=2 54=2 32=4 55=" + far);
    }

    @Test
    void aBasisTradeIsAllocatedToItsFuture() {
        venue.ctl("list SXFH26 prev-settle=1500.00 underlying=TX60");
        venue.ctl("list BSFH26 basis-of=SXFH26 underlying=TX60");
        venue.ctl("underlying TX60 1498.00");
        venue.ctl("sell BSFH26 3 2.00 id=basis");
        FixFirm firm = venue.logon(name, Version.FIX44);
        firm.send("D", "11=a 54=1 38=3 40=2 44=2.00 55=BSFH26");
        firm.expect("8", "150=0");
        String execId = FixFirm.text(firm.expect("8", "150=F"), 17);
        firm.expect(
                "8", "11=a 150=D 55=SXFH26 48=BSFH26 32=3 31=1500 19=" + execId + " 58=ALLOCATION INTERMEDIATE TX60");
    }

    @Test
    void twoFirmsMeetInCommittedOrders() {
        venue.ctl("list SXFM26 prev-settle=1500.00");
        FixFirm buyer = venue.logon(name, Version.FIX44);
        FixFirm seller = venue.logon(name + "X", Version.FIX42);
        buyer.send("D", "11=b 54=1 38=100 40=2 44=1500 55=SXFM26 528=A 9006=" + seller.name);
        buyer.expect("8", "150=0");
        seller.send("D", "11=s 54=2 38=100 40=2 44=1500 55=SXFM26 204=1 9006=" + name);
        buyer.expect("8", "11=b 150=F 39=2 58=COMMITTED");
    }

    @Test
    void aFixOrderTradesWithAnSbeOrderAndEachFirmsCopySeesItsOwn() {
        List<Long> fills = new ArrayList<>();
        Session sbe = venue.sbe(name + "X", new NodeListener() {
            @Override
            public void onOrderFilled(OrderFilledDecoder fill) {
                fills.add(fill.quantity());
            }
        });
        FixFirm copyOfSbe = venue.firm(name + "X", Version.FIX44).dropCopy().logon();
        FixFirm copy = venue.firm(name, Version.FIX42).dropCopy().logon();
        FixFirm firm = venue.logon(name, Version.FIX44);
        int instrument = sbe.listings().stream()
                .filter(listing -> listing.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .instrument();
        sbe.orders()
                .order(sbe.firm(), 7, instrument, Side.SELL, 9, toWire("120"))
                .send();
        sbe.sync();

        firm.send("D", order("11=a 54=1 38=4 40=2 44=120"));
        firm.expect("8", "150=0");
        Message fill = firm.expect("8", "150=F 32=4");
        sbe.sync();
        assertThat(fills).containsExactly(4L);
        copy.expect("8", "11=a 150=0");
        copy.expect("8", "11=a 150=2 17=" + FixFirm.text(fill, 17));
        copyOfSbe.expect("8", "11= 150=0 54=2 38=9");
        copyOfSbe.expect("8", "11= 150=F 14=4 151=5");

        copy.send("D", order("11=b 54=1 38=4 40=2 44=120"));
        copy.expect("j", "380=3");
    }

    @Test
    void fillsMadeWhileAwayComeOnceEvenIfTheFirmResetsItsNumbers() {
        FixFirm firm = venue.firm(name, Version.FIX44).set("ResetOnLogon", "Y").logon();
        firm.send("D", order("11=a 54=1 38=10 40=2 44=120"));
        firm.expect("8", "150=0");
        firm.logout();
        other("sell", 3, "120.00");

        firm.logon().expect("8", "11=a 32=3 14=3 151=7");
        firm.logout();
        firm.logon().expectNothing();
    }

    private String order(String fields) {
        return "55=" + symbol + " " + fields;
    }

    private void other(String side, int quantity, String price) {
        venue.ctl(side + " " + symbol + " " + quantity + " " + price + " id=" + symbol + "-" + quantity);
    }

    private static String fill(Version version, char status) {
        return "39=" + status + (version == Version.FIX42 ? " 20=0 150=" + status : " 150=F");
    }

    private static String list(String symbol) {
        venue.ctl("list " + symbol + " product=CGB expiry=2026-06-19 prev-settle=120.00");
        return symbol;
    }
}
