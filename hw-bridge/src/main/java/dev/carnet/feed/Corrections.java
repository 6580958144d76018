package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.sbe.feed.StatisticsWords;
import dev.carnet.sbe.notices.PricesRestatedWords;
import dev.carnet.sbe.notices.RemedyCode;
import dev.carnet.sbe.notices.TradeCorrectedWords;
import dev.carnet.sbe.notices.TradePartCode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What one instrument's statistics need in order to follow a correction. The feed keeps no trades, so the control plane
 * restates the prices a moment later, and the trades made meanwhile are tallied apart and added to those.
 */
final class Corrections {
    private static final long NO_TRADE = Long.MAX_VALUE;

    private final long[] meanwhile = new long[StatisticsWords.WORDS];

    /** The first trade that the statistics count, or 0 if they are older than any trade that can be corrected. */
    private long firstId;

    private boolean awaited;

    void startDay() {
        firstId = NO_TRADE;
        awaited = false;
    }

    void counted(long tradeId) {
        firstId = Math.min(firstId, tradeId);
    }

    void priced(long price) {
        if (awaited) {
            Tally.addPrice(meanwhile, price);
        }
    }

    /** Says whether the statistics have changed, and are right already. */
    boolean correct(long[] day, long[] notice) {
        if (TradeCorrectedWords.tradeId(notice) < firstId) {
            return false;
        }
        boolean cancelled = TradeCorrectedWords.remedy(notice) == RemedyCode.CANCELLED;
        if (cancelled) {
            Tally.addVolume(day, -TradeCorrectedWords.quantity(notice), TradeCorrectedWords.time(notice));
        }
        if (TradeCorrectedWords.part(notice) == TradePartCode.TRADE
                && Tally.setsPrices(TradeCorrectedWords.kind(notice))) {
            awaited = true;
            Tally.clearPrices(meanwhile);
        }
        return cancelled && !awaited;
    }

    /** Says whether the statistics have changed. The notice may count some of the trades made meanwhile too. */
    boolean restate(long[] day, long[] notice) {
        if (!awaited || PricesRestatedWords.tradeId(notice) < firstId) {
            return false;
        }
        awaited = false;
        StatisticsWords.time(day, PricesRestatedWords.time(notice));
        StatisticsWords.open(day, PricesRestatedWords.open(notice));
        StatisticsWords.high(day, PricesRestatedWords.high(notice));
        StatisticsWords.low(day, PricesRestatedWords.low(notice));
        StatisticsWords.last(day, PricesRestatedWords.last(notice));
        if (StatisticsWords.open(meanwhile) != NONE) {
            Tally.addPrice(day, StatisticsWords.open(meanwhile));
            Tally.addPrice(day, StatisticsWords.high(meanwhile));
            Tally.addPrice(day, StatisticsWords.low(meanwhile));
            Tally.addPrice(day, StatisticsWords.last(meanwhile));
        }
        return true;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(firstId);
        out.writeBoolean(awaited);
        for (int i = 0; awaited && i < meanwhile.length; i++) {
            out.writeLong(meanwhile[i]);
        }
    }

    void load(DataInput in) throws IOException {
        firstId = in.readLong();
        awaited = in.readBoolean();
        for (int i = 0; awaited && i < meanwhile.length; i++) {
            meanwhile[i] = in.readLong();
        }
    }
}
