package dev.carnet.demo;

import static dev.carnet.cli.Call.carnet;
import static dev.carnet.serve.Serving.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import dev.carnet.cli.Carnet;
import dev.carnet.cli.Jdk;
import dev.carnet.http.ApiClient;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LiveDemoTest {
    private static final Pattern CONSOLE = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)/#token=(\\w+)");

    @TempDir
    Path folder;

    @Test
    void firmsTradeOnUnderAnOperatorUntilASignalRemovesTheVenue() throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Process demo = new ProcessBuilder(
                        Jdk.java("-Djava.io.tmpdir=" + temporary, Carnet.class.getName(), "demo", "--live"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            await(() -> TextFile.read(out).contains("Ctrl-C") || !demo.isAlive());
            Matcher console = CONSOLE.matcher(TextFile.read(out));
            assertThat(console.find()).as(TextFile.read(err)).isTrue();
            assertThat(temporary).isDirectoryContaining("glob:**/carnet-demo-*");

            operate(new ApiClient(URI.create(console.group(1)), console.group(2)));

            demo.destroy();
            assertThat(demo.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            demo.destroyForcibly();
        }
        assertThat(demo.exitValue()).isZero();
        assertThat(TextFile.read(err)).doesNotContain("carnet:", "Exception");
        assertThat(temporary).isDirectoryNotContaining("glob:**/carnet-demo-*");
    }

    @Test
    void aFolderThatIsInUseIsLeftAlone() throws IOException {
        Path journal = Files.writeString(folder.resolve("journal"), "real trades");

        Call result = carnet("demo", "--live", "--dir", folder.toString());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("new or empty folder");
        assertThat(folder).isDirectoryNotContaining(file -> !file.equals(journal));
    }

    @Test
    void eachDemoRefusesTheOthersOptions() {
        assertThat(carnet("demo", "--http-port", "8080").err()).contains("--http-port needs --live");
        assertThat(carnet("demo", "--live", "--trace", folder + "/a.vcd").err()).contains("does not go with --live");
    }

    private static void operate(ApiClient api) {
        await(() -> !api.run("trades symbol=CGBM26").isEmpty());
        await(() -> !"".equals(api.run("book BAXM26-U26").get(0).get("implied-bids")));
        assertThat(api.run("reviews status=open"))
                .extracting(review -> review.get("trade"))
                .containsExactly("T2");

        api.run("kill MAPLE");
        api.run("halt BAX");
        api.run("set CGBM26 control=120.50 x=0.05 y=0.03");

        await(() -> prices(api.run("trades symbol=CGBM26")).contains("120.47"));
        assertThat(api.run("orders firm=MAPLE")).noneMatch(event -> event.containsKey("id"));
        api.run("enable MAPLE");
        await(() -> api.run("orders firm=MAPLE").stream().anyMatch(event -> event.containsKey("id")));
    }

    private static List<Object> prices(List<Map<String, Object>> trades) {
        return trades.stream().map(trade -> trade.get("price")).toList();
    }
}
