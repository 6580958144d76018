package dev.carnet.threads;

/** The threads that Carnet starts. Their owners stop them, so none keeps a JVM running. */
public final class Threads {
    private Threads() {}

    /** A thread that has yet to start, for a caller that names it, as Aeron and Agrona do. */
    public static Thread daemon(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread daemon(String name, Runnable task) {
        Thread thread = daemon(task);
        thread.setName(name);
        return thread;
    }

    /** Waits for a thread to end. An interrupt ends the wait, and stays set. */
    public static void join(Thread thread) {
        join(thread, 0);
    }

    /** As {@link #join(Thread)}, for a limited time. */
    public static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
