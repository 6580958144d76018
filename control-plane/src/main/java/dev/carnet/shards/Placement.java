package dev.carnet.shards;

import dev.carnet.products.Reporting;
import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.venue.Event;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists each instrument on its product's shard, beside all that gives it a price. One at a time, so symbols are unique. */
final class Placement {
    private final Shards shards;

    Placement(Shards shards) {
        this.shards = shards;
    }

    synchronized List<Event> list(Call call) {
        String symbol = call.operand(1).orElseThrow();
        Rulebook rules = shards.rules();
        Optional<Product> product =
                call.value("product").map(rules::product).orElseGet(() -> rules.productOfFuture(symbol));
        Optional<String> future = call.value("basis-of");
        Shard shard = future.map(shards::of)
                .or(() -> product.map(Product::code).map(shards::ofProduct))
                .orElseGet(shards::any);
        if (future.isEmpty()) {
            product.stream()
                    .flatMap(each -> sources(rules, each))
                    .forEach(source -> requireBeside(symbol, shard, source, shards.ofProduct(source)));
        }
        call.value("underlying")
                .ifPresent(name -> shards.listing(name)
                        .or(() -> rules.productOfFuture(name).map(Product::code).map(shards::ofProduct))
                        .ifPresent(other -> requireBeside(symbol, shard, name, other)));
        for (Shard other : shards.all()) {
            Refusal.unless(
                    other.equals(shard) || !other.hasInstrumentsOn(symbol),
                    symbol + " is an underlying on " + other.name() + ", so it cannot be listed on " + shard.name());
        }
        return place(call, symbol, shard);
    }

    synchronized List<Event> strategy(Call call) {
        Stream<String> legs = Stream.of(call.value("legs").orElseThrow().split(","))
                .map(leg -> leg.substring(leg.indexOf(':') + 1).strip());
        return place(call, call.operand(1).orElseThrow(), new Owners(shards).common("a strategy", legs));
    }

    private List<Event> place(Call call, String symbol, Shard shard) {
        call.shard()
                .map(shards::named)
                .ifPresent(asked -> Refusal.unless(asked.equals(shard), symbol + " belongs on " + shard.name()));
        shards.listing(symbol)
                .ifPresent(other ->
                        Refusal.unless(other.equals(shard), symbol + " is already listed, on " + other.name()));
        return shard.run(call);
    }

    /** The products that price this one, or with which its positions are added up. */
    private static Stream<String> sources(Rulebook rules, Product product) {
        return Stream.of(
                        product.terms().underlyingProduct(),
                        rules.settlement().standardOf(product.code()),
                        product.terms().reporting().map(Reporting::group))
                .flatMap(Optional::stream);
    }

    private static void requireBeside(String symbol, Shard shard, String source, Shard other) {
        Refusal.unless(
                shard.equals(other),
                symbol + " depends on " + source + ", so they must be on one shard, not on " + shard.name() + " and "
                        + other.name());
    }
}
