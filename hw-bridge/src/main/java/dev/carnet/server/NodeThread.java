package dev.carnet.server;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.threads.Threads;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.agrona.LangUtil;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/**
 * Runs a sequencer until it is closed or anything fails. Agrona's runner would go on after an error, and stops a
 * thread by interrupting it, which closes the file that it is writing.
 */
final class NodeThread {
    private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean stopping;

    static IdleStrategy usualIdle(boolean busySpin) {
        return busySpin ? new BusySpinIdleStrategy() : new BackoffIdleStrategy(100, 200, 1_000, 1_000_000);
    }

    void start(Sequencer sequencer, IdleStrategy idle, Consumer<Throwable> onFailure) {
        Thread thread = Threads.daemon(() -> {
            run(sequencer, idle);
            ended.complete(null);
            if (failure.get() != null) {
                onFailure.accept(failure.get());
            }
        });
        thread.setName("carnet-node");
        thread.start();
    }

    /** Runs a task between two duty cycles, and waits for it. One that throws stops the node. */
    <T> T call(Callable<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        errands.add(() -> {
            try {
                result.complete(task.call());
            } catch (Exception e) {
                LangUtil.rethrowUnchecked(e);
            }
        });
        CompletableFuture.anyOf(result, ended).join();
        if (!result.isDone()) {
            checkHealth();
        }
        return result.join();
    }

    void fail(Throwable cause) {
        failure.compareAndSet(null, cause instanceof CompletionException ? cause.getCause() : cause);
        stopping = true;
    }

    void checkHealth() {
        Throwable cause = failure.get();
        if (cause != null) {
            throw new NodeUnavailableException("the node has stopped: " + cause.getMessage(), cause);
        }
        if (stopping) {
            throw new NodeUnavailableException("the node is closed");
        }
    }

    void stop() {
        stopping = true;
        ended.join();
    }

    private void run(Sequencer sequencer, IdleStrategy idle) {
        try {
            while (!stopping) {
                idle.idle(sequencer.doWork());
                Runnable errand = errands.poll();
                if (errand != null) {
                    errand.run();
                }
            }
            if (failure.get() == null) {
                sequencer.end();
            }
        } catch (Throwable e) {
            fail(e);
        }
    }
}
