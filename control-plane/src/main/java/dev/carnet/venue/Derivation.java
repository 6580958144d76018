package dev.carnet.venue;

import dev.carnet.rules.Bands;
import dev.carnet.rules.BasisTerms;
import dev.carnet.rules.PriceGrid;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Widths;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** What a strategy takes from its legs, or a basis book from its future, as they stand. */
record Derivation(Contract contract, PriceGrid grid, BigDecimal reference, Bands.Inherited inherited) {
    /** @param grain the book's, which is fixed once it is listed */
    static Derivation of(Contract contract, Optional<BigDecimal> grain, IntFunction<Listing> listings) {
        List<Listing> sources = contract.sources().stream().map(listings::apply).toList();
        return contract.isBasis() ? basis(contract, grain, sources.get(0)) : strategy(contract, grain, sources);
    }

    private static Derivation basis(Contract contract, Optional<BigDecimal> grain, Listing future) {
        BasisTerms terms = contract.product()
                .basis()
                .orElseThrow(() -> Refusal.of(
                        contract.product().code() + " has no row in basis-books.csv, so it can have no basis book"));
        BigDecimal tick = contract.ownTick().orElse(terms.tick());
        return new Derivation(
                endingWith(contract, future),
                grid(grain.orElse(tick), tick),
                BigDecimal.ZERO,
                new Bands.Inherited(future.widths(), Optional.of(future.control())));
    }

    private static Derivation strategy(Contract contract, Optional<BigDecimal> grain, List<Listing> legs) {
        BigDecimal price = BigDecimal.ZERO;
        Widths widths = Widths.ZERO;
        for (int i = 0; i < legs.size(); i++) {
            int ratio = contract.legs().get(i).ratio();
            price = price.add(legs.get(i).control().multiply(BigDecimal.valueOf(ratio)));
            widths = widths.plus(legs.get(i).widths(), ratio);
        }
        boolean oneProduct = legs.stream()
                .allMatch(leg -> leg.contract()
                        .product()
                        .code()
                        .equals(contract.product().code()));
        BigDecimal tick = contract.ownTick()
                .or(() -> contract.product().terms().ticks().spread().filter(spread -> oneProduct))
                .orElseGet(() -> legs.stream()
                        .map(leg -> leg.grid().tick())
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
        Listing first = legs.stream()
                .min(Comparator.comparing(leg -> leg.contract().end().day()))
                .orElseThrow();
        // A leg's tick gets finer as its month comes nearer, and the strategy's with it.
        BigDecimal finest = grain.orElseGet(
                () -> legs.stream().map(leg -> leg.grid().grain()).reduce(tick, Derivation::commonStep));
        return new Derivation(
                endingWith(contract, first), grid(finest, tick), price, new Bands.Inherited(widths, Optional.empty()));
    }

    private static Contract endingWith(Contract contract, Listing source) {
        Contract.End end = source.contract().end();
        return end.equals(contract.end()) ? contract : contract.ending(contract.month(), end);
    }

    private static PriceGrid grid(BigDecimal grain, BigDecimal tick) {
        PriceGrid grid = PriceGrid.signed(grain, tick);
        Refusal.unless(
                tick.signum() > 0 && tick.remainder(grain).signum() == 0,
                "its tick must be a multiple of " + grain.toPlainString() + ", above zero");
        return grid;
    }

    private static BigDecimal commonStep(BigDecimal one, BigDecimal other) {
        int scale = Math.max(one.scale(), other.scale());
        BigInteger step =
                one.setScale(scale).unscaledValue().gcd(other.setScale(scale).unscaledValue());
        return new BigDecimal(step, scale);
    }
}
