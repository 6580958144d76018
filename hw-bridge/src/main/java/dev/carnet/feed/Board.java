package dev.carnet.feed;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.TradingStateCode;
import dev.carnet.sbe.feed.BandsWords;
import dev.carnet.sbe.feed.ImpliedQuoteWords;
import dev.carnet.sbe.feed.IndicativeWords;
import dev.carnet.sbe.feed.LegTradeWords;
import dev.carnet.sbe.feed.StateWords;
import dev.carnet.sbe.feed.StatisticsEncoder;
import dev.carnet.sbe.feed.StatisticsWords;
import dev.carnet.sbe.feed.TradeWords;
import dev.carnet.sbe.market.BandsPublishedWords;
import dev.carnet.sbe.market.IndicativePriceWords;
import dev.carnet.sbe.market.LegTradedWords;
import dev.carnet.sbe.market.StateChangedWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.notices.TradeCorrectedWords;
import dev.carnet.session.Notices;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each instrument's state, bands, indicative and implied prices, statistics and name, kept as the messages that last gave them. */
final class Board {
    private static final int DAY_NOT_OVER = StatisticsEncoder.closedDayNullValue();

    private static final class Row {
        final long[] state = new long[StateWords.WORDS];
        final long[] bands = new long[BandsWords.WORDS];
        final long[] indicative = new long[IndicativeWords.WORDS];
        final long[] statistics = new long[StatisticsWords.WORDS];
        final List<long[]> durable = List.of(state, bands, indicative, statistics);
        final long[][] implied = new long[SideCode.COUNT][ImpliedQuoteWords.WORDS];
        final Corrections corrections = new Corrections();
        long[][] definition = {};
    }

    private final long[] trade = new long[TradeWords.WORDS];
    private final long[] leg = new long[LegTradeWords.WORDS];
    private final @Nullable Row[] rows;
    private int instrumentsUsed;
    private boolean correctable;
    private Messages live = (message, words) -> {};

    Board(int instruments) {
        rows = new Row[instruments];
    }

    void publishTo(Messages messages) {
        live = messages;
    }

    int instrumentsUsed() {
        return instrumentsUsed;
    }

    /** From now on trades may be corrected. Until then nothing is noted for that, so older journals replay as they did. */
    void becomeCorrectable() {
        correctable = true;
    }

    boolean isCorrectable() {
        return correctable;
    }

    boolean lists(int instrument) {
        return instrument >= 0 && instrument < instrumentsUsed && rows[instrument] != null;
    }

    /** An instrument's first bands are the news of its listing. */
    void onBands(long[] event) {
        int instrument = BandsPublishedWords.instrument(event);
        long timeNs = BandsPublishedWords.time(event);
        if (!lists(instrument)) {
            Row row = add(instrument);
            StateWords.write(row.state, 0, 0, instrument, timeNs, TradingStateCode.CLOSED);
            IndicativeWords.write(row.indicative, 0, 0, instrument, timeNs, NONE);
            startDay(instrument, timeNs);
            send(row.state);
        }
        BandsWords.write(
                row(instrument).bands,
                0,
                0,
                instrument,
                timeNs,
                BandsPublishedWords.control(event),
                BandsPublishedWords.xLow(event),
                BandsPublishedWords.xHigh(event),
                BandsPublishedWords.yLow(event),
                BandsPublishedWords.yHigh(event));
        send(row(instrument).bands);
    }

    void onState(long[] event) {
        int instrument = StateChangedWords.instrument(event);
        long timeNs = StateChangedWords.time(event);
        int state = StateChangedWords.state(event);
        Row row = row(instrument);
        StateWords.write(row.state, 0, 0, instrument, timeNs, state);
        send(row.state);
        boolean collecting =
                state != TradingStateCode.OPEN && state != TradingStateCode.CLOSED && state != TradingStateCode.HALTED;
        if (!collecting && IndicativeWords.price(row.indicative) != NONE) {
            indicate(instrument, timeNs, NONE);
        }
        if (state != TradingStateCode.CLOSED && dayIsOver(row)) {
            startDay(instrument, timeNs);
            send(row.statistics);
        }
    }

    void onIndicative(long[] event) {
        indicate(
                IndicativePriceWords.instrument(event),
                IndicativePriceWords.time(event),
                IndicativePriceWords.price(event));
    }

    void onTrade(long[] event) {
        int instrument = TradedWords.instrument(event);
        long timeNs = TradedWords.time(event);
        long price = TradedWords.price(event);
        long quantity = TradedWords.quantity(event);
        TradeWords.write(
                trade,
                0,
                0,
                instrument,
                timeNs,
                TradedWords.tradeId(event),
                price,
                quantity,
                TradedWords.kind(event),
                TradedWords.aggressor(event),
                TradedWords.implied(event));
        send(trade);
        long[] day = count(instrument, TradedWords.tradeId(event), quantity, timeNs);
        if (Tally.setsPrices(TradedWords.kind(event))) {
            Tally.addPrice(day, price);
            row(instrument).corrections.priced(price);
        }
        send(day);
    }

    void onLeg(long[] event) {
        int instrument = LegTradedWords.instrument(event);
        long timeNs = LegTradedWords.time(event);
        long quantity = LegTradedWords.quantity(event);
        long id = LegTradedWords.tradeId(event);
        LegTradeWords.write(
                leg, 0, 0, instrument, timeNs, id, LegTradedWords.price(event), quantity, LegTradedWords.kind(event));
        send(leg);
        send(count(instrument, id, quantity, timeNs));
    }

    /** Takes a correction, or the prices that follow it. */
    void onCorrection(long[] notice) {
        if (lists(Notices.instrument(notice))) {
            Row row = row(Notices.instrument(notice));
            if (notice[0] == TradeCorrectedWords.HEADER
                    ? row.corrections.correct(row.statistics, notice)
                    : row.corrections.restate(row.statistics, notice)) {
                send(row.statistics);
            }
        }
    }

    void imply(int instrument, int side, long price, long shown, long timeNs) {
        long[] quote = row(instrument).implied[side];
        long quantity = price == NONE ? 0 : shown;
        if (quantity != ImpliedQuoteWords.quantity(quote)
                || (quantity > 0 && price != ImpliedQuoteWords.price(quote))) {
            ImpliedQuoteWords.write(quote, 0, 0, instrument, timeNs, price, quantity, side);
            send(quote);
        }
    }

    /** Makes the day's statistics final, if it has any. They stand until the next day starts. */
    void endDay(int instrument, int epochDay, long timeNs) {
        long[] day = row(instrument).statistics;
        if (StatisticsWords.volume(day) > 0 && !dayIsOver(row(instrument))) {
            StatisticsWords.time(day, timeNs);
            StatisticsWords.closedDay(day, epochDay);
            send(day);
        }
    }

    void define(int instrument, long[][] definition) {
        Row row = row(instrument);
        if (definition.length > 0 && !Arrays.deepEquals(definition, row.definition)) {
            row.definition = definition;
            Arrays.stream(definition).forEach(this::send);
        }
    }

    void describe(int instrument, Messages to) {
        Row row = rows[instrument];
        if (row == null) {
            return;
        }
        for (long[] message : row.definition) {
            to.send(message, message.length);
        }
        for (int i = 0; i < row.durable.size(); i++) {
            to.send(row.durable.get(i), row.durable.get(i).length);
        }
        for (long[] quote : row.implied) {
            if (ImpliedQuoteWords.quantity(quote) > 0) {
                to.send(quote, quote.length);
            }
        }
    }

    /** Definitions and implied prices are left out, since the node has them. */
    void save(DataOutput out) throws IOException {
        for (int instrument = 0; instrument < instrumentsUsed; instrument++) {
            if (lists(instrument)) {
                out.writeInt(instrument);
                for (long[] message : row(instrument).durable) {
                    for (long word : message) {
                        out.writeLong(word);
                    }
                }
                if (correctable) {
                    row(instrument).corrections.save(out);
                }
            }
        }
        out.writeInt(Messages.NO_INSTRUMENT);
    }

    void load(DataInput in) throws IOException {
        for (int instrument = in.readInt(); instrument != Messages.NO_INSTRUMENT; instrument = in.readInt()) {
            for (long[] message : add(instrument).durable) {
                for (int i = 0; i < message.length; i++) {
                    message[i] = in.readLong();
                }
            }
            if (correctable) {
                row(instrument).corrections.load(in);
            }
        }
    }

    /** Gives the day's statistics. */
    private long[] count(int instrument, long tradeId, long quantity, long timeNs) {
        if (dayIsOver(row(instrument))) {
            startDay(instrument, timeNs);
        }
        row(instrument).corrections.counted(tradeId);
        Tally.addVolume(row(instrument).statistics, quantity, timeNs);
        return row(instrument).statistics;
    }

    private void indicate(int instrument, long timeNs, long price) {
        IndicativeWords.write(row(instrument).indicative, 0, 0, instrument, timeNs, price);
        send(row(instrument).indicative);
    }

    private void startDay(int instrument, long timeNs) {
        long[] day = row(instrument).statistics;
        StatisticsWords.write(day, 0, 0, instrument, timeNs, NONE, NONE, NONE, NONE, 0, DAY_NOT_OVER);
        if (correctable) {
            row(instrument).corrections.startDay();
        }
    }

    private static boolean dayIsOver(Row row) {
        return StatisticsWords.closedDay(row.statistics) != DAY_NOT_OVER;
    }

    private Row add(int instrument) {
        Row row = new Row();
        rows[instrument] = row;
        instrumentsUsed = Math.max(instrumentsUsed, instrument + 1);
        return row;
    }

    private Row row(int instrument) {
        return Objects.requireNonNull(rows[instrument]);
    }

    private void send(long[] message) {
        live.send(message, message.length);
    }
}
