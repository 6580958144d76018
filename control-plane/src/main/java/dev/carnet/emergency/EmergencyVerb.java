package dev.carnet.emergency;

import static java.util.stream.Collectors.joining;

import dev.carnet.changes.Imposed;
import dev.carnet.emergency.Measure.Decree;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.rules.TableName;
import dev.carnet.sbe.notices.MeasureKind;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.ChangeDay;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Firms;
import dev.carnet.venue.SwitchHalt;
import dev.carnet.venue.Venue;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** {@code emergency MEASURE ... until=TIME|for=LENGTH reason=TEXT}, and {@code emergency lift E3}. */
final class EmergencyVerb {
    private enum Action {
        HALT,
        LIQUIDATION_ONLY,
        BANDS,
        DAY,
        HOURS,
        SETTLE,
        LIQUIDATE,
        DELIVERY,
        MARGIN,
        LIFT
    }

    /** @param effect commits, with the measure that has been staged */
    private record Impose(Decree decree, End end, BiConsumer<Venue, Measure> effect) implements Command {
        @Override
        public void applyTo(Venue venue) {
            new Course(venue).start(decree, end, effect);
        }

        @Override
        public void size(Demand demand) {
            decree.firm().ifPresent(demand::firm);
            // Once as it starts, and once as it ends.
            demand.bandChange();
            demand.bandChange();
        }
    }

    private EmergencyVerb() {}

    static Command parse(Words words, String attachment) {
        Action action = words.operand("measure", word -> Names.choose(word, Action.class));
        if (action != Action.HOURS && !attachment.isBlank()) {
            throw new BadInputException("only emergency hours takes an attachment");
        }
        return switch (action) {
            case HALT -> halt(target(words), words);
            case LIQUIDATION_ONLY -> liquidationOnly(target(words), words);
            case BANDS -> bands(target(words), words);
            case DAY -> day(ChangeDay.parse(words), words);
            case HOURS -> hours(attachment, words);
            case SETTLE -> settle(target(words), words);
            case LIQUIDATE -> order(MeasureKind.LIQUIDATE, target(words), words);
            case DELIVERY -> order(MeasureKind.DELIVERY, target(words), words);
            case MARGIN -> order(MeasureKind.MARGIN, target(words), words);
            case LIFT -> lift(words.operand("measure's name", Names::upper));
        };
    }

    private static String target(Words words) {
        return words.operand("target", Names::upper);
    }

    private static Command halt(String target, Words words) {
        return new Impose(new Decree(MeasureKind.HALT, target, ""), End.parse(words), (venue, measure) -> {
            SwitchHalt.requireLive(venue, target);
            new SwitchHalt(target, true).applyAs(venue, measure.name());
        });
    }

    private static Command liquidationOnly(String target, Words words) {
        return new Impose(new Decree(MeasureKind.LIQUIDATION_ONLY, target, ""), End.parse(words), (venue, measure) -> {
            SwitchHalt.requireLive(venue, target);
            Refusal.unless(
                    venue.listings()
                            .find(target)
                            .filter(listing -> listing.contract().isDerived())
                            .isEmpty(),
                    "no position is held in " + target + "; name its legs, or its future");
            Liquidation.of(venue).commit(target);
        });
    }

    private static Command bands(String target, Words words) {
        Settings change = Settings.parse(words);
        End end = End.parse(words);
        words.finish();
        if (change.written().isEmpty()) {
            throw new BadInputException("nothing is set; give a key=value such as x=2%");
        }
        String terms = change.written().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(joining(" "));
        return imposing(new Decree(MeasureKind.BANDS, target, terms), end, Imposed.settings(target, change));
    }

    private static Command hours(String timetable, Words words) {
        if (timetable.isBlank()) {
            throw new BadInputException("give the timetable's CSV on the lines after the command"
                    + " or, in a scenario or with ctl, as file=PATH");
        }
        return imposing(
                new Decree(MeasureKind.HOURS, TableName.TIMETABLE.toString(), ""),
                End.parse(words),
                Imposed.table(TableName.TIMETABLE, timetable));
    }

    private static Command imposing(Decree decree, End end, Imposed change) {
        return new Impose(decree, end, (venue, measure) -> change.start(venue, measure.name(), measure.until()));
    }

    private static Command day(ChangeDay day, Words words) {
        String terms = Names.of(day.kind())
                + day.close().map(time -> " at=" + time).orElse("")
                + day.calendar().map(name -> " calendar=" + name).orElse("");
        Decree decree = new Decree(MeasureKind.DAY, day.date().toString(), terms);
        return new Impose(decree, End.parse(words), (venue, measure) -> {
            Refusal.unless(
                    measure.until().isAfter(Montreal.startOf(day.date())),
                    "the measure would end before " + day.date() + " begins");
            day.impose(venue, measure.number());
        });
    }

    private static Command settle(String symbol, Words words) {
        String price = words.operand("price", Values::decimal).toPlainString();
        return new Impose(
                new Decree(MeasureKind.SETTLE, symbol, price),
                End.parse(words),
                (venue, measure) -> new FixedPrices(venue).start(measure));
    }

    /** An order that is carried out elsewhere: by a firm, or by the clearing house. */
    private static Command order(MeasureKind kind, String target, Words words) {
        String prefix = Names.upper(Firms.TARGET);
        Decree decree = new Decree(
                kind,
                target.startsWith(prefix) ? Firms.TARGET + target.substring(prefix.length()) : target,
                words.required("terms", Function.identity()));
        if (decree.firm().filter(String::isEmpty).isPresent()) {
            throw new BadInputException("the firm's name is missing");
        }
        return new Impose(decree, End.parse(words), (venue, measure) -> {
            if (decree.firm().isEmpty()) {
                SwitchHalt.requireKnown(venue, target);
            }
            venue.commit(venue.applied(decree.target()));
        });
    }

    private static Command lift(String name) {
        return venue -> new Course(venue).lift(name);
    }
}
