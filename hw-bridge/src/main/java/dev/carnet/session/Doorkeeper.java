package dev.carnet.session;

import dev.carnet.node.Node;
import dev.carnet.sbe.session.Ending;
import dev.carnet.server.Members;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Checks names and secrets, and remembers failures by host and name, so that one host cannot lock out another. */
final class Doorkeeper {
    private static final int MAX_FAILURES = 5;
    private static final long MEMORY_NS = TimeUnit.SECONDS.toNanos(10);
    private static final int MAX_REMEMBERED = 4096;

    /** Stands in for an unknown name's, so that the answer takes as long. */
    private final Credential decoy = Credential.of(0, Credential.newSecret());

    private final List<Credential> trusted = new CopyOnWriteArrayList<>();
    private final Map<String, Failures> failures = new LinkedHashMap<>();
    private final Node node;

    private record Failures(int count, long lastNs) {}

    Doorkeeper(Node node) {
        this.node = node;
    }

    void trustControl(String secret) {
        trusted.add(Credential.of(Credential.CONTROL, secret));
    }

    /** Gives the reason to refuse; or null, having set the connection's firm and credential. */
    @Nullable
    Ending check(Connection connection, String secret, long nowNs) {
        String key = Credential.key(connection.name);
        if (key.equals(Credential.key(Credential.ADMIN)) && trusted.stream().anyMatch(each -> each.matches(secret))) {
            connection.firm = Credential.CONTROL;
            return null;
        }
        String caller = Replies.host(connection.image) + " " + key;
        Failures past = failures.get(caller);
        int count = past == null || nowNs - past.lastNs() > MEMORY_NS ? 0 : past.count();
        if (count >= MAX_FAILURES) {
            return Ending.TOO_MANY_FAILURES;
        }
        failures.remove(caller);
        for (String place : places(connection.name)) {
            byte[] stored = node.stored(place);
            Credential credential = Credential.fromBytes(stored).orElse(decoy);
            if (credential.matches(secret)) {
                connection.firm = credential.firm();
                connection.credential = stored;
                return null;
            }
        }
        if (failures.size() == MAX_REMEMBERED) {
            failures.remove(failures.keySet().iterator().next());
        }
        failures.put(caller, new Failures(count + 1, nowNs));
        return Ending.BAD_CREDENTIAL;
    }

    /** The firm that logs on by a name; negative if none does. */
    int firmNamed(String name) {
        return Credential.fromBytes(node.stored(Credential.key(name)))
                .map(Credential::firm)
                .orElse(Ledger.NO_FIRM);
    }

    /** Whether the credential that admitted a connection still stands. */
    boolean stillAdmits(Connection connection) {
        return connection.credential.length == 0
                || places(connection.name).stream()
                        .anyMatch(key -> Arrays.equals(connection.credential, node.stored(key)));
    }

    /** The keys under which a name's credential may be. */
    private static List<String> places(String name) {
        String key = Credential.key(name);
        return key.equals(Credential.key(Credential.ADMIN)) ? Credential.adminKeys(Members.MOST) : List.of(key);
    }
}
