package dev.carnet.node;

import dev.carnet.sbe.TradingStateCode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Keeps each instrument's {@link Diary}, from the first setting that asks for a tape. A snapshot of version 1 has none,
 * and must still give the state that a replay of its journal does.
 */
final class Diaries {
    private final Instruments instruments;
    private boolean begun;

    Diaries(Instruments instruments) {
        this.instruments = instruments;
    }

    void begin(long timeNs) {
        if (!begun) {
            begun = true;
            instruments.all().forEach(instrument -> banded(instrument, timeNs));
        }
    }

    void rejected(int id, int reason) {
        Instrument instrument = instruments.find(id);
        if (instrument != null && instrument.diary != null) {
            instrument.diary.rejected(reason);
        }
    }

    void banded(Instrument instrument, long timeNs) {
        if (begun) {
            if (instrument.diary == null) {
                instrument.diary = new Diary();
            }
            instrument.diary.hold(instrument.limits.bands(), timeNs);
        }
    }

    /** A day that is over can still be read, until the next begins. */
    void expired(Instrument instrument) {
        if (instrument.diary != null) {
            instrument.diary.over = true;
        }
    }

    void moved(Instrument instrument, long timeNs) {
        if (instrument.diary != null && instrument.diary.over && instrument.state != TradingStateCode.CLOSED) {
            instrument.diary = null;
            banded(instrument, timeNs);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeBoolean(begun);
        for (Instrument instrument : instruments.all().toList()) {
            if (instrument.diary != null) {
                instrument.diary.save(out);
            }
        }
    }

    /** Once they are begun, every instrument has one. */
    void load(DataInput in) throws IOException {
        begun = in.readBoolean();
        for (Instrument instrument : instruments.all().toList()) {
            instrument.diary = begun ? Diary.load(in) : null;
        }
    }
}
