package dev.carnet.bench.implied;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Flow;
import dev.carnet.bench.flow.Recording;
import dev.carnet.bench.flow.Requests;
import dev.carnet.bench.flow.Round;
import dev.carnet.bench.flow.Workload;
import dev.carnet.client.OrderWriter;
import java.util.List;
import java.util.Locale;

/** What linking books costs: in those books, and in a plain book beside them. The counts include warm-up. */
record Linking(Pairs strip, Pairs beside, long commands, long plainTrades, long directTrades, long impliedMatches) {
    private static final int TRADES_A_MATCH = 3;
    private static final String COLUMNS = "%-30s %10s %11s %11s%n";

    static Linking measure(int commandsARound, int warmUpRounds, int rounds) {
        Traders plainFlow = new Traders(false);
        Traders linkedFlow = new Traders(true);
        Lane plain = new Lane(control -> Strip.stage(control, false));
        Lane linked = new Lane(control -> Strip.stage(control, true));
        Pairs strip = new Pairs();
        for (int round = -warmUpRounds; round < rounds; round++) {
            strip.play(
                    round,
                    () -> plain.play(plainFlow.next(commandsARound)),
                    () -> linked.play(linkedFlow.next(commandsARound)));
            plain.requireTradesOf(plainFlow.tally);
            linked.requireTradesOf(linkedFlow.tally);
        }
        return new Linking(
                strip,
                beside(commandsARound, warmUpRounds, rounds),
                (long) commandsARound * (warmUpRounds + rounds),
                plain.tally.trades,
                linked.tally.trades - linked.tally.impliedTrades,
                linked.tally.impliedTrades / TRADES_A_MATCH);
    }

    /** The {@code mix} workload, in a node that lists nothing else and in one whose strip is full of orders. */
    private static Pairs beside(int stripCommands, int warmUpRounds, int rounds) {
        Flow flow = Workload.MIX.flow();
        Lane alone = new Lane(control -> Requests.stage(control, flow.extent()));
        Lane beside = new Lane(control -> {
            Requests.stage(control, flow.extent());
            Strip.stage(control, true);
        });
        beside.play(new Traders(true).next(stripCommands));
        beside.tally.digest = 0;
        Pairs pairs = new Pairs();
        for (int round = -warmUpRounds; round < rounds; round++) {
            Round commands = flow.nextRound();
            for (Lane lane : List.of(alone, beside)) {
                lane.play(record(commands.setUp(), flow));
            }
            pairs.play(
                    round,
                    () -> alone.play(record(commands.timed(), flow)),
                    () -> beside.play(record(commands.timed(), flow)));
            beside.requireTradesOf(alone.tally);
        }
        return pairs;
    }

    /** The ids are kept clear of those of the strip's traders. */
    private static Recording record(List<Command> commands, Flow flow) {
        Recording recording = new Recording(commands.size());
        OrderWriter writer = new OrderWriter(recording);
        for (Command command : commands) {
            long id = Strip.CAPACITY.orders() + command.clientOrderId();
            Requests.send(writer, command, command.firm(), id, flow.extent().tick());
        }
        return recording;
    }

    String text() {
        return String.format(COLUMNS, "", "plain, ns", "linked, ns", "throughput")
                + row("the strip", strip)
                + row("a plain book beside the strip", beside)
                + String.format(
                        Locale.ROOT,
                        "%,d commands made %,d implied matches and %,d other trades; on plain books, %,d trades%n",
                        commands,
                        impliedMatches,
                        directTrades,
                        plainTrades);
    }

    String json() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("ratio", strip.ratio())
                .put("plain-ns", strip.baseNs())
                .put("linked-ns", strip.otherNs())
                .put("beside-ratio", beside.ratio())
                .put("alone-ns", beside.baseNs())
                .put("beside-ns", beside.otherNs())
                .put("commands", commands)
                .put("implied-matches", impliedMatches)
                .put("direct-trades", directTrades)
                .put("plain-trades", plainTrades)
                .toString();
    }

    private static String row(String name, Pairs pairs) {
        return String.format(COLUMNS, name, pairs.baseNs(), pairs.otherNs(), pairs.ratio());
    }
}
