package dev.carnet.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.node.NodeCounter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps docs/protocol.md true. */
class ProtocolManualTest {
    private static final Pattern MESSAGE = Pattern.compile("<sbe:message name=\"(\\w+)\" id=\"(\\d+)\"");

    private final String manual = Files.readString(Path.of("../docs/protocol.md"));

    ProtocolManualTest() throws IOException {}

    @Test
    void theExampleIsCodeThatRunsAndSaysWhatTheManualShows() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/carnet/example/FirstTrade.java"));
        assertThat(source).containsIgnoringWhitespaces(block("java"));
        StringBuilder out = new StringBuilder();
        FirstTrade.run(out);
        assertThat(out.toString()).isEqualTo(block("text"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"order-entry", "market-data", "control", "referrals", "notices"})
    void everyMessageIsListedWithItsId(String schema) throws IOException {
        String xml = Files.readString(Path.of("../sbe-schemas/src/main/resources/sbe", schema + ".xml"));
        assertThat(MESSAGE.matcher(xml).results().map(ProtocolManualTest::row))
                .isNotEmpty()
                .allMatch(manual::contains);
    }

    @Test
    void everyCounterIsNamed() {
        assertThat(NodeCounter.values()).allMatch(counter -> manual.contains("`" + counter + "`"));
    }

    private static String row(MatchResult message) {
        return "| %s | `%s` |".formatted(message.group(2), message.group(1));
    }

    private String block(String language) {
        String fence = "```" + language + "\n";
        assertThat(manual).contains(fence);
        int start = manual.indexOf(fence) + fence.length();
        return manual.substring(start, manual.indexOf("```", start));
    }
}
