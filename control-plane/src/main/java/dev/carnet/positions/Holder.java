package dev.carnet.positions;

import dev.carnet.sbe.orders.AccountType;
import dev.carnet.trades.Trade;
import dev.carnet.venue.Accounts;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;

/** Who holds a position: a firm's accounts of one type. */
public record Holder(int firm, AccountType account) {
    private static final int TYPES = 4;

    static Holder of(Trade.Party party) {
        return new Holder(party.firm(), party.account());
    }

    static Holder ofKey(long key) {
        return new Holder((int) (key / TYPES), AccountType.get((short) (key % TYPES)));
    }

    /** Its number in maps and in the store. */
    long key() {
        return (long) firm * TYPES + account.value();
    }

    Event describe(Venue venue, Event event) {
        return event.with("firm", venue.firms().name(firm)).with("account", Accounts.written(account));
    }
}
