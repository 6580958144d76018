package dev.carnet.trades;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.control.TapeRecordDecoder;
import dev.carnet.sbe.control.TapeRecordEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.concurrent.UnsafeBuffer;

/** Trades and their legs, in the order made, so neither ids nor times go down. It needs no venue. One thread uses it. */
public final class Tape {
    private final List<Chunk> chunks = new ArrayList<>();
    private final Long2LongHashMap latest = new Long2LongHashMap(-1);
    private final UnsafeBuffer scratch = new UnsafeBuffer(new byte[TapeRecordEncoder.BLOCK_LENGTH]);

    /** The position of the first chunk's first row. */
    private long origin;

    private long start;
    private long end;

    /** The position of the oldest record. */
    public long start() {
        return start;
    }

    /** The position that the next record will take. */
    public long end() {
        return end;
    }

    public void add(TapeRecordDecoder record) {
        if ((end - origin) % Chunk.ROWS == 0) {
            chunks.add(new Chunk());
        }
        long before = latest.put(record.instrument(), end);
        chunks.get(chunks.size() - 1).add(record, before < start ? 0 : end - before);
        end++;
    }

    /** Adds a record that no node made. It has no aggressor, and other fields are zero, until the caller sets them. */
    public void write(Consumer<TapeRecordEncoder> fields) {
        scratch.setMemory(0, scratch.capacity(), (byte) 0);
        fields.accept(new TapeRecordEncoder().wrap(scratch, 0).aggressor(Side.NULL_VAL));
        add(new TapeRecordDecoder().wrap(scratch, 0, scratch.capacity(), TapeRecordDecoder.SCHEMA_VERSION));
    }

    public Trade at(long position) {
        Objects.checkIndex(position - start, end - start);
        long index = position - origin;
        return new Trade(chunks.get((int) (index / Chunk.ROWS)), (int) (index % Chunk.ROWS), position);
    }

    /** The trade with an id. Its legs, if it has any, follow it. */
    public Optional<Trade> find(long id) {
        long position = firstThat(trade -> trade.id() >= id);
        return position == end
                ? Optional.empty()
                : Optional.of(at(position)).filter(trade -> trade.id() == id && !trade.isLeg());
    }

    /** A trade, and then its legs if it has any. */
    public List<Trade> withLegs(Trade trade) {
        return between(trade.position(), end)
                .takeWhile(record -> record.id() == trade.id())
                .toList();
    }

    /** The correction that would leave a trade as it now stands. */
    public Correction standing(Trade trade) {
        return new Correction(
                trade.id(),
                trade.isCancelled(),
                withLegs(trade).stream().map(Trade::price).toList());
    }

    /** Corrects a trade and its legs, unless it has been forgotten. Records whose prices are left out keep them. */
    public void correct(Correction correction) {
        List<Trade> records = find(correction.tradeId()).map(this::withLegs).orElse(List.of());
        List<Long> prices = correction.prices();
        for (int i = 0; i < records.size(); i++) {
            Trade record = records.get(i);
            record.correct(correction.cancelled(), i < prices.size() ? prices.get(i) : record.price());
        }
    }

    /** The position of the first record made at or after a time, or else the end. */
    public long positionAt(Instant time) {
        return firstThat(trade -> !trade.time().isBefore(time));
    }

    /** The records from one position up to another, oldest first. */
    public Stream<Trade> between(long from, long to) {
        return LongStream.range(Math.max(from, start), Math.min(to, end)).mapToObj(this::at);
    }

    /** An instrument's records, latest first. Reaching each costs the same however many other instruments trade. */
    public Stream<Trade> backwards(int instrument) {
        return LongStream.iterate(
                        latest.get(instrument),
                        position -> position >= start,
                        position -> at(position).earlier())
                .mapToObj(this::at);
    }

    /** Forgets the records before a position. One past the end is where the next record goes. */
    public void forgetBefore(long position) {
        start = Math.max(start, position);
        if (start >= end) {
            chunks.clear();
            origin = start;
            end = start;
        } else {
            int spent = (int) ((start - origin) / Chunk.ROWS);
            chunks.subList(0, spent).clear();
            origin += (long) spent * Chunk.ROWS;
        }
    }

    private long firstThat(Predicate<Trade> reached) {
        long low = start;
        long high = end;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (reached.test(at(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
