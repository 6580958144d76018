package dev.carnet.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchingTest {
    @Test
    void aWatchIsNotJournalledAndLeavesTheStateThatAReplayGives(@TempDir Path dir) throws IOException {
        String digest;
        try (Rig rig = new Rig(Rig.options(dir)).open()) {
            rig.link.control().keepTape(0, 1_000);
            rig.link.control().commit(2);
            rig.trade(1, 300);
            long sequence = rig.link.sync();
            long record = rig.node.snapshot();
            for (int instrument = -1; instrument < 3; instrument++) {
                rig.link.control().queryWatch(instrument, 5, true);
            }
            assertThat(rig.link.sync()).isEqualTo(sequence);
            assertThat(rig.node.snapshot()).as("only the ping").isEqualTo(record + 1);
            assertThat(rig.trade(2, 300).rejections).isNotEmpty();
            digest = rig.node.digest();
        }
        assertThat(Rig.replayed(dir)).isEqualTo(digest);
        assertThat(Rig.recovered(dir)).isEqualTo(digest);
    }
}
