package dev.carnet.node;

import dev.carnet.client.OrderWriter;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.orders.ReferredWords;
import dev.carnet.sbe.orders.RequestCode;
import dev.carnet.sbe.referrals.DefineStrategyWords;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;

/** Keeps firms' referrals in the store, unread, until the control plane answers and removes them. */
final class Inbox {
    private static final int MAX_WAITING_A_FIRM = 256;
    private static final int MIN_FRAME_BYTES = DefineStrategyWords.WORDS * Long.BYTES;
    private static final int NO_INSTRUMENT = -1;

    private final long[] start = new long[DefineStrategyWords.WORDS];
    private final long[] receipt = new long[ReferredWords.WORDS];
    private final Firms firms;
    private final Store store;
    private final Reports reports;
    private final Outlet outlet;

    Inbox(Firms firms, Store store, Reports reports, Outlet outlet) {
        this.firms = firms;
        this.store = store;
        this.reports = reports;
        this.outlet = outlet;
    }

    static boolean isReferral(long header) {
        return Frames.sameSchema(header, DefineStrategyWords.HEADER);
    }

    static int fault(int length) {
        return Frames.sizeFault(length, MIN_FRAME_BYTES, OrderWriter.MAX_REFERRAL_BYTES);
    }

    void take(DirectBuffer buffer, int offset, int length) {
        DefineStrategyWords.readBody(start, buffer, offset);
        int firm = DefineStrategyWords.firm(start);
        long reference = DefineStrategyWords.reference(start);
        ReferredWords.write(receipt, reports.sequence(), reports.time(), reference, firm);
        ByteBuffer value =
                ByteBuffer.allocate(receipt.length * Long.BYTES + length).order(ByteOrder.LITTLE_ENDIAN);
        value.asLongBuffer().put(receipt);
        buffer.getBytes(offset, value.array(), receipt.length * Long.BYTES, length);
        String prefix = "inbox/" + firm + "/";
        if (!firms.enabled(firm)) {
            reports.refused(firm, reference, NO_INSTRUMENT, ReasonCode.FIRM_DISABLED, RequestCode.REFERRAL);
        } else if (store.count(prefix) < MAX_WAITING_A_FIRM && store.add(prefix + reports.sequence(), value.array())) {
            outlet.publish(receipt, ReferredWords.WORDS);
        } else {
            reports.refused(firm, reference, NO_INSTRUMENT, ReasonCode.CAPACITY, RequestCode.REFERRAL);
        }
    }
}
