package dev.carnet.bench.fix;

import dev.carnet.fix.SessionStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import quickfix.ConfigError;
import quickfix.FileStoreFactory;

/** Sends the same orders to the gateway and to two bare acceptors, which take turns at going first. */
final class Contest {
    private Contest() {}

    static Throughput run(Path dir, int orders, int warmUps, int rounds) throws IOException, ConfigError {
        try (GatewayVenue venue = GatewayVenue.start(Files.createDirectories(dir.resolve("venue")));
                BareAcceptor sameStore = new BareAcceptor(settings -> SessionStore.factory(dir.resolve("same")));
                BareAcceptor fileStore = new BareAcceptor(settings -> {
                    settings.setString(
                            FileStoreFactory.SETTING_FILE_STORE_PATH,
                            dir.resolve("stock").toString());
                    return new FileStoreFactory(settings);
                });
                Initiator toGateway = new Initiator(venue.port(), venue.secret(), true);
                Initiator toSameStore = new Initiator(sameStore.port(), venue.secret(), false);
                Initiator toFileStore = new Initiator(fileStore.port(), venue.secret(), false)) {
            List<Initiator> initiators = List.of(toGateway, toSameStore, toFileStore);
            List<Throughput.Round> timed = new ArrayList<>();
            for (int round = 0; round < warmUps + rounds; round++) {
                long[] ns = new long[initiators.size()];
                for (int turn = 0; turn < ns.length; turn++) {
                    int next = (round + turn) % ns.length;
                    ns[next] = initiators.get(next).timeNs(orders);
                }
                timed.add(new Throughput.Round(ns[0], ns[1], ns[2]));
            }
            return new Throughput(orders, timed.subList(warmUps, timed.size()));
        }
    }
}
