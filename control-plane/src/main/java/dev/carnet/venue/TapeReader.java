package dev.carnet.venue;

import dev.carnet.alerts.Alerts;
import dev.carnet.client.NodeListener;
import dev.carnet.rules.Montreal;
import dev.carnet.sbe.control.TapeReadDecoder;
import dev.carnet.sbe.control.TapeRecordDecoder;
import dev.carnet.trades.Tape;
import dev.carnet.trades.Trade;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.agrona.ExpandableArrayBuffer;

/**
 * Copies the node's tape, and tells the extensions of each trade. How far they have been told goes into every commit.
 * So a restart tells them again only of trades for which they staged nothing, in the state in which they staged nothing.
 */
final class TapeReader implements NodeListener {
    static final int MAX_RECORDS = 1 << 23;

    private static final String KEY = "tape";
    private static final int PAGE = 4096;
    private static final int RECORD_BYTES = TapeRecordDecoder.BLOCK_LENGTH;

    /** The room kept free on the node's tape, so that extensions hear of what is forgotten before it is. */
    private static final int SPARE_RECORDS = MAX_RECORDS / 32;

    private final Venue venue;
    private final Tape tape = new Tape();
    private final ExpandableArrayBuffer page = new ExpandableArrayBuffer();
    private final TapeRecordDecoder record = new TapeRecordDecoder();
    private int pageBytes;
    private long pageStart;
    private long nodeEnd;
    private long told;
    private boolean behind;
    private boolean mayTell;

    TapeReader(Venue venue) {
        this.venue = venue;
    }

    Tape tape() {
        return tape;
    }

    long told() {
        return told;
    }

    /** Finds its place, and stages the order to keep a tape. */
    void restore() {
        venue.store().fields(KEY).ifPresent(fields -> {
            tape.forgetBefore(Fields.number(fields, "start"));
            told = Fields.number(fields, "told");
        });
        venue.control().keepTape(tape.start(), MAX_RECORDS);
        read();
        Corrections.restore(venue.store(), tape);
    }

    /** The extensions have started. */
    void begin() {
        mayTell = true;
    }

    void save() {
        if (told > 0) {
            venue.store().put(KEY, Map.of("start", Long.toString(tape.start()), "told", Long.toString(told)));
        }
    }

    void heardOfTrade() {
        behind = true;
    }

    boolean isBehind() {
        return behind;
    }

    /** Copies every record that the node has now. */
    void read() {
        readPage();
        for (long end = nodeEnd; tape.end() < end; ) {
            readPage();
        }
    }

    /** Says whether the node has more. */
    boolean readPage() {
        behind = false;
        pageBytes = 0;
        pageStart = tape.end();
        nodeEnd = tape.end();
        venue.answers().ask(() -> venue.control().queryTape(tape.end(), PAGE), this);
        if (pageStart > tape.end()) {
            skipLost();
        }
        for (int at = 0; at < pageBytes; at += RECORD_BYTES) {
            tape.add(record.wrap(page, at, RECORD_BYTES, TapeRecordDecoder.SCHEMA_VERSION));
        }
        boolean more = nodeEnd > tape.end();
        behind |= more;
        return more;
    }

    /** Tells of the trades made before the next timer, so that after an absence trades and timers keep their order. */
    void tell() {
        if (!mayTell || told >= tape.end()) {
            return;
        }
        mayTell = false;
        try {
            Instant due = venue.schedule().nextDue();
            long until =
                    tape.positionAt(due.isAfter(venue.now()) ? due : venue.now().plusNanos(1));
            while (told < until) {
                Trade trade = tape.at(told++);
                if (venue.listings().has(trade.instrument())) {
                    Verbs.EXTENSIONS.forEach(extension -> extension.traded(venue, trade));
                    venue.commitIfLarge();
                }
            }
            if (tape.end() - tape.start() > MAX_RECORDS - SPARE_RECORDS && told > tape.start()) {
                long before = tape.start();
                forgetBefore(Math.min(told, tape.end() - MAX_RECORDS + 2L * SPARE_RECORDS));
                alert(tape.start() - before, 0, "the tape is nearly full, so its oldest records are forgotten early");
            }
        } finally {
            mayTell = true;
        }
    }

    /** Stages the end of the trades made before the previous trading day. */
    void forgetOld() {
        LocalDate kept = venue.calendar().previousDay();
        forgetBefore(Math.min(told, tape.positionAt(Montreal.startOf(kept))));
    }

    @Override
    public void onTapeRecord(TapeRecordDecoder event) {
        page.putBytes(pageBytes, event.buffer(), event.offset(), RECORD_BYTES);
        pageBytes += RECORD_BYTES;
    }

    @Override
    public void onTapeRead(TapeReadDecoder event) {
        pageStart = event.from();
        nodeEnd = event.end();
    }

    /** What is held has no use with a gap after it. */
    private void skipLost() {
        long before = tape.start();
        long unseen = Math.max(0, pageStart - told);
        forgetBefore(pageStart);
        told += unseen;
        alert(pageStart - before, unseen, "the node's tape overflowed while the control plane was away");
    }

    private void forgetBefore(long position) {
        if (position > tape.start()) {
            if (tape.start() < tape.end()) {
                Verbs.EXTENSIONS.forEach(extension -> extension.forgetting(venue, Math.min(position, told)));
                Trade last = tape.at(Math.min(position, tape.end()) - 1);
                Corrections.forgetThrough(venue.store(), last.id());
            }
            tape.forgetBefore(position);
            venue.control().keepTape(position, MAX_RECORDS);
        }
    }

    private void alert(long lost, long unseen, String cause) {
        Alerts.raise(
                venue,
                "TAPE_OVERFLOW",
                alert -> alert.with("lost", lost)
                        .with("unseen", unseen)
                        .with("cause", cause + "; the journal has them"));
    }
}
