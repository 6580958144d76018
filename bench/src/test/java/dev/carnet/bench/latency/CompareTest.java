package dev.carnet.bench.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CompareTest {
    private static final String STEADY = "{'path':'node','rate':5,'p50-ns':1000,'rounds-p50-ns':[1000,1000,1000,1000]}";

    private final StringWriter said = new StringWriter();

    @TempDir
    Path dir;

    @Test
    void aLossBeyondToleranceAndNoiseIsARegression() throws IOException {
        assertThat(compare(STEADY, STEADY.replace("1000", "1090"))).isZero();
        assertThat(compare(STEADY, STEADY.replace("1000", "500"))).isZero();
        assertThat(said.toString()).doesNotContain("REGRESSION");
        assertThat(compare(STEADY, STEADY.replace("1000", "1200"))).isOne();
        assertThat(said.toString()).containsPattern("node at 5 p50-ns +1000 +1200 +\\+20% +10% +REGRESSION");
    }

    @Test
    void noisyRoundsExcuseMoreButNotEverything() throws IOException {
        String noisy = "{'path':'node','rate':5,'p50-ns':%d,'rounds-p50-ns':[100,900,1300,9000]}";
        assertThat(compare(STEADY, noisy.formatted(1300))).isZero();
        assertThat(compare(STEADY, noisy.formatted(1700))).isOne();
    }

    @Test
    void theEchoIsTheMachinesAndPeersAreComparedToo() throws IOException {
        String echo = STEADY.replace("node", "echo");
        assertThat(compare(echo, echo.replace("1000", "3000"))).isZero();
        assertThat(compare("{'workload':'mix','carnet-ns':50}", "{'workload':'mix','carnet-ns':70}"))
                .isOne();
    }

    @Test
    void resultsThatCannotBeComparedAreRefused() {
        assertThatThrownBy(() -> compare(STEADY, STEADY.replace("node", "udp"))).hasMessageContaining("in common");
        assertThatThrownBy(() -> compare(STEADY, "path rate")).hasMessageContaining("not JSON");
        assertThatThrownBy(() -> compare(STEADY, "")).hasMessageContaining("no result");
        assertThatThrownBy(() -> compare(STEADY, "{'p50-ns':'fast'}")).hasMessageContaining("not a number");
    }

    /** The second is saved as PowerShell would. */
    private int compare(String before, String after) throws IOException {
        Path first = Files.writeString(dir.resolve("before.json"), before.replace('\'', '"'));
        Path second = Files.writeString(dir.resolve("after.json"), after.replace('\'', '"'), StandardCharsets.UTF_16);
        CommandLine line = new CommandLine(new CompareCommand()).setOut(new PrintWriter(said));
        line.parseArgs(first.toString(), second.toString());
        return line.<CompareCommand>getCommand().call();
    }
}
