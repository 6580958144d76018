package dev.carnet.products;

import static dev.carnet.cli.Call.carnet;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliverableTest {
    private static final String HEADER = "bond,maturity,issued,tenor,outstanding\n";

    @TempDir
    Path folder;

    /** Terms run from 2026-06-01. First notice day is 27 May, and for CGZ 28 May. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            CGZ, 2027-11-15, 2025-01-10,  2, 2400000000,  17, TERM
            CGZ, 2027-11-16, 2025-01-10,  2, 2400000000,  18,
            CGZ, 2028-12-16, 2026-05-13,  2, 2400000000,  30,
            CGZ, 2028-12-17, 2026-05-13,  2, 2400000000,  31, TERM
            CGZ, 2028-06-01, 2026-05-14,  2, 2400000000,  24, TOO_NEW
            CGZ, 2028-06-01, 2026-05-13,  2, 2399999999,  24, OUTSTANDING
            CGF, 2029-11-30, 2025-01-10,  5, 3500000000,  41, TERM
            CGF, 2029-12-01, 2025-01-10,  5, 3500000000,  42,
            CGF, 2031-09-30, 2025-01-10,  5, 3500000000,  63,
            CGF, 2031-10-01, 2025-01-10,  5, 3500000000,  64, TERM
            CGB, 2034-05-31, 2025-01-10, 10, 3500000000,  93, TERM
            CGB, 2034-06-01, 2026-05-12, 10, 3500000000,  96,
            CGB, 2037-02-28, 2025-01-10, 10, 3500000000, 126,
            CGB, 2037-03-01, 2025-01-10, 10, 3500000000, 129, TERM
            CGB, 2035-06-01, 2026-05-13, 10, 3500000000, 108, TOO_NEW
            CGB, 2035-06-01, 2025-01-10, 10, 3499999999, 108, OUTSTANDING
            CGB, 2035-06-01, 2005-01-10, 30, 3500000000, 108, TENOR
            CGB, 2025-06-01, 2015-01-10, 10, 3500000000,   0, TERM
            LGB, 2047-04-15, 2017-01-10, 30, 3500000000, 249, TERM
            LGB, 2047-04-16, 2017-01-10, 30, 3500000000, 252,
            LGB, 2059-07-16, 2025-01-10, 30, 3500000000, 396,
            LGB, 2059-07-17, 2025-01-10, 30, 3500000000, 399, TERM
            """)
    void edges(String product, String maturity, String issued, String tenor, String amount, int term, String cause)
            throws IOException {
        Path file = write(HEADER + String.join(",", "b", maturity, issued, tenor, amount));

        assertThat(deliverable(product + "M26", file).lines())
                .singleElement()
                .asString()
                .contains("\"term-months\":" + term + ",\"deliverable\":" + (cause == null) + ",\"causes\":["
                        + (cause == null ? "" : '"' + cause + '"') + "]");
    }

    @Test
    void theExampleGivesEveryCauseOfEachBond() {
        assertThat(carnet("deliverable", "cgbm26", "../examples/bonds.csv").lines())
                .containsSubsequence(
                        "CGBM26: first notice day 2026-05-27",
                        "CAN 3.00 Jun 2034  2034-06-01  8y     yes",
                        "CAN 3.50 Jun 2036  2036-06-01  10y    no           issued after 2026-05-12;"
                                + " $3,000,000,000 outstanding, under $3,500,000,000");
    }

    @Test
    void aSpreadsheetsFileIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("bonds.csv"), """
                Panier de juin;;;;;;\r
                Issuer;Coupon;Outstanding;Bond;Tenor;Issued;Maturity\r
                ;;;;;;\r
                Canada;3,25;3\u00a0500\u00a0000\u00a0000,00 $;"a;b";10Y;2025/1/10;2035-06-01 00:00:00\r
                Québec;3,25;3.5E+09;q;10;2025-01-10;2035-06-01\r
                """, UTF_16);

        assertThat(deliverable("CGBM26", file).lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"bond\":\"a;b\"", "\"deliverable\":true"),
                        line -> assertThat(line).contains("\"causes\":[\"ISSUER\"]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            b,01/06/2035,2025-01-10,10,3500000000    | line 2, column maturity: '01/06/2035' is not a date such as
            b,2035-06-01,2025-01-10,10,3500          | line 2, column outstanding: '3500' is under a million
            b,2035-06-01,2025-01-10,10,3,500,000,000 | line 2: '500' is under no column
            b,2035-06-01,2025-01-10                  | line 2, column tenor: '' is not a number
            b,2025-01-10,2035-06-01,10,3500000000    | line 2: the bond must be issued before it matures
            ,,,,                                     | the file holds no bond
            """)
    void aWrongRowIsRefused(String row, String why) throws IOException {
        assertThat(deliverable("CGBM26", write(HEADER + row)).refusal()).contains(why);
    }

    @Test
    void noRowIsLostAsACommentOrATitle() throws IOException {
        String row = "#1,1-Jun-2035,\"January 10, 2025\",1.0E+01,3500000000\n";

        assertThat(deliverable("CGBM26", write(HEADER + "# A comment\n" + row)).lines())
                .singleElement()
                .asString()
                .contains("\"maturity\":\"2035-06-01\"", "\"deliverable\":true");
        assertThat(deliverable("CGBM26", write(row + HEADER + row)).refusal())
                .endsWith("line 1: a row stands above the header");
    }

    @Test
    void aWrongContractOrHeaderIsRefused() throws IOException {
        Path file = write("bond,maturity\n");

        assertThat(deliverable("SXFM26", file).refusal()).endsWith("not a bond future; those are CGZ, CGF, CGB, LGB");
        assertThat(deliverable("CGB", file).refusal()).contains("as CGBM26 is");
        assertThat(deliverable("CGBM26", file).refusal()).contains("line 1: the column issued is missing");
    }

    private static Call deliverable(String symbol, Path file) {
        return carnet("deliverable", symbol, file, "--json", "--date", "2026-06-24");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("bonds.csv"), text);
    }
}
