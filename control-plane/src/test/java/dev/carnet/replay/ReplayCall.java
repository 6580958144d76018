package dev.carnet.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.carnet.cli.Call;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of {@code carnet replay}, through Aeron, the node and the simulator. */
record ReplayCall(int status, String out, String err) {
    static ReplayCall replay(Path file, String... options) {
        Call call = Call.carnet(
                Stream.concat(Stream.of("replay", file), Stream.of(options)).toArray());
        return new ReplayCall(call.status(), call.out(), call.err());
    }

    /** The last line of a run that succeeded. */
    JsonNode summary() throws JsonProcessingException {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        List<String> lines = out.lines().toList();
        return new ObjectMapper().readTree(lines.get(lines.size() - 1));
    }

    /** The named counts of the summary; a cause is named as {@code differences/CAUSE}. */
    List<Integer> counts(String... names) throws JsonProcessingException {
        JsonNode summary = summary();
        return Stream.of(names)
                .map(name -> summary.requiredAt("/" + name).intValue())
                .toList();
    }
}
