package dev.carnet.shards;

import static java.util.Objects.requireNonNull;

import dev.carnet.venue.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where each verb goes. {@code shard=} overrules this, except for the verbs that place an instrument or a firm. */
final class Routes {
    private static final String FIRM = "FIRM:";

    private final Map<String, Function<Call, List<Event>>> table = new HashMap<>();
    private final Shards shards;
    private final Owners owners;
    private final Broadcasts all;
    private final Merges merges;

    Routes(Shards shards) {
        this.shards = shards;
        owners = new Owners(shards);
        all = new Broadcasts(shards);
        merges = new Merges(shards);
        Placement placement = new Placement(shards);

        // To one shard.
        row("operator operators whoami date wait", to(call -> shards.home()));
        row("firms", to(call -> shards.any()));
        row("buy sell cross book bands ladder chart extend release settings", to(this::target));
        row("block block-at-close basis-cross efp efr substitution transfer guarantee", to(this::target));
        row("explain settle resettle front-month final", to(this::target));
        row("list", placement::list);
        row("strategy", placement::strategy);
        row("quote", to(owners::quote));
        row("position", to(owners::positions));
        row("amend cancel", once(to(owners::order)));
        row("review consent adjust bust uphold", once(to(owners::trade)));
        row("exclude", once(to(call -> call.value("order").isPresent() ? target(call) : owners.trade(call))));
        row("take", once(to(call -> owners.showing(call, 1, "negotiated", "guarantee"))));
        row("retract", once(to(owners::report)));

        // To every shard, or to none if one is away.
        row("firm", all::admit);
        row("enable day", all::everywhere);
        row(
                "set",
                call -> isOfFirm(call, 1) ? all.everywhere(call) : target(call).run(call));
        row(
                "underlying",
                call -> shards.listing(name(call, 1))
                        .map(shard -> shard.run(call))
                        .orElseGet(() -> all.everywhere(call)));
        row(
                "table",
                call -> is(call, "APPLY", "ROLLBACK")
                        ? all.changeTables(call)
                        : shards.any().run(call));
        row(
                "approval",
                call -> call.operand(1).isPresent()
                        ? all.everywhere(call)
                        : shards.any().run(call));
        row("approve withdraw", once(call -> all.decide(call, owners.showing(call, 1, "changes", "change"))));
        row("resume position-limit", call -> ofTarget(call, 1, all::whereKnown));
        row("emergency", this::emergency);

        // To every shard that can be reached.
        row("kill snapshot", all::reachable);
        row("halt", call -> ofTarget(call, 1, all::reachable));
        row("mass-cancel", call -> call.operand(1).isPresent() ? target(call).run(call) : all.reachable(call));

        // Merged, unless they ask about one symbol or product.
        row("status instruments halts changes emergencies negotiated reviews", merges::joined);
        row("reportable position-limits members digest", merges::joined);
        row("orders statistics settlements", narrowed(merges::joined));
        row("positions", narrowed(merges::positions));
        row("trades", narrowed(call -> merges.newestFirst(call, "record")));
        row("alerts", call -> merges.newestFirst(call, "alert"));
        row("audit", call -> merges.newestFirst(call, "entry"));
        row("overview", merges::overview);
        row("report", merges::report);
    }

    Set<String> verbs() {
        return table.keySet();
    }

    List<Event> run(Call call) {
        boolean overruled = call.shard().isPresent()
                && switch (call.verb()) {
                    case "list", "strategy", "firm", "operator", "approve", "withdraw", "report" -> false;
                    case "emergency" -> !is(call, "LIFT");
                    default -> true;
                };
        return overruled
                ? shards.named(call.shard().orElseThrow()).run(call)
                : requireNonNull(table.get(call.verb())).apply(call);
    }

    private List<Event> emergency(Call call) {
        if (is(call, "LIFT")) {
            return once(lift -> all.lift(lift, owners.showing(lift, 2, "emergencies", "measure")))
                    .apply(call);
        }
        if (is(call, "DAY", "HOURS") || isOfFirm(call, 2)) {
            return all.everywhere(call);
        }
        if (is(call, "BANDS", "SETTLE")) {
            return shards.of(name(call, 2)).run(call);
        }
        return ofTarget(call, 2, is(call, "HALT") ? all::reachable : all::whereKnown);
    }

    /** A symbol or a product has one shard, and an underlying may have several. */
    private List<Event> ofTarget(Call call, int place, Function<Call, List<Event>> ofUnderlying) {
        String name = name(call, place);
        return shards.listing(name).isPresent() || shards.rules().product(name).isPresent()
                ? shards.of(name).run(call)
                : ofUnderlying.apply(call);
    }

    private Function<Call, List<Event>> narrowed(Function<Call, List<Event>> merged) {
        return call -> call.value("symbol")
                .or(() -> call.value("target"))
                .or(() -> call.operand(is(call, "INDICATIVE") ? 2 : 1))
                .map(name -> shards.of(name).run(call))
                .orElseGet(() -> merged.apply(call));
    }

    /** For a command that goes to whichever shard has what it names, which its first run may have taken away. */
    private Function<Call, List<Event>> once(Function<Call, List<Event>> route) {
        return call -> {
            List<Event> repeats = call.receipt().isEmpty()
                    ? List.of()
                    : shards.each(shard -> shard.repeat(call)).stream()
                            .flatMap(answer -> answer.events().stream())
                            .toList();
            return repeats.isEmpty() ? route.apply(call) : repeats;
        };
    }

    private Shard target(Call call) {
        return shards.of(name(call, 1));
    }

    private void row(String verbs, Function<Call, List<Event>> route) {
        Stream.of(verbs.split(" ")).forEach(verb -> table.put(verb, route));
    }

    private static Function<Call, List<Event>> to(Function<Call, Shard> owner) {
        return call -> owner.apply(call).run(call);
    }

    private static String name(Call call, int place) {
        return call.operand(place).orElse("");
    }

    private static boolean is(Call call, String... actions) {
        return List.of(actions).contains(name(call, 1));
    }

    private static boolean isOfFirm(Call call, int place) {
        return name(call, place).startsWith(FIRM);
    }
}
