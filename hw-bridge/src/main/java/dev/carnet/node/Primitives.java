package dev.carnet.node;

import dev.carnet.device.Beats;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.sbe.ReasonCode;
import dev.carnet.sbe.SideCode;
import dev.carnet.sbe.device.EnterWords;
import dev.carnet.sbe.device.FillWords;
import dev.carnet.sbe.device.OrderReadWords;
import dev.carnet.sbe.device.ReadLevelWords;
import dev.carnet.sbe.device.ReadOrderWords;
import dev.carnet.sbe.device.RejectedWords;
import dev.carnet.sbe.device.ResumeWords;
import dev.carnet.sbe.device.WriteFirmWords;
import dev.carnet.sbe.device.WriteTrapsWords;

/** The device's commands that have one answer and no report. An answer is good until the next call. */
final class Primitives implements EventSink {
    private final long[] command = new long[Device.BEAT_WORDS];
    private final long[] answer = new long[Device.BEAT_WORDS];
    private final Device device;

    Primitives(Device device) {
        this.device = device;
    }

    void writeRow(Instrument instrument, int stateRefuses, boolean continuous) {
        instrument.limits.writeRow(command, instrument.id, stateRefuses, continuous);
        ask();
    }

    void writeFirm(int firm, int enabled, int prevention) {
        WriteFirmWords.write(command, firm, enabled, prevention);
        ask();
    }

    void writeTraps(Instrument instrument, int buyStop, int sellStop) {
        WriteTrapsWords.write(
                command,
                instrument.id,
                buyStop,
                sellStop,
                instrument.implied[SideCode.BUY],
                instrument.implied[SideCode.SELL],
                instrument.collecting() ? 1 : 0);
        ask();
    }

    /** The reason for which the device would refuse a buy order, or none. A veto keeps it from taking the order. */
    int check(Instrument instrument, int firm, int traits, int price, int quantity) {
        EnterWords.write(command, instrument.id, firm, traits, price, quantity, 0, 0, SideCode.BUY, ReasonCode.USER);
        device.execute(command, this);
        return RejectedWords.reason(answer) == ReasonCode.USER ? ReasonCode.NONE : RejectedWords.reason(answer);
    }

    void resume() {
        ResumeWords.write(command);
        ask();
    }

    long[] readOrder(int slot) {
        ReadOrderWords.write(command, slot);
        return ask();
    }

    /** Gives the Accepted event. */
    long[] insert(SavedOrder order) {
        order.writeInsert(command);
        return ask();
    }

    int openQuantity(int slot) {
        return OrderReadWords.open(readOrder(slot));
    }

    long[] fill(int slot, int quantity, int mode) {
        FillWords.write(command, slot, quantity, mode);
        return ask();
    }

    /** The level after the one on which an order rests, or with no slot the best. */
    long[] readLevel(Instrument instrument, int side, int after) {
        ReadLevelWords.write(command, instrument.id, after, side);
        return ask();
    }

    @Override
    public void onEvent(long[] event) {
        System.arraycopy(event, 0, answer, 0, Device.BEAT_WORDS);
    }

    /** The host asks only what it knows to be sound, so a refusal means that the two have parted. */
    private long[] ask() {
        device.execute(command, this);
        if (answer[0] == RejectedWords.HEADER) {
            throw new IllegalStateException("the device refused command " + Beats.templateId(command) + " with reason "
                    + RejectedWords.reason(answer));
        }
        return answer;
    }
}
