package dev.carnet.bench.cluster;

import dev.carnet.serve.Service;
import dev.carnet.server.Consensus;
import dev.carnet.server.Members;
import dev.carnet.server.VenueDriver;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A member of a bare Aeron Cluster, set up as Carnet's are, whose service gives each message back. */
public final class EchoMember implements ClusteredService, Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--dir", required = true)
    private Path dir;

    @Option(names = "--cluster", required = true)
    private String list;

    @Option(names = "--member", required = true)
    private int member;

    private final IdleStrategy idle = new YieldingIdleStrategy();

    private EchoMember() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new EchoMember()).execute(args));
    }

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        return Service.run(dir, out, service -> {
            VenueDriver driver = service.own(new VenueDriver(false, service::fail));
            service.own(new Consensus(dir, Members.parse(list, member), driver, false, service::fail))
                    .run(this);
            out.println("ready");
            out.flush();
        });
    }

    @Override
    public void onSessionMessage(
            ClientSession session, long time, DirectBuffer buffer, int offset, int length, Header header) {
        long result = session.offer(buffer, offset, length);
        while (result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION) {
            idle.idle();
            result = session.offer(buffer, offset, length);
        }
    }

    @Override
    public void onStart(Cluster cluster, @Nullable Image snapshot) {}

    @Override
    public void onSessionOpen(ClientSession session, long time) {}

    @Override
    public void onSessionClose(ClientSession session, long time, CloseReason reason) {}

    @Override
    public void onTimerEvent(long correlationId, long time) {}

    @Override
    public void onTakeSnapshot(ExclusivePublication publication) {}

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster cluster) {}
}
