package dev.carnet.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ClusterDemoTest {
    /** It ends only if its members obey SIGTERM. */
    @Test
    void aBidSentToADeadLeaderTradesOnce() {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);

        assertThat(Carnet.execute(out, out, "demo", "--cluster")).as("%s", said).isZero();

        assertThat(said.toString())
                .containsSubsequence("trade T1", "is killed", "trade T2", "trade T3", "member 2 has", "27@120.01");
    }
}
