package dev.carnet.shards;

import static java.util.stream.Collectors.joining;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Table;
import dev.carnet.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the one shard that has what a command names. */
record Owners(Shards shards) {
    private static final Pattern TRADE = Pattern.compile("T?(\\d{1,18})");

    /** An order is cancelled even while another shard, which might have one of that id, is away. */
    Shard order(Call call) {
        String id = call.words().get(1);
        return only(id, false, shard -> shard.ask(venue -> venue.labels().isKnown(id, call.value("firm"))));
    }

    Shard trade(Call call) {
        String name = call.operand(1).orElseThrow();
        Matcher number = TRADE.matcher(name);
        if (!number.matches()) {
            return shards.of(name);
        }
        long id = Long.parseLong(number.group(1));
        return only(
                name, true, shard -> shard.ask(venue -> venue.tape().find(id).isPresent()));
    }

    /** The shard whose answer to an inquiry has one of the command's operands in a field. */
    Shard showing(Call call, int place, String inquiry, String field) {
        String name = call.operand(place).orElseThrow();
        return call.shard()
                .map(shards::named)
                .orElseGet(() -> only(
                        name,
                        true,
                        shard -> shard.run(call.inquiry(inquiry)).stream()
                                .anyMatch(event -> event.text(field).equals(name))));
    }

    /** Of a trade off the book. */
    Shard report(Call call) {
        String id = call.words().get(1);
        return only(
                id,
                false,
                shard -> shard.run(call.inquiry("negotiated")).stream()
                        .anyMatch(event -> event.text("id").equals(id)
                                && call.value("firm").equals(Optional.of(event.text("firm")))));
    }

    Shard quote(Call call) {
        return common(
                "a quote",
                Stream.concat(
                        call.operand(1).stream(), call.pairs().keySet().stream().map(Names::upper)));
    }

    Shard positions(Call call) {
        return common(
                "a table of positions",
                call.attachment().isBlank()
                        ? call.operand(1).stream()
                        : Table.parse("positions", call.attachment(), List.of("symbol"), true).stream()
                                .map(row -> row.get("symbol", Names::upper)));
    }

    /** The shard of symbols that go together. Those that are not listed are for it to refuse. */
    Shard common(String what, Stream<String> symbols) {
        Map<Shard, String> found = new LinkedHashMap<>();
        List<String> names = symbols.toList();
        names.forEach(symbol -> shards.listing(symbol).ifPresent(shard -> found.putIfAbsent(shard, symbol)));
        Refusal.unless(
                found.size() <= 1,
                what + " cannot span shards: "
                        + found.entrySet().stream()
                                .map(each -> each.getValue() + " is on "
                                        + each.getKey().name())
                                .collect(joining(", and ")));
        return found.keySet().stream().findFirst().orElseGet(() -> shards.of(""));
    }

    /** @param counted whether each shard counts such names for itself, so that one that is away is likely to have it too */
    private Shard only(String name, boolean counted, Predicate<Shard> has) {
        Set<Shard> found = ConcurrentHashMap.newKeySet();
        List<Refusal> refusals = new CopyOnWriteArrayList<>();
        List<Shards.Answer> answers = shards.each(shard -> {
            try {
                if (has.test(shard)) {
                    found.add(shard);
                }
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
            return List.of();
        });
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        List<Shard> owners = shards.all().stream().filter(found::contains).toList();
        Refusal.unless(owners.size() <= 1, Shards.names(owners) + " each have " + name + "; give shard=");
        for (Shards.Answer answer : answers) {
            if (answer.silence().isPresent() && (counted || owners.isEmpty())) {
                throw new NodeUnavailableException("the shard " + answer.shard().name() + " is away, and may have "
                        + name + "; if another is meant, give shard=");
            }
        }
        return owners.isEmpty() ? shards.any() : owners.get(0);
    }
}
