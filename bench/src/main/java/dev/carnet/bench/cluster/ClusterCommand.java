package dev.carnet.bench.cluster;

import static dev.carnet.bench.report.Figures.round;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.carnet.bench.report.Reporting;
import dev.carnet.client.Logon;
import dev.carnet.demo.LocalCluster;
import dev.carnet.server.VenueDriver;
import dev.carnet.text.BadInputException;
import io.aeron.Aeron;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code carnet bench cluster}. */
@Command(name = "cluster", description = "Hold three members against a bare Aeron Cluster, and time their failovers.")
public final class ClusterCommand implements Callable<Integer> {
    private static final List<String> JVM = List.of("-Xms512m", "-Xmx512m", "-XX:+UseParallelGC");
    private static final List<String> UNLIMITED = List.of("--rate-limit=100000000");
    private static final int FAILOVERS = 3;

    /** Three JVMs compile at once, on cores that they share. */
    private static final int WARM_UP_ROUNDS = 12;

    private static final int WIDEST = 16_384;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--window",
            paramLabel = "N",
            defaultValue = "2048",
            description = "Requests that may be unanswered; 2048 by default.")
    private int window;

    @Override
    public Integer call() throws IOException {
        if (window < 1 || window > WIDEST) {
            throw new BadInputException("--window must be from 1 to " + WIDEST);
        }
        try (VenueDriver driver = new VenueDriver(false, error -> {})) {
            long echoes = echo(driver.aeron());
            List<BigDecimal> pauses = new ArrayList<>();
            print(echoes, trade(driver.aeron(), pauses), pauses);
        }
        return ExitCode.OK;
    }

    private long echo(Aeron aeron) throws IOException {
        try (LocalCluster cluster = new LocalCluster(program(List.of(EchoMember.class.getName()), List.of()))) {
            cluster.start(0, 1, 2);
            try (EchoClient client = new EchoClient(aeron, cluster.list())) {
                return rate(client);
            }
        }
    }

    private long trade(Aeron aeron, List<BigDecimal> pauses) throws IOException {
        try (LocalCluster cluster = new LocalCluster(program(LocalCluster.SERVE, UNLIMITED))) {
            cluster.start(0, 1, 2);
            cluster.run(0, "list CGBM26 prev-settle=120.00");
            String secret = String.valueOf(cluster.run(0, "firm AAA").get(0).get("secret"));
            try (Firm firm = new Firm(aeron, Logon.toCluster(cluster.list(), "AAA", secret))) {
                long rate = rate(firm);
                int dead = failOver(cluster, firm, pauses);
                while (!reporting.quick() && pauses.size() < FAILOVERS) {
                    int restarted = dead;
                    CompletableFuture<Void> start = CompletableFuture.runAsync(() -> cluster.start(restarted));
                    while (!start.isDone()) {
                        firm.rate(1, 0, 1);
                    }
                    start.join();
                    dead = failOver(cluster, firm, pauses);
                }
                return rate;
            }
        }
    }

    /** Kills the leader with a window of requests on their way, and times the answer to one that is sent after. */
    private int failOver(LocalCluster cluster, Firm firm, List<BigDecimal> pauses) {
        int leader = cluster.leader();
        firm.rate(window, 0, 1);
        long killedNs = System.nanoTime();
        cluster.kill(leader);
        firm.send(firm.sent());
        firm.settle();
        pauses.add(round((System.nanoTime() - killedNs) / 1e9, 2));
        return leader;
    }

    private long rate(Pipeline client) {
        return client.rate(window, WARM_UP_ROUNDS, reporting.quick() ? 3 : 11);
    }

    private void print(long echoes, long commands, List<BigDecimal> pauses) {
        BigDecimal ratio = round((double) commands / echoes, 2);
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("echoes-per-second", echoes)
                .put("commands-per-second", commands)
                .put("ratio", ratio);
        pauses.forEach(json.putArray("failover-seconds")::add);
        reporting.print(
                json.toString(),
                String.format(
                        Locale.ROOT,
                        "bare Aeron Cluster  %,11d echoes a second%nCarnet              %,11d commands a second%n"
                                + "ratio               %11s%n%nseconds from the leader's death to a new request's answer: %s",
                        echoes,
                        commands,
                        ratio,
                        pauses));
    }

    private static List<String> program(List<String> main, List<String> options) {
        return Stream.of(JVM, main, options).flatMap(List::stream).toList();
    }
}
