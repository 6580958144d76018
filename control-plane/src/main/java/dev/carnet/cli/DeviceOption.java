package dev.carnet.cli;

import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.hardware.NativeDevice;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --device} option, a mixin for every command that starts a node. */
public final class DeviceOption {
    private static final String CARD = "card:";

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            defaultValue = "sim",
            converter = Choices.class,
            completionCandidates = Kinds.class,
            description = "The matching device: sim, the cycle-accurate simulator (the default); rtl, the hardware"
                    + " design under Verilator; or card:PATH, a card's UIO node or PCI resource file.")
    private Choice choice;

    private record Choice(boolean simulator, Function<Capacity, Device> open) {}

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("sim", "rtl", CARD).iterator();
        }
    }

    static final class Choices implements ITypeConverter<Choice> {
        @Override
        public Choice convert(String text) {
            if (text.equalsIgnoreCase("sim")) {
                return new Choice(true, SimDevice::new);
            }
            if (text.equalsIgnoreCase("rtl")) {
                return new Choice(false, bounds -> NativeDevice.rtl());
            }
            if (text.length() > CARD.length() && text.regionMatches(true, 0, CARD, 0, CARD.length())) {
                Path file = Path.of(text.substring(CARD.length()));
                return new Choice(false, bounds -> NativeDevice.card(file));
            }
            throw new TypeConversionException("expected sim, rtl or card:PATH, not " + Names.quote(text));
        }
    }

    /** Whether the choice is the simulator. */
    public boolean isSimulator() {
        return choice.simulator();
    }

    /** A new device of the chosen kind, which the caller closes. Only the simulator is made to measure. */
    public Device create(Capacity demand) {
        return fitting(createUpTo(demand), demand);
    }

    /** For a caller that knows only bounds of what it needs, and keeps within the sizes of the device that it gets. */
    public Device createUpTo(Capacity bounds) {
        return choice.open().apply(bounds);
    }

    /**
     * Gives back a device of fixed sizes, or closes and refuses it if it has too few instruments or firms. Demands for
     * orders and pages are only upper bounds, and a full pool answers for itself.
     */
    public static <D extends Device> D fitting(D device, Capacity demand) {
        Capacity sizes = device.capacity();
        if (demand.instruments() <= sizes.instruments() && demand.firms() <= sizes.firms()) {
            return device;
        }
        device.close();
        throw demand.instruments() > sizes.instruments()
                ? tooMany("instruments", demand.instruments(), sizes.instruments())
                : tooMany("firms", demand.firms(), sizes.firms());
    }

    private static BadInputException tooMany(String what, int needed, int held) {
        return new BadInputException(
                "carnet: this needs " + needed + " " + what + ", and the device holds " + held + "; try --device sim");
    }
}
