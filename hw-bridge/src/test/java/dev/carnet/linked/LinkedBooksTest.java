package dev.carnet.linked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.carnet.device.Beats;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.hardware.Models;
import dev.carnet.sim.SimDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random days in linked books. A failure prints its seed, and {@code -Dseed=N} runs that one alone. */
class LinkedBooksTest {
    static final int TAPE_RECORDS = 4_096;

    private static final int INPUTS = 500;
    private static final int QUICK_SEEDS = 20;
    private static final int SLOW_SEEDS = 1_000;

    private final Set<String> reached = new TreeSet<>();

    @Test
    void everyTradeAndEveryBookKeepsTheRules() {
        Long seed = Long.getLong("seed");
        if (seed != null) {
            onTheSimulator(seed);
        } else {
            LongStream.range(0, QUICK_SEEDS).forEach(this::onTheSimulator);
            assertThat(reached).containsAll(everyCase());
        }
    }

    @Test
    @Tag("slow")
    void andOnManyMoreSeeds() {
        LongStream.range(QUICK_SEEDS, SLOW_SEEDS).forEach(this::onTheSimulator);
        assertThat(reached).containsAll(everyCase());
    }

    @Test
    @Tag("slow")
    void andTheRtlGivesTheSameBeatsOnTheSameCycles() {
        for (long seed = 0; seed < QUICK_SEEDS; seed++) {
            try (Device both = new BothDevices(Models.open(Models.STANDARD))) {
                run(seed, both);
            }
        }
        assertThat(reached).containsAll(impliedMatches());
    }

    /** One day in four runs out of slots, and one of pages. */
    private void onTheSimulator(long seed) {
        int orders = seed % 4 == 1 ? 16 : 1_000;
        int pages = seed % 4 == 2 ? 10 : 200;
        run(seed, new SimDevice(new Capacity(Contract.ALL.size(), Contract.FIRMS, orders, pages)));
    }

    private void run(long seed, Device device) {
        Twins node = new Twins(device);
        Checker checker = new Checker(reached);
        Audit audit = new Audit(node, checker);
        Flow flow = new Flow(seed, node, checker);
        Contract.stageAll(node.control);
        node.control.keepTape(0, TAPE_RECORDS);
        node.control.commit(0);
        checker.follow(node.take());
        for (int input = 1; input <= INPUTS; input++) {
            List<long[]> events = List.of();
            try {
                flow.next();
                events = node.take();
                checker.follow(events);
                audit.nothingIsCrossed();
                // Several inputs pass between two looks, as they do between two drains of the feed.
                if (input % 5 == 0) {
                    audit.depthAndQuotes();
                }
                if (input % 25 == 0) {
                    audit.orders();
                    node.reload();
                }
                if (input % 100 == 0) {
                    audit.tape();
                }
            } catch (AssertionError | RuntimeException e) {
                String templates =
                        events.stream().map(Beats::templateId).toList().toString();
                throw new AssertionError("seed %d, input %d, events %s: %s".formatted(seed, input, templates, e), e);
            }
        }
    }

    private static List<String> impliedMatches() {
        List<String> cases = new ArrayList<>();
        for (String cause : List.of("an order", "an amend", "a stop", "a quote", "a prearranged order")) {
            cases.addAll(List.of("implied in, by " + cause, "implied out, by " + cause));
        }
        cases.add("implied in, by uncrossing");
        return cases;
    }

    private static List<String> everyCase() {
        List<String> cases = impliedMatches();
        cases.addAll(each("implied through", "[1, -1]", "[-1, 1]", "[1, 1]"));
        cases.addAll(each("legs of", "[1, -1]", "[1, 1]", "[1, -2, 1]", "[2, -3]"));
        cases.addAll(each("a strategy", "OPEN", "HALTED", "PRE_OPEN", "PRE_CLOSE", "RESERVED", "CLOSED"));
        cases.addAll(each(
                "rejected", "CAPACITY", "OUTSIDE_Y", "OUTSIDE_TOB", "NO_MARKET", "BAD_STATE", "NOT_INSIDE_SPREAD"));
        cases.addAll(each("rejected", "CROSS_TOO_EARLY", "CROSS_MISMATCH", "BELOW_MINIMUM", "NOT_ELIGIBLE"));
        cases.addAll(each("cancelled", "FAK", "SELF_TRADE", "REPLACED", "EXPIRED", "USER", "KILLED"));
        for (String kind : List.of("BOOK", "AUCTION", "BLOCK")) {
            cases.addAll(each(kind, "in an outright", "in a strategy"));
        }
        cases.addAll(List.of("COMMITTED in an outright", "CROSS in an outright", "repriced", "a hidden source"));
        cases.addAll(List.of("regular before implied", "two implieds at one price", "a band keeps books crossed"));
        cases.addAll(List.of("the strategy order gets the difference", "a strategy trades off its tick"));
        cases.add("a self-trade prevented across books");
        return cases;
    }

    private static List<String> each(String start, String... endings) {
        return Stream.of(endings).map(ending -> start + " " + ending).toList();
    }

    /** The RTL, with a simulator beside it that must give the same beats. A beat holds its cycle. */
    private static final class BothDevices implements Device {
        private final Device rtl;
        private final Device sim;

        BothDevices(Device rtl) {
            this.rtl = rtl;
            sim = new SimDevice(rtl.capacity());
        }

        /** The node needs no more, and a small one is quick to reload. */
        @Override
        public Capacity capacity() {
            return Contract.ROOMY;
        }

        @Override
        public void execute(long[] command, EventSink sink) {
            long[][] events = run(rtl, command);
            assertArrayEquals(run(sim, command), events, "the simulator's beats");
            Stream.of(events).forEach(sink::onEvent);
        }

        private static long[][] run(Device device, long[] command) {
            List<long[]> events = new ArrayList<>();
            device.execute(command, event -> events.add(event.clone()));
            return events.toArray(long[][]::new);
        }

        @Override
        public void close() {
            rtl.close();
        }
    }
}
