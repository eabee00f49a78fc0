package org.tauforge.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Runs the same work on several threads. The caller only waits, so it answers an interruption at once, even while one
 * replication takes minutes.
 */
public final class Workers {
    private Workers() {}

    /**
     * Returns when the work has ended on every thread, and throws the first failure if there was one.
     *
     * @throws CancellationException if the caller is interrupted. It stays so, and the threads end at their next
     *     {@link #stopIfInterrupted}.
     */
    public static void run(int threads, Runnable work) {
        stopIfInterrupted();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Thread> workers = new ArrayList<>();
        try {
            for (int number = 1; number <= threads; number++) {
                Thread worker = new Thread(work, "tauforge-" + number);
                worker.setDaemon(true);
                worker.setUncaughtExceptionHandler((thread, cause) -> failure.compareAndSet(null, cause));
                workers.add(worker);
                worker.start();
            }
            for (Thread worker : workers) {
                worker.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            workers.forEach(Thread::interrupt);
        }
        stopIfInterrupted();
        Throwable first = failure.get();
        if (first != null) {
            throw unchecked(first);
        }
    }

    /** Throws a {@link CancellationException} if this thread has been interrupted. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the simulation was interrupted");
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException own ? own : new IllegalStateException(failure);
    }
}
