package dev.carnet.finals;

import dev.carnet.cli.RulesOption;
import dev.carnet.products.ContractMonth;
import dev.carnet.products.Sheet;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet final}. */
@Command(name = "final", description = "Work out a future's final settlement price from a file of rates or quotes.")
public final class FinalCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "SYMBOL", description = "A BAX, CRA, ONX, OIS or index future, as CRAU24.")
    private String symbol;

    @Parameters(index = "1", paramLabel = "FILE", description = "CSV of CORRA, CDOR quotes or opening levels.")
    private Path file;

    @Option(names = "--json", description = "Write one JSON object, and nothing else.")
    private boolean json;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Rulebook book = new Rulebook(rules.tables());
        try {
            ContractMonth month = book.catalogue().anyMonth(symbol, LocalDate.now(TradingDay.MONTREAL));
            Formula formula = book.finals().of(month);
            print(
                    month,
                    formula.price(month, book.catalogue(), new Formula.Source(file.toString(), TextFile.read(file))));
        } catch (Refusal e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    private void print(ContractMonth month, Working working) {
        PrintWriter out = spec.commandLine().getOut();
        List<Map<String, Object>> inputs =
                working.inputs().stream().map(FinalCommand::plain).toList();
        Sheet sheet = new Sheet();
        if (json) {
            Map<String, Object> row = sheet.row();
            row.put("symbol", month.symbol());
            row.put("date", Formula.dayOf(month).toString());
            row.put("price", working.price().toPlainString());
            row.put("formula", working.method());
            row.put("how", working.how());
            row.put("inputs", inputs);
            sheet.printJson(out);
        } else {
            out.println(
                    month.symbol() + " settles at " + working.price().toPlainString() + " on " + Formula.dayOf(month));
            out.println(working.how());
            out.println();
            inputs.forEach(input -> sheet.row().putAll(input));
            sheet.printColumns(out);
        }
    }

    private static Map<String, Object> plain(Map<String, Object> fields) {
        Map<String, Object> plain = new LinkedHashMap<>(fields);
        plain.replaceAll((key, value) -> value instanceof BigDecimal number ? number.toPlainString() : value);
        return plain;
    }
}
