package dev.carnet.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromFilesTest {
    private static final List<String> FILES = List.of("contracts", "trades", "orders");

    @TempDir
    private Path dir;

    @BeforeEach
    void copyTheExample() throws IOException {
        for (String name : FILES) {
            Files.copy(Path.of("../examples/back-office", name + ".csv"), dir.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CGBM26                 | 120.11 +VWAP
            CGBU26                 | 119.56 +SPREAD
            CGBZ26                 | 119.01 +PREVIOUS_SPREAD
            BAXM26                 | 97.50 +VWAP_EXTENDED
            CGBM26 --window 5m     | 120.02 +VWAP
            CGBM26 --exclude T4    | 120.14 +VWAP
            """)
    void eachCallGivesItsPrice(String call, String price) {
        assertThat(settle(call).lines().get(1)).containsPattern(" " + price + " ");
    }

    @Test
    void theExplanationNamesTheTradesThatCount() {
        assertThat(settle("CGBM26 --json").lines())
                .singleElement()
                .asString()
                .contains("\"trade\":\"T4\"", "\"trade\":\"T7\"")
                .doesNotContain("T2", "T6");
    }

    @Test
    void anOrderBookedLongEnoughReplacesTheAverage() throws IOException {
        edit("orders", "14:59:50", "2026-03-02T19:59:40Z");

        assertThat(settle("CGBM26").lines().get(1)).containsPattern("120.12 +BOOKED_BID");
    }

    @Test
    void rowsOfOtherContractsAreLeftOutWithAWarning() throws IOException {
        edit("trades", "BAXM26", "BAXU26");

        assertThat(settle("CGBM26").err()).contains("'BAXU26' are left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trades    | T7         | T1         | line 8: T1 is later than T6
            trades    | 120.14     | n/a        | line 8, column price
            trades    | T1,2026-03 | T1,2026-02 | the trades are of 2 days; give --date
            orders    | 119.98     | 119.985    | line 2: 119.985 is off the tick of CGBM26
            contracts | CGBZ26     | CGBU26     | line 4: CGBU26 is already listed
            """)
    void aBadRowIsNamed(String file, String from, String to, String cause) throws IOException {
        edit(file, from, to);

        assertThat(settle("--json").refusal()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --exclude T99     | there is no trade T99
            --date 2026-03-03 | none of the trades is of 2026-03-03
            ROLL              | 'ROLL' is not a future or an option
            """)
    void aWrongCallIsNamed(String call, String cause) {
        assertThat(settle(call).refusal()).contains(cause);
    }

    private void edit(String file, String from, String to) throws IOException {
        Files.writeString(dir.resolve(file), Files.readString(dir.resolve(file)).replace(from, to));
    }

    private Call settle(String call) {
        Stream<String> files = FILES.stream().map(name -> "--" + name + "=" + dir.resolve(name));
        return Call.carnet(
                Stream.concat(Stream.of(("settle " + call).split(" ")), files).toArray());
    }
}
