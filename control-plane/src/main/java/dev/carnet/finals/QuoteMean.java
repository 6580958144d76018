package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Table;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.venue.Fields;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** 100 less the mean of banks' quotes on the last trading day, without the highest and the lowest, as for BAX. */
record QuoteMean(LocalTime knownFrom, int least, int dropped, int decimals) implements Formula {
    private static final int MOST_QUOTES = 1000;
    private static final List<String> BANK = List.of("bank", "contributor", "dealer", "submitter", "banque");
    private static final List<String> RATE = List.of("cdor", "rate", "quote", "taux");

    private record Quote(String bank, BigDecimal rate) {}

    static QuoteMean of(Table.Row row) {
        QuoteMean mean = new QuoteMean(
                row.get("time", Values::time),
                row.get("least-quotes", Cell.wholeNumber(1, MOST_QUOTES)),
                row.get("dropped", Cell.wholeNumber(0, MOST_QUOTES)),
                FinalRules.decimals(row));
        row.require(mean.least > 2 * mean.dropped, "least-quotes must leave a quote after those dropped at both ends");
        return mean;
    }

    @Override
    public Working price(ContractMonth month, Catalogue catalogue, Source source) {
        LocalDate day = month.lastTradingDay();
        List<Quote> quotes = read(source, day);
        String which = " of " + day + " at " + knownFrom;
        if (quotes.size() < least || quotes.size() > MOST_QUOTES) {
            throw new BadInputException((quotes.size() < least ? "too few" : "too many") + " quotes" + which
                            + ": the file has " + quotes.size() + ", and " + month.symbol() + " takes from " + least
                            + " to " + MOST_QUOTES)
                    .at(source.name());
        }
        BigDecimal sum = BigDecimal.ZERO;
        List<Map<String, Object>> inputs = new ArrayList<>();
        for (int place = 0; place < quotes.size(); place++) {
            Quote quote = quotes.get(place);
            boolean used = place >= dropped && place < quotes.size() - dropped;
            sum = used ? sum.add(quote.rate) : sum;
            Map<String, Object> input = new LinkedHashMap<>();
            input.put("bank", quote.bank);
            input.put("rate", quote.rate);
            input.put("used", Fields.yesOrNo(used));
            inputs.add(input);
        }
        int count = quotes.size() - 2 * dropped;
        String what = "the mean of the middle " + count + " of the " + quotes.size() + " quotes" + which;
        return Working.ofRate(sum, BigDecimal.valueOf(count), decimals, Method.QUOTES, what, inputs);
    }

    /** Lowest first. Where the file gives dates or times, it may hold other days' quotes too. */
    private List<Quote> read(Source source, LocalDate day) {
        Download file = Download.read(source, BANK, RATE);
        Map<String, Quote> byBank = new LinkedHashMap<>();
        for (Table.Row row : file.rows()) {
            if ((row.cells().containsKey("date") && !row.get("date", Cell::date).equals(day))
                    || !atTheTime(row, "time")
                    || !atTheTime(row, "heure")) {
                continue;
            }
            String bank = row.text(file.key());
            row.require(!bank.isEmpty(), "the quote names no bank");
            row.require(!Series.isBlank(row.text(file.value())), "the rate of " + Names.quote(bank) + " is missing");
            Quote quote = new Quote(bank, row.get(file.value(), Series::percent));
            Quote earlier = Objects.requireNonNullElse(byBank.putIfAbsent(Names.lower(bank), quote), quote);
            row.require(
                    earlier.rate.compareTo(quote.rate) == 0,
                    Names.quote(bank) + " quotes " + quote.rate + " here, and " + earlier.rate + " in an earlier row");
        }
        return byBank.values().stream()
                .sorted(Comparator.comparing(Quote::rate).thenComparing(Quote::bank))
                .toList();
    }

    private boolean atTheTime(Table.Row row, String column) {
        return !row.cells().containsKey(column) || row.get(column, Values::time).equals(knownFrom);
    }
}
