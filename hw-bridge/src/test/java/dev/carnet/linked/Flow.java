package dev.carnet.linked;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.OrderTicket;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.QuoteSheet;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.control.Expiry;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.sbe.orders.TimeInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Random inputs, from a seed, at prices close enough together that the books keep meeting. */
final class Flow {
    private final Random random;
    private final OrderWriter orders;
    private final ControlWriter control;
    private final Checker checker;

    /** The books that most inputs go to: a strategy or two, and their legs. */
    private final List<Contract> busy = new ArrayList<>();

    private long lastId;
    private long now;
    private @Nullable Runnable otherHalf;

    Flow(long seed, Twins node, Checker checker) {
        random = new Random(new Random(seed).nextLong());
        orders = node.orders;
        control = node.control;
        this.checker = checker;
        for (int strategies = 1 + random.nextInt(4); strategies > 0; strategies--) {
            Contract strategy =
                    any(Contract.ALL.stream().filter(Contract::isStrategy).toList());
            busy.add(strategy);
            strategy.legs().forEach(leg -> busy.add(Contract.ALL.get(leg.instrument())));
        }
    }

    /** Sends one input that may have events. */
    void next() {
        now += random.nextInt(3) * 400L;
        control.setClock(now);
        Contract contract = any(percent(85) ? busy : Contract.ALL);
        int roll = random.nextInt(100);
        if (otherHalf != null && percent(40)) {
            otherHalf.run();
            otherHalf = null;
        } else if (roll < 52) {
            enter(contract);
        } else if (roll < 76 && !checker.books.live.isEmpty()) {
            alter(any(List.copyOf(checker.books.live.values())));
        } else if (roll < 83) {
            quote();
        } else if (roll < 89) {
            arrange(contract);
        } else if (roll < 90) {
            orders.massCancel(firm(), percent(50) ? ANY : contract.id(), ANY);
        } else {
            change(contract);
            if (percent(30)) {
                change(any(busy));
            }
            control.commit(++lastId);
        }
    }

    private void enter(Contract contract) {
        Side side = side();
        long quantity = quantity();
        OrderTicket ticket = orders.order(firm(), ++lastId, contract.id(), side, quantity, price(contract, side));
        int roll = random.nextInt(100);
        int state = checker.books.states[contract.id()];
        if (roll < 20) {
            long show = 1 + random.nextInt(3);
            ticket.show(show);
            checker.terms = Order.Terms.hidden(show);
        } else if (roll < 32) {
            checker.terms = Order.Terms.stop(contract.price(random.nextInt(7) - 3));
            ticket.stop(checker.terms.stopPrice());
        } else if (roll < 40) {
            ticket.type(OrderType.MARKET);
            checker.terms = Order.Terms.MARKET;
        } else if (roll < 48) {
            ticket.timeInForce(TimeInForce.FILL_AND_KILL);
        } else if (roll < 60) {
            ticket.timeInForce(TimeInForce.GOOD_TILL_CANCELLED);
        } else if (roll < 70 && (state == TradingStateCode.PRE_OPEN || state == TradingStateCode.PRE_CLOSE)) {
            ticket.type(state == TradingStateCode.PRE_OPEN ? OrderType.OPEN : OrderType.CLOSE);
            checker.terms = Order.Terms.WAITING;
        }
        ticket.send();
    }

    private void alter(Order order) {
        if (percent(35)) {
            orders.cancel(order.ref.firm(), order.ref.id());
        } else {
            long price = price(Contract.ALL.get(order.instrument), Side.get((short) order.side));
            orders.amend(order.ref.firm(), order.ref.id(), percent(50) ? quantity() : NONE, percent(70) ? price : NONE);
        }
    }

    private void quote() {
        QuoteSheet sheet = orders.quote(firm());
        for (int entries = 1 + random.nextInt(3); entries > 0; entries--) {
            Contract contract = any(busy);
            sheet.add(contract.id(), quantity(), price(contract, Side.BUY), quantity(), price(contract, Side.SELL));
        }
        sheet.send();
    }

    /** A cross, or the first of two prearranged or committed orders. The second comes soon, or never. */
    private void arrange(Contract contract) {
        int one = firm();
        int other = firm();
        long quantity = quantity();
        Side side = side();
        Side opposite = side == Side.BUY ? Side.SELL : Side.BUY;
        long price = price(contract, side);
        long tag = ++lastId;
        int roll = random.nextInt(5);
        if (roll == 0) {
            orders.cross(cross -> cross.clientOrderId(tag)
                    .instrument(contract.id())
                    .buyer(one)
                    .seller(other)
                    .price(price)
                    .quantity(quantity));
        } else if (roll < 3) {
            commit(orders.order(one, tag, contract.id(), side, quantity, price), other);
            otherHalf = () -> commit(orders.order(other, ++lastId, contract.id(), opposite, quantity, price), one);
        } else {
            prearrange(orders.order(one, tag, contract.id(), side, quantity, price), tag);
            otherHalf = () -> prearrange(orders.order(other, ++lastId, contract.id(), opposite, quantity, price), tag);
        }
    }

    private void commit(OrderTicket ticket, int counterparty) {
        checker.terms = Order.Terms.WAITING;
        ticket.committedTo(counterparty).send();
    }

    private void prearrange(OrderTicket ticket, long tag) {
        checker.terms = Order.Terms.PREARRANGED;
        ticket.prearranged(tag).send();
    }

    private void change(Contract contract) {
        int id = contract.id();
        int roll = random.nextInt(100);
        if (roll < 20) {
            control.setInstrument(id, contract.limits(random.nextInt(5), random.nextInt(5)));
        } else if (roll < 25) {
            control.setInstrument(id, contract.limits(20, 20, contract.tick() * Contract.UNIT));
        } else if (roll < 45) {
            control.setInstrument(id, percent(50) ? contract.limits(-1, -1) : contract.limits(20, 20));
        } else if (roll < 58) {
            control.setState(id, any(List.of(TradingState.HALTED, TradingState.PRE_OPEN, TradingState.PRE_CLOSE)));
        } else if (roll < 62) {
            control.setState(id, TradingState.CLOSED);
            control.expireOrders(id, 0, Expiry.SESSION);
        } else if (roll < 67) {
            control.bookTrade(trade -> trade.instrument(id)
                    .buyer(firm())
                    .seller(firm())
                    .price(contract.price(0) + random.nextInt(1_000_000))
                    .quantity(quantity())
                    .kind(TradeKind.BLOCK));
        } else if (roll < 72 && contract.mayImply()) {
            checker.books.implying[id] = !checker.books.implying[id];
            control.setImplied(id, checker.books.implying[id]);
        } else if (roll < 74) {
            int firm = firm();
            control.setFirm(firm, false, Contract.prevention(firm), true);
            otherHalf = () -> {
                Contract.admitFirms(control);
                control.commit(++lastId);
            };
        } else {
            Contract.admitFirms(control);
            Contract.ALL.forEach(each -> control.setState(each.id(), TradingState.OPEN));
        }
    }

    /** Mostly passive. A cheap option's price may be on its fine tick, or not above zero. */
    private long price(Contract contract, Side side) {
        int behind = random.nextInt(8) - 2;
        long price = contract.price(side == Side.BUY ? -behind : behind);
        return contract.fineBelow() > 0 && price < contract.fineBelow() * Contract.UNIT
                ? random.nextInt(contract.fineBelow()) * Contract.UNIT
                : price;
    }

    private long quantity() {
        return 1 + random.nextInt(percent(15) ? 40 : 9);
    }

    private Side side() {
        return random.nextBoolean() ? Side.BUY : Side.SELL;
    }

    private int firm() {
        return random.nextInt(Contract.FIRMS);
    }

    private boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
