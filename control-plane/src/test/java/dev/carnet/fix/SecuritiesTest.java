package dev.carnet.fix;

import static dev.carnet.fix.Desk.entries;
import static dev.carnet.fix.Desk.with;
import static dev.carnet.fix.FixFirm.message;
import static dev.carnet.fix.FixFirm.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import quickfix.Message;

@Tag("slow")
class SecuritiesTest {
    @RegisterExtension
    static final FixVenue venue = new FixVenue("--max-instruments=128");

    @BeforeAll
    static void list() {
        venue.ctl("list CGBM26 prev-settle=120.00");
        venue.ctl("list CGBU26 prev-settle=119.50");
        venue.ctl("strategy ROLL legs=+1:CGBM26,-1:CGBU26");
    }

    @Test
    void aLongListComesInFragments() {
        for (int i = 0; i < 100; i++) {
            venue.ctl("list OIL" + i + " product=CRUDE prev-settle=70");
        }
        FixFirm firm = venue.logon("LIST", Version.FIX44);
        firm.send("x", "320=all 559=4");
        Message first = firm.expect("y", "320=all 560=0 893=N 146=100");
        List<String> symbols = new ArrayList<>(entries(first, 146, 55));
        symbols.addAll(entries(firm.expect("y", "320=all 893=Y"), 146, 55));
        assertThat(symbols).doesNotHaveDuplicates().contains("CGBM26", "ROLL", "OIL99");
        assertThat(text(first, 393)).isEqualTo(String.valueOf(symbols.size()));

        firm.send("x", "320=one 559=0 55=roll");
        assertThat(entries(firm.expect("y", "393=1").getGroups(146).get(0), 555, 600, 623, 624))
                .containsExactly("CGBM26 1 1", "CGBU26 1 2");
        firm.send("x", "320=none 559=0 55=NOPE");
        firm.expect("y", "560=2");
        firm.send("x", "320=odd 559=3");
        firm.expect("y", "560=1");
    }

    @ParameterizedTest
    @EnumSource
    void definitionsListTheInstruments(Version version) {
        FixFirm firm = venue.firm("READ" + version, version).dropCopy().logon();
        firm.send("c", "320=one 321=0 55=CGBM26");
        firm.expect("d", "320=one 323=4 55=CGBM26 58=tick=0.01");
        firm.send("c", "320=none 321=0 55=NOPE");
        firm.expect("d", "323=6");
        firm.send("c", "320=all 321=3");
        firm.expect("d", "320=all 55=CGBM26");
        firm.expect("d", "55=CGBU26");
        assertThat(legs(version, firm.expect("d", "55=ROLL"))).containsExactly("CGBM26 1 1", "CGBU26 1 2");
    }

    @ParameterizedTest
    @CsvSource({"FIX42, 2", "FIX44, 3"})
    void aFirmDefinesAStrategyAndTradesIt(Version version, int ratio) {
        FixFirm firm = venue.logon("NEW" + version, version);
        String[] legs = {"CGBM26 1 1", "CGBU26 " + ratio + " 2"};
        firm.send(define(version, "a name too long to be spelled", legs));
        Message defined = firm.expect("d", "320=a name too long to be spelled 323=1");
        assertThat(legs(version, defined)).containsExactly(legs);
        firm.send("D", "11=a 54=1 38=1 40=2 44=" + (120 - 119.5 * ratio) + " 55=" + text(defined, 55));
        firm.expect("8", "150=0 442=3");

        firm.send(define(version, "known", "CGBM26 1 1", "CGBU26 1 2"));
        assertThat(text(firm.expect("d", "320=known 323=5"), 58)).startsWith("BAD_SETTING: ROLL has these legs");
        firm.send(define(version, "lost", "CGBM26 1 1", "NOPE 1 2"));
        firm.expect("d", "323=5 58=UNKNOWN_INSTRUMENT");
        firm.send(define(version, "short", "CGBM26 1 1"));
        firm.expect("d", "323=5 58=BAD_SETTING: a strategy has 2 to 40 legs");
    }

    @Test
    void aDropCopyDefinesNothing() {
        FixFirm copy = venue.firm("COPY", Version.FIX44).dropCopy().logon();
        copy.send(define(Version.FIX44, "no", "CGBM26 1 1", "CGBU26 7 2"));
        copy.expect("d", "323=5 58=NOT_PERMITTED");
    }

    private static Message define(Version version, String id, String... legs) {
        String form = version == Version.FIX42 ? "311=%s 319=%s 54=%s" : "600=%s 623=%s 624=%s";
        return with(
                message("c", "321=1 320=" + id),
                version == Version.FIX42 ? 146 : 555,
                Arrays.stream(legs)
                        .map(leg -> form.formatted((Object[]) leg.split(" ")))
                        .toArray(String[]::new));
    }

    private static List<String> legs(Version version, Message definition) {
        return version == Version.FIX42
                ? entries(definition, 146, 311, 319, 54)
                : entries(definition, 555, 600, 623, 624);
    }
}
