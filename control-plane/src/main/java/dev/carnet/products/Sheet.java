package dev.carnet.products;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rows of named cells, printed as aligned columns or as one JSON object a line. */
public final class Sheet {
    private final List<Map<String, Object>> rows = new ArrayList<>();

    /** A new row, for the caller to fill with the same names as the others. */
    public Map<String, Object> row() {
        Map<String, Object> row = new LinkedHashMap<>();
        rows.add(row);
        return row;
    }

    public void printJson(PrintWriter out) {
        ObjectMapper json = new ObjectMapper();
        rows.forEach(row -> out.println(json.valueToTree(row).toString()));
    }

    public void printColumns(PrintWriter out) {
        Map<String, Integer> widths = new LinkedHashMap<>();
        Map<String, Object> header = new LinkedHashMap<>();
        for (Map<String, Object> row : rows) {
            row.forEach((name, cell) -> {
                header.put(name, name);
                widths.merge(name, Math.max(name.length(), text(cell).length()), Math::max);
            });
        }
        print(out, header, widths);
        rows.forEach(row -> print(out, row, widths));
    }

    private static void print(PrintWriter out, Map<String, Object> row, Map<String, Integer> widths) {
        StringBuilder line = new StringBuilder();
        widths.forEach((name, width) -> {
            String cell = text(row.getOrDefault(name, ""));
            line.append(cell).append(" ".repeat(width - cell.length() + 2));
        });
        out.println(line.toString().stripTrailing());
    }

    /** A user's text must not break the line, or command the terminal. */
    private static String text(Object cell) {
        return cell.toString().replaceAll("\\p{Cc}", " ");
    }
}
