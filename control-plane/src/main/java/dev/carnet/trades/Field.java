package dev.carnet.trades;

import dev.carnet.sbe.control.TapeRecordDecoder;
import java.util.function.ToLongFunction;

/** The columns of a tape, and where each is in the node's record. */
enum Field {
    ID(TapeRecordDecoder::tradeId),
    TIME(TapeRecordDecoder::time),
    INSTRUMENT(TapeRecordDecoder::instrument),
    PRICE(TapeRecordDecoder::price),
    QUANTITY(TapeRecordDecoder::quantity),
    KIND(TapeRecordDecoder::kindRaw),
    AGGRESSOR(TapeRecordDecoder::aggressorRaw),
    MARKS(record -> record.marks().getRaw()),
    RESTED_MICROS(TapeRecordDecoder::restedMicros),
    SINCE_FIRST(TapeRecordDecoder::sinceFirst),
    SINCE_TRIGGER(TapeRecordDecoder::sinceTrigger),
    BUYER(TapeRecordDecoder::buyer),
    SELLER(TapeRecordDecoder::seller),
    BUY_ORDER(TapeRecordDecoder::buyOrder),
    SELL_ORDER(TapeRecordDecoder::sellOrder),
    BUY_ACCOUNT(TapeRecordDecoder::buyAccountRaw),
    SELL_ACCOUNT(TapeRecordDecoder::sellAccountRaw);

    @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
    private final ToLongFunction<TapeRecordDecoder> reader;

    Field(ToLongFunction<TapeRecordDecoder> reader) {
        this.reader = reader;
    }

    long of(TapeRecordDecoder record) {
        return reader.applyAsLong(record);
    }
}
