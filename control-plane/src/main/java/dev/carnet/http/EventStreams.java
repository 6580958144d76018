package dev.carnet.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.operators.Desk;
import dev.carnet.operators.Member;
import dev.carnet.text.Json;
import dev.carnet.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Server-sent events. The venue only ever offers an event to a queue, so no reader can make it wait. */
final class EventStreams {
    private static final int BATCH = 256;
    private static final int HEARTBEAT_SECONDS = 1;
    private static final byte[] HEARTBEAT = ":\n\n".getBytes(UTF_8);

    private final Desk desk;
    private final Workers workers;
    private final Limits limits;
    private final Semaphore places;
    private final AtomicLong overrun = new AtomicLong();

    EventStreams(Desk desk, Workers workers, Limits limits) {
        this.desk = desk;
        this.workers = workers;
        this.limits = limits;
        places = new Semaphore(limits.streams());
    }

    long open() {
        return limits.streams() - (long) places.availablePermits();
    }

    long overrun() {
        return overrun.get();
    }

    void serve(Call call) throws IOException {
        if (!places.tryAcquire()) {
            throw new HttpError(429, "at most " + limits.streams() + " event streams may be open");
        }
        Backlog backlog = new Backlog();
        try {
            Runnable unsubscribe = desk.subscribe(backlog);
            try {
                send(call, backlog);
            } finally {
                unsubscribe.run();
            }
        } finally {
            places.release();
        }
    }

    private void send(Call call, Backlog backlog) throws IOException {
        OutputStream out = call.stream("text/event-stream");
        out.write(HEARTBEAT);
        while (true) {
            out.flush();
            List<Event> batch = workers.unhurried(backlog::take);
            // Only now, so that nothing which follows a revocation is sent.
            if (backlog.hasEnded()
                    || (desk instanceof Member member && !member.presides())
                    || call.token().flatMap(desk::identify).isEmpty()) {
                call.exchange().close();
                return;
            }
            if (batch.isEmpty()) {
                out.write(HEARTBEAT);
            }
            for (Event event : batch) {
                out.write(("data: " + Json.of(event.flat()) + "\n\n").getBytes(UTF_8));
            }
        }
    }

    /**
     * What one reader has yet to be sent. Once full it takes nothing more, so a stream ends rather than have a gap. If
     * its sender is stuck in a write, {@link Workers} frees it.
     */
    private final class Backlog implements Consumer<Event> {
        private final BlockingQueue<Event> events = new LinkedBlockingQueue<>(limits.backlog());
        private boolean ended;

        @Override
        public synchronized void accept(Event event) {
            if (!ended && !events.offer(event)) {
                ended = true;
                events.clear();
                overrun.incrementAndGet();
            }
        }

        /** Empty when it is time for a heartbeat. */
        List<Event> take() throws InterruptedException {
            List<Event> batch = new ArrayList<>();
            Event first = events.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS);
            if (first != null) {
                batch.add(first);
                events.drainTo(batch, BATCH);
            }
            return batch;
        }

        synchronized boolean hasEnded() {
            return ended;
        }
    }
}
