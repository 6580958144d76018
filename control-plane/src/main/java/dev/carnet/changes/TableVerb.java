package dev.carnet.changes;

import dev.carnet.operators.Role;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.TableDifference;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.Attachments;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code table list|export|history|diff|apply|rollback ...} */
final class TableVerb {
    private enum Action {
        LIST,
        EXPORT,
        HISTORY,
        DIFF,
        APPLY,
        ROLLBACK
    }

    private enum Language {
        EN,
        FR
    }

    private TableVerb() {}

    static Command parse(Words words, String attachment) {
        Action action = words.operand("action", word -> Names.choose(word, Action.class));
        if (action != Action.APPLY && !attachment.isBlank()) {
            throw new BadInputException("only table apply takes an attachment");
        }
        return switch (action) {
            case LIST -> TableVerb::list;
            case EXPORT -> export(words);
            case HISTORY -> history(names(words));
            case DIFF -> diff(words);
            case APPLY -> apply(words, attachment);
            case ROLLBACK -> rollback(words);
        };
    }

    private static void list(Venue venue) {
        Versions.Version current = new Versions(venue.store()).current();
        Stream.of(TableName.values())
                .forEach(name -> venue.emit(table(venue, venue.rules().tables(), name, current.since(name))));
    }

    private static Command export(Words words) {
        TableName name = words.operand("table", TableName::parse);
        Optional<Long> version = words.optional("version", TableVerb::version);
        boolean french = words.optional("locale", word -> Names.choose(word, Language.class))
                .equals(Optional.of(Language.FR));
        return venue -> {
            Versions versions = new Versions(venue.store());
            long number = version.orElseGet(() -> versions.current().number());
            Tables tables = versions.tables(number);
            venue.emit(table(venue, tables, name, number).with("csv", tables.export(name, french)));
        };
    }

    private static Command history(List<TableName> names) {
        return venue -> {
            for (Versions.Version version : new Versions(venue.store()).all()) {
                if (names.isEmpty() || version.changed().stream().anyMatch(names::contains)) {
                    venue.emit(version.origin()
                            .describe(venue.event(Event.Kind.TABLE_VERSION)
                                    .with("version", version.number())
                                    .with("at", Montreal.written(version.time()))
                                    .with("changed", ChangeTables.listed(version.changed()))));
                }
            }
        };
    }

    private static Command diff(Words words) {
        long from = words.operand("version", TableVerb::version);
        Optional<Long> to = words.nextIf(word -> true).map(TableVerb::version);
        return venue -> {
            Versions versions = new Versions(venue.store());
            Tables after = to.map(versions::tables).orElse(venue.rules().tables());
            Report.differences(venue, ChangeTables.described(TableDifference.between(versions.tables(from), after)));
        };
    }

    private static Command apply(Words words, String attachment) {
        List<TableName> names = names(words);
        if (names.isEmpty() || attachment.isBlank()) {
            throw new BadInputException("name a table, and give its CSV on the lines after the command"
                    + " or, in a scenario or with ctl, as file=PATH");
        }
        List<String> texts = names.size() == 1 ? List.of(attachment) : Attachments.parts(attachment);
        if (texts.size() != names.size()) {
            throw new BadInputException(names.size() + " tables are named and " + texts.size()
                    + " given; part them with a line of ---, or their files with commas");
        }
        return controlled(names, texts, Optional.empty(), words);
    }

    private static Command rollback(Words words) {
        long version = words.operand("version", TableVerb::version);
        List<TableName> names = names(words);
        return controlled(
                names.isEmpty() ? List.of(TableName.values()) : names, List.of(), Optional.of(version), words);
    }

    private static Command controlled(List<TableName> names, List<String> texts, Optional<Long> version, Words words) {
        Optional<Long> base = words.optional("base", TableVerb::version);
        return Controlled.parse(new ChangeTables(names, texts, version, base), Role.SUPERVISOR, words);
    }

    private static List<TableName> names(Words words) {
        List<TableName> names = new ArrayList<>();
        Predicate<String> isName = next -> !next.equalsIgnoreCase("dry-run");
        for (Optional<String> word = words.nextIf(isName); word.isPresent(); word = words.nextIf(isName)) {
            TableName name = TableName.parse(word.get());
            if (names.contains(name)) {
                throw new BadInputException("the table " + name + " is named twice");
            }
            names.add(name);
        }
        return names;
    }

    private static long version(String text) {
        return text.equalsIgnoreCase("shipped")
                ? Versions.SHIPPED
                : Cell.wholeNumber(0, Integer.MAX_VALUE).apply(text);
    }

    private static Event table(Venue venue, Tables tables, TableName name, long version) {
        return venue.event(Event.Kind.TABLE)
                .with("name", name.toString())
                .with("version", version)
                .with("rows", (long) tables.rows(name).size());
    }
}
