package dev.carnet.server;

import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.journal.Entry;
import dev.carnet.journal.Journal;
import dev.carnet.journal.JournalException;
import dev.carnet.journal.JournalReader;
import dev.carnet.journal.Setup;
import dev.carnet.journal.Snapshots;
import dev.carnet.node.LookAhead;
import dev.carnet.node.Node;
import dev.carnet.node.Outlet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rebuilds a venue's state from its folder, for a start or for the journal's tools. It writes nothing. */
public final class Recovery implements AutoCloseable {
    private final Path dir;
    private final Function<Capacity, Device> devices;
    private final Outlet events;
    private @Nullable Replica replica;
    private long number;
    private long timeNs;
    private long clockOffsetNs;
    private long replayed;
    private Optional<String> tornTail = Optional.empty();

    public Recovery(Path dir, Function<Capacity, Device> devices) {
        this(dir, devices, (words, count) -> {});
    }

    /** The outlet hears the node's events again. */
    public Recovery(Path dir, Function<Capacity, Device> devices, Outlet events) {
        this.dir = dir;
        this.devices = devices;
        this.events = events;
    }

    /** Starts from a snapshot, and not from the first record. */
    public void load(Path snapshot) throws IOException {
        Snapshots.read(snapshot, (header, in) -> {
            number = header.number();
            timeNs = header.timeNs();
            adopt(header.setup());
            replica().load(in);
        });
    }

    public void loadNewest() throws IOException {
        List<Path> snapshots = new Snapshots(dir).list();
        if (!snapshots.isEmpty()) {
            load(snapshots.get(snapshots.size() - 1));
        }
    }

    /** Applies the records that follow, up to a number or the journal's end. The observer sees each before the node. */
    public void replay(long upTo, Consumer<Entry> observer) throws IOException {
        JournalReader reader = new Journal(dir).readFrom(number);
        while (reader.last() < upTo && reader.next()) {
            Entry entry = reader.entry();
            if (entry.number() > number) {
                observer.accept(entry);
                apply(entry);
                if (number % LookAhead.FRAMES == 0 && node().lookAhead().pays()) {
                    reader.showTo(node().lookAhead());
                }
            }
        }
        if (reader.last() < number) {
            throw new JournalException("the journal in " + dir + " is damaged: it ends at record " + reader.last()
                    + ", and a snapshot shows that it had reached " + number);
        }
        tornTail = reader.tornTail();
    }

    public void replay() throws IOException {
        replay(Long.MAX_VALUE, entry -> {});
    }

    /** The number of the last record in the state; 0 for a new venue. */
    public long number() {
        return number;
    }

    /** How many records were applied, as against loaded from a snapshot. */
    public long replayed() {
        return replayed;
    }

    public Optional<String> tornTail() {
        return tornTail;
    }

    /** Good until the next record, which may bring a larger device. */
    public Node node() {
        return replica().node;
    }

    public String digest() throws IOException {
        return Replica.digest(node());
    }

    @Override
    public void close() {
        if (replica != null) {
            replica.close();
        }
    }

    /** Drops the state, so that the next device may be of any size. */
    void forget() {
        close();
        replica = null;
    }

    long timeNs() {
        return replica == null ? timeNs : Math.max(timeNs, replica.node.timeNs());
    }

    long clockOffsetNs() {
        return clockOffsetNs;
    }

    /** The state on a device that is as large as asked, and no smaller than it was. */
    Replica growTo(Capacity asked) throws IOException {
        Capacity wanted = replica == null ? asked : larger(asked, replica.capacity());
        if (replica == null || !wanted.equals(replica.capacity())) {
            moveTo(devices.apply(wanted));
        }
        return replica();
    }

    private void apply(Entry entry) throws IOException {
        if (entry.number() != number + 1) {
            throw new JournalException("the journal in " + dir + " is damaged: records " + (number + 1) + " to "
                    + (entry.number() - 1) + " are missing, and no snapshot covers them");
        }
        Setup setup = entry.setup();
        if (setup != null) {
            adopt(setup);
        }
        replica().apply(entry);
        number++;
        replayed++;
        timeNs = entry.timeNs();
    }

    void adopt(Setup setup) throws IOException {
        clockOffsetNs = setup.clockOffsetNs();
        Capacity found = growTo(setup.capacity()).capacity();
        if (!found.equals(setup.capacity())) {
            throw new JournalException("the journal needs a device of " + setup.capacity() + ", not " + found);
        }
    }

    private void moveTo(Device device) throws IOException {
        Replica old = replica;
        Replica next = new Replica(device, events);
        replica = next;
        if (old != null) {
            try (old) {
                if (!larger(old.capacity(), next.capacity()).equals(next.capacity())) {
                    throw new JournalException("a device of " + next.capacity() + " is smaller than " + old.capacity());
                }
                ByteArrayOutputStream state = new ByteArrayOutputStream();
                old.save(new DataOutputStream(state));
                next.load(new DataInputStream(new ByteArrayInputStream(state.toByteArray())));
            }
        }
    }

    Replica replica() {
        return Objects.requireNonNull(replica, "a journal begins with a start");
    }

    static Capacity larger(Capacity one, Capacity other) {
        return new Capacity(
                Math.max(one.instruments(), other.instruments()),
                Math.max(one.firms(), other.firms()),
                Math.max(one.orders(), other.orders()),
                Math.max(one.pages(), other.pages()));
    }
}
