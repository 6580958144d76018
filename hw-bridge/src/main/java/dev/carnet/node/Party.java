package dev.carnet.node;

import static dev.carnet.device.Device.NO_SLOT;

/** The buyer or the seller in the trade that is being reported. */
final class Party {
    final int side;
    int firm;
    long clientOrderId;
    int account;
    int flags;
    int open;

    /** None in a trade that no live order made. */
    int slot;

    Party(int side) {
        this.side = side;
    }

    Party of(LiveOrders orders, int order, int left) {
        of(orders.firm(order), orders.clientOrderId(order), orders.account(order), orders.flags(order));
        slot = order;
        open = left;
        return this;
    }

    void of(int itsFirm, long id, int itsAccount, int itsFlags) {
        firm = itsFirm;
        clientOrderId = id;
        account = itsAccount;
        flags = itsFlags;
        slot = NO_SLOT;
        open = 0;
    }

    /** A strategy's buyer is the seller of some of its legs. */
    void swapWith(Party other) {
        int itsFirm = other.firm;
        long id = other.clientOrderId;
        int itsAccount = other.account;
        int itsFlags = other.flags;
        int itsSlot = other.slot;
        other.of(firm, clientOrderId, account, flags);
        other.slot = slot;
        of(itsFirm, id, itsAccount, itsFlags);
        slot = itsSlot;
    }
}
