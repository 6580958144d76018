package dev.carnet.venue;

import dev.carnet.options.Right;
import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.Reason;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** {@code list SYMBOL prev-settle=P ...} for a future, and {@code list NAME call|put strike=K ...} for an option. */
record ListInstrument(
        String symbol,
        Optional<OptionTerms> option,
        Optional<BigDecimal> previousSettlement,
        Optional<String> productCode,
        Optional<BigDecimal> tick,
        Optional<LocalDate> expiry,
        long openInterest,
        Optional<String> underlying)
        implements Command {

    /** @param month as {@code M26}, from which the calendar gives the expiry and an underlying future */
    record OptionTerms(Right right, BigDecimal strike, Optional<String> month, Settings model) {
        static Optional<OptionTerms> parse(Words words) {
            boolean call = words.flag("call");
            boolean put = words.flag("put");
            Optional<BigDecimal> strike = words.optional("strike", Values::decimal);
            if (!call && !put && strike.isEmpty()) {
                return Optional.empty();
            }
            if (call == put) {
                throw new BadInputException("an option is either a call or a put");
            }
            return Optional.of(new OptionTerms(
                    call ? Right.CALL : Right.PUT,
                    strike.orElseThrow(() -> new BadInputException("strike= is missing")),
                    words.optional("month", Names::upper),
                    Settings.parseModel(words)));
        }
    }

    static Command parse(Words words) {
        String symbol = words.operand("symbol", Names::upper);
        Optional<String> future = words.optional("basis-of", Names::upper);
        if (future.isPresent()) {
            return ListBasisBook.parse(symbol, future.get(), words);
        }
        ListInstrument list = new ListInstrument(
                symbol,
                OptionTerms.parse(words),
                words.optional("prev-settle", Values::decimal),
                words.optional("product", Names::upper),
                words.optional("tick", Values::decimal),
                words.optional("expiry", Values::date),
                words.optional("oi", Values::count).orElse(0L),
                words.optional("underlying", Names::upper));
        words.finish();
        if (list.option.isEmpty()) {
            require(list.previousSettlement.isPresent(), "prev-settle=");
        } else {
            require(list.productCode.isPresent(), "product=");
            require(list.expiry.isPresent() || list.option.get().month.isPresent(), "expiry= or month=");
        }
        return list;
    }

    @Override
    public void applyTo(Venue venue) {
        new NewListing(venue, contract(venue), option.map(OptionTerms::model).orElse(Settings.NONE), previousSettlement)
                .commit();
    }

    @Override
    public void size(Demand demand) {
        product(demand.rules())
                .ifPresent(product -> demand.instrument(
                        symbol, tick.orElse(product.terms().ticks().grain()), option.isPresent()));
    }

    private Contract contract(Venue venue) {
        Product product = product(venue.rules()).orElseThrow(this::unknownProduct);
        NewListing.requireFree(venue, symbol);
        Refusal.unless(openInterest >= 0, "oi cannot be negative");
        Refusal.unless(
                product.terms().isOption() == option.isPresent(),
                product.code()
                        + (option.isPresent() ? " is not an option" : " is an option; give call or put, and strike="));
        Optional<ContractMonth> month =
                month(venue.calendar().catalogue(), product, venue.schedule().today());
        Optional<String> on = underlying.or(() -> month.flatMap(ContractMonth::underlying));
        Contract contract = new Contract(
                symbol,
                product,
                month,
                tick,
                Contract.End.of(month, expiry),
                on,
                option.map(terms -> series(venue, product, terms, on)),
                openInterest,
                List.of(),
                Optional.empty());
        venue.schedule().requireUnexpired(contract);
        return contract;
    }

    private Contract.Series series(Venue venue, Product product, OptionTerms terms, Optional<String> on) {
        product.terms().checkStrike(terms.strike);
        String name = on.orElseThrow(() -> Refusal.of("the option has no underlying; give underlying="));
        Refusal.unless(!venue.underlyings().isKnown(symbol), symbol + " is an underlying, and cannot be an option");
        Optional<Contract> future = venue.listings().find(name).map(Listing::contract);
        future.ifPresent(venue.schedule()::requireUnexpired);
        Refusal.unless(
                future.filter(Contract::isDerived).isEmpty(), "an option cannot be on a strategy or a basis book");
        boolean onFuture = product.terms().underlyingProduct().isPresent() || future.isPresent();
        return new Contract.Series(terms.right, terms.strike, onFuture);
    }

    /** Operators who give the expiry may list a month that the calendar does not have. */
    private Optional<ContractMonth> month(Catalogue catalogue, Product product, LocalDate today) {
        if (option.isPresent()) {
            return option.get()
                    .month
                    .map(code -> catalogue.month(product.terms(), product.code() + code, today))
                    .or(() -> expiry.flatMap(day -> catalogue.expiringOn(product.terms(), day)));
        }
        if (!Catalogue.hasMonth(symbol)) {
            return Optional.empty();
        }
        try {
            return Optional.of(catalogue.month(product.terms(), symbol, today));
        } catch (Refusal refusal) {
            if (expiry.isEmpty()) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private Optional<Product> product(Rulebook rules) {
        return productCode.isPresent() ? rules.product(productCode.get()) : rules.productOfFuture(symbol);
    }

    private Refusal unknownProduct() {
        return new Refusal(
                Reason.UNKNOWN_INSTRUMENT,
                productCode
                        .map(code -> "there is no product " + code)
                        .orElse(symbol + " is not a product, a month and a year, as CGBM26 is; give product="));
    }

    private static void require(boolean given, String key) {
        if (!given) {
            throw new BadInputException(key + " is missing");
        }
    }
}
