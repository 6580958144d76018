package dev.carnet.shards;

import static java.util.stream.Collectors.joining;

import dev.carnet.rules.Rulebook;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.venue.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a shard's store says of its place in the venue, against which a file is checked. */
final class Charter {
    private static final String KEY = "shard";

    private final ShardFile file;

    Charter(ShardFile file) {
        this.file = file;
    }

    /** Whether this is the file that the shard was last started with, its addresses aside. */
    boolean isRecorded(Shard shard) {
        return recorded(shard)
                .map(fields -> layout().equals(fields.get("layout")))
                .orElse(false);
    }

    /** @throws BadInputException if the node is not the shard that the file says, or would lose an instrument */
    void check(Shard shard, Shard home) {
        Map<String, String> fields = recorded(shard).orElse(Map.of());
        if (fields.isEmpty()) {
            require(
                    !namesKnownTo(home).contains(shard.name()),
                    "the node given for " + shard.name() + " has never been that shard");
        } else {
            require(
                    shard.name().equals(fields.get("name")),
                    "the node given for " + shard.name() + " is the shard " + fields.get("name"));
            List<String> names = namesKnownTo(shard);
            List<String> given = file.rows().stream().map(ShardFile.Row::name).toList();
            for (String name : names) {
                require(given.contains(name), "the shard " + name + " is missing");
                // Home has the operators, and the FIX gateway knows each shard by its place.
                require(
                        given.indexOf(name) == names.indexOf(name),
                        "the shards must stay in the order " + String.join(", ", names) + "; add new ones at the end");
            }
        }
        for (String product : shard.listedProducts()) {
            String owner = file.of(product).name();
            require(
                    owner.equals(shard.name()),
                    product + " is listed on " + shard.name() + ", and cannot move to " + owner);
        }
    }

    void checkProducts(Rulebook rules) {
        for (ShardFile.Row row : file.rows()) {
            for (String product : row.products()) {
                require(rules.product(product).isPresent(), "there is no product " + Names.quote(product));
            }
        }
    }

    void record(Shard shard) {
        String names = file.rows().stream().map(ShardFile.Row::name).collect(joining(" "));
        shard.ask(venue -> {
            venue.store().put(KEY, Map.of("name", shard.name(), "shards", names, "layout", layout()));
            venue.commit();
            return true;
        });
    }

    private String layout() {
        return file.rows().stream()
                .map(row -> row.name() + "=" + String.join(",", row.products()))
                .collect(joining(" "));
    }

    private static List<String> namesKnownTo(Shard shard) {
        return recorded(shard)
                .map(fields -> List.of(Fields.required(fields, "shards").split(" ")))
                .orElse(List.of());
    }

    private static Optional<Map<String, String>> recorded(Shard shard) {
        return shard.stored(KEY);
    }

    private void require(boolean condition, String why) {
        if (!condition) {
            throw new BadInputException(why).at(file.file().toString());
        }
    }
}
