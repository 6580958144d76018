package dev.carnet.serve;

import dev.carnet.cli.RulesOption;
import dev.carnet.http.HttpApi;
import dev.carnet.http.HttpOptions;
import dev.carnet.rules.Rulebook;
import dev.carnet.server.LiveNode;
import dev.carnet.server.VenueDriver;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import io.aeron.Aeron;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code carnet serve} */
@Command(
        name = "serve",
        description = "Run a live venue, which keeps all its state in one folder.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {

    enum Role {
        ALL,
        NODE,
        CONTROL
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--dir", required = true, paramLabel = "DIR", description = "The venue's folder.")
    private Path dir;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "What this process runs: all (the default), node or control.")
    private Role role = Role.ALL;

    @Option(
            names = "--node",
            paramLabel = "HOST:PORT",
            description = "With --role control: where the node listens, if it does not share the folder.")
    private @Nullable String nodeEndpoint;

    @Mixin(name = "node")
    private NodeOptions node;

    @Mixin(name = "http")
    private HttpOptions http;

    @Mixin(name = "rules")
    private RulesOption rules;

    @Override
    public Integer call() {
        refuseOptionsOfOtherRoles();
        PrintWriter out = spec.commandLine().getOut();
        return Service.run(dir, spec.commandLine().getErr(), service -> {
            out.println("ready " + start(service));
            out.flush();
        });
    }

    /** Returns where the venue can be reached. Options are checked before anything is written. */
    private String start(Service service) throws IOException {
        if (role == Role.NODE) {
            LiveNode alone = startNode(service);
            alone.admitFirms();
            return String.join(" ", alone.channels());
        }
        Rulebook firstRules = new Rulebook(rules.tables());
        HttpApi.Options api = http.options();
        if (role == Role.CONTROL) {
            Optional<String> endpoint =
                    Optional.ofNullable(nodeEndpoint).map(text -> NodeOptions.endpoint("--node", text));
            Aeron aeron = service.own(new VenueDriver(false, error -> service.log("Aeron: " + error.getMessage())))
                    .aeron();
            return service.startControl(firstRules, new RemoteHost(aeron, dir, endpoint), api, aeron)
                    .url()
                    .toString();
        }
        LiveNode local = startNode(service);
        return service.startControl(firstRules, local, api).url() + " " + String.join(" ", local.channels());
    }

    private LiveNode startNode(Service service) {
        LiveNode started = service.startNode(node.options(dir, role == Role.NODE));
        service.log(started.recovery());
        return started;
    }

    private void refuseOptionsOfOtherRoles() {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            boolean foreign = name.equals("--node")
                    ? role != Role.CONTROL
                    : role == Role.CONTROL
                            ? isOf("node", name)
                            : role == Role.NODE && (isOf("http", name) || isOf("rules", name));
            if (foreign) {
                throw new BadInputException("carnet: " + name + " does not go with --role " + Names.of(role));
            }
        }
    }

    private boolean isOf(String mixin, String option) {
        CommandSpec options = spec.mixins().get(mixin);
        return options != null && options.findOption(option) != null;
    }
}
