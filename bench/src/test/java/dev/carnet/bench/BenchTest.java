package dev.carnet.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            peers --workload fast     | is not one of mix, drift, deep, wide
            peers --sample absent.csv | absent.csv
            peers --tick 0            | --tick must be a price above zero
            auction --prices 0        | --prices must be from 1
            reprice --rate 0          | --rate must be at least
            bands --rate 0            | --rate must be from
            latency --rate 0          | --rate must be from
            latency --seconds 0       | --seconds must be above 0
            latency --path venue      | the path venue and the option --venue go together
            latency --venue here      | --symbol and --bid go together
            compare absent.json more  | absent.json
            pears                     | peers
            """)
    void aWrongCallNamesItsCauseBeforeAnythingRuns(String call, String cause) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        int status = Bench.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(call.split(" "));

        assertThat(status).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(cause).doesNotContain("\tat ");
    }
}
