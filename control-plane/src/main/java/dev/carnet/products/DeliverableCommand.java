package dev.carnet.products;

import static java.util.stream.Collectors.joining;

import dev.carnet.cli.RulesOption;
import dev.carnet.products.DeliveryStandard.Cause;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet deliverable}. */
@Command(name = "deliverable", description = "Say which bonds can be delivered into a future, and why the rest cannot.")
public final class DeliverableCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "SYMBOL", description = "A bond future, as CGBM26.")
    private String symbol;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "CSV with the columns bond, maturity, issued, tenor (years) and outstanding (dollars).")
    private Path file;

    @Option(names = "--json", description = "Write one JSON object a bond.")
    private boolean json;

    @Mixin
    private DateOption day;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Tables tables = rules.tables();
        ContractMonth contract = contract(Catalogue.read(tables));
        Map<String, DeliveryStandard> standards = DeliveryStandard.read(tables);
        DeliveryStandard standard = standards.get(contract.terms().code());
        if (standard == null) {
            throw new BadInputException(
                    contract.symbol() + " is not a bond future; those are " + String.join(", ", standards.keySet()));
        }
        if (contract.firstNotice().isEmpty()) {
            throw new BadInputException(contract.symbol() + " has no first-notice day in expiries.csv");
        }
        Sheet sheet = new Sheet();
        for (Bond bond : Bond.read(file)) {
            fill(sheet.row(), bond, standard.term(bond, contract), standard.causes(bond, contract));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            sheet.printJson(out);
        } else {
            out.println(contract.symbol() + ": first notice day "
                    + contract.firstNotice().orElseThrow());
            out.println();
            sheet.printColumns(out);
        }
    }

    /** Delivery goes on after the last trading day, so an expired month is taken. */
    private ContractMonth contract(Catalogue catalogue) {
        try {
            return catalogue.anyMonth(symbol, day.date());
        } catch (Refusal e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    private void fill(Map<String, Object> row, Bond bond, int term, List<Cause> causes) {
        row.put("bond", bond.name());
        row.put("maturity", bond.maturity().toString());
        if (json) {
            row.put("term-months", term);
            row.put("deliverable", causes.isEmpty());
            row.put("causes", causes.stream().map(Cause::code).toList());
        } else {
            row.put("term", DeliveryStandard.years(term));
            row.put("deliverable", causes.isEmpty() ? "yes" : "no");
        }
        row.put("why", causes.stream().map(Cause::message).collect(joining("; ")));
    }
}
