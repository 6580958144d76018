package dev.carnet.products;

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

class CalendarCommandTest {
    private static final Path SHIPPED = Path.of("src/main/resources/dev/carnet/rules");

    @TempDir
    Path folder;

    @Test
    void printsEveryDateOfABondFuture() {
        assertThat(calendar("cgb", "--json").lines())
                .hasSize(4)
                .contains("{\"symbol\":\"CGBM26\",\"month\":\"2026-06\",\"rank\":2,\"tick\":\"0.01\","
                        + "\"last-trading\":\"2026-06-19\",\"until\":\"13:00\",\"first-notice\":\"2026-05-27\","
                        + "\"last-notice\":\"2026-06-25\",\"first-delivery\":\"2026-06-01\","
                        + "\"last-delivery\":\"2026-06-30\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BAX | 12 quarterly, 2 serial; $2500 a point; report at 300 gross
            ONX | 4 quarterly, 3 serial; $4110 a point; report at 300 gross
            OIS | 8 announcement; $6250 a point; report at 300 gross
            CGZ | 4 quarterly; $2000 a point; notice by 17:30; report at 250 gross
            SXM | 4 quarterly; $50 a point; spread tick 0.01; report at 1000 gross, with SXF
            SCF | 4 quarterly; $5 a point; spread tick 1; report at 1000 gross
            SXH | 4 quarterly; $500 a point; report at 500 net
            OGB | 4 quarterly, 2 serial; $1000 a point; american exercise; strikes by 0.5; report at 250 gross, with CGB
            INDEX-OPTION | 4 quarterly, 2 serial; $100 a point; european exercise
            """)
    void printsTheTerms(String product, String terms) {
        assertThat(calendar(product).lines()).element(1).isEqualTo(terms);
    }

    @Test
    void theExamplesOverridesMoveDaysAndDates() {
        assertThat(calendar("CGBM26", "--json", "--rules", "../examples/closures")
                        .lines())
                .singleElement()
                .asString()
                .contains("\"last-trading\":\"2026-06-18\"", "\"last-notice\":\"2026-06-24\"");
        assertThat(calendar("CGB", "--holidays", "--rules", "../examples/closures")
                        .lines())
                .contains("2026-06-26  friday     closed", "2026-06-30  tuesday    early-close")
                .noneMatch(line -> line.startsWith("2026-11-11"));
    }

    @Test
    void aProductIsAddedByRows() throws IOException {
        append("expiries.csv", "one-month,+1 month then roll forward,,,,,,,last-trading");
        append("contracts.csv", "COA,One-month CORRA futures,rates,2 quarterly 5 serial,one-month,2500,0.005");

        assertThat(calendar("COAZ23", "--json", "--rules", folder.toString()).lines())
                .singleElement()
                .asString()
                .contains("\"last-trading\":\"2024-01-02\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            contracts.csv | CGB,Again,rates,4 quarterly,bond,1000,0.01       | : CGB is there twice
            contracts.csv | NEW,New,london,4 quarterly,bond,1000,0.01        | calendar: 'london' is not one of equities, rates
            contracts.csv | NEW,New,rates,quarterly,bond,1000,0.01           | months: 'quarterly' is not a cycle
            contracts.csv | NEW,New,rates,4 quarterly,bond,1000,0            | tick: '0' is not above zero
            contracts.csv | NEW,New,rates,4 quarterly,bond,1000,0.01,0.004,3 | tick must be a multiple of near-tick
            contracts.csv | NEW,New,rates,4 quarterly,bond-option,1000,0.01  | needs an underlying that has a first-notice day
            contracts.csv | NEW,New,rates,4 quarterly,swap,1000,0.01         | its months must be announcement months
            expiries.csv  | new,third friday                                 | 'third friday' is not a step
            expiries.csv  | new,final-settlement then -1 day                 | 'final-settlement' is not a step
            expiries.csv  | new,-2 paris days                                | 'paris' is not one of
            holidays.csv  | Day,rates,13,day 1,closed                        | month: '13' is not from 1 to 12
            holidays.csv  | Day,rates,6,roll back,closed                     | this rule cannot count business days
            calendars.csv | loop,no,loop                                     | includes: 'loop' is not one of
            overrides.csv | 2026-06-26,paris,closed                          | calendar: 'paris' is not a calendar
            announcements.csv | 2026-03-25                                   | a second announcement in 2026-03
            """)
    void aWrongRowIsRefusedWithItsPlace(String table, String row, String why) throws IOException {
        Path file = append(table, row);

        assertThat(calendar("CGB", "--rules", folder.toString()).refusal())
                .startsWith(file + ", line " + Files.readAllLines(file).size())
                .contains(why);
    }

    @Test
    void aWrongCallIsRefused() {
        assertThat(calendar("CBG").refusal()).startsWith("'CBG' is not one of BAX, CRA");
        assertThat(carnet("calendar", "CGB", "--date", "2/3/26").refusal()).startsWith("--date: '2/3/26' is not");
        assertThat(carnet("calendar", "OIS", "--date", "2027-12-09").refusal()).contains("to 2027-12-08; add others");
        assertThat(carnet("calendar", "BAX", "--date", "2099-01-01").refusal()).contains("from 1950 to 2099");
    }

    private static Call calendar(String... args) {
        Object[] words = new Object[args.length + 2];
        words[0] = "calendar";
        words[1] = "--date=2026-03-02";
        System.arraycopy(args, 0, words, 2, args.length);
        return carnet(words);
    }

    private Path append(String table, String row) throws IOException {
        return Files.writeString(folder.resolve(table), Files.readString(SHIPPED.resolve(table)) + row + "\n");
    }
}
