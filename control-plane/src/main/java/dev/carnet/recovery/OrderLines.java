package dev.carnet.recovery;

import static dev.carnet.client.OrderWriter.ANY;

import dev.carnet.client.Prices;
import dev.carnet.journal.Entry;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.orders.AmendOrderDecoder;
import dev.carnet.sbe.orders.ArrangedOrderDecoder;
import dev.carnet.sbe.orders.BulkQuoteDecoder;
import dev.carnet.sbe.orders.CancelOrderDecoder;
import dev.carnet.sbe.orders.CrossDecoder;
import dev.carnet.sbe.orders.MassCancelDecoder;
import dev.carnet.sbe.orders.NewOrderDecoder;
import dev.carnet.sbe.orders.OrderFlagsDecoder;
import dev.carnet.sbe.orders.OrderType;
import dev.carnet.sbe.orders.ReplaceOrderDecoder;
import dev.carnet.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/** Spells the frames of order entry in the command language. */
final class OrderLines {
    private static final LocalDate LAST_DATE = LocalDate.of(2199, 12, 31);

    private final NewOrderDecoder order = new NewOrderDecoder();
    private final ArrangedOrderDecoder arranged = new ArrangedOrderDecoder();
    private final CrossDecoder cross = new CrossDecoder();
    private final AmendOrderDecoder amend = new AmendOrderDecoder();
    private final ReplaceOrderDecoder replace = new ReplaceOrderDecoder();
    private final CancelOrderDecoder cancel = new CancelOrderDecoder();
    private final BulkQuoteDecoder quote = new BulkQuoteDecoder();
    private final MassCancelDecoder massCancel = new MassCancelDecoder();
    private final Directory names;

    OrderLines(Directory names) {
        this.names = names;
    }

    /** Empty for a frame that changes nothing: a question, or one with a name or a value that there is not. */
    Optional<String> of(Entry entry, LocalDate today) {
        try {
            if (Frames.wrap(entry, order)) {
                return Optional.of(order(today));
            } else if (Frames.wrap(entry, arranged)) {
                Frames.share(arranged, order);
                return Optional.of(order(today) + arrangement());
            } else if (Frames.wrap(entry, cross)) {
                return Optional.of(cross());
            } else if (Frames.wrap(entry, amend)) {
                return Optional.of(amend());
            } else if (Frames.wrap(entry, replace)) {
                Frames.share(replace, amend);
                return Optional.of(amend()
                        + (replace.quantity() == Prices.NONE ? "" : " was=" + Math.max(0, replace.openBefore())));
            } else if (Frames.wrap(entry, cancel)) {
                return Optional.of(
                        "cancel " + names.label(cancel.clientOrderId(), cancel.firm()) + firm(cancel.firm()));
            } else if (Frames.wrap(entry, quote)) {
                return quote();
            }
            return Frames.wrap(entry, massCancel) ? massCancel() : Optional.empty();
        } catch (NoSuchElementException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            return Optional.empty();
        }
    }

    static String price(long billionths) {
        return Prices.fromWire(billionths).toPlainString();
    }

    static String account(String key, AccountType account) {
        return switch (account) {
            case CLIENT -> " " + key + "=client";
            case PROFESSIONAL -> " " + key + "=pro";
            default -> "";
        };
    }

    private String arrangement() {
        return (arranged.arrangement().prearranged() ? " cross=" + names.label(arranged.crossTag()) : "")
                + (arranged.arrangement().committed()
                        ? " with=" + names.firm(arranged.counterparty()).orElseThrow()
                        : "")
                + (arranged.consent() == 0 ? "" : " consent=" + arranged.consent());
    }

    private String cross() {
        return "cross " + names.symbol(cross.instrument()).orElseThrow() + " " + cross.quantity() + " "
                + price(cross.price()) + " id=" + names.label(cross.clientOrderId())
                + " buyer=" + names.firm(cross.buyer()).orElseThrow()
                + " seller=" + names.firm(cross.seller()).orElseThrow()
                + account("buy-account", cross.buyAccount()) + account("sell-account", cross.sellAccount());
    }

    private String order(LocalDate today) {
        OrderFlagsDecoder flags = order.flags();
        return Names.of(order.side()) + " " + names.symbol(order.instrument()).orElseThrow() + " " + order.quantity()
                + " " + (order.orderType() == OrderType.LIMIT ? price(order.price()) : Names.of(order.orderType()))
                + " id=" + names.label(order.clientOrderId()) + firm(order.firm())
                + switch (order.timeInForce()) {
                    case FILL_AND_KILL -> " tif=fak";
                    case GOOD_TILL_CANCELLED -> " tif=gtc";
                    case GOOD_TILL_DATE -> " tif=" + goodTill(today);
                    default -> "";
                }
                + account("account", order.account())
                + (order.show() == Prices.NONE ? "" : " show=" + order.show())
                + (order.stopPrice() == Prices.NONE ? "" : " stop=" + price(order.stopPrice()))
                + (flags.insider() ? " insider" : "")
                + (flags.shareholder() ? " shareholder" : "")
                + (flags.allOrNone() ? " aon" : "")
                + (flags.minimumQuantity() ? " min-qty=1" : "");
    }

    /** The node takes a date that has gone by as today, where a scenario would refuse it. */
    private LocalDate goodTill(LocalDate today) {
        return LocalDate.ofEpochDay(Math.min(Math.max(order.goodTill(), today.toEpochDay()), LAST_DATE.toEpochDay()));
    }

    private String amend() {
        String changes = (amend.quantity() == Prices.NONE ? "" : " qty=" + amend.quantity())
                + (amend.price() == Prices.NONE ? "" : " price=" + price(amend.price()));
        if (changes.isEmpty()) {
            throw new NoSuchElementException();
        }
        return "amend " + names.label(amend.clientOrderId(), amend.firm()) + changes + firm(amend.firm());
    }

    /** A line names a symbol once, so a message that names one again goes on in another line. */
    private Optional<String> quote() {
        String start = "quote" + firm(quote.firm());
        List<String> words = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (BulkQuoteDecoder.EntriesDecoder entry : quote.entries()) {
            Optional<String> symbol = names.symbol(entry.instrument());
            if (symbol.isPresent()) {
                if (!named.add(entry.instrument())) {
                    named.retainAll(Set.of(entry.instrument()));
                    words.add("\n" + start);
                }
                words.add(" " + symbol.get() + "=" + side(entry.bidQuantity(), entry.bidPrice()) + "/"
                        + side(entry.askQuantity(), entry.askPrice()));
            }
        }
        return words.isEmpty() ? Optional.empty() : Optional.of(start + String.join("", words));
    }

    private static String side(long quantity, long price) {
        return quantity == Prices.NONE ? "-" : quantity + "@" + price(price);
    }

    private Optional<String> massCancel() {
        String target = massCancel.instrument() != ANY
                ? " " + names.symbol(massCancel.instrument()).orElseThrow()
                : massCancel.product() != ANY
                        ? " " + names.product(massCancel.product()).orElseThrow()
                        : "";
        return Optional.of("mass-cancel" + target + (massCancel.firm() == ANY ? "" : firm(massCancel.firm())));
    }

    private String firm(int id) {
        return " firm=" + names.firm(id).orElseThrow();
    }
}
