package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Accounts;
import dev.carnet.venue.Demand;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** {@code SYMBOL QTY PRICE id=ID buyer=FIRM seller=FIRM [buy-account=A] [sell-account=A]} */
record Ticket(String symbol, long quantity, BigDecimal price, Party buyer, Party seller) {
    static Ticket parse(String priceName, Words words) {
        String symbol = words.operand("symbol", Names::upper);
        long quantity = words.operand("quantity", Values::count);
        BigDecimal price = words.operand(priceName, Values::decimal);
        String label = words.required("id", Function.identity());
        return new Ticket(
                symbol,
                quantity,
                price,
                new Party(words.required("buyer", Names::upper), label, Side.BUY, account(words, "buy-account")),
                new Party(words.required("seller", Names::upper), label, Side.SELL, account(words, "sell-account")));
    }

    static AccountType account(Words words, String key) {
        return words.optional(key, Accounts::parse).orElse(AccountType.FIRM);
    }

    Deal deal(TradeKind kind, Optional<Deal.Cash> cash) {
        return new Deal(kind, symbol, quantity, price, buyer.firm(), seller.firm(), cash);
    }

    void size(Demand demand) {
        demand.firm(buyer.firm());
        demand.firm(seller.firm());
    }
}
