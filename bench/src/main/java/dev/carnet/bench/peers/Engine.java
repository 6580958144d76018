package dev.carnet.bench.peers;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Recording;
import dev.carnet.bench.flow.TradeDigest;
import java.util.List;

/** One open book of a matching engine, driven by one thread. */
interface Engine {
    /** Writes commands out in the form in which this engine takes them. */
    Tape encode(List<Command> commands);

    TradeDigest.Sum trades();

    /** The commands that the engine has refused. A flow gives it no cause to. */
    long refusals();

    /** Commands that are ready to run, once. */
    interface Tape {
        int BATCH = Recording.BATCH;

        /** Runs the next few commands and reads their events. Returns whether any commands are left. */
        boolean playBatch();

        default void play() {
            boolean more = true;
            while (more) {
                more = playBatch();
            }
        }
    }
}
