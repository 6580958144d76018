package dev.carnet.backoffice;

import dev.carnet.products.Sheet;
import dev.carnet.rules.Montreal;
import dev.carnet.settlement.Settlement;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code carnet settle} found.
 *
 * @param published the venue's own settlements, by symbol, if they came from its journal
 * @param warnings what the user should know before trusting it
 */
record Findings(List<Finding> all, Map<String, Settlement> published, List<String> warnings) {
    void printJson(PrintWriter out) {
        Sheet sheet = new Sheet();
        for (Finding finding : all) {
            Map<String, Object> row = fill(sheet.row(), finding.settlement());
            if (!finding.steps().isEmpty()) {
                row.put("steps", finding.steps().stream().map(Findings::json).toList());
            }
        }
        sheet.printJson(out);
    }

    void printText(PrintWriter out) {
        Sheet sheet = new Sheet();
        all.forEach(finding -> fill(sheet.row(), finding.settlement()));
        sheet.printColumns(out);
        for (Finding finding : all) {
            if (!finding.steps().isEmpty()) {
                out.println();
                out.println(finding.settlement().symbol());
            }
            for (Finding.Step step : finding.steps()) {
                String gives = step.attempt()
                        .price()
                        .map(price -> " -> " + price.toPlainString())
                        .orElse("");
                out.println("  " + step.attempt().step() + ": " + step.attempt().finding() + gives);
                printIndented(out, step.trades());
                printIndented(out, step.orders());
            }
        }
    }

    private Map<String, Object> fill(Map<String, Object> row, Settlement found) {
        row.put("symbol", found.symbol());
        row.put("price", Finding.written(found.price()));
        row.put("method", found.method());
        row.put("time", Montreal.writtenWithOffset(found.time()));
        Settlement own = published.get(found.symbol());
        if (own != null) {
            row.put("venue-price", Finding.written(own.price()));
            row.put("venue-method", own.method());
        }
        return row;
    }

    private static Map<String, Object> json(Finding.Step step) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("step", step.attempt().step());
        json.put("finding", step.attempt().finding());
        json.put("price", Finding.written(step.attempt().price()));
        json.put("trades", step.trades());
        json.put("orders", step.orders());
        return json;
    }

    private static void printIndented(PrintWriter out, List<Map<String, Object>> rows) {
        if (!rows.isEmpty()) {
            Sheet sheet = new Sheet();
            rows.forEach(row -> sheet.row().putAll(row));
            StringWriter text = new StringWriter();
            sheet.printColumns(new PrintWriter(text));
            text.toString().lines().forEach(line -> out.println("      " + line));
        }
    }
}
