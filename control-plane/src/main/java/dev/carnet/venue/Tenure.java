package dev.carnet.venue;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.carnet.operators.Operator;
import dev.carnet.rules.Rulebook;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One spell in charge of a live node, from connecting to the first fault. One thread uses it. */
final class Tenure implements AutoCloseable {
    private static final long READ_EVERY_NS = MILLISECONDS.toNanos(4);

    private final Host host;
    private final List<Consumer<Event>> subscribers;
    private final Venue venue;
    private final NodeClock clock;
    private long nextReadNs = System.nanoTime();
    private @Nullable Reply reply;

    /** Returns once all that fell due while no control plane ran has been done. */
    Tenure(Rulebook firstRules, Host host, List<Consumer<Event>> subscribers) {
        this.host = host;
        this.subscribers = subscribers;
        venue = new Venue(firstRules, host, this::tell);
        try {
            venue.events().translateOnlyIf(() -> reply != null || !subscribers.isEmpty());
            clock = new NodeClock(host, venue.node());
            catchUp();
        } catch (RuntimeException e) {
            venue.close();
            throw e;
        }
    }

    Store store() {
        return venue.store();
    }

    /** False once the node has refused a change, since the venue's picture may then be ahead of it. */
    boolean isSound() {
        return !venue.commits().everRefused();
    }

    /** Does the work that no command asks for, and says whether more is likely to be waiting. */
    boolean tend() {
        host.tend(venue);
        int heard = venue.node().poll();
        boolean more = false;
        if (venue.tapeReader().isBehind() && System.nanoTime() - nextReadNs >= 0) {
            more = venue.tapeReader().readPage();
            nextReadNs = System.nanoTime() + (more ? 0 : READ_EVERY_NS);
        }
        followTradesAndReferrals();
        if (!venue.schedule().nextDue().isAfter(clock.roughly())) {
            catchUp();
        }
        return heard > 0 || more;
    }

    /** Runs a request at the node's time, unless it has a name and has been run already, and gives its events. */
    List<Event> run(Operator operator, Request request, Optional<UUID> name) {
        catchUp();
        Optional<Event> repeat = name.flatMap(venue.marks()::repeat);
        if (repeat.isPresent()) {
            return List.of(repeat.get());
        }
        Reply answer = new Reply(request);
        reply = answer;
        venue.commits().watch(answer::committed);
        try {
            name.ifPresentOrElse(
                    given -> venue.marks().run(given, operator, request), () -> venue.run(operator, request));
            return answer.events();
        } finally {
            reply = null;
            venue.commits().watch(sequence -> {});
        }
    }

    @Override
    public void close() {
        venue.close();
    }

    /** Brings the venue to the node's time, with every trade and referral before it in its place among the timers. */
    private void catchUp() {
        Instant now = clock.exact();
        venue.tapeReader().read();
        followTradesAndReferrals();
        venue.schedule().follow(now);
        venue.aftermath().follow();
    }

    private void followTradesAndReferrals() {
        venue.aftermath().follow();
        if (venue.inbox().hasRung()) {
            venue.inbox().answer();
        }
    }

    /** What a command only shows is for its author alone. */
    private void tell(Event event, boolean fromNode) {
        if (reply != null) {
            reply.hear(event, fromNode);
        }
        if (!subscribers.isEmpty() && (fromNode || reply == null || reply.changesSomething())) {
            Event open = event.withoutSecrets();
            subscribers.forEach(subscriber -> subscriber.accept(open));
        }
    }
}
