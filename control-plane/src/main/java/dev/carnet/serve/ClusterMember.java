package dev.carnet.serve;

import dev.carnet.fix.Market;
import dev.carnet.http.Greeting;
import dev.carnet.http.HttpApi;
import dev.carnet.http.MembersPort;
import dev.carnet.operators.Desk;
import dev.carnet.rules.Rulebook;
import dev.carnet.server.ClusterNode;
import dev.carnet.server.Identity;
import dev.carnet.server.LiveNode;
import dev.carnet.server.Members;
import dev.carnet.threads.Threads;
import dev.carnet.transport.Channels;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Starts the parts of one member of a cluster. */
final class ClusterMember {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final long WATCH_EVERY_MS = 100;
    private static final long ROSTER_EVERY_MS = 500;

    private final Service service;
    private final Path dir;
    private final ClusterNode node;
    private final MembersPort port;
    private BooleanSupplier takesCommands;

    /** Joins, unless a member that is running shows that this one does not belong. */
    ClusterMember(Service service, Path dir, LiveNode.Options options, Members members) throws IOException {
        this.service = service;
        this.dir = dir;
        Greeting.of(members, new Identity(dir, members).cluster()).checkAgainst(members, dir);
        node = service.own(ClusterNode.start(options.onFailure(service::fail), members));
        port = service.own(new MembersPort(
                members.http(members.own()),
                () -> Greeting.of(members, node.standing().cluster())));
        takesCommands = () -> node.standing().cause().isEmpty();
        MemberWatch watch = new MemberWatch(node.aeron(), service::log);
        repeat(() -> watch.see(node.standing()), WATCH_EVERY_MS);
    }

    /** For a member whose control plane is another process. */
    void startWithoutControl() {
        node.admitFirmsAlways();
        Roster roster = new Roster(node);
        BooleanSupplier leads = () -> node.standing().leads();
        port.answer(Event.Kind.MEMBER, leads, () -> roster.members(Instant.now()));
        port.answer(Event.Kind.DIGEST, leads, () -> roster.compare(Instant.now()));
    }

    /** The API answers at once; the control plane acts whenever this member leads. */
    Service.Control startControl(Rulebook firstRules, HttpApi.Options options) throws IOException {
        service.lockControl();
        Roster roster = new Roster(node);
        LiveVenue venue = service.own(LiveVenue.standBy(firstRules, new ClusterHost(node), service::log));
        Desk desk = new MemberDesk(dir, node, venue, roster);
        port.serve(desk, node.aeron().countersReader());
        HttpApi api = service.own(HttpApi.start(desk, options, node.aeron().countersReader()));
        api.announce(dir);
        Members members = node.members();
        roster.announce(api.urlOn(members.all().get(members.own()).host()));
        repeat(roster::refresh, ROSTER_EVERY_MS);
        takesCommands = () -> desk.healthy()
                && (node.standing().leads()
                        || MembersPort.presides(members, node.standing().leader()));
        return new Service.Control(desk, api.url());
    }

    Market market() {
        return new Market(
                node.aeron(), List.of(Channels.CLUSTER + node.members().list()), true);
    }

    /** Waits a while for a leader, and returns the end of the {@code ready} line. */
    String awaitLeader() {
        Waiting.until(() -> service.isStopping() || (node.hasAnnounced() && takesCommands.getAsBoolean()), PATIENCE);
        String cause = node.standing().cause();
        return cause.isEmpty() ? "" : " (no order is taken yet: " + cause + ")";
    }

    String channels() {
        return String.join(" ", node.channels());
    }

    private void repeat(Runnable task, long periodMs) {
        ScheduledExecutorService timer =
                Executors.newSingleThreadScheduledExecutor(work -> Threads.daemon("carnet-member-watch", work));
        // Its counters must not be written once the node has unmapped them.
        service.own(() -> {
            timer.shutdown();
            boolean unused = timer.awaitTermination(1, TimeUnit.SECONDS);
        });
        var unused = timer.scheduleWithFixedDelay(task, 0, periodMs, TimeUnit.MILLISECONDS);
    }
}
