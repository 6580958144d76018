package dev.carnet.venue;

import static dev.carnet.venue.Fields.optional;
import static dev.carnet.venue.Fields.required;

import dev.carnet.client.Leg;
import dev.carnet.options.Right;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Bands;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.rules.Widths;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A listing in the store. An option's reference, and what a derived book inherits, are only the last that were saved, for when there can be no new ones. */
final class StoredListing {
    private StoredListing() {}

    static Map<String, String> write(Listing listing) {
        Contract contract = listing.contract();
        Map<String, String> fields = new HashMap<>();
        fields.put("symbol", contract.symbol());
        fields.put("product", contract.product().code());
        contract.month().ifPresent(month -> fields.put("month", month.month().toString()));
        fields.put(
                contract.ownTick().isPresent() ? "own-tick" : "tick",
                listing.grid().tick().toString());
        fields.put(
                contract.end().fromCalendar() ? "last-day" : "expiry",
                contract.end().day().toString());
        contract.underlying().ifPresent(name -> fields.put("underlying", name));
        contract.series().ifPresent(series -> {
            fields.put("right", Names.of(series.right()));
            fields.put("strike", series.strike().toString());
            fields.put("on-future", Fields.yesOrNo(series.onFuture()));
        });
        if (contract.openInterest() != 0) {
            fields.put("oi", Long.toString(contract.openInterest()));
        }
        contract.basisOf().ifPresent(future -> fields.put("basis-of", future.toString()));
        if (contract.isStrategy()) {
            fields.put(
                    "legs",
                    contract.legs().stream()
                            .map(leg -> leg.ratio() + ":" + leg.instrument())
                            .collect(Collectors.joining(",")));
        }
        listing.inherited().ifPresent(inherited -> {
            fields.put("grain", listing.grid().grain().toString());
            fields.put("x-width", inherited.widths().x().toString());
            inherited.widths().y().ifPresent(y -> fields.put("y-width", y.toString()));
            inherited.scale().ifPresent(scale -> fields.put("scale", scale.toString()));
        });
        fields.put("reference", listing.reference().toString());
        fields.put("settings", write(listing.own()));
        return fields;
    }

    static Listing read(Venue venue, int id, Map<String, String> fields) {
        String code = required(fields, "product");
        Product product = venue.rules()
                .product(code)
                .orElseThrow(
                        () -> new BadInputException("the rule tables have no product " + code + ", which is listed"));
        Optional<BigDecimal> ownTick = decimal(fields, "own-tick");
        Optional<String> expiry = optional(fields, "expiry");
        Contract contract = new Contract(
                required(fields, "symbol"),
                product,
                optional(fields, "month").flatMap(month -> month(venue, product, YearMonth.parse(month))),
                ownTick,
                new Contract.End(
                        LocalDate.parse(expiry.orElseGet(() -> required(fields, "last-day"))), expiry.isEmpty()),
                optional(fields, "underlying"),
                optional(fields, "right")
                        .map(right -> new Contract.Series(
                                Names.choose(right, Right.class),
                                new BigDecimal(required(fields, "strike")),
                                Fields.isYes(fields, "on-future"))),
                optional(fields, "oi").map(Long::parseLong).orElse(0L),
                optional(fields, "legs").map(StoredListing::legs).orElse(List.of()),
                optional(fields, "basis-of").map(Integer::valueOf));
        BigDecimal tick = ownTick.orElseGet(() -> new BigDecimal(required(fields, "tick")));
        PriceGrid grid = decimal(fields, "grain")
                .map(grain -> PriceGrid.signed(grain, tick))
                .orElseGet(() -> ownTick.isPresent()
                        ? PriceGrid.of(tick)
                        : PriceGrid.of(product.terms().ticks(), tick));
        Settings own = settings(required(fields, "settings"));
        return Listing.compile(
                id,
                contract,
                own,
                contract.settings(own),
                grid,
                new BigDecimal(required(fields, "reference")),
                decimal(fields, "x-width")
                        .map(x -> new Bands.Inherited(
                                new Widths(x, decimal(fields, "y-width")), decimal(fields, "scale"))),
                venue.calendar().tradingTime(product, venue.schedule().time()));
    }

    /** Settings as {@code set} takes them. */
    static String write(Settings settings) {
        StringJoiner line = new StringJoiner(" ");
        settings.written().forEach((key, value) -> line.add(key + "=" + Words.written(value)));
        return line.toString();
    }

    static Settings settings(String written) {
        return Settings.parse(Words.split(written));
    }

    private static List<Leg> legs(String written) {
        return Stream.of(written.split(",", -1))
                .map(leg -> leg.split(":", -1))
                .map(leg -> new Leg(Integer.parseInt(leg[1]), Integer.parseInt(leg[0])))
                .toList();
    }

    private static Optional<BigDecimal> decimal(Map<String, String> fields, String key) {
        return optional(fields, key).map(BigDecimal::new);
    }

    /** The tables may have dropped a month since it expired. */
    private static Optional<ContractMonth> month(Venue venue, Product product, YearMonth month) {
        try {
            return Optional.of(venue.calendar().catalogue().month(product.terms(), month));
        } catch (Refusal gone) {
            return Optional.empty();
        }
    }
}
