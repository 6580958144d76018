package dev.carnet.linked;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.CrossRules;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TraitsBits;
import dev.carnet.sbe.control.TobSides;
import java.util.List;

/** An instrument of the test market. Its numbers are in thousandths, and an outright has no legs. */
record Contract(int id, int tick, int fineBelow, int control, List<Leg> legs) {
    static final long UNIT = Prices.toWire("0.001");
    static final int FIRMS = 4;
    static final long MAX_QUANTITY = 1_000_000;

    /** Four months, a cheap call and put, and strategies on ticks finer and coarser than their legs'. */
    static final List<Contract> ALL = List.of(
            new Contract(0, 5, 0, 98_000, List.of()),
            new Contract(1, 5, 0, 97_950, List.of()),
            new Contract(2, 10, 0, 97_900, List.of()),
            new Contract(3, 10, 0, 97_900, List.of()),
            new Contract(4, 5, 10, 30, List.of()),
            new Contract(5, 5, 10, 15, List.of()),
            new Contract(6, 5, 0, 50, List.of(new Leg(0, 1), new Leg(1, -1))),
            new Contract(7, 10, 0, 100, List.of(new Leg(0, 1), new Leg(2, -1))),
            new Contract(8, 2, 0, 50, List.of(new Leg(1, 1), new Leg(2, -1))),
            new Contract(9, 5, 0, 0, List.of(new Leg(2, 1), new Leg(3, -1))),
            new Contract(10, 5, 0, -100, List.of(new Leg(0, -1), new Leg(3, 1))),
            new Contract(11, 5, 0, 45, List.of(new Leg(4, 1), new Leg(5, 1))),
            new Contract(12, 5, 0, 0, List.of(new Leg(0, 1), new Leg(1, -2), new Leg(2, 1))),
            new Contract(13, 5, 0, -97_800, List.of(new Leg(1, 2), new Leg(3, -3))));

    static final Capacity ROOMY = new Capacity(ALL.size() + 2, FIRMS, 1_000, 200);

    /** Stages the states' rules, the firms and every contract, open. Firms 2 and 3 prevent self-trades. */
    static void stageAll(ControlWriter control) {
        int collecting = TraitsBits.MARKET | TraitsBits.FILL_AND_KILL | TraitsBits.COMMITTED | TraitsBits.PREARRANGED;
        control.setStateRule(TradingState.OPEN, TraitsBits.ON_OPEN | TraitsBits.ON_CLOSE);
        control.setStateRule(TradingState.PRE_OPEN, collecting | TraitsBits.ON_CLOSE);
        control.setStateRule(TradingState.PRE_CLOSE, collecting | TraitsBits.ON_OPEN);
        control.setStateRule(TradingState.RESERVED, collecting | TraitsBits.ON_OPEN | TraitsBits.ON_CLOSE);
        control.setStateRule(TradingState.HALTED, TraitsBits.ENTER | TraitsBits.AMEND);
        control.setStateRule(TradingState.CLOSED, TraitsBits.ENTER | TraitsBits.AMEND);
        admitFirms(control);
        for (Contract contract : ALL) {
            control.setInstrument(contract.id, contract.limits(100, 100));
            if (contract.isStrategy()) {
                control.setStrategy(contract.id, contract.legs, contract.mayImply());
            }
            control.setCrossRules(contract.id, new CrossRules(1_000, 8, contract.isStrategy() ? NONE : 2, false));
            control.setState(contract.id, TradingState.OPEN);
        }
    }

    static void admitFirms(ControlWriter control) {
        for (int firm = 0; firm < FIRMS; firm++) {
            control.setFirm(firm, true, prevention(firm), true);
        }
    }

    static SelfTradePrevention prevention(int firm) {
        return SelfTradePrevention.get((short) Math.max(0, firm - 1));
    }

    boolean isStrategy() {
        return !legs.isEmpty();
    }

    boolean mayImply() {
        return legs.size() == 2 && legs.stream().allMatch(leg -> Math.abs(leg.ratio()) == 1);
    }

    /** The price so many ticks from the control price. */
    long price(int ticks) {
        return (control + (long) ticks * tick) * UNIT;
    }

    /** Whether an order may have this price. */
    boolean onTick(long price) {
        boolean fine = fineBelow > 0 && price < fineBelow * UNIT;
        return price % (fine ? UNIT : tick * UNIT) == 0;
    }

    /** Y is so many ticks under and over the control price, and off if they are negative. */
    InstrumentLimits limits(int under, int over) {
        return limits(under, over, NONE);
    }

    InstrumentLimits limits(int under, int over, long topOfBook) {
        long grain = fineBelow > 0 ? UNIT : tick * UNIT;
        Ticks ticks =
                new Ticks(grain, tick * UNIT, fineBelow > 0 ? fineBelow * UNIT : NONE, isStrategy() ? NONE : grain);
        long yLow = under < 0 ? NONE : price(-under);
        long yHigh = under < 0 ? NONE : price(over);
        Bands bands = new Bands(price(0), price(-200), price(200), yLow, yHigh, topOfBook, TobSides.AGGRESSIVE);
        return new InstrumentLimits(ticks, bands, MAX_QUANTITY, 0);
    }
}
