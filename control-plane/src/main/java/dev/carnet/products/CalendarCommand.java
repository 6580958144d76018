package dev.carnet.products;

import dev.carnet.calendar.BusinessCalendar;
import dev.carnet.calendar.DayKind;
import dev.carnet.cli.RulesOption;
import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.io.PrintWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code carnet calendar}. */
@Command(
        name = "calendar",
        description = "Print a product's listed months, with their last trading, notice, delivery and final"
                + " settlement days.")
public final class CalendarCommand implements Runnable {
    @Parameters(paramLabel = "PRODUCT", description = "A product's code, as CGB, or one month's symbol, as CGBM26.")
    private String product;

    @Option(names = "--holidays", description = "Print the year's holidays and early closes instead.")
    private boolean holidays;

    @Option(names = "--json", description = "Write one JSON object a line.")
    private boolean json;

    @Mixin
    private DateOption day;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        try {
            print(Catalogue.read(rules.tables()), day.date(), spec.commandLine().getOut());
        } catch (Refusal e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    private void print(Catalogue catalogue, LocalDate today, PrintWriter out) {
        boolean oneMonth = catalogue.find(product).isEmpty() && Catalogue.hasMonth(product);
        Terms terms = oneMonth
                ? catalogue.anyMonth(product, today).terms()
                : Names.choose(product, catalogue.all(), Terms::code);
        Sheet sheet = new Sheet();
        if (holidays) {
            addHolidays(sheet, catalogue.calendars().get(terms.calendar()), today.getYear());
        } else {
            for (ContractMonth month :
                    oneMonth ? List.of(catalogue.anyMonth(product, today)) : catalogue.listed(terms, today)) {
                fill(sheet.row(), catalogue, month, today);
            }
        }
        if (json) {
            sheet.printJson(out);
        } else {
            out.println(terms.code() + ": " + terms.name() + ", on " + today);
            out.println(describe(terms));
            out.println();
            sheet.printColumns(out);
        }
    }

    private static void fill(Map<String, Object> row, Catalogue catalogue, ContractMonth month, LocalDate today) {
        row.put("symbol", month.symbol());
        row.put("month", month.month().toString());
        if (!month.lastTradingDay().isBefore(today)) {
            row.put("rank", catalogue.rank(month, today));
        }
        row.put("tick", catalogue.tick(month, today).toPlainString());
        for (Milestone milestone : Milestone.values()) {
            month.date(milestone).ifPresent(date -> row.put(Names.of(milestone), date.toString()));
            if (milestone == Milestone.LAST_TRADING) {
                row.put(
                        "until",
                        month.terms().lastTradingTime().map(Object::toString).orElse("close"));
            }
        }
        month.underlying().ifPresent(symbol -> row.put("underlying", symbol));
    }

    private static void addHolidays(Sheet sheet, BusinessCalendar calendar, int year) {
        for (LocalDate date = LocalDate.of(year, 1, 1); date.getYear() == year; date = date.plusDays(1)) {
            boolean weekend = date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
            DayKind kind = calendar.day(date);
            if (kind != (weekend ? DayKind.CLOSED : DayKind.OPEN)) {
                Map<String, Object> row = sheet.row();
                row.put("date", date.toString());
                row.put("weekday", Names.of(date.getDayOfWeek()));
                row.put("kind", Names.of(kind));
            }
        }
    }

    private static String describe(Terms terms) {
        Ticks ticks = terms.ticks();
        List<String> facts = new ArrayList<>(List.of(terms.cycle().toString(), "$" + terms.pointValue() + " a point"));
        terms.exercise().ifPresent(style -> facts.add(Names.of(style) + " exercise"));
        terms.strikeInterval().ifPresent(interval -> facts.add("strikes by " + interval));
        ticks.fineBelow().ifPresent(price -> facts.add("tick " + ticks.grain() + " below " + price));
        ticks.spread().ifPresent(tick -> facts.add("spread tick " + tick));
        terms.expiry().noticeTime().ifPresent(time -> facts.add("notice by " + time));
        terms.reporting()
                .ifPresent(report -> facts.add("report at " + report.level() + " " + Names.of(report.basis())
                        + (report.group().equals(terms.code()) ? "" : ", with " + report.group())));
        return String.join("; ", facts);
    }
}
