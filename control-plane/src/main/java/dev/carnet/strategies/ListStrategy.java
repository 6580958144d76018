package dev.carnet.strategies;

import dev.carnet.rules.Settings;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Fields;
import dev.carnet.venue.NewListing;
import dev.carnet.venue.Venue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code strategy NAME legs=+1:CGBM26,-1:CGBU26 [implied=no] [tick=T]} */
final class ListStrategy implements Command {
    private static final Pattern LEG = Pattern.compile("([+-]?[0-9]{1,18}) *: *(\\S.*)");

    private final String symbol;
    private final List<Legs.Wanted> legs;
    private final Optional<Boolean> implied;
    private final Optional<BigDecimal> tick;

    ListStrategy(Words words) {
        symbol = words.operand("name", Names::upper);
        legs = words.required(
                "legs",
                text -> Stream.of(text.split(",", -1)).map(ListStrategy::leg).toList());
        implied = words.optional("implied", Values::yesOrNo);
        tick = words.optional("tick", Values::decimal);
    }

    @Override
    public void applyTo(Venue venue) {
        NewListing.requireFreeForDerived(venue, symbol);
        Contract contract = Contract.strategy(symbol, Legs.check(venue, legs), tick, venue.listings());
        Settings given = implied.map(yes -> Settings.of(Map.of("implied", Fields.yesOrNo(yes))))
                .orElse(Settings.NONE);
        contract.requireTakes(given);
        new NewListing(venue, contract, given).commit();
    }

    @Override
    public void size(Demand demand) {
        demand.derived(symbol);
    }

    private static Legs.Wanted leg(String text) {
        Matcher parts = LEG.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(Names.quote(text) + " is not a whole ratio and a symbol, as -1:CGBU26 is");
        }
        return new Legs.Wanted(Names.upper(parts.group(2)), Long.parseLong(parts.group(1)));
    }
}
