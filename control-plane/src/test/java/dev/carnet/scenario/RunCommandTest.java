package dev.carnet.scenario;

import static dev.carnet.cli.Call.carnet;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class RunCommandTest {
    private static final String TRADE = """
            date 2026-03-02
            list CGBM26 prev-settle=120.00
            10:00:00.25 sell CGBM26 5 120.1 id=é<1>
            buy CGBM26 2 120.10 id=b
            """;

    @TempDir
    private Path folder;

    @Test
    void showsEachCommandWithItsEvents() throws IOException {
        Path file = save("a.scn", TRADE + "expect trade qty=2");

        Call call = carnet("run", "--device", "sim", file);

        assertThat(call.status()).isZero();
        assertThat(call.err()).isEmpty();
        assertThat(call.out())
                .containsSubsequence(
                        "4  buy CGBM26 2 120.10 id=b",
                        "10:00:00.25  trade trade=T1 symbol=CGBM26 qty=2 price=120.10 buy=b sell=é<1> kind=BOOK",
                        "PASS  " + file + " (1 expectation)");
    }

    @Test
    void aFailedExpectationGivesFileLineWantedAndGot() throws IOException {
        Path file = save("a.scn", TRADE + "expect trade qty=3");

        Call call = carnet("run", "--quiet", file);

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).startsWith("FAIL  " + file).hasLineCount(1);
        assertThat(call.err())
                .containsSubsequence(
                        file + ":5: ", "wanted: trade qty=3", "got:    trade trade=T1 symbol=CGBM26 qty=2");
    }

    @Test
    void jsonIsOneObjectAnEventEvenWhenExpectationsFail() throws IOException {
        Path file = save("a.scn", TRADE + "expect no trade");

        Call call = carnet("run", "--json", file);

        assertThat(call.status()).isEqualTo(1);
        List<JsonNode> events = events(call);
        assertThat(events).allSatisfy(event -> {
            assertThat(event.fieldNames()).toIterable().contains("event", "time", "line");
            assertThat(event.get("file").textValue()).isEqualTo(file.toString());
        });
        JsonNode trade = only(events, "trade");
        assertThat(trade.get("time").textValue()).isEqualTo("2026-03-02T10:00:00.25-05:00");
        assertThat(trade.get("line").intValue()).isEqualTo(4);
        assertThat(trade.get("qty").intValue()).isEqualTo(2);
        assertThat(trade.get("price").textValue()).isEqualTo("120.10");
        assertThat(trade.get("sell").textValue()).isEqualTo("é<1>");
        assertThat(trade.get("cycle").longValue()).isPositive();
    }

    @Test
    void aChangeIsAcknowledgedBetweenTheOrdersThatItParts() throws IOException {
        Path file = save("a.scn", TRADE + "set CGBM26 x=0.05\nbuy CGBM26 2 120.10 id=c");

        List<JsonNode> events = events(carnet("run", "--json", file));

        assertThat(only(events, "applied").get("sequence").longValue())
                .isStrictlyBetween(
                        only(events, "trade").get("sequence").longValue(),
                        only(events, "rejected").get("sequence").longValue());
    }

    @Test
    void eachFileStartsANewVenueAndGivesTheSameEvents() throws IOException {
        Path file = save("a.scn", TRADE);

        List<JsonNode> events = events(carnet("run", "--json", file, file));

        int half = events.size() / 2;
        assertThat(events.subList(0, half)).isNotEmpty().isEqualTo(events.subList(half, events.size()));
    }

    @Test
    void aFileSavedOnWindowsRunsTheSame() throws IOException {
        Path file = save("a.scn", TRADE);
        Call clean = carnet("run", "--json", file);
        String pasted = TRADE.replace("\n", " \r\n").replace(" CGBM26 ", "\tCGBM26\u00A0");
        Files.writeString(file, "\uFEFF" + pasted, UTF_16LE);

        assertThat(carnet("run", "--json", file)).isEqualTo(clean);
    }

    @Test
    void aFolderRunsPastAWrongFileAndIsReportedAsJUnit() throws Exception {
        save("a-wrong.scn", TRADE + "oops");
        save("b-fails.scn", TRADE + "expect no trade");
        save("deeper/c-passes.SCN", TRADE + "expect trade");
        save("notes.txt", "not a scenario");
        save("._a-wrong.scn", "not one either");
        Path report = folder.resolve("reports/carnet.xml");

        Call call = carnet("run", "-q", "--junit", report, folder);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).contains("1 passed, 1 failed, 1 could not run");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        assertThat(List.of("tests", "failures", "errors"))
                .map(suite::getAttribute)
                .containsExactly("3", "1", "1");
        assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(suite.getElementsByTagName("error").item(0).getTextContent()).contains("a-wrong.scn:5: unknown");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("b-fails.scn:5", "sell=é<1>");
    }

    @Test
    void aWrongCallSaysWhy() throws IOException {
        assertWrongCall("holds no .scn file", "run", folder);
        Path file = save("a.scn", TRADE);
        assertWrongCall("no such file", "run", folder.resolve("absent.scn"));
        assertWrongCall("FILE_OR_FOLDER", "run");
        assertWrongCall("--device", "run", "--device", "abacus", file);
        assertWrongCall("cannot write the report", "run", "--junit", folder, file);
        assertWrongCall("is a scenario's name", "run", "--junit", file, file);
        assertThat(Files.readString(file)).isEqualTo(TRADE);
    }

    private static void assertWrongCall(String cause, Object... args) {
        Call call = carnet(args);
        assertThat(call.err()).contains(cause).doesNotContain("\tat ");
        assertThat(call.out()).isEmpty();
        assertThat(call.status()).isEqualTo(2);
    }

    private Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static List<JsonNode> events(Call call) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<JsonNode> events = new ArrayList<>();
        for (String line : call.out().lines().toList()) {
            events.add(json.readTree(line));
        }
        return events;
    }

    private static JsonNode only(List<JsonNode> events, String kind) {
        List<JsonNode> found = events.stream()
                .filter(event -> event.get("event").textValue().equals(kind))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
