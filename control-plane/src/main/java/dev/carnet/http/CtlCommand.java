package dev.carnet.http;

import dev.carnet.operators.Operator;
import dev.carnet.server.LiveNode;
import dev.carnet.text.Attachments;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import dev.carnet.text.Words;
import dev.carnet.venue.Event;
import dev.carnet.venue.Verb;
import dev.carnet.venue.Verbs;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet ctl} */
@Command(
        name = "ctl",
        description = "Run one command on a live venue, and print its events.",
        exitCodeList = {
            "0:The command was accepted.",
            "1:It was rejected.",
            "2:The call is wrong, the token or role is refused, or there is no venue."
        },
        footer = {
            "%nExamples:",
            "  carnet ctl --dir venue list CGBM26 prev-settle=120.00",
            "  carnet ctl --dir venue buy CGBM26 5 119.99 id=b1 firm=AAA",
            "  carnet ctl --dir venue set CGBM26 x=1%% reason=volatility",
            "  carnet ctl --dir venue book CGBM26",
            "%ndocs/scenarios.md says what each verb takes and does."
        },
        modelTransformer = CtlCommand.Signs.class)
@SuppressWarnings("NullAway.Init")
public final class CtlCommand implements Callable<Integer> {
    private static final String TOKEN_VARIABLE = "CARNET_TOKEN";
    private static final int LONGEST_TIMEOUT = 86_400;

    @Spec
    private CommandSpec spec;

    @Option(names = "--dir", paramLabel = "DIR", description = "The folder of a venue on this machine.")
    private @Nullable Path dir;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "A venue's address, or its members' with commas between, instead of --dir.")
    private @Nullable String url;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description =
                    "A file that holds your token. Default: the variable " + TOKEN_VARIABLE + ", then DIR/admin.token.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "With --url, the venue's certificate or its issuer's. Default: those that Java trusts.")
    private @Nullable Path trust;

    @Option(names = "--json", description = "Print one JSON object an event.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the table or report that the command exports here; for report all, a folder.")
    private @Nullable Path tableFile;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for the answer. Default: ${DEFAULT-VALUE}.")
    private int timeout = ApiClient.DEFAULT_TIMEOUT_SECONDS;

    @Parameters(
            arity = "1..*",
            paramLabel = "COMMAND",
            completionCandidates = VerbNames.class,
            description = {
                "A verb and its words. file=PATH attaches a file, such as a rule table.",
                "The verbs: ${COMPLETION-CANDIDATES}."
            })
    private List<String> words;

    @Override
    public Integer call() {
        if (timeout < 1 || timeout > LONGEST_TIMEOUT) {
            throw new BadInputException("--timeout must be from 1 to " + LONGEST_TIMEOUT);
        }
        Optional<String> token = token();
        String command = Attachments.resolve(CommandText.of(words), Path.of(""));
        ApiClient client = client(token);
        Duration patience = Duration.ofSeconds(timeout);
        List<Map<String, Object>> events = client.run(withFormat(command), patience);
        if (ReportDownload.isReport(events)) {
            ReportDownload download = new ReportDownload(next -> client.run(next, patience), this::print);
            return (tableFile == null ? download.show(events) : download.save(events, tableFile)) ? 0 : 1;
        }
        events.forEach(this::print);
        if (events.stream().anyMatch(event -> Names.of(Event.Kind.REJECTED).equals(event.get("event")))) {
            return 1;
        }
        if (dir != null && token.isEmpty()) {
            keepAdminToken(events, dir.resolve(LiveNode.ADMIN_TOKEN));
        }
        if (tableFile != null) {
            save(events, tableFile);
        }
        return 0;
    }

    /** A report that is saved as a .json file is JSON, unless the command says otherwise. */
    private String withFormat(String command) {
        boolean asJson = tableFile != null
                && Names.lower(tableFile.toString()).endsWith(".json")
                && Names.lower(command).matches("report\\s(?!.*format=).*");
        return asJson ? command + " format=json" : command;
    }

    private Optional<String> token() {
        return Optional.ofNullable(tokenFile)
                .map(TextFile::read)
                .or(() -> Optional.ofNullable(System.getenv(TOKEN_VARIABLE)).filter(value -> !value.isEmpty()));
    }

    private ApiClient client(Optional<String> token) {
        if (trust != null && (url == null || !Names.lower(url).startsWith("https:"))) {
            throw new BadInputException("--trust needs a --url that starts with https");
        }
        if (dir != null && url == null) {
            return ApiClient.in(dir, token);
        }
        if (dir != null || url == null) {
            throw new BadInputException("name the venue with either --dir or --url");
        }
        return new ApiClient(
                url,
                token.orElseThrow(() ->
                        new BadInputException("--url needs a token; give --token-file, or set " + TOKEN_VARIABLE)),
                Optional.ofNullable(trust).map(Tls::trusting));
    }

    private void print(Map<String, Object> event) {
        PrintWriter out = spec.commandLine().getOut();
        Map<String, Object> fields = new LinkedHashMap<>(event);
        if (tableFile != null) {
            fields.remove(Router.CSV);
        }
        if (json) {
            out.print(Json.of(fields) + "\n");
        } else if (fields.containsKey(Router.CSV)) {
            out.print(fields.get(Router.CSV));
        } else if (fields.containsKey("format") && fields.containsKey(ReportDownload.TEXT)) {
            out.print(fields.get(ReportDownload.TEXT));
        } else {
            out.println(line(fields));
        }
    }

    private static String line(Map<String, Object> fields) {
        OffsetDateTime time = OffsetDateTime.parse(String.valueOf(fields.remove("time")));
        StringBuilder line =
                new StringBuilder(DateTimeFormatter.ISO_LOCAL_TIME.format(time) + "  " + fields.remove("event"));
        fields.forEach(
                (key, value) -> line.append(' ').append(key).append('=').append(Words.written(value.toString())));
        // Other users wrote some of this, and it must not drive the terminal.
        return line.toString().replaceAll("\\p{Cc}", " ");
    }

    private static void save(List<Map<String, Object>> events, Path file) {
        String table = events.stream()
                .filter(event -> event.containsKey(Router.CSV))
                .map(event -> String.valueOf(event.get(Router.CSV)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the command has run, but exported no table for --out"));
        try {
            Files.writeString(file, table);
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(file.toString());
        }
    }

    /** Once the admin's token is renewed, the file from which this call took the old one would be of no use. */
    private static void keepAdminToken(List<Map<String, Object>> events, Path file) {
        for (Map<String, Object> event : events) {
            if (Operator.ADMIN.name().equals(event.get("operator")) && event.get("token") instanceof String token) {
                try {
                    // A temporary file is its owner's alone from the start.
                    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "admin", ".new");
                    Files.writeString(draft, token + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw new BadInputException(TextFile.cause(e) + "; keep the new token yourself")
                            .at(file.toString());
                }
            }
        }
    }

    /** Asked only for help and completion, so that no other call loads the language. */
    static final class VerbNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Verbs.all().stream().map(Verb::name).iterator();
        }
    }

    /** Lets a word such as {@code -0.05} or {@code -1:CGBU26} be part of the command. */
    static final class Signs implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }
}
