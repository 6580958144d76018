package dev.carnet.server;

import dev.carnet.journal.Setup;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;

/** The state of a standalone venue that was in a member's folder, with which a new cluster starts. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Inheritance(Setup setup, String digest, byte[] state) {
    static Optional<Inheritance> find(LiveNode.Options options) throws IOException {
        try (Recovery past = new Recovery(options.dir, options.devices)) {
            past.loadNewest();
            past.replay();
            if (past.number() == 0) {
                return Optional.empty();
            }
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            past.replica().save(new DataOutputStream(state));
            Setup setup = new Setup(past.replica().capacity(), past.clockOffsetNs());
            return Optional.of(new Inheritance(setup, past.digest(), state.toByteArray()));
        }
    }
}
