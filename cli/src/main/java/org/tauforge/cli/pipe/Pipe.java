package org.tauforge.cli.pipe;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;

/**
 * Serves one client, a call at a time, as docs/pipe.md describes. Calls run on a thread of their own, so that this one can
 * hear a test's values, a cancellation, or the end of the input meanwhile. It is public for the command line alone.
 */
public final class Pipe {
    /** How long a cancelled call may take to stop and to save its checkpoint. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Wire wire;
    private final Callbacks callbacks;
    private final Answers answers;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private Future<?> running = CompletableFuture.completedFuture(null);

    private Pipe(Wire wire) {
        this.wire = wire;
        callbacks = new Callbacks(wire);
        answers = new Answers(wire, callbacks);
    }

    /**
     * Serves until the input ends, or until a cancelled call will not stop. The process then ends, and the call with it.
     *
     * @param spool a folder for outgoing arrays, if the client can read only text from a process
     */
    public static void serve(InputStream in, PrintStream out, @Nullable Path spool) {
        Pipe pipe = new Pipe(new Wire(in, out, spool));
        // A plug-in that prints must not write into a message.
        PrintStream usual = System.out;
        System.setOut(System.err);
        try {
            pipe.listen();
        } catch (IOException e) {
            throw new InvalidInputException("standard input does not follow the protocol: " + e.getMessage());
        } finally {
            pipe.worker.shutdownNow();
            System.setOut(usual);
        }
    }

    private void listen() throws IOException {
        wire.greet();
        for (Optional<Message> next = wire.receive(); next.isPresent(); next = wire.receive()) {
            Message message = next.get();
            switch (message.type()) {
                case "client" -> endWith(message.get("pid").asLong());
                case "call" -> {
                    callbacks.open();
                    running = worker.submit(() -> answers.answer(message));
                }
                case "values" -> callbacks.answer(message);
                case "cancel" -> {
                    if (!stop()) {
                        return;
                    }
                    callbacks.confirmCancelled();
                }
                default -> throw new IOException("no message has the type '" + message.type() + "'");
            }
        }
        stop();
    }

    /** Exits when the client does. The end of the input is not enough to go by, since the client's forked workers may hold it open. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the exit.
    private static void endWith(long client) {
        ProcessHandle.of(client).ifPresent(process -> process.onExit().thenRun(() -> System.exit(0)));
    }

    /** Cancels the call, if one runs, and says whether it has ended. */
    private boolean stop() {
        running.cancel(true);
        callbacks.cancel();
        try {
            worker.submit(() -> {}).get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }
}
