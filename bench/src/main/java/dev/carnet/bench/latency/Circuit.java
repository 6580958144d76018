package dev.carnet.bench.latency;

/** Something that answers each request once, in turn, by telling the {@link Answers} that it was made with. */
interface Circuit extends AutoCloseable {
    /** Requests count from 0. It may take answers while it waits for room. */
    void send(long number);

    void poll();

    /** Throws unless all has gone as it should. */
    void check();

    @Override
    void close();

    interface Answers {
        /** Stands for the cycles of an answer that no device gave. */
        int NO_CYCLES = -1;

        void answered(int cycles);
    }
}
