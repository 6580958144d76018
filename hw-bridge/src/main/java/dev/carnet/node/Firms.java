package dev.carnet.node;

import dev.carnet.sbe.control.SetFirmWords;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Which firms may trade, and which may quote. */
final class Firms {
    /** By firm, the message that last set it. */
    private final long[][] settings;

    private final Primitives device;

    Firms(int capacity, Primitives device) {
        this.device = device;
        settings = new long[capacity][];
    }

    void set(long[] setting) {
        int firm = SetFirmWords.firm(setting);
        settings[firm] = setting;
        device.writeFirm(firm, SetFirmWords.enabled(setting), SetFirmWords.prevention(setting));
    }

    List<long[]> all() {
        return Arrays.stream(settings).filter(Objects::nonNull).toList();
    }

    boolean enabled(int firm) {
        return isKnown(firm) && SetFirmWords.enabled(settings[firm]) != 0;
    }

    boolean marketMaker(int firm) {
        return isKnown(firm) && SetFirmWords.marketMaker(settings[firm]) != 0;
    }

    int prevention(int firm) {
        return SetFirmWords.prevention(settings[firm]);
    }

    private boolean isKnown(int firm) {
        return firm < settings.length && settings[firm] != null;
    }
}
