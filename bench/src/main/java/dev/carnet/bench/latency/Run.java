package dev.carnet.bench.latency;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives the paths short turns, one after another. A virtual machine's processors may be moved nearer to each other or
 * further apart at any time, which changes a round trip threefold; in turns, every path meets the same machine.
 */
record Run(List<Lane> lanes) {
    private static final double TURN_SECONDS = 0.1;
    private static final int FEWEST_TURNS = 10;
    private static final int FASTEST = 50_000_000;

    /** With {@code sweep}, the rate doubles until no path can keep up. */
    List<Measurement> measure(int rate, double seconds, double warmUpSeconds, boolean sweep) {
        lanes.forEach(Lane::open);
        play(lanes, rate, warmUpSeconds);
        List<Measurement> all = new ArrayList<>();
        List<Lane> keepingUp = lanes;
        for (long next = rate; !keepingUp.isEmpty() && next <= (sweep ? FASTEST : rate); next *= 2) {
            play(keepingUp, (int) next, seconds);
            List<Lane> played = keepingUp;
            keepingUp = new ArrayList<>();
            for (Lane lane : played) {
                Measurement made = lane.measurement((int) next);
                all.add(made);
                if (!made.isSaturated()) {
                    keepingUp.add(lane);
                }
            }
        }
        return all;
    }

    private void play(List<Lane> playing, int rate, double seconds) {
        playing.forEach(Lane::reset);
        int turns = Math.max(FEWEST_TURNS, (int) (seconds / TURN_SECONDS));
        for (int turn = 0; turn < turns; turn++) {
            for (Lane lane : playing) {
                lane.play(rate, seconds / turns, turn, turns);
                lanes.forEach(Lane::poll);
            }
        }
    }
}
