package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.ConfigError;
import quickfix.DataDictionary;

class DictionaryTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @ValueSource(strings = {"4.2", "4.4"})
    void thePrintedDictionaryHasTheStockOneAndOurAdditions(String version) throws ConfigError {
        assertThat(print(version)).isZero();
        DataDictionary printed =
                new DataDictionary(new ByteArrayInputStream(out.toString().getBytes(UTF_8)));

        assertThat(printed.getVersion()).isEqualTo("FIX." + version);
        assertThat(printed.isRequiredField("D", 11)).isTrue();
        assertThat(printed.isRequiredField("D", 21)).isFalse();
        assertThat(printed.isRequiredField("D", 60)).isFalse();
        assertThat(printed.isMsgField("A", Counterparty.CANCEL_ON_DISCONNECT)).isTrue();
        for (int tag = Terms.PROFESSIONAL; tag <= Terms.CONSENT; tag++) {
            assertThat(printed.isMsgField("D", tag)).isTrue();
        }
        assertThat(printed.isFieldValue(59, "7")).isTrue();
        assertThat(printed.isGroup("s", 552)).isTrue();
    }

    @Test
    void anotherVersionIsAWrongCall() {
        assertThat(print("5.0")).isEqualTo(2);
        assertThat(err.toString()).contains("the version is 4.2 or 4.4");
    }

    private int print(String version) {
        return Carnet.execute(new PrintWriter(out), new PrintWriter(err), "fix-dictionary", version);
    }
}
