package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import java.util.List;

/** A deal with both its sides. */
record Agreement(Deal deal, Party buyer, Party seller) {
    /** The sides may come in either order. */
    static Agreement between(Deal deal, Party one, Party other) {
        return one.side() == Side.BUY ? new Agreement(deal, one, other) : new Agreement(deal, other, one);
    }

    static Agreement read(Entry entry) {
        return new Agreement(Deal.read(entry), Party.read(entry, "buy-"), Party.read(entry, "sell-"));
    }

    Entry write() {
        return seller.write(buyer.write(deal.write(), "buy-"), "sell-");
    }

    List<Party> parties() {
        return List.of(buyer, seller);
    }
}
