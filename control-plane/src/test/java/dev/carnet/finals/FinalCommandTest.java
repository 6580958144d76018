package dev.carnet.finals;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinalCommandTest {
    private static final Path EXAMPLES = Path.of("../examples/final-settlement");

    @TempDir
    private Path dir;

    @Test
    void thePublishedCraPricesComeOutOfThePublishedRates() throws IOException {
        Path data = Path.of("../../shared/data");
        assumeTrue(Files.exists(data) || "true".equals(System.getenv("CI")), data + " is absent");
        List<String[]> published = Files.readAllLines(data.resolve("final_settlements.csv")).stream()
                .filter(row -> row.startsWith("CRA"))
                .map(row -> row.split(",", -1))
                .toList();

        assertThat(published).hasSize(3).allSatisfy(row -> {
            List<String> lines =
                    Call.carnet("final", row[0], data.resolve("corra.csv")).lines();
            assertThat(lines.get(0)).isEqualTo(row[0] + " settles at " + row[2] + " on " + row[1]);
            assertThat(lines.get(1))
                    .contains(row[3] + " through " + LocalDate.parse(row[4]).minusDays(1));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BAXH26 | cdor.csv  | BAXH26 settles at 97.490 on 2026-03-16
            ONXG26 | corra.csv | ONXG26 settles at 97.732 on 2026-03-02
            oish26 | corra.csv | OISH26 settles at 97.730 on 2026-03-19
            SXFH26 | tx60.csv  | SXFH26 settles at 1508.37 on 2026-03-20
            """)
    void eachFormulaGivesItsPriceAndItsDay(String symbol, String file, String line) {
        assertThat(Call.carnet("final", symbol, EXAMPLES.resolve(file)).lines()).startsWith(line);
    }

    @Test
    void aMonthThatStartsOnASundayTakesFridaysRate() {
        assertThat(Call.carnet("final", "ONXG26", EXAMPLES.resolve("corra.csv"), "--json")
                        .lines())
                .singleElement()
                .asString()
                .contains("\"inputs\":[{\"date\":\"2026-01-30\",\"rate\":\"2.2700\",\"days\":1}")
                .contains("{\"date\":\"2026-02-13\",\"rate\":\"2.2700\",\"days\":4}")
                .endsWith("\"days\":2}]}");
    }

    @Test
    void theBanksFrenchFileSavedByASpreadsheetGivesTheSameWorking() throws IOException {
        Path english = EXAMPLES.resolve("corra.csv");
        String french = Files.readString(english)
                .replace("TERMS AND CONDITIONS", "CONDITIONS D’UTILISATION")
                .replace("\"SERIES\"", "\"SÉRIES\"")
                .replace("\"OBSERVATIONS\"", "OBSERVATIONS;;;")
                .replace("\",\"", "\";\"")
                .replace("\"2.", "\"2,")
                .replace("\n", "\r\n");
        Path file = Files.writeString(dir.resolve("taux.csv"), french, UTF_16);

        assertThat(Call.carnet("final", "OISH26", file).lines())
                .isEqualTo(Call.carnet("final", "OISH26", english).lines());
    }

    @Test
    void closedDaysMayRepeatTheRateBeforeThem() throws IOException {
        String everyDay = LocalDate.of(2026, 1, 29)
                .datesUntil(LocalDate.of(2026, 3, 2))
                .map(day -> day + ",2.0005%")
                .collect(joining("\n", "Date,CORRA\n2026-02-02,2.0005\n", ""));

        assertThat(Call.carnet("final", "ONXG26", Files.writeString(dir.resolve("all.csv"), everyDay))
                        .lines())
                .startsWith("ONXG26 settles at 98.000 on 2026-03-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ONXG26 | corra.csv | (?<=02-10",")[^"]+ |                 | line 23: the rate of 2026-02-10, a business day, is missing
            ONXG26 | corra.csv | "2026-02-10.*      |                 | no rate for 2026-02-10, a business day: the dates have a gap between 2026-02-09 and 2026-02-11
            ONXG26 | corra.csv | "2026-02-1[0-3].*  |                 | no rate for the 4 business days from 2026-02-10 to 2026-02-13
            ONXG26 | corra.csv | "2026-01.*         |                 | no rate for 2026-01-30, a business day: the file starts on 2026-02-02
            ONXJ26 | corra.csv | ^                  |                 | the file ends on 2026-03-31
            ONXG26 | corra.csv | \\z                | 2026-02-10,9.50 | 2026-02-10 has 9.50 here, and 2.2600 in an earlier row
            ONXG26 | corra.csv | \\z                | 2026-02-16,9.50 | 2026-02-16 has a rate of its own, but the calendar rates is closed then
            ONXG26 | corra.csv | 2.2600             | 226             | '226' is not a rate in percent
            ONXG26 | corra.csv | AVG.INTWO          | V39079          | there is no header with the columns date, and avg.intwo or corra
            BAXH26 | cdor.csv  | .*Bank [A-D].*     |                 | too few quotes of 2026-03-16 at 10:15: the file has 2
            BAXM26 | cdor.csv  | ^                  |                 | too few quotes of 2026-06-15 at 10:15: the file has 0
            BAXH26 | cdor.csv  | 2.5250             |                 | line 4: the rate of 'Bank C' is missing
            BAXH26 | cdor.csv  | Bank F             | bank a          | 'bank a' quotes 2.5070 here, and 2.5100 in an earlier row
            SXFH26 | tx60.csv  | 2026-03-20.*       |                 | there is no opening level for 2026-03-20
            CGBM26 | corra.csv | ^                  |                 | CGB has no row in final-settlements.csv
            OISF20 | corra.csv | ^                  |                 | announcements.csv has no date before 2020-01
            """)
    void whatIsMissingIsNamedAndNoPriceIsGuessed(String symbol, String file, String from, String to, String cause)
            throws IOException {
        String text = Files.readString(EXAMPLES.resolve(file)).replaceAll(from, to == null ? "" : to);

        assertThat(Call.carnet("final", symbol, Files.writeString(dir.resolve(file), text))
                        .refusal())
                .contains(cause);
    }

    @Test
    void theRoundingAndTheCountsAreTheTables() throws IOException {
        Files.writeString(
                dir.resolve("final-settlements.csv"),
                "product,method,decimals,from,through,calendar,year-days,time,least-quotes,dropped\n"
                        + "BAX,quotes,4,,,,,10:15,6,2");

        assertThat(Call.carnet("final", "BAXH26", EXAMPLES.resolve("cdor.csv"), "--rules", dir)
                        .lines())
                .startsWith("BAXH26 settles at 97.4915 on 2026-03-16");
    }
}
