package dev.carnet.serve;

import dev.carnet.server.Members;
import dev.carnet.text.BadInputException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of {@code serve} that make it a member of a cluster. */
final class ClusterOptions {
    private static final Map<String, String> UNFIT = Map.of(
            "--listen", "a member takes sessions at its address in the list",
            "--feed", "a member publishes the feed on the port after its own in the list",
            "--retain", "a member keeps its whole log, from which others catch up");

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT,...",
            description = "Run as a member of this cluster. Each member takes 8 ports, from the one given.")
    private @Nullable String list;

    @Option(names = "--member", paramLabel = "I", description = "This member's place in the list, from 0.")
    private @Nullable Integer member;

    /** Empty for a standalone venue. */
    Optional<Members> members(ParseResult given) {
        if (list == null && member == null) {
            return Optional.empty();
        }
        if (list == null || member == null) {
            throw new BadInputException("carnet: --cluster and --member go together");
        }
        UNFIT.forEach((option, cause) -> {
            if (given.hasMatchedOption(option)) {
                throw new BadInputException("carnet: " + option + " does not go with --cluster: " + cause);
            }
        });
        try {
            return Optional.of(Members.parse(list, member));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("carnet: --cluster: " + e.getMessage());
        }
    }
}
