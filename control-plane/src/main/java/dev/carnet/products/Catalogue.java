package dev.carnet.products;

import dev.carnet.calendar.Announcements;
import dev.carnet.calendar.Calendars;
import dev.carnet.calendar.DateRule;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Table;
import dev.carnet.rules.Tables;
import dev.carnet.sbe.Reason;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Every product's terms, and the months and dates that the calendars give them. Immutable. */
public final class Catalogue {
    /** How long after its named month a contract may still trade. CRA does for three months. */
    private static final int MONTHS_LATE = 12;

    private final Map<String, Terms> products;
    private final Calendars calendars;
    private final Announcements announcements;

    private Catalogue(Map<String, Terms> products, Calendars calendars, Announcements announcements) {
        this.products = products;
        this.calendars = calendars;
        this.announcements = announcements;
    }

    public static Catalogue read(Tables tables) {
        // Read only to be checked, so that a bad table of bonds is refused when it is applied.
        DeliveryStandard.read(tables);
        Calendars calendars = Calendars.read(tables);
        List<String> names = new ArrayList<>(calendars.names());
        names.add(DateRule.OWN_CALENDAR);
        Map<String, Expiry> expiries = new LinkedHashMap<>();
        for (Table.Row row : tables.rows("expiries.csv")) {
            String name = row.get("expiry", Names::lower);
            row.require(expiries.put(name, Expiry.of(row, names)) == null, name + " is there twice");
        }
        Map<String, Terms> products = new LinkedHashMap<>();
        for (Table.Row row : tables.rows("contracts.csv")) {
            Terms terms = new Terms(row, calendars.exchange(), expiries, List.copyOf(products.values()));
            row.require(products.put(terms.code(), terms) == null, terms.code() + " is there twice");
            terms.reporting()
                    .map(Reporting::group)
                    .ifPresent(group -> row.require(
                            products.containsKey(group),
                            "report-with " + Names.quote(group) + " is not a product in an earlier row"));
        }
        return new Catalogue(products, calendars, new Announcements(tables));
    }

    public List<Terms> all() {
        return List.copyOf(products.values());
    }

    public Optional<Terms> find(String code) {
        return Optional.ofNullable(products.get(Names.upper(code)));
    }

    public Calendars calendars() {
        return calendars;
    }

    public Announcements announcements() {
        return announcements;
    }

    /** The same products after an override, which may move the dates of their months. */
    public Catalogue with(Calendars changed) {
        return new Catalogue(products, changed, announcements);
    }

    /** Whether a symbol ends in a month's letter and a year. */
    public static boolean hasMonth(String symbol) {
        return Symbol.parse(symbol).isPresent();
    }

    /**
     * The month that a symbol such as CGBM26 names.
     *
     * @throws Refusal if the symbol is malformed, or its product is unknown, or the month is none of the product's or
     *     expired before today
     */
    public ContractMonth month(String symbol, LocalDate today) {
        return month(productOf(symbol), symbol, today);
    }

    /** As {@link #month(String, LocalDate)}, for a symbol whose root need not be the product's code. */
    public ContractMonth month(Terms terms, String symbol, LocalDate today) {
        ContractMonth month = month(terms, parse(symbol).near(today));
        Refusal.unless(
                !month.lastTradingDay().isBefore(today),
                symbol + " has expired: its last trading day was " + month.lastTradingDay());
        return month;
    }

    /** A month of a product, expired or not, or a {@link Refusal} if it has no such month. */
    public ContractMonth month(Terms terms, YearMonth month) {
        if (terms.cycle().followsAnnouncements()) {
            announcements.in(month);
        } else if (!has(terms, month)) {
            throw new Refusal(
                    Reason.BAD_SETTING,
                    terms.code() + " has no contract for " + month + ": its months are "
                            + (Cycle.isQuarterly(month) ? "all but " : "") + "H, M, U and Z");
        }
        Optional<ContractMonth> future = terms.underlying().map(under -> month(under, terms.underlyingMonth(month)));
        return new ContractMonth(terms, month, future, calendars, announcements);
    }

    /** The product's month whose last trading day is this date. */
    public Optional<ContractMonth> expiringOn(Terms terms, LocalDate date) {
        return unexpired(terms, date, YearMonth.from(date).plusMonths(MONTHS_LATE))
                .findFirst()
                .filter(month -> month.lastTradingDay().equals(date));
    }

    /**
     * The months of the product's cycle on a date, nearest first.
     *
     * @throws Refusal if they follow the Bank of Canada's announcements, and the table has no next one
     */
    public List<ContractMonth> listed(Terms terms, LocalDate today) {
        Cycle cycle = terms.cycle();
        if (cycle.followsAnnouncements()) {
            announcements.requireCovers(today);
        }
        Map<Cycle.Kind, Integer> left = new EnumMap<>(cycle.counts());
        List<ContractMonth> listed = new ArrayList<>();
        for (YearMonth month : months(terms, today, YearMonth.from(today).plusMonths(4L * Cycle.MOST_MONTHS))) {
            Cycle.Kind kind = cycle.kindOf(month, announcements).orElseThrow();
            if (left.getOrDefault(kind, 0) > 0) {
                ContractMonth contract = month(terms, month);
                if (!contract.lastTradingDay().isBefore(today)) {
                    listed.add(contract);
                    left.merge(kind, -1, Integer::sum);
                }
            }
        }
        return listed;
    }

    /** A month's place in the cycle, the front month being 1. The serial months that the cycle holds are counted. */
    public int rank(ContractMonth month, LocalDate today) {
        Cycle cycle = month.terms().cycle();
        List<YearMonth> nearer = nearer(month, today);
        if (cycle.followsAnnouncements()) {
            return nearer.size() + 1;
        }
        int quarterly = (int) nearer.stream().filter(Cycle::isQuarterly).count();
        return quarterly + Math.min(nearer.size() - quarterly, cycle.count(Cycle.Kind.SERIAL)) + 1;
    }

    /** A quarterly month's place among the quarterly months, the nearest being 1. Any other month has none. */
    public OptionalInt quarterlyRank(ContractMonth month, LocalDate today) {
        return Cycle.isQuarterly(month.month())
                ? OptionalInt.of((int) nearer(month, today).stream()
                                .filter(Cycle::isQuarterly)
                                .count()
                        + 1)
                : OptionalInt.empty();
    }

    /** A month's tick on a date. It can only get finer, on the day after a nearer month expires. */
    public BigDecimal tick(ContractMonth month, LocalDate today) {
        Ticks ticks = month.terms().ticks();
        return ticks.nearMonths() == 0 ? ticks.usual() : ticks.atRank(rank(month, today));
    }

    /** The month that a symbol names, even if it has expired. */
    public ContractMonth anyMonth(String symbol, LocalDate today) {
        return month(productOf(symbol), parse(symbol).near(today));
    }

    private Terms productOf(String symbol) {
        String root = parse(symbol).root();
        return find(root)
                .orElseThrow(() -> new Refusal(Reason.UNKNOWN_INSTRUMENT, "there is no product " + Names.quote(root)));
    }

    private static Symbol parse(String symbol) {
        return Symbol.parse(symbol)
                .orElseThrow(() -> new Refusal(
                        Reason.UNKNOWN_INSTRUMENT,
                        Names.quote(symbol) + " is not a product, a month's letter (" + Symbol.LETTERS
                                + ") and a two-digit year, as CGBM26 is"));
    }

    private List<YearMonth> nearer(ContractMonth month, LocalDate today) {
        return unexpired(month.terms(), today, month.month())
                .map(ContractMonth::month)
                .toList();
    }

    private Stream<ContractMonth> unexpired(Terms terms, LocalDate today, YearMonth end) {
        return months(terms, today, end).stream()
                .map(month -> month(terms, month))
                .filter(month -> !month.lastTradingDay().isBefore(today));
    }

    /** The product's months that may still trade today, up to but without the end. */
    private List<YearMonth> months(Terms terms, LocalDate today, YearMonth end) {
        return Stream.iterate(
                        YearMonth.from(today).minusMonths(MONTHS_LATE), end::isAfter, month -> month.plusMonths(1))
                .filter(month -> has(terms, month))
                .toList();
    }

    private boolean has(Terms terms, YearMonth month) {
        return terms.cycle().kindOf(month, announcements).isPresent();
    }
}
