package dev.carnet.serve;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.http.HttpApi;
import dev.carnet.journal.JournalException;
import dev.carnet.operators.Desk;
import dev.carnet.rules.Rulebook;
import dev.carnet.server.LiveNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import dev.carnet.venue.Host;
import dev.carnet.venue.LiveVenue;
import io.aeron.Aeron;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import picocli.CommandLine.ExitCode;

/** Starts the parts of a live venue in its folder, and keeps them running until it is told to stop. */
public final class Service {
    private static final int BROKEN = 3;
    private static final String CONTROL_LOCK = "control.lock";

    private final Path dir;
    private final PrintWriter err;
    private final Lifetime lifetime;

    /** What a command starts. */
    public interface Parts {
        void start(Service service) throws IOException;
    }

    /** A running control plane, and where its API listens. */
    public record Control(Desk desk, URI url) {}

    private Service(Path dir, PrintWriter err, Lifetime lifetime) {
        this.dir = dir;
        this.err = err;
        this.lifetime = lifetime;
    }

    /** Returns the exit status, once a signal, an interrupt or a failure has stopped the parts. */
    public static int run(Path dir, PrintWriter err, Parts parts) {
        try (Lifetime lifetime = new Lifetime()) {
            Service service = new Service(dir, err, lifetime);
            parts.start(service);
            Optional<Throwable> failure = lifetime.await();
            failure.ifPresent(cause -> service.log("the venue has stopped: "
                    + (cause instanceof JournalException ? cause.getMessage() : cause.toString())));
            return failure.isEmpty() ? ExitCode.OK : BROKEN;
        } catch (JournalException | NodeUnavailableException e) {
            throw new BadInputException("carnet: " + e.getMessage());
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(dir.toString());
        }
    }

    /** Parts are closed last to first. */
    public <T extends AutoCloseable> T own(T part) {
        return lifetime.own(part);
    }

    /** Stops the service. Any thread may call. */
    public void fail(Throwable cause) {
        lifetime.fail(cause);
    }

    public LiveNode startNode(LiveNode.Options options) {
        return own(LiveNode.start(options.onFailure(this::fail)));
    }

    /** Starts the control plane of a node in this process, and then lets firms log on. */
    public Control startControl(Rulebook firstRules, LiveNode node, HttpApi.Options options) throws IOException {
        Control control = startControl(firstRules, new LocalHost(node), options, node.aeron());
        node.admitFirms();
        return control;
    }

    Control startControl(Rulebook firstRules, Host host, HttpApi.Options options, Aeron aeron) throws IOException {
        lockControl();
        LiveVenue venue = own(LiveVenue.start(firstRules, host, this::log));
        HttpApi api = own(HttpApi.start(venue, options, aeron.countersReader()));
        api.announce(dir);
        return new Control(venue, api.url());
    }

    void lockControl() throws IOException {
        FileChannel lock =
                own(FileChannel.open(dir.resolve(CONTROL_LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        if (lock.tryLock() == null) {
            throw new BadInputException("carnet: another control plane is already running in " + dir);
        }
    }

    /** Whether a signal, an interrupt or a failure has come, for a start that waits. */
    boolean isStopping() {
        return lifetime.isStopping() || Thread.currentThread().isInterrupted();
    }

    public void log(String line) {
        err.println("carnet: " + line);
        err.flush();
    }
}
