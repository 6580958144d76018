package dev.carnet.demo;

import dev.carnet.cli.DeviceOption;
import dev.carnet.http.HttpApi;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.serve.Service;
import dev.carnet.server.LiveNode;
import dev.carnet.text.BadInputException;
import dev.carnet.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.agrona.IoUtil;

/** {@code carnet demo --live}: a real venue on a rehearsal clock, with simulated firms trading on it. */
public record LiveDemo(DeviceOption device, HttpApi.Options api, PrintWriter out, PrintWriter err) {
    /** Bonds and rates are trading, and equities are about to have their opening auction. */
    private static final Instant MONDAY_MORNING = LocalDateTime.parse("2026-03-02T09:29:50")
            .atZone(TradingDay.MONTREAL)
            .toInstant();

    /** Runs until it is stopped, and gives the exit status. With no folder it uses a temporary one. */
    public int run(Optional<Path> kept) throws IOException {
        kept.ifPresent(LiveDemo::requireNew);
        Path dir = kept.isPresent() ? kept.get() : Files.createTempDirectory("carnet-demo-");
        return Service.run(dir, err, service -> {
            if (kept.isEmpty()) {
                service.<AutoCloseable>own(() -> IoUtil.delete(dir.toFile(), true));
            }
            start(service, dir);
        });
    }

    private void start(Service service, Path dir) throws IOException {
        LiveNode node = service.startNode(new LiveNode.Options(dir, device::createUpTo).clock(MONDAY_MORNING));
        Service.Control control = service.startControl(Rulebook.shipped(), node, api);
        Floor floor = service.own(new Floor(control.desk(), service::log));
        floor.open(node.aeron(), service::fail);
        String token = TextFile.read(dir.resolve(LiveNode.ADMIN_TOKEN)).strip();
        out.println("""
                A venue is open, on a rehearsal clock. Its firms and its prices are simulated.

                The console:  %s

                Or, from another terminal:
                  carnet ctl --dir %2$s book CGBM26
                  carnet ctl --dir %2$s set CGBM26 x=0.05 y=0.03
                  carnet ctl --dir %2$s kill MAPLE

                Ctrl-C stops it.""".formatted(control.url().resolve("/#token=" + token), forShell(dir)));
        out.flush();
    }

    private static String forShell(Path dir) {
        String text = dir.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Made-up orders must never reach a venue that someone relies on. */
    private static void requireNew(Path dir) {
        if (!Files.isDirectory(dir)) {
            return;
        }
        try (Stream<Path> files = Files.list(dir)) {
            if (files.findAny().isPresent()) {
                throw new BadInputException("carnet: the demo needs a new or empty folder, and " + dir + " is not");
            }
        } catch (IOException e) {
            throw new BadInputException(TextFile.cause(e)).at(dir.toString());
        }
    }
}
