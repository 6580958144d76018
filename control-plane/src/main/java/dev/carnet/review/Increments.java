package dev.carnet.review;

import dev.carnet.products.Catalogue;
import dev.carnet.rules.Cell;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Table;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.sbe.Reason;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of no-review ranges: how far each reaches on either side of its reference. */
public final class Increments {
    private static final Pattern BOUND = Pattern.compile("(under|up\\h+to)\\h+(\\S+)");
    private static final Pattern SIZE = Pattern.compile("([^%\\h]+)(\\h*%(\\h+of\\h+outright)?)?");

    private final Map<String, List<Tier>> tiers = new LinkedHashMap<>();

    private enum Unit {
        AMOUNT,
        PERCENT_OF_PRICE,
        PERCENT_OF_OUTRIGHT
    }

    private record Size(BigDecimal number, Unit unit) {}

    /** The reference prices that a row is for. */
    private record Prices(Optional<BigDecimal> limit, boolean inclusive) {
        static final Comparator<Prices> NARROWEST_FIRST = Comparator.comparing((Prices each) -> each.limit.isEmpty())
                .thenComparing(each -> each.limit.orElse(BigDecimal.ZERO))
                .thenComparing(Prices::inclusive);

        boolean has(BigDecimal price) {
            return limit.map(top -> price.compareTo(top) < (inclusive ? 1 : 0)).orElse(true);
        }
    }

    /** @param strategy empty for the sum of the legs' */
    private record Tier(Prices prices, Size outright, Optional<Size> strategy, Size basis) {
        BigDecimal amount(Size size, BigDecimal price) {
            return switch (size.unit) {
                case AMOUNT -> size.number;
                case PERCENT_OF_PRICE -> price.multiply(size.number).movePointLeft(2);
                case PERCENT_OF_OUTRIGHT ->
                    amount(outright, price).multiply(size.number).movePointLeft(2);
            };
        }
    }

    public Increments(Tables tables, Catalogue catalogue) {
        for (Table.Row row : tables.rows(TableName.REVIEW_RANGES)) {
            String product = row.get("product", text -> Rulebook.productCode(catalogue, text));
            Tier tier = tier(row);
            List<Tier> others = tiers.computeIfAbsent(product, unused -> new ArrayList<>());
            row.require(
                    others.stream().noneMatch(other -> Prices.NARROWEST_FIRST.compare(other.prices, tier.prices) == 0),
                    product + " has a row for " + row.text("prices") + " already");
            others.add(tier);
            others.sort(Comparator.comparing(Tier::prices, Prices.NARROWEST_FIRST));
        }
        tiers.forEach((product, rows) -> {
            if (rows.get(rows.size() - 1).prices.limit.isPresent()) {
                throw new BadInputException(product + " needs a row whose prices are any")
                        .at(TableName.REVIEW_RANGES.file());
            }
        });
    }

    BigDecimal outright(String product, BigDecimal reference) {
        Tier tier = tier(product, reference);
        return tier.amount(tier.outright, reference);
    }

    BigDecimal basis(String product, BigDecimal futureReference) {
        Tier tier = tier(product, futureReference);
        return tier.amount(tier.basis, futureReference);
    }

    /** For a trade between two strategy orders. Empty where it is the sum of the legs'. */
    Optional<BigDecimal> strategy(String product, BigDecimal legReference) {
        Tier tier = tier(product, legReference);
        return tier.strategy.map(size -> tier.amount(size, legReference));
    }

    private Tier tier(String product, BigDecimal price) {
        return tiers.getOrDefault(product, List.of()).stream()
                .filter(tier -> tier.prices.has(price))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(Reason.NOT_ELIGIBLE, product + " has no row in " + TableName.REVIEW_RANGES.file()));
    }

    private static Tier tier(Table.Row row) {
        Size outright = row.get("outright", Increments::size);
        row.require(outright.unit != Unit.PERCENT_OF_OUTRIGHT, "an outright's increment is an amount or a percentage");
        return new Tier(
                row.get("prices", Increments::prices),
                outright,
                row.text("strategy").equalsIgnoreCase("legs")
                        ? Optional.empty()
                        : Optional.of(row.get("strategy", Increments::size)),
                row.optional("basis", Increments::size).orElse(outright));
    }

    private static Prices prices(String text) {
        if (text.equalsIgnoreCase("any")) {
            return new Prices(Optional.empty(), true);
        }
        Matcher bound = BOUND.matcher(Names.lower(text));
        if (!bound.matches()) {
            throw new BadInputException(Names.quote(text) + " is not like 'under 2', 'up to 5' or 'any'");
        }
        return new Prices(Optional.of(number(bound.group(2))), !bound.group(1).equals("under"));
    }

    private static Size size(String text) {
        Matcher size = SIZE.matcher(Names.lower(text));
        if (!size.matches()) {
            throw new BadInputException(Names.quote(text) + " is not like 0.40, 1% or '5% of outright'");
        }
        Unit percent = size.group(3) == null ? Unit.PERCENT_OF_PRICE : Unit.PERCENT_OF_OUTRIGHT;
        return new Size(number(size.group(1)), size.group(2) == null ? Unit.AMOUNT : percent);
    }

    /** Among words, a number may still have its decimal comma. */
    private static BigDecimal number(String text) {
        return Cell.positive(text.replace(',', '.'));
    }
}
