package dev.carnet.server;

import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.journal.Setup;
import dev.carnet.log.Intake;
import dev.carnet.log.Stream;
import io.aeron.Aeron;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** What a member does on being elected: it opens its term in the log, founds the cluster if it is new, and takes inputs. */
final class Leadership implements Intake, AutoCloseable {
    private final LiveNode.Options options;
    private final Optional<Inheritance> inheritance;
    private final Optional<Long> askedOffsetNs;
    private final ClusterState state;
    private final Aeron aeron;

    private @Nullable Ingress ingress;
    private boolean wrote;
    private boolean founding;
    private int sent;

    Leadership(LiveNode.Options options, Optional<Inheritance> inheritance, ClusterState state, Aeron aeron) {
        this.options = options;
        this.inheritance = inheritance;
        this.state = state;
        this.aeron = aeron;
        askedOffsetNs = Optional.ofNullable(options.clock)
                .map(start ->
                        Duration.between(options.wallClock.instant(), start).toNanos());
    }

    boolean takesInputs() {
        return ingress != null && ingress.writes(state) && state.isFounded();
    }

    @Override
    public boolean offer(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        return ingress != null && ingress.offer(stream, session, buffer, offset, length);
    }

    /** After a call that ends a term, {@link #takesInputs} is false at least until the next. */
    int doWork(boolean elected, long nowNs) {
        if (ingress == null) {
            if (elected) {
                ingress = new Ingress(aeron, state.term(), setup());
                wrote = false;
                founding = false;
                sent = 0;
            }
            return 0;
        }
        boolean writes = ingress.writes(state);
        if (!elected || ingress.isOver(state) || (wrote && !writes)) {
            close();
            return 1;
        }
        wrote = writes;
        if (writes && !state.isFounded() && !founding && ingress.isFree()) {
            found(ingress);
        }
        return ingress.doWork(nowNs);
    }

    @Override
    public void close() {
        CloseHelper.close(ingress);
        ingress = null;
    }

    private void found(Ingress log) {
        byte[] inherited = inheritance.map(Inheritance::state).orElse(new byte[0]);
        if (sent < inherited.length) {
            int count = Math.min(Ingress.PART_BYTES, inherited.length - sent);
            log.inherit(inherited, sent, count);
            sent += count;
        } else {
            log.found(
                    UUID.randomUUID().toString(),
                    inheritance.map(Inheritance::digest).orElse(""));
            founding = true;
        }
    }

    /** As at a standalone start, the device never shrinks and the clock never goes back. */
    private Setup setup() {
        Optional<Setup> past = state.isFounded() ? Optional.of(state.setup()) : inheritance.map(Inheritance::setup);
        Capacity wanted =
                Recovery.larger(options.capacity, past.map(Setup::capacity).orElse(options.capacity));
        if (!state.isFounded() || !wanted.equals(state.setup().capacity())) {
            // A device of fixed sizes has its own.
            try (Device device = options.devices.apply(wanted)) {
                wanted = device.capacity();
            }
        }
        long pastNs = past.map(Setup::clockOffsetNs).orElse(askedOffsetNs.orElse(0L));
        return new Setup(wanted, Math.max(pastNs, askedOffsetNs.orElse(pastNs)));
    }
}
