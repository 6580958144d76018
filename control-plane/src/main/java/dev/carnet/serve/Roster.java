package dev.carnet.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.http.Greeting;
import dev.carnet.server.ClusterNode;
import dev.carnet.server.Members;
import dev.carnet.server.Standing;
import dev.carnet.venue.Event;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a member knows of each member. Any thread may ask. */
final class Roster {
    private static final String URL = "url";
    private static final Duration DIGEST_PATIENCE = Duration.ofSeconds(5);

    private final ClusterNode node;
    private final Members members;
    private volatile List<String> urls = List.of();

    Roster(ClusterNode node) {
        this.node = node;
        members = node.members();
    }

    static String role(boolean leads) {
        return leads ? "LEADER" : "FOLLOWER";
    }

    void announce(URI url) {
        node.announce(URL, url.toString().getBytes(UTF_8));
    }

    /** As of the last {@link #refresh}, so that it never waits for the node. */
    List<String> urls() {
        return urls;
    }

    void refresh() {
        try {
            urls = numbers().mapToObj(this::url).filter(url -> !url.isEmpty()).toList();
        } catch (NodeUnavailableException busy) {
            // The last ones stand.
        }
    }

    List<Event> members(Instant time) {
        Standing standing = node.standing();
        return numbers()
                .mapToObj(member -> {
                    Event event = new Event(Event.Kind.MEMBER, time)
                            .with("member", (long) member)
                            .with("address", members.all().get(member).toString())
                            .with("role", isAway(member) ? "AWAY" : role(member == standing.leader()));
                    Optional.of(url(member)).filter(url -> !url.isEmpty()).ifPresent(url -> event.with("url", url));
                    return with(event, digest(member, 0));
                })
                .toList();
    }

    /** Has every member take a digest now, and waits a while for them. */
    List<Event> compare(Instant time) {
        long from = node.standing().record();
        node.compareDigests();
        Waiting.until(() -> numbers().allMatch(member -> digest(member, from).isPresent()), DIGEST_PATIENCE);
        return numbers()
                .mapToObj(member ->
                        with(new Event(Event.Kind.DIGEST, time).with("member", (long) member), digest(member, from)))
                .toList();
    }

    private static Event with(Event event, Optional<Standing.Digest> digest) {
        digest.ifPresent(taken -> event.with("record", taken.record()).with("digest", taken.sha()));
        return event.with(
                "agrees", digest.map(taken -> taken.agrees() ? "yes" : "no").orElse("unknown"));
    }

    private Optional<Standing.Digest> digest(int member, long from) {
        return node.standing().digests().stream()
                .filter(digest -> digest.member() == member && digest.record() >= from)
                .findFirst();
    }

    private boolean isAway(int member) {
        return member != members.own() && !Greeting.isHeardFrom(members, member);
    }

    private String url(int member) {
        return new String(node.stored(ClusterNode.key(member, URL)), UTF_8);
    }

    private IntStream numbers() {
        return IntStream.range(0, members.all().size());
    }
}
