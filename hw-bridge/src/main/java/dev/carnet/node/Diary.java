package dev.carnet.node;

import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.control.BandsHeldWords;
import dev.carnet.sbe.control.RejectionCountWords;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One instrument's day, for those who watch the market: its rejections by reason, and the bands that it has had. */
final class Diary {
    private static final int MAX_BANDS = 32;

    private final long[] rejections = new long[ReasonCode.COUNT];
    private final List<Held> bands = new ArrayList<>();

    /** Whether the day's orders have expired. */
    boolean over;

    private record Held(long fromNs, Limits.Bands bands) {}

    void rejected(int reason) {
        rejections[reason]++;
    }

    void hold(Limits.Bands next, long timeNs) {
        if (!bands.isEmpty() && latest().fromNs == timeNs) {
            bands.remove(bands.size() - 1);
        }
        if (bands.isEmpty() || !latest().bands.equals(next)) {
            bands.add(new Held(timeNs, next));
        }
        if (bands.size() > MAX_BANDS) {
            bands.remove(mostCrowded());
        }
    }

    void tellRejections(int instrument, long[] words, Outlet outlet) {
        for (int reason = 0; reason < rejections.length; reason++) {
            if (rejections[reason] > 0) {
                RejectionCountWords.write(words, rejections[reason], instrument, reason);
                outlet.publish(words, RejectionCountWords.WORDS);
            }
        }
    }

    void tellBands(int instrument, long[] words, Outlet outlet) {
        for (int i = 0; i < bands.size(); i++) {
            Limits.Bands b = bands.get(i).bands;
            BandsHeldWords.write(
                    words, bands.get(i).fromNs, b.control(), b.xLow(), b.xHigh(), b.yLow(), b.yHigh(), instrument);
            outlet.publish(words, BandsHeldWords.WORDS);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeBoolean(over);
        for (int reason = 0; reason < rejections.length; reason++) {
            if (rejections[reason] > 0) {
                out.writeByte(reason);
                out.writeLong(rejections[reason]);
            }
        }
        out.writeByte(ReasonCode.NONE);
        out.writeByte(bands.size());
        for (Held held : bands) {
            out.writeLong(held.fromNs);
            out.writeLong(held.bands.control());
            out.writeLong(held.bands.xLow());
            out.writeLong(held.bands.xHigh());
            out.writeLong(held.bands.yLow());
            out.writeLong(held.bands.yHigh());
        }
    }

    static Diary load(DataInput in) throws IOException {
        Diary diary = new Diary();
        diary.over = in.readBoolean();
        for (int reason = in.readUnsignedByte(); reason != ReasonCode.NONE; reason = in.readUnsignedByte()) {
            if (reason >= ReasonCode.COUNT) {
                throw new IOException("the node's state counts rejections for an unknown reason, " + reason);
            }
            diary.rejections[reason] = in.readLong();
        }
        for (int count = in.readUnsignedByte(); count > 0; count--) {
            diary.bands.add(new Held(
                    in.readLong(),
                    new Limits.Bands(in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readLong())));
        }
        return diary;
    }

    private Held latest() {
        return bands.get(bands.size() - 1);
    }

    /** The point whose neighbours are closest in time. Without it, the rest still span the day evenly. */
    private int mostCrowded() {
        int crowded = 1;
        for (int i = 2; i < bands.size() - 1; i++) {
            crowded = gapAround(i) < gapAround(crowded) ? i : crowded;
        }
        return crowded;
    }

    private long gapAround(int i) {
        return bands.get(i + 1).fromNs - bands.get(i - 1).fromNs;
    }
}
