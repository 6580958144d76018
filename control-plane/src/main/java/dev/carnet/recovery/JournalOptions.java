package dev.carnet.recovery;

import dev.carnet.server.LiveNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a live node's journal, a mixin for the command that starts one. */
public final class JournalOptions {
    private static final Pattern LENGTH = Pattern.compile("0|(\\d{1,6})([dhm])");

    @Option(names = "--sync", description = "Answer an input only once it is on the disk itself.")
    private boolean sync;

    @Option(
            names = "--snapshot-every",
            paramLabel = "RECORDS",
            description = "Take a snapshot after this many records. Default: ${DEFAULT-VALUE}.")
    private long snapshotEvery = LiveNode.Options.DEFAULT_SNAPSHOT_EVERY;

    @Option(
            names = "--retain",
            paramLabel = "TIME",
            description = "Remove journal and snapshots older than this, such as 30d or 12h. Default: keep all.")
    private @Nullable String retain;

    @Option(names = "--busy-spin", description = "Keep two cores spinning, for the lowest latency.")
    private boolean busySpin;

    public LiveNode.Options applyTo(LiveNode.Options options) {
        if (snapshotEvery < 1) {
            throw new BadInputException("carnet: --snapshot-every must be at least 1");
        }
        if (retain != null) {
            options.retention(length(retain));
        }
        return options.sync(sync).snapshotEvery(snapshotEvery).busySpin(busySpin);
    }

    private static Duration length(String text) {
        Matcher parts = LENGTH.matcher(Names.lower(text.strip()));
        if (!parts.matches()) {
            throw new BadInputException("carnet: --retain takes 30d, 12h, 90m or 0, not " + Names.quote(text));
        }
        if (parts.group(1) == null) {
            return Duration.ZERO;
        }
        long count = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "d" -> Duration.ofDays(count);
            case "h" -> Duration.ofHours(count);
            default -> Duration.ofMinutes(count);
        };
    }
}
