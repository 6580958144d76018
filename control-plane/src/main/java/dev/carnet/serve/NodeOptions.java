package dev.carnet.serve;

import dev.carnet.cli.DeviceOption;
import dev.carnet.device.Capacity;
import dev.carnet.journal.JournalException;
import dev.carnet.recovery.JournalOptions;
import dev.carnet.rules.TradingDay;
import dev.carnet.server.LiveNode;
import dev.carnet.server.WarmUp;
import dev.carnet.session.SessionLimits;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.Addresses;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code serve} that concern the node. */
final class NodeOptions {
    private static final Capacity USUAL = LiveNode.Options.DEFAULT_CAPACITY;

    /** Nanoseconds since 1970 end in 2262. */
    private static final int FIRST_YEAR = 1971;

    private static final int LAST_YEAR = 2200;

    @Option(
            names = "--clock",
            paramLabel = "TIME",
            description = "Start the venue's clock at a time in Montréal, such as 2026-03-02T10:00. It never goes back."
                    + " Default: the venue's last clock, or the real time.")
    private @Nullable String clock;

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "Take sessions over UDP too; port 0 is any.")
    private @Nullable String listen;

    @Option(names = "--feed", paramLabel = "HOST:PORT", description = "Publish the feed over UDP too.")
    private @Nullable String feed;

    @Option(
            names = "--max-instruments",
            paramLabel = "N",
            description = "The most instruments that the simulator holds. Default: ${DEFAULT-VALUE}.")
    private int instruments = USUAL.instruments();

    @Option(names = "--max-firms", paramLabel = "N", description = "The most firms. Default: ${DEFAULT-VALUE}.")
    private int firms = USUAL.firms();

    @Option(names = "--max-orders", paramLabel = "N", description = "The most live orders. Default: ${DEFAULT-VALUE}.")
    private int orders = USUAL.orders();

    @Option(
            names = "--max-pages",
            paramLabel = "N",
            description = "The most pages of price ladders, over all books. Default: ${DEFAULT-VALUE}.")
    private int pages = USUAL.pages();

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            description = "The most requests a second from one firm. Default: ${DEFAULT-VALUE}.")
    private int rate = SessionLimits.DEFAULT.requestsPerSecond();

    @Option(
            names = "--warm-up",
            paramLabel = "N",
            description = "Requests to play on a scratch node first, so that the JVM has compiled the order path."
                    + " Default: ${DEFAULT-VALUE}; 0 starts sooner.")
    private int warmUp = WarmUp.DEFAULT_REQUESTS;

    @Mixin
    private JournalOptions journal = new JournalOptions();

    @Mixin
    private DeviceOption device = new DeviceOption();

    /** A node that runs alone always listens on UDP, for its control plane. */
    LiveNode.Options options(Path dir, boolean alone) {
        LiveNode.Options options = journal.applyTo(new LiveNode.Options(dir, device::createUpTo));
        try {
            options.capacity(new Capacity(instruments, firms, orders, pages))
                    .limits(SessionLimits.DEFAULT.withRequestsPerSecond(rate));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("carnet: " + e.getMessage());
        }
        if (warmUp < 0 || warmUp > WarmUp.MOST_REQUESTS) {
            throw new BadInputException("carnet: --warm-up must be from 0 to " + WarmUp.MOST_REQUESTS);
        }
        if (clock != null) {
            options.clock(instant(clock));
        }
        if (listen != null || alone) {
            options.listen(listen == null ? "127.0.0.1:0" : endpoint("--listen", listen));
        }
        return feed == null ? options : options.feed(endpoint("--feed", feed));
    }

    /** Comes before the node starts, so that it costs none of the venue's time. A venue can do without it. */
    void warmUp(Service service) {
        try {
            WarmUp.run(warmUp, SimDevice::new);
        } catch (IOException | JournalException e) {
            service.log("no warm-up, so the first orders will be slow: " + e.getMessage());
        }
    }

    static String endpoint(String option, String text) {
        if (BadInputException.within("carnet: " + option, () -> Addresses.endpoint(text, 0))
                .isEmpty()) {
            throw new BadInputException("carnet: " + option + " takes HOST:PORT, not " + Names.quote(text));
        }
        return text;
    }

    private static Instant instant(String text) {
        String[] parts = text.strip().split("[Tt ]", 2);
        try {
            TradingDay day = new TradingDay(Values.date(parts[0]), false);
            if (day.date().getYear() < FIRST_YEAR || day.date().getYear() > LAST_YEAR) {
                throw new BadInputException("the year must be from " + FIRST_YEAR + " to " + LAST_YEAR);
            }
            return day.at(parts.length == 1 ? LocalTime.MIDNIGHT : Values.time(parts[1]));
        } catch (BadInputException e) {
            throw e.at("carnet: --clock");
        }
    }
}
