package dev.carnet.shards;

import static dev.carnet.transport.Channels.CLUSTER;

import dev.carnet.rules.Table;
import dev.carnet.text.Addresses;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import dev.carnet.transport.Channels;
import java.net.InetSocketAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Which products trade on which node.
 *
 * @param rows the first is home, which has the operators and every product that no row names
 */
public record ShardFile(Path file, List<Row> rows) {
    static final int MOST = 32;

    private static final List<String> COLUMNS = List.of("shard", "node", "token-file", "products");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,31}");
    private static final Pattern BETWEEN = Pattern.compile("[ ,;]+");

    /** A shard. Sessions log on at its channel. */
    public record Row(String name, String channel, Path tokenFile, Set<String> products) {}

    /** Refuses a wrong file with a {@link BadInputException} that gives the line and the cause. */
    public static ShardFile read(Path file) {
        List<Table.Row> lines = Table.parse(file.toString(), TextFile.read(file), COLUMNS, true);
        if (lines.isEmpty() || lines.size() > MOST) {
            throw new BadInputException("a venue has from 1 to " + MOST + " shards").at(file.toString());
        }
        List<Row> rows = new ArrayList<>();
        Set<InetSocketAddress> addresses = new HashSet<>();
        for (Table.Row line : lines) {
            Row row = new Row(
                    line.get("shard", ShardFile::name),
                    line.get("node", cell -> channel(cell, addresses)),
                    line.get("token-file", cell -> tokenFile(file, cell)),
                    new TreeSet<>(items(Names.upper(line.text("products")))));
            line.require(rows.isEmpty() || !row.products.isEmpty(), "only the first shard may name no product");
            for (Row earlier : rows) {
                line.require(!earlier.name.equals(row.name), "two shards are named " + row.name);
                row.products.forEach(product ->
                        line.require(!earlier.products.contains(product), product + " is also on " + earlier.name));
            }
            rows.add(row);
        }
        return new ShardFile(file, List.copyOf(rows));
    }

    public List<String> channels() {
        return rows.stream().map(Row::channel).toList();
    }

    private Row home() {
        return rows.get(0);
    }

    Row of(String product) {
        return rows.stream()
                .filter(row -> row.products.contains(product))
                .findFirst()
                .orElse(home());
    }

    private static String name(String cell) {
        if (!NAME.matcher(cell).matches()) {
            throw new BadInputException(
                    "a shard's name is up to 32 letters and digits, with . _ or - after the first, not "
                            + Names.quote(cell));
        }
        return Names.lower(cell);
    }

    private static String channel(String cell, Set<InetSocketAddress> taken) {
        boolean marked = Names.lower(cell).startsWith(CLUSTER);
        List<String> members = items(marked ? cell.substring(CLUSTER.length()) : cell);
        if (members.isEmpty()) {
            throw new BadInputException("the cell is empty");
        }
        for (String member : members) {
            InetSocketAddress address = Addresses.endpoint(member, 1)
                    .orElseThrow(() -> new BadInputException(Names.quote(member) + " is not HOST:PORT"));
            if (!taken.add(address)) {
                throw new BadInputException(member + " is there twice");
            }
        }
        return (marked || members.size() > 1 ? CLUSTER : Channels.UDP) + String.join(",", members);
    }

    private static Path tokenFile(Path file, String cell) {
        if (cell.isEmpty()) {
            throw new BadInputException("the cell is empty");
        }
        try {
            return file.toAbsolutePath().resolveSibling(cell);
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(cell) + " is no path");
        }
    }

    private static List<String> items(String cell) {
        return BETWEEN.splitAsStream(cell).filter(item -> !item.isEmpty()).toList();
    }
}
