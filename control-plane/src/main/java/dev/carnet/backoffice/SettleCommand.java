package dev.carnet.backoffice;

import static java.util.Objects.requireNonNull;

import dev.carnet.journal.JournalException;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet settle}. It only reads, so the venue may be running. */
@Command(
        name = "settle",
        description = "Work out daily settlement prices from a venue's journal, or from CSV files.",
        exitCodeList = "1:The journal is damaged.",
        footer = "%ndocs/settlement.md has every column of the files.")
public final class SettleCommand implements Callable<Integer> {
    private static final int DAMAGED = 1;

    @Parameters(paramLabel = "SYMBOL", description = "Show only these, with the steps, trades and orders behind them.")
    private List<String> symbols = new ArrayList<>();

    @ArgGroup(multiplicity = "1")
    private Source source;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "The day, as 2026-03-02. Default: the trades', or the journal's last.")
    private @Nullable String date;

    @Option(names = "--rules", paramLabel = "DIR", description = "Rule tables to replace the venue's or the shipped.")
    private @Nullable Path rules;

    @Option(names = "--explain", description = "Explain every price.")
    private boolean explain;

    @Option(names = "--json", description = "Write one JSON object a price, and nothing else.")
    private boolean json;

    @Mixin
    private Trial trial;

    @Spec
    private CommandSpec spec;

    static final class Source {
        @ArgGroup(exclusive = false)
        private @Nullable FromJournal journal;

        @ArgGroup(exclusive = false)
        private @Nullable FromFiles files;
    }

    /** What is asked of either source. */
    record Query(Optional<LocalDate> date, UnaryOperator<Tables> tables, Trial trial, Predicate<String> explained) {}

    @Override
    public Integer call() {
        List<String> wanted = symbols.stream().map(Names::upper).toList();
        Query query = new Query(
                Optional.ofNullable(date).map(text -> Trial.value("--date", text, Values::date)),
                tables(),
                trial,
                symbol -> explain || wanted.contains(symbol));
        try {
            print(only(wanted, find(query)));
            return ExitCode.OK;
        } catch (Refusal e) {
            throw new BadInputException("carnet: " + e.getMessage());
        } catch (IOException e) {
            throw new BadInputException("carnet: " + new JournalException("cannot use a file", e).getMessage());
        } catch (JournalException e) {
            spec.commandLine().getErr().println("carnet: " + e.getMessage());
            return DAMAGED;
        }
    }

    private Findings find(Query query) throws IOException {
        FromFiles files = source.files;
        return files != null
                ? files.find(query)
                : requireNonNull(source.journal).find(query);
    }

    private UnaryOperator<Tables> tables() {
        return rules == null ? UnaryOperator.identity() : Tables.replacedFrom(rules)::over;
    }

    private static Findings only(List<String> wanted, Findings found) {
        List<Finding> chosen = wanted.stream()
                .map(symbol -> found.all().stream()
                        .filter(finding -> finding.settlement().symbol().equals(symbol))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("carnet: " + Names.quote(symbol)
                                + " is not a future or an option that settles that day")))
                .toList();
        return wanted.isEmpty() ? found : new Findings(chosen, found.published(), found.warnings());
    }

    private void print(Findings found) {
        found.warnings().forEach(warning -> spec.commandLine().getErr().println("carnet: " + warning));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            found.printJson(out);
        } else {
            found.printText(out);
        }
    }
}
