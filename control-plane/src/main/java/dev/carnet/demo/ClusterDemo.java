package dev.carnet.demo;

import static dev.carnet.client.Prices.fromWire;
import static dev.carnet.client.Prices.toWire;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.node.EmbeddedDriver;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** {@code carnet demo --cluster}: a firm trades through the death of a leader. */
public final class ClusterDemo implements NodeListener {
    private static final List<String> LIGHT = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    private static final List<String> SMALL = List.of("--max-instruments=16", "--max-orders=1000", "--max-pages=64");
    private static final String SYMBOL = "CGBM26";
    private static final int BIDS = 3;

    private final PrintWriter out;
    private long filled;

    public ClusterDemo(PrintWriter out) {
        this.out = out;
    }

    /** The exit status is 1 unless every bid traded once. */
    public int run() throws IOException {
        List<String> program = Stream.of(LIGHT, LocalCluster.SERVE, SMALL)
                .flatMap(List::stream)
                .toList();
        try (LocalCluster cluster = new LocalCluster(program);
                EmbeddedDriver driver = EmbeddedDriver.launch()) {
            say("Three members start, each in a process of its own: " + cluster.list());
            cluster.start(0, 1, 2);
            int first = cluster.leader();
            int follower = (first + 1) % LocalCluster.SIZE;
            say("They elect member " + first + ". An operator lists " + SYMBOL + " through member " + follower
                    + ", and offers 30 at 120.01.");
            cluster.run(follower, "list " + SYMBOL + " prev-settle=120.00");
            cluster.run(follower, "sell " + SYMBOL + " 30 120.01 id=offer");
            String secret =
                    String.valueOf(cluster.run(follower, "firm CEDAR").get(0).get("secret"));
            try (Session firm = Session.logon(driver.aeron(), Logon.toCluster(cluster.list(), "CEDAR", secret), this)) {
                trade(cluster, firm, first);
            }
            say("\nMember " + first + " starts again, and catches up.");
            cluster.start(first);
            compare(cluster, first);
            say("The book offers " + cluster.run(first, "book " + SYMBOL).get(0).get("asks") + ", and CEDAR has bought "
                    + filled + ".");
            return filled == BIDS ? 0 : 1;
        }
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder order) {
        say("    bid " + order.clientOrderId() + " is accepted");
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder order) {
        say("    bid " + order.clientOrderId() + " is rejected: " + order.reason());
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder fill) {
        filled += fill.quantity();
        say("    trade T" + fill.tradeId() + ": " + fill.quantity() + " at " + fromWire(fill.price()));
    }

    private void trade(LocalCluster cluster, Session firm, int leader) {
        int instrument = firm.listings().get(0).instrument();
        say("\nCEDAR logs on to the cluster, and bids for one contract at a time.");
        bid(firm, instrument, 1);
        firm.sync();
        say("\nMember " + leader + " is killed, and CEDAR, not knowing it, sends it the next bid.");
        cluster.kill(leader);
        long killedNs = System.nanoTime();
        bid(firm, instrument, 2);
        firm.sync();
        String seconds = String.format(Locale.ROOT, "%.1f", (System.nanoTime() - killedNs) / 1e9);
        say("That took " + seconds + " s: the client found member " + cluster.leader()
                + ", the new leader, and sent the bid again. Trading goes on.");
        bid(firm, instrument, BIDS);
        firm.sync();
    }

    private static void bid(Session firm, int instrument, long id) {
        firm.orders()
                .order(firm.firm(), id, instrument, Side.BUY, 1, toWire("120.01"))
                .send();
    }

    private void compare(LocalCluster cluster, int member) {
        LocalCluster.await("the members' digests to agree", () -> {
            List<Map<String, Object>> members = cluster.run(member, "digest");
            boolean agree = members.size() == LocalCluster.SIZE
                    && members.stream().allMatch(each -> each.containsKey("digest"))
                    && members.stream()
                                    .map(each -> each.get("digest"))
                                    .distinct()
                                    .count()
                            == 1;
            if (agree) {
                members.forEach(
                        each -> say("    member " + each.get("member") + " has the state " + each.get("digest")));
            }
            return agree;
        });
    }

    private void say(String line) {
        out.println(line);
        out.flush();
    }
}
