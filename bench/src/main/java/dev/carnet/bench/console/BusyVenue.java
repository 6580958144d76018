package dev.carnet.bench.console;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.http.HttpApi;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import dev.carnet.serve.LocalHost;
import dev.carnet.server.LiveNode;
import dev.carnet.session.SessionLimits;
import dev.carnet.sim.SimDevice;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.agrona.CloseHelper;

/** All that {@code serve} runs, with many futures open and one firm admitted. */
final class BusyVenue implements AutoCloseable {
    static final String PRICE = "120.00";

    private static final Instant MID_MORNING = Instant.parse("2026-03-02T15:00:00Z");
    private static final String FIRM = "TRADER";
    private static final int RATE_LIMIT = 10_000_000;

    final int instruments;

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Path dir;
    private final LiveNode node;
    private final LiveVenue venue;
    private final HttpApi api;
    private final String secret;

    BusyVenue(Path dir, int instruments) {
        this.dir = dir;
        this.instruments = instruments;
        try {
            node = own(LiveNode.start(new LiveNode.Options(dir, SimDevice::new)
                    .clock(MID_MORNING)
                    .limits(SessionLimits.DEFAULT.withRequestsPerSecond(RATE_LIMIT))));
            venue = own(LiveVenue.start(Rulebook.shipped(), new LocalHost(node), System.err::println));
            api = own(HttpApi.start(
                    venue, HttpApi.Options.loopback(), node.aeron().countersReader()));
            api.announce(dir);
            secret = run("firm " + FIRM).get(0).text("secret");
            for (int i = 0; i < instruments; i++) {
                run("list " + symbol(i) + " product=CGB expiry=2026-06-19 prev-settle=" + PRICE);
            }
            node.admitFirms();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** A new venue numbers its instruments in the order of their listing. */
    static String symbol(int instrument) {
        return "F" + instrument;
    }

    Session logon(NodeListener listener) {
        return own(Session.logon(node.aeron(), Logon.to(node.channels().get(0), FIRM, secret), listener));
    }

    URI url() {
        return api.url();
    }

    Path tokenFile() {
        return dir.resolve(LiveNode.ADMIN_TOKEN);
    }

    @Override
    public void close() {
        CloseHelper.closeAll(parts);
    }

    private List<Event> run(String command) {
        List<Event> events = venue.run(Operator.ADMIN, command);
        if (events.stream().anyMatch(event -> event.kind() == Event.Kind.REJECTED)) {
            throw new IllegalStateException("the venue said: " + events);
        }
        return events;
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }
}
