package dev.carnet.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reports of a live venue whose day has more trades than a page holds. */
class ReportsTest {
    private static final int TRADES = 4100;
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path dir;

    private static LocalVenue venue;

    @BeforeAll
    static void trade() {
        venue = LocalVenue.start(dir.resolve("venue"));
        ApiClient client = ApiClient.in(venue.dir());
        client.run("firm AAA");
        client.run("list CGBM26 prev-settle=120.00 reason=@SUM(1,2)");
        client.run("sell CGBM26 " + TRADES + " 120.05 show=1 id=-A1");
        client.run("buy CGBM26 " + TRADES + " 120.05 id=b firm=AAA account=client");
    }

    @AfterAll
    static void stop() {
        venue.close();
    }

    @Test
    void aGetGivesEveryPageAsOneDocument() throws Exception {
        JsonNode trades = JSON.readTree(
                venue.admin().get("/api/reports/trades?format=json").body());
        assertThat(trades.findValuesAsText("trade")).hasSize(TRADES).doesNotHaveDuplicates();
        assertThat(trades.get(TRADES - 1).toString())
                .contains("\"qty\":1,\"price\":\"120.05\"", "\"implied\":null", "\"sell\":\"-A1\"");
        assertThat(venue.admin().get("/api/reports/allocations?format=json").body())
                .isEqualTo("[\n]\n");
    }

    @Test
    void usersTextStaysTextInEitherLanguage() throws Exception {
        HttpResponse<String> english = venue.admin().get("/api/reports/trades");
        assertThat(english.headers().firstValue("Content-Type")).hasValue("text/csv; charset=utf-8");
        assertThat(english.body().lines().skip(1)).hasSize(TRADES).allMatch(line -> line.endsWith(",'-A1"));
        assertThat(venue.admin().get("/api/reports/audit").body()).contains(",\"'@SUM(1,2)\",");
        assertThat(venue.admin().get("/api/reports/statistics?locale=fr").body())
                .endsWith("\n2026-03-02;CGBM26;120,05;120,05;120,05;120,05;4100;4100;4100\n");
    }

    @Test
    void ctlSavesOneReportOrAllAndPrintsOne() throws Exception {
        String trades = venue.admin().get("/api/reports/trades").body();
        assertThat(Call.ctl("--dir", venue.dir(), "report", "trades").out()).isEqualTo(trades);

        Path folder = dir.resolve("day");
        assertThat(Call.ctl("--dir", venue.dir(), "--out", folder, "report", "all")
                        .out())
                .contains("rows=" + TRADES);
        assertThat(folder.resolve("trades-2026-03-02.csv")).hasContent(trades);
        assertThat(folder.resolve("reportable-2026-03-02.csv"))
                .content()
                .contains("2026-03-02,CGB,AAA,client,4100,0,GROSS,250");

        Path file = dir.resolve("positions.json");
        assertThat(Call.ctl("--dir", venue.dir(), "--out", file, "report", "positions")
                        .status())
                .isZero();
        assertThat(JSON.readTree(Files.readString(file)).findValuesAsText("qty"))
                .containsExactly("4100", "-4100");
    }

    @Test
    void aDayThatIsNotThereIsNamedAndLeavesNoFile() throws Exception {
        HttpResponse<String> answer = venue.admin().get("/api/reports/positions?date=2026-02-27");
        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.body()).contains("2026-02-27");
        assertThat(venue.admin().get("/api/reports/nothing").statusCode()).isEqualTo(400);

        Path folder = dir.resolve("past");
        Call all = Call.ctl("--dir", venue.dir(), "--out", folder, "report", "all", "date=2026-02-27");
        assertThat(all.status()).isOne();
        assertThat(folder).isDirectoryContaining("glob:**audit-*").isDirectoryNotContaining("glob:**positions-*");
    }

    @Test
    void theConsolePagesThroughTrades() throws Exception {
        JsonNode page =
                JSON.readTree(venue.admin().get("/api/trades?firm=aaa&limit=2").body());
        assertThat(page.findValuesAsText("trade")).containsExactly("T4100", "T4099");
        String next = "/api/trades?symbol=CGBM26&limit=1&before=" + page.get(1).get("record");
        assertThat(JSON.readTree(venue.admin().get(next).body()).findValuesAsText("trade"))
                .containsExactly("T4098");
    }
}
