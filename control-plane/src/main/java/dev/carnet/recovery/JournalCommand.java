package dev.carnet.recovery;

import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalException;
import dev.carnet.journal.JournalReader;
import dev.carnet.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet journal}. It only reads, so the venue may be running. */
@Command(
        name = "journal",
        description = "Verify, print or export the journal of a venue.",
        exitCodeList = "1:The journal or a snapshot is damaged.")
public final class JournalCommand {
    private static final int DAMAGED = 1;
    private static final int LINES_A_FLUSH = 4096;
    private static final String DIR = "The venue's folder.";

    @Spec
    private CommandSpec spec;

    private interface Task {
        void run(PrintWriter out) throws IOException;
    }

    @Command(name = "verify", description = "Check every record and snapshot, and give the digest of the state.")
    int verify(
            @Parameters(paramLabel = "DIR", description = DIR) Path dir,
            @Option(names = "--json", description = "Print one JSON object, and nothing else.") boolean json) {
        return attempt(dir, out -> {
            Verification found = Verification.of(dir);
            out.print(json ? found.json() : found.text());
        });
    }

    @Command(name = "print", description = "Print a line for each record. Credentials are never shown.")
    int print(
            @Parameters(paramLabel = "DIR", description = DIR) Path dir,
            @Option(
                            names = "--from",
                            paramLabel = "N",
                            defaultValue = "1",
                            description = "The first record. Default: ${DEFAULT-VALUE}.")
                    long from,
            @Option(
                            names = "--to",
                            paramLabel = "N",
                            defaultValue = "" + Long.MAX_VALUE,
                            description = "The last record. Default: the journal's last.")
                    long to) {
        return attempt(dir, out -> {
            JournalReader reader = new Journal(dir).readFrom(from);
            RecordText text = new RecordText();
            // A reader that has gone, such as head, ends it.
            while (reader.last() < to && reader.next() && (reader.last() % LINES_A_FLUSH != 0 || !out.checkError())) {
                if (reader.last() >= from && reader.last() <= to) {
                    out.println(text.of(reader.entry()));
                }
            }
        });
    }

    @Command(name = "export", description = "Print a scenario that replays the venue's days, and expects its trades.")
    int export(
            @Parameters(paramLabel = "DIR", description = DIR) Path dir,
            @Option(names = "--out", paramLabel = "FILE", description = "Write it here, with its tables in FILE.rules.")
                    @Nullable
                    Path file) {
        return attempt(dir, out -> {
            if (file == null) {
                Export.print(dir, out);
            } else {
                Export.save(dir, file);
            }
        });
    }

    private int attempt(Path dir, Task task) {
        if (!new Journal(dir).exists()) {
            throw new BadInputException("carnet: " + dir + " is not a venue's folder: it has no journal");
        }
        try {
            task.run(spec.commandLine().getOut());
            return ExitCode.OK;
        } catch (IOException e) {
            throw new BadInputException("carnet: " + new JournalException("cannot use a file", e).getMessage());
        } catch (JournalException e) {
            spec.commandLine().getErr().println("carnet: " + e.getMessage());
            return DAMAGED;
        }
    }
}
