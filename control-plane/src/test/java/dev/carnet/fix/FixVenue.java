package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.Session;
import dev.carnet.serve.Serving;
import dev.carnet.server.LiveNode;
import dev.carnet.text.Names;
import dev.carnet.text.TextFile;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * {@code carnet serve --fix-port 0} at 10:00 on 2026-03-02, for a class of tests: {@code @RegisterExtension static final
 * FixVenue venue = new FixVenue()}. It has room for 64 firms, so that each test can have its own.
 */
final class FixVenue implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private final Map<String, String> secrets = new HashMap<>();
    private final Deque<AutoCloseable> clients = new ArrayDeque<>();
    private final String[] options;
    private Path dir;
    private Serving serving;

    FixVenue(String... options) {
        this.options = Stream.concat(
                        Stream.of("--fix-port=0", "--clock=2026-03-02T10:00", "--max-firms=64"), Stream.of(options))
                .toArray(String[]::new);
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        dir = Files.createTempDirectory("carnet-fix");
        start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<AutoCloseable> all = List.copyOf(clients);
        clients.clear();
        CloseHelper.closeAll(all);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        stop();
        IoUtil.delete(dir.toFile(), true);
    }

    void start() {
        serving = new Serving(dir, options);
    }

    void stop() {
        serving.close();
    }

    /** Starts again with the clock further on. */
    void restartAt(String time) {
        stop();
        options[1] = "--clock=" + time;
        start();
    }

    Path dir() {
        return dir;
    }

    URI url() {
        return URI.create(TextFile.read(dir.resolve(FixGateway.URL_FILE)).strip());
    }

    /** What a command that must be accepted prints. */
    String ctl(String command) {
        return Serving.accepted(dir, command);
    }

    /** A new firm is admitted. */
    String secret(String firm) {
        return secrets.computeIfAbsent(Names.upper(firm), name -> admit(dir, name));
    }

    static String admit(Path dir, String firm) {
        Matcher secret = Pattern.compile("secret=\"?([^\\s\"]+)").matcher(Serving.accepted(dir, "firm " + firm));
        assertThat(secret.find()).isTrue();
        return secret.group(1);
    }

    /** Not yet logged on. It is closed, and checked for Rejects, after the test. */
    FixFirm firm(String name, Version version) {
        return own(new FixFirm(this::url, name, secret(name), version));
    }

    FixFirm logon(String name, Version version) {
        return firm(name, version).logon();
    }

    /** A firm's session in SBE. */
    Session sbe(String name, NodeListener listener) {
        String driver = TextFile.read(dir.resolve(LiveNode.AERON_DIR)).strip();
        Aeron aeron = own(Aeron.connect(new Aeron.Context().aeronDirectoryName(driver)));
        return own(Session.logon(aeron, Logon.to(CommonContext.IPC_CHANNEL, name, secret(name)), listener));
    }

    <T extends AutoCloseable> T own(T client) {
        clients.push(client);
        return client;
    }
}
