package dev.carnet.scenario;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongLinesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bye CGBM26 1 120 id=a              | unknown verb 'bye'
            10:01                              | the verb is missing
            09:59 wait                         | time goes back, from 10:00 to 09:59
            24:00 wait                         | '24:00' is not a time from 00:00 to 23:59:59
            10h30 wait                         | '10h30' is not a time
            date 2026-03-02                    | the date must be later than 2026-03-02
            date 2026-02-30                    | '2026-02-30' is not a date
            date 9999-01-01                    | is not in the years 1970 to 2199
            list CGBU26                        | prev-settle= is missing
            buy CGBM26 1 id=a                  | the price is missing
            buy CGBM26 1 120                   | id= is missing
            buy CGBM26 1 120 id=               | id= has no value
            buy CGBM26 1 120 id = a            | no space around the =
            buy CGBM26 1.5 120 id=a            | quantity: '1.5' is not a whole number
            buy CGBM26 1 120,50 id=a           | write it with a decimal point
            buy CGBM26 1 1e999999999 id=a      | is not a number
            buy CGBM26 1 120 id=a id=b         | the key 'id' is given twice
            buy CGBM26 1 120 id=a colour=red   | unknown key 'colour'
            buy CGBM26 1 120 id=a urgent       | unexpected word 'urgent'
            buy CGBM26 1 120 id=a tif=soon     | 'soon' is not day, gtc, fak or a date
            buy CGBM26 1 120 id=a account=mine | 'mine' is not client, firm or pro
            buy CGBM26 1 120 id="a             | a quotation mark is not closed
            amend a                            | give qty= or price=
            set CGBM26                         | nothing is set
            set CGBM26 x=wide                  | x: 'wide' is not a number
            set CGBM26 x=                      | x: '' is not a number
            set CGBM26 disable=limit           | 'limit' is not one of market
            set firm:AAA stp=yes               | 'yes' is not one of off, incoming, resting
            set firm:AAA market-maker=maybe    | 'maybe' is not one of yes, no
            set CGBM26 reserve-time=soon       | 'soon' is not a length of time
            list C call put strike=1           | either a call or a put
            list C product=OGB call month=M26  | strike= is missing
            list C product=OGB call strike=1   | expiry= or month= is missing
            quote CGBM26 firm=MM bid=99.50     | '99.50' is not a quantity at a price
            quote firm=MM CGBM26=1@99          | CGBM26: '1@99' is not a bid and an offer
            quote firm=MM bid=1@99             | the symbol is missing
            mass-cancel                        | say whose orders to cancel
            day 2026-03-03 closed at=12:00     | at= goes only with early-close
            rules elsewhere                    | rules must be the first command
            expect trades                      | 'trades' is not one of accepted
            expect no trade qyt=1              | expect no takes no key but symbol
            10:01 expect no trade              | has no time of its own
            """)
    void aWrongLineIsNamedAndNothingRuns(String line, String cause) throws IOException {
        assertWrong("date 2026-03-02\nlist CGBM26 prev-settle=120\n\n10:00 wait\n" + line + "\nwait", 5, cause);
    }

    @Test
    void anExpectationNeedsACommand() throws IOException {
        assertWrong("# first\nexpect no trade", 2, "goes under a command");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        assertWrong("# carnet-scenario 2\nwait", 1, "not a scenario of version 2");
    }

    @Test
    void aBinaryFileIsRefused() throws IOException {
        assertWrong("PK\3\4", 1, "control character U+0003");
    }

    private void assertWrong(String text, int line, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("wrong.scn"), text);

        Call call = carnet("run", file);

        assertThat(call.err())
                .startsWith(file + ":" + line + ": ")
                .contains(cause)
                .hasLineCount(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.status()).isEqualTo(2);
    }
}
