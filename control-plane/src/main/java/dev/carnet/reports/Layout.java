package dev.carnet.reports;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.carnet.rules.Table;
import dev.carnet.venue.Event;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Writes a report in pieces that, end to end, are one CSV or JSON file. */
record Layout(List<String> columns, Format format, boolean french) {
    enum Format {
        CSV,
        JSON
    }

    String start() {
        return format == Format.CSV ? Table.line(columns, french) : "[";
    }

    void row(StringBuilder text, Event row, boolean first) {
        if (format == Format.CSV) {
            text.append(
                    Table.line(columns.stream().map(column -> cell(row, column)).toList(), french));
            return;
        }
        text.append(first ? "\n" : ",\n");
        char before = '{';
        for (String column : columns) {
            String cell = cell(row, column);
            text.append(before).append('"').append(column).append("\":");
            if (cell.isEmpty()) {
                text.append("null");
            } else if (row.fields().get(column) instanceof Long) {
                text.append(cell);
            } else {
                JsonStringEncoder.getInstance().quoteAsString(cell, text.append('"'));
                text.append('"');
            }
            before = ',';
        }
        text.append('}');
    }

    String end() {
        return format == Format.CSV ? "" : "\n]\n";
    }

    private static String cell(Event row, String column) {
        return column.equals("time") ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(row.time()) : row.text(column);
    }
}
