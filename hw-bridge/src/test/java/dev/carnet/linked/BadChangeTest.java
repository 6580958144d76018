package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.CrossRules;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.Leg;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.BookTradeEncoder;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.FrameRejectedWords;
import dev.carnet.sim.SimDevice;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A change with one bad message about strategies, crosses, liquidation or the tape is refused whole. */
class BadChangeTest extends OpenMarket {
    private static final InstrumentLimits LIMITS = Contract.ALL.get(SPREAD).limits(10, 10);
    private static final List<Leg> GOOD = List.of(new Leg(1, 1), new Leg(3, -1));

    static Stream<Named<Consumer<ControlWriter>>> badSettings() {
        return Stream.of(
                legs("no leg", false),
                legs("one leg", false, 0, 1),
                legs("a repeated leg", false, 0, 1, 0, -1),
                legs("an unlisted leg", false, 0, 1, UNLISTED + 1, -1),
                legs("a leg beyond the device", false, 0, 1, Integer.MAX_VALUE, -1),
                legs("a negative leg", false, 0, 1, -1, -1),
                legs("a leg that is a strategy", false, 0, 1, SPREAD, -1),
                legs("a leg that is itself", false, 0, 1, UNLISTED, -1),
                legs("a zero ratio", false, 0, 1, 1, 0),
                legs("a ratio too large", false, 0, 1, 1, Leg.MAX_RATIO + 1),
                legs("the least ratio", false, 0, 1, 1, Integer.MIN_VALUE),
                legs("a common factor", false, 0, 2, 1, -4),
                legs("implieds with a ratio", true, 0, 1, 1, -2),
                legs("implieds with three legs", true, 0, 1, 1, -1, 2, 1),
                named("a strategy that is not listed", c -> c.setStrategy(UNLISTED, GOOD, false)),
                named("legs for a listed outright", c -> c.setStrategy(2, GOOD, false)),
                named("new legs for a strategy", c -> c.setStrategy(SPREAD, GOOD, true)),
                named("implieds for an outright", c -> c.setImplied(NEAR, true)),
                named("implieds for a butterfly", c -> c.setImplied(12, true)),
                named("a strategy as the leg of one before it", c -> {
                    c.setInstrument(UNLISTED, LIMITS);
                    c.setInstrument(UNLISTED + 1, LIMITS);
                    c.setStrategy(UNLISTED, List.of(new Leg(0, 1), new Leg(UNLISTED + 1, -1)), false);
                    c.setStrategy(UNLISTED + 1, GOOD, false);
                }),
                named("cross rules of nothing", c -> c.setCrossRules(UNLISTED, CrossRules.NOTHING_ALLOWED)),
                named("a negative delay", c -> c.setCrossRules(NEAR, new CrossRules(-1, NONE, NONE, false))),
                named("a negative threshold", c -> c.setCrossRules(NEAR, new CrossRules(1, -1, NONE, false))),
                named("a negative minimum", c -> c.setCrossRules(NEAR, new CrossRules(1, NONE, -1, false))),
                trade("a trade in nothing", t -> t.instrument(UNLISTED)),
                trade("a trade of nothing", t -> t.quantity(0)),
                trade(
                        "a trade whose legs' quantities overflow",
                        t -> t.instrument(13).quantity(Long.MAX_VALUE)),
                trade("a trade with no price", t -> t.price(NONE)),
                trade("a buyer beyond the device", t -> t.buyer(Contract.FIRMS)),
                trade("a seller beyond the device", t -> t.seller(Contract.FIRMS)),
                trade("a kind that only a book makes", t -> t.kind(TradeKind.BOOK)),
                trade("no kind", t -> t.kind(TradeKind.NULL_VAL)),
                trade("no account", t -> t.sellAccount(AccountType.NULL_VAL)),
                named("liquidation of nothing", c -> c.setLiquidation(UNLISTED, NEAR, 0)),
                named("liquidation held in nothing", c -> c.setLiquidation(NEAR, UNLISTED, 0)),
                named("liquidation held in a negative book", c -> c.setLiquidation(NEAR, -2, 0)),
                named("liquidation from before the tape", c -> c.setLiquidation(NEAR, NEAR, -1)),
                named("a position in nothing", c -> c.setPosition(UNLISTED, 0, AccountType.FIRM, 1)),
                named("a position of no firm", c -> c.setPosition(NEAR, Contract.FIRMS, AccountType.FIRM, 1)),
                named("a position of no account", c -> c.setPosition(NEAR, 0, AccountType.NULL_VAL, 1)),
                named("a position that overflows", c -> c.setPosition(NEAR, 0, AccountType.FIRM, Long.MIN_VALUE)),
                named("a tape of negative length", c -> c.keepTape(0, -1)),
                named("a tape too long", c -> c.keepTape(0, (1 << 26) + 1)));
    }

    @ParameterizedTest
    @MethodSource("badSettings")
    void changesNothing(Consumer<ControlWriter> bad) {
        Desk untouched = new Desk(new SimDevice(Contract.ROOMY));
        untouched.load(desk.save(), new SimDevice(Contract.ROOMY));

        control.setState(NEAR, TradingState.HALTED);
        control.bookTrade(block(SPREAD, 0));
        control.notice(new StrategyDefinedEncoder(), notice -> notice.firm(-1));
        control.put("key", new byte[] {1});
        bad.accept(control);
        control.commit(1);

        assertThat(desk.take())
                .extracting(event -> event[0])
                .endsWith(ChangeRefusedWords.HEADER)
                .isSubsetOf(ChangeRefusedWords.HEADER, FrameRejectedWords.HEADER);
        while (untouched.node.sequence() < desk.node.sequence()) {
            untouched.control.abandon();
        }
        assertThat(desk.save()).isEqualTo(untouched.save());
    }

    @Test
    void aStrategyHasUpToFortyLegs() {
        Desk wide = new Desk(new SimDevice(new Capacity(Leg.MAX_LEGS + 2, 1, 1, 1)));
        for (int count : List.of(Leg.MAX_LEGS + 1, Leg.MAX_LEGS)) {
            List<Leg> legs = IntStream.rangeClosed(1, count)
                    .mapToObj(id -> new Leg(id, 1))
                    .toList();
            legs.forEach(leg -> wide.control.setInstrument(
                    leg.instrument(), Contract.ALL.get(NEAR).limits(9, 9)));
            wide.control.setInstrument(0, LIMITS);
            wide.control.setStrategy(0, legs, false);
            wide.control.commit(count);
        }
        assertThat(wide.take(ChangeAppliedWords.HEADER))
                .extracting(ChangeAppliedWords::changeId)
                .containsExactly((long) Leg.MAX_LEGS);
        assertThat(wide.node.legs(0)).hasSize(Leg.MAX_LEGS);
    }

    /** The numbers are each leg's instrument and ratio in turn. */
    private static Named<Consumer<ControlWriter>> legs(String name, boolean implied, int... numbers) {
        List<Leg> legs = IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Leg(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
        return named(name, control -> {
            control.setInstrument(UNLISTED, LIMITS);
            control.setStrategy(UNLISTED, legs, implied);
        });
    }

    private static Named<Consumer<ControlWriter>> trade(String name, Consumer<BookTradeEncoder> spoil) {
        return named(
                name, control -> control.bookTrade(block(NEAR, price(NEAR, 0)).andThen(spoil)));
    }
}
