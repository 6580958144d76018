package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AccountType;

/**
 * One side of a trade.
 *
 * @param label the firm's id for it, which its fill carries
 */
record Party(String firm, String label, Side side, AccountType account) {
    static Party read(Entry entry, String prefix) {
        return new Party(
                entry.text(prefix + "firm"),
                entry.text(prefix + "id"),
                Side.valueOf(entry.text(prefix + "side")),
                AccountType.valueOf(entry.text(prefix + "account")));
    }

    static Side opposite(Side side) {
        return side == Side.BUY ? Side.SELL : Side.BUY;
    }

    Entry write(Entry entry, String prefix) {
        return entry.with(prefix + "firm", firm)
                .with(prefix + "id", label)
                .with(prefix + "side", side)
                .with(prefix + "account", account);
    }

    boolean hasAccountAndSideOf(Party other) {
        return firm.equals(other.firm) && account == other.account && side == other.side;
    }

    boolean isNamed(String otherFirm, String otherLabel) {
        return firm.equals(otherFirm) && label.equals(otherLabel);
    }
}
