package dev.carnet.serve;

import dev.carnet.cli.RulesOption;
import dev.carnet.fix.FixGateway;
import dev.carnet.fix.FixOptions;
import dev.carnet.fix.Market;
import dev.carnet.http.HttpApi;
import dev.carnet.http.HttpOptions;
import dev.carnet.rules.Rulebook;
import dev.carnet.server.LiveNode;
import dev.carnet.server.Members;
import dev.carnet.server.VenueDriver;
import dev.carnet.shards.ShardFile;
import dev.carnet.shards.ShardedVenue;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
        exitCodeList = {
            "0:SIGTERM or Ctrl-C stopped it.",
            "2:It did not start: a wrong option, a port or a folder in use, or damage.",
            "3:It had to stop, as when the disk is full."
        },
        footer =
                "%nIt prints a line that starts with 'ready' once it takes commands, which%n'carnet ctl' sends. See docs/serve.md.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {

    enum Role {
        ALL,
        NODE,
        CONTROL;

        /** As it is typed, for completion and errors. */
        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--dir",
            required = true,
            paramLabel = "DIR",
            description = "The venue's folder, which the first start makes.")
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

    @Mixin(name = "cluster")
    private ClusterOptions cluster;

    @Mixin(name = "node")
    private NodeOptions node;

    @Option(
            names = "--shards",
            paramLabel = "FILE",
            description = "With --role control: a CSV of the nodes, and the products that each has.")
    private @Nullable Path shards;

    @Mixin(name = "http")
    private HttpOptions http;

    @Mixin(name = "fix")
    private FixOptions fix;

    @Mixin(name = "rules")
    private RulesOption rules;

    @Override
    public Integer call() {
        refuseOptionsOfOtherRoles();
        PrintWriter out = spec.commandLine().getOut();
        return Service.run(dir, spec.commandLine().getErr(), service -> {
            Optional<Members> members = cluster.members(spec.commandLine().getParseResult());
            String where = members.isPresent() ? startMember(service, members.get()) : start(service);
            if (!service.isStopping()) {
                out.println("ready " + where);
                out.flush();
            }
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
        Optional<FixOptions.Endpoint> gateway = fix.endpoint(api.tls());
        if (shards != null) {
            return startShards(service, shards, firstRules, api, gateway);
        }
        if (role == Role.CONTROL) {
            Optional<String> endpoint =
                    Optional.ofNullable(nodeEndpoint).map(text -> NodeOptions.endpoint("--node", text));
            Aeron aeron = service.own(new VenueDriver(false, error -> service.log("Aeron: " + error.getMessage())))
                    .aeron();
            RemoteHost host = new RemoteHost(aeron, dir, endpoint);
            return service.startControl(firstRules, host, api, aeron).url()
                    + startFix(service, gateway, () -> new Market(aeron, List.of(host.channel()), false));
        }
        LiveNode local = startNode(service);
        return service.startControl(firstRules, local, api).url() + " " + String.join(" ", local.channels())
                + startFix(
                        service, gateway, () -> new Market(local.aeron(), List.of(CommonContext.IPC_CHANNEL), false));
    }

    private String startMember(Service service, Members members) throws IOException {
        LiveNode.Options options = node.options(dir, false);
        if (role == Role.NODE) {
            node.warmUp(service);
            ClusterMember alone = new ClusterMember(service, dir, options, members);
            alone.startWithoutControl();
            return alone.channels() + alone.awaitLeader();
        }
        Rulebook firstRules = new Rulebook(rules.tables());
        HttpApi.Options api = http.options();
        Optional<FixOptions.Endpoint> gateway = fix.endpoint(api.tls());
        node.warmUp(service);
        ClusterMember member = new ClusterMember(service, dir, options, members);
        return member.startControl(firstRules, api).url() + " " + member.channels()
                + startFix(service, gateway, member::market) + member.awaitLeader();
    }

    /** Returns what the gateway, if there is to be one, adds to the {@code ready} line. */
    private String startFix(Service service, Optional<FixOptions.Endpoint> endpoint, Supplier<Market> market)
            throws IOException {
        return endpoint.isEmpty()
                ? ""
                : " "
                        + service.own(FixGateway.start(market, dir, endpoint.get(), service::log))
                                .url();
    }

    private String startShards(
            Service service,
            Path path,
            Rulebook firstRules,
            HttpApi.Options options,
            Optional<FixOptions.Endpoint> gateway)
            throws IOException {
        if (nodeEndpoint != null) {
            throw new BadInputException("carnet: --node does not go with --shards, whose file names the nodes");
        }
        ShardFile file = ShardFile.read(path);
        service.lockControl();
        Aeron aeron = service.own(new VenueDriver(false, error -> service.log("Aeron: " + error.getMessage())))
                .aeron();
        ShardedVenue venue = service.own(ShardedVenue.start(
                file,
                firstRules,
                row -> new RemoteHost(aeron, dir, Optional.of(row.channel()), row.tokenFile()),
                service::log));
        HttpApi api = service.own(HttpApi.start(venue, options, aeron.countersReader()));
        api.announce(dir);
        return api.url() + startFix(service, gateway, () -> new Market(aeron, file.channels(), false));
    }

    private LiveNode startNode(Service service) {
        LiveNode.Options options = node.options(dir, role == Role.NODE);
        node.warmUp(service);
        LiveNode started = service.startNode(options);
        service.log(started.recovery());
        return started;
    }

    private void refuseOptionsOfOtherRoles() {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            boolean foreign = (name.equals("--node") || name.equals("--shards"))
                    ? role != Role.CONTROL
                    : role == Role.CONTROL
                            ? isOf("node", name) || isOf("cluster", name)
                            : role == Role.NODE && (isOf("http", name) || isOf("fix", name) || isOf("rules", name));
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
