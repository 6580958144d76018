package dev.carnet.serve;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.server.LiveNode;
import dev.carnet.session.Credential;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import dev.carnet.transport.Channels;
import dev.carnet.venue.Event;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Host;
import dev.carnet.venue.Venue;
import io.aeron.Aeron;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A node in another process, reached over UDP. The folder is read at each try, since a restarted node may have another
 * port, and the token may have been renewed.
 *
 * @param given the channel of a node that does not share the folder
 */
record RemoteHost(Aeron aeron, Path dir, Optional<String> given, Path tokenFile) implements Host {

    /** @param endpoint HOST:PORT */
    RemoteHost(Aeron aeron, Path dir, Optional<String> endpoint) {
        this(aeron, dir, endpoint.map(Channels.UDP::concat), dir.resolve(LiveNode.ADMIN_TOKEN));
    }

    String channel() {
        return given.or(() -> lines(dir.resolve(LiveNode.CHANNELS)).stream()
                        .filter(line -> line.startsWith(Channels.UDP))
                        .findFirst())
                .orElseThrow(() -> new NodeUnavailableException("the node in " + dir + " does not listen on UDP"));
    }

    @Override
    public NodeLink connect(NodeListener listener) {
        String channel = channel();
        String token = String.join("", lines(tokenFile));
        if (token.length() > Logon.MAX_TEXT_BYTES / 2) {
            throw new NodeUnavailableException(tokenFile + " holds more than a token");
        }
        return Session.logon(aeron, Logon.to(channel, Credential.ADMIN, token), listener);
    }

    @Override
    public boolean isMember() {
        return given.filter(channel -> channel.startsWith(Channels.CLUSTER)).isPresent();
    }

    @Override
    public OptionalLong timeNs() {
        return OptionalLong.empty();
    }

    @Override
    public void snapshot(Venue venue) {
        askForSnapshot(venue);
    }

    /** The node takes one whenever this value changes. */
    static void askForSnapshot(Venue venue) {
        venue.store()
                .put(
                        LiveNode.SNAPSHOT_KEY,
                        Fields.write(Map.of("asked", venue.now().toString())));
        venue.commit();
        venue.emit(venue.event(Event.Kind.SNAPSHOT).with("status", "requested"));
    }

    private static List<String> lines(Path file) {
        try {
            return TextFile.read(file).strip().lines().toList();
        } catch (BadInputException e) {
            throw new NodeUnavailableException("cannot reach a node: " + e.getMessage());
        }
    }
}
