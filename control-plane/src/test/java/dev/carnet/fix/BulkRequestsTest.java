package dev.carnet.fix;

import static dev.carnet.fix.Desk.entries;
import static dev.carnet.fix.Desk.resent;
import static dev.carnet.fix.Desk.with;
import static dev.carnet.fix.FixFirm.message;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import quickfix.Group;
import quickfix.Message;

/** Mass cancels, quotes and crosses. */
@Tag("slow")
class BulkRequestsTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue();

    @BeforeAll
    static void list() {
        venue.ctl("list CGBM26 prev-settle=120.00");
        venue.ctl("list CGBU26 prev-settle=120.00");
        venue.ctl("list CGFM26 prev-settle=120.00");
        venue.ctl("list SXFM26 prev-settle=1500.00");
    }

    @ParameterizedTest
    @EnumSource
    void aMassCancelTakesASymbolAProductOrAll(Version version) {
        FixFirm firm = trader("SWEEP", version);
        bid(firm, "a", "CGBM26");
        bid(firm, "b", "CGBU26");
        bid(firm, "c", "CGFM26");

        firm.send("q", "11=m1 530=1 55=CGBM26");
        firm.expect("8", "11=a 150=4");
        firm.expect("r", "11=m1 530=1 531=1 533=1 55=CGBM26");
        firm.send("q", "11=m2 530=3 55=CGBM26");
        firm.expect("8", "11=b 150=4");
        firm.expect("r", "11=m2 531=3 533=1");
        firm.send("q", "11=m3 530=7");
        firm.expect("8", "11=c 150=4");
        firm.expect("r", "11=m3 531=7 533=1");

        firm.send("q", "11=m4 530=1 55=NOPE");
        firm.expect("r", "531=0 532=1 58=UNKNOWN_INSTRUMENT");
        firm.send("q", "11=m5 530=7 54=1");
        firm.expect("r", "531=0 532=0");
        firm.send("q", "11=m6 530=6");
        firm.expect("r", "531=0 532=0");
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedMassCancelSparesNewerOrders(Version version) {
        FixFirm firm = trader("TWICE", version);
        firm.send("q", "11=m 530=7");
        firm.expect("r", "531=7 533=0");
        bid(firm, "newer", "CGBM26");
        firm.logout();
        firm.logon();

        firm.send(resent(message("q", "11=m 530=7")));
        firm.send("q", "11=m 530=7");
        firm.expect("r", "531=0 58=DUPLICATE_ID");
        firm.send("H", "11=newer 55=CGBM26 54=1");
        firm.expect("8", "39=0 151=1");
    }

    @Test
    void aStockClientOfFix42NeverHearsOfAnotherSessionsMassCancel() {
        FixFirm newer = venue.logon("BOTH", Version.FIX44);
        newer.send("q", "11=m 530=7");
        newer.expect("r", "531=7");
        newer.logout();
        venue.logon("BOTH", Version.FIX42).expectNothing();
    }

    @ParameterizedTest
    @EnumSource
    void aQuoteListsItsRefusedEntriesAndFillsUnderItsId(Version version) {
        FixFirm maker = maker("MAKER", version);
        maker.send(quote(
                version,
                "117=q1",
                "299=good 55=CGFM26 132=119.90 133=120.10 134=5 135=5",
                "299=lost 55=NOPE 132=1 134=1",
                "299=crossed 55=CGBU26 132=120.10 133=120.00 134=5 135=5",
                "299=again 55=cgfm26 132=119.90 134=1"));
        Message ack = maker.expect("b", "117=q1 297=0");
        assertThat(entries(ack.getGroups(296).get(0), 295, 299, 368))
                .containsExactlyInAnyOrder("lost 1", "crossed 8", "again 6");
        assertThat(FixFirm.text(ack, 58)).contains("crossed BAD_PRICE");

        venue.ctl("buy CGFM26 2 120.10 id=taker" + version);
        maker.expect("8", "11=q1 55=CGFM26 54=2 32=2 31=120.1 151=3");

        maker.send(quote(version, "117=q2 293=7 301=1", "299=e 55=CGFM26 132=119.95"));
        maker.expectNothing();
        maker.send(with(message("Z", "117=z 298=1"), 295, "55=CGFM26"));
        maker.expect("8", "11=q2 150=4 54=1 38=7 44=119.95");
        maker.expect("b", "117=z 297=1 58=");
    }

    @ParameterizedTest
    @EnumSource
    void repeatedQuotesAndTheirCancelsSpareNewerQuotes(Version version) {
        FixFirm maker = maker("ECHO", version);
        maker.send("Z", "117=z 298=4");
        maker.expect("b", "117=z 297=4 58=");
        maker.send(quote(version, "117=none", "299=e 55=CGBU26 134=0"));
        maker.expect("b", "117=none 297=0 58=");
        maker.send(quote(version, "117=old", "299=e 55=CGBU26 132=119.00 134=1"));
        maker.expect("b", "117=old 297=0");
        maker.send(quote(version, "117=new", "299=e 55=CGBU26 132=119.50 134=2"));
        maker.expect("b", "117=new 297=0");
        bid(maker, "order", "CGBU26");

        maker.send(resent(message("Z", "117=z 298=4")));
        maker.send(resent(quote(version, "117=none", "299=e 55=CGBU26 134=0")));
        maker.send(resent(quote(version, "117=old", "299=e 55=CGBU26 132=119.00 134=1")));
        maker.send(quote(version, "117=old", "299=e 55=CGBU26 132=119.00 134=1"));
        maker.expect("b", "117=old 297=5 300=6");

        maker.send("Z", "117=last 298=4");
        maker.expect("8", "11=new 150=4 44=119.5");
        maker.expect("b", "117=last 297=4");
    }

    @ParameterizedTest
    @EnumSource
    void quotesAreForMarketMakersAndHaveALimit(Version version) {
        FixFirm firm = venue.logon("PLAIN" + version, version);
        firm.send(quote(version, "117=q", "299=e 55=CGBM26 132=119.00 134=1"));
        assertThat(entries(firm.expect("b", "58=e NOT_ELIGIBLE").getGroups(296).get(0), 295, 368))
                .containsExactly("9");
        firm.send(quote(
                version,
                "117=many",
                IntStream.rangeClosed(0, 500).mapToObj(i -> "299=" + i).toArray(String[]::new)));
        firm.expect("b", "117=many 297=5 300=3");
    }

    @Test
    void aGatewayThatHasLostItsFileAnswersFromTheReportsAndActsNoMore() throws IOException {
        FixFirm maker = maker("LOST", Version.FIX44);
        maker.send("q", "11=m 530=7");
        maker.expect("r", "533=0");
        maker.send(
                quote(Version.FIX44, "117=q", "299=a 55=CGBM26 132=119.00 134=1", "299=b 55=CGBU26 132=119.001 134=1"));
        maker.expect("b", "58=b BAD_PRICE");
        maker.logout();
        Files.delete(venue.dir().resolve("fix").resolve("LOSTFIX44.FIX44"));

        FixFirm again = venue.logon(maker.name, Version.FIX44);
        again.expect("r", "11=m 533=0 97=Y");
        again.expect("b", "117=q 297=0 97=Y");
        again.expect("b", "117=q 58=CGBU26 BAD_PRICE");
        again.send(resent(message("q", "11=m 530=7")));
        again.expectNothing();
    }

    @ParameterizedTest
    @EnumSource
    void aCrossFillsBothSidesOnce(Version version) {
        FixFirm firm = trader("CROSS", version);
        String crossId = version == Version.FIX44 ? " 548=x" : " 548=";
        firm.send(cross("x", "54=1 11=b 38=250 528=A 9003=Y", "54=2 11=s 38=250"));
        firm.expect("8", "11=b 54=1 39=2 32=250 31=1500 58=CROSS" + crossId);
        firm.expect("8", "11=s 54=2 39=2 14=250" + crossId);
        firm.send(resent(cross("x", "54=1 11=b 38=250", "54=2 11=s 38=250")));
        firm.expectNothing();

        firm.send(cross("small", "54=1 11=b2 38=1", "54=2 11=s2 38=1"));
        firm.expect("8", "11=b2 150=8 58=BELOW_MINIMUM");
        firm.expect("8", "11=s2 150=8 58=BELOW_MINIMUM");
        firm.send(cross("uneven", "54=1 11=b3 38=250", "54=2 11=s3 38=251"));
        firm.expect("8", "11=b3 58=CROSS_MISMATCH: the sides' quantities differ");
        firm.expect("8", "11=s3 150=8");
    }

    /** Stock FIX 4.2 has no report of a mass cancel. */
    private static FixFirm trader(String name, Version version) {
        return version == Version.FIX42
                ? Desk.withOurDictionary(venue, name + version, version)
                : venue.logon(name + version, version);
    }

    private static FixFirm maker(String name, Version version) {
        FixFirm maker = venue.logon(name + version, version);
        venue.ctl("set firm:" + maker.name + " market-maker=yes");
        return maker;
    }

    private static void bid(FixFirm firm, String id, String symbol) {
        firm.send("D", "11=" + id + " 55=" + symbol + " 54=1 38=1 40=2 44=119.80");
        firm.expect("8", "11=" + id + " 150=0");
    }

    private static Message quote(Version version, String fields, String... entries) {
        Group set =
                Desk.entry(296, "302=set" + (version == Version.FIX42 ? " 311=CGB" : "") + " 304=" + entries.length);
        Message quote = message("i", fields);
        quote.addGroup(with(set, 295, entries));
        return quote;
    }

    private static Message cross(String id, String... sides) {
        return with(message("s", "548=" + id + " 549=1 550=0 55=SXFM26 40=2 44=1500.00"), 552, sides);
    }
}
