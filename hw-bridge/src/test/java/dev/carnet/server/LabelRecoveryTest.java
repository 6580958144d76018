package dev.carnet.server;

import static dev.carnet.client.Prices.NONE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.Side;
import dev.carnet.session.Credential;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelRecoveryTest implements SessionListener {
    private static final Logon LOGON = Logon.to("aeron:ipc", "AAA", "secret").fromReport(1);

    private final List<String> labels = new ArrayList<>();

    @Override
    public void onLabelled(DirectBuffer buffer, int offset) {
        labels.add(
                buffer.getStringWithoutLengthAscii(offset, Session.LABEL_BYTES).trim());
    }

    @Test
    void labelsComeBackFromASnapshotAndFromTheJournalAfterIt(@TempDir Path dir, @TempDir Path elsewhere)
            throws IOException {
        Path crashed;
        String digest;
        try (Rig rig = new Rig(Rig.options(dir)).open()) {
            rig.link
                    .control()
                    .put(Credential.key("AAA"), Credential.of(0, "secret").toBytes());
            rig.link.control().commit(2);
            rig.link.sync();
            rig.node.admitFirms();
            try (Session session = Session.logon(rig.node.aeron(), LOGON, new NodeListener() {})) {
                label(session, "before").order(0, 1, 0, Side.BUY, 10, 100).send();
                session.sync();
                rig.node.snapshot();
                label(session, "after").replace(0, 1, 5, NONE, 10);
                session.sync();
                digest = rig.node.digest();
                crashed = Rig.copy(dir, elsewhere.resolve("crashed"));
            }
        }

        assertThat(List.of(Rig.replayed(crashed), Rig.recovered(crashed))).containsOnly(digest);
        try (Rig rig = new Rig(Rig.options(crashed))) {
            rig.node.admitFirms();
            try (Session session = Session.logon(rig.node.aeron(), LOGON, this)) {
                session.sync();
                assertThat(labels).containsExactly("before", "after");
                assertThat(session.nextReport()).isEqualTo(5);
            }
        }
    }

    private static OrderWriter label(Session session, String text) {
        session.label(new UnsafeBuffer(text.getBytes(US_ASCII)), 0, text.length());
        return session.orders();
    }
}
