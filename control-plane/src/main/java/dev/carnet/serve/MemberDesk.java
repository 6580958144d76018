package dev.carnet.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.operators.Member;
import dev.carnet.operators.Operator;
import dev.carnet.operators.Tokens;
import dev.carnet.server.ClusterNode;
import dev.carnet.server.LiveNode;
import dev.carnet.server.Members;
import dev.carnet.server.Standing;
import dev.carnet.venue.Event;
import dev.carnet.venue.LiveVenue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A member's control plane, and what the member can say without it. */
final class MemberDesk implements Member {
    private final Path dir;
    private final ClusterNode node;
    private final LiveVenue venue;
    private final Roster roster;

    /** How far the venue's clock was ahead of this machine's, when a leader last told the time. */
    private volatile Duration clockAhead = Duration.ZERO;

    MemberDesk(Path dir, ClusterNode node, LiveVenue venue, Roster roster) {
        this.dir = dir;
        this.node = node;
        this.venue = venue;
        this.roster = roster;
    }

    /** From the node's own store, since members announce their tokens behind the control plane's back. */
    @Override
    public Optional<Operator> identify(String token) {
        return Tokens.identify(
                token,
                members().all().size(),
                key -> Optional.of(node.stored(key)).filter(value -> value.length > 0));
    }

    @Override
    public List<Event> run(Operator operator, String command) {
        return completed(venue.run(operator, command));
    }

    @Override
    public List<Event> run(Operator operator, String command, String key) {
        return completed(venue.run(operator, command, key));
    }

    @Override
    public Runnable subscribe(Consumer<Event> listener) {
        return venue.subscribe(listener);
    }

    @Override
    public boolean healthy() {
        return cause(standing()).isEmpty();
    }

    @Override
    public Members members() {
        return node.members();
    }

    @Override
    public Standing standing() {
        return node.standing();
    }

    @Override
    public boolean presides() {
        return standing().leads() && venue.healthy();
    }

    @Override
    public boolean showsStatusTo(String token) {
        return (!healthy() && isFoldersToken(token)) || identify(token).isPresent();
    }

    @Override
    public Event status(Optional<Instant> time, Map<String, Object> leaders) {
        time.ifPresent(told -> clockAhead = Duration.between(Instant.now(), told));
        Standing standing = standing();
        Event status = new Event(
                        Event.Kind.STATUS, time.orElseGet(() -> Instant.now().plus(clockAhead)))
                .with("role", Roster.role(standing.leads()))
                .with("member", (long) members().own());
        if (standing.leader() != Standing.NO_LEADER) {
            status.with("leader", (long) standing.leader());
        }
        status.with("term", standing.term())
                .with("record", standing.record())
                .with("digests", standing.digests().stream().allMatch(Standing.Digest::agrees) ? "agree" : "differ");
        String cause = cause(standing);
        if (time.isEmpty()) {
            status.with("cause", cause.isEmpty() ? silence(standing) : cause);
        }
        leaders.forEach((key, value) -> {
            if (!status.fields().containsKey(key)) {
                status.with(key, value);
            }
        });
        return status;
    }

    @Override
    public List<String> urls() {
        return roster.urls();
    }

    /** Adds what only the member knows. Any wait for the others is thus off the control plane's thread. */
    private List<Event> completed(List<Event> events) {
        if (events.size() != 1) {
            return events;
        }
        Event event = events.get(0);
        Instant time = event.time().toInstant();
        return switch (event.kind()) {
            case STATUS -> List.of(status(Optional.of(time), event.fields()));
            case MEMBER -> roster.members(time);
            case DIGEST -> roster.compare(time);
            default -> events;
        };
    }

    private String cause(Standing standing) {
        boolean takingOver = standing.leader() == members().own() && !presides();
        return standing.cause().isEmpty() && takingOver
                ? "this member is elected, and its control plane is catching up"
                : standing.cause();
    }

    private String silence(Standing standing) {
        return standing.leads()
                ? "this member leads, and its log does not advance: it is busy, or has lost its majority"
                : "the leader does not answer";
    }

    private boolean isFoldersToken(String token) {
        try {
            String own = Files.readString(dir.resolve(LiveNode.ADMIN_TOKEN)).strip();
            return !own.isEmpty() && MessageDigest.isEqual(own.getBytes(UTF_8), token.getBytes(UTF_8));
        } catch (IOException takenAway) {
            return false;
        }
    }
}
