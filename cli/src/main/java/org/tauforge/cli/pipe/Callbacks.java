package org.tauforge.cli.pipe;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Sends blocks of series to the client's functions. Several may be under way, and the client answers them in order. */
final class Callbacks {
    private final Wire wire;

    /** Keeps the blocks on the wire in the order of the queue. The queue has its own lock, so that answers are taken while a full pipe blocks a sender. */
    private final Object sending = new Object();

    private final Queue<CompletableFuture<Message>> waiting = new ArrayDeque<>();
    private boolean cancelled;

    Callbacks(Wire wire) {
        this.wire = wire;
    }

    /** Waits for the client's values of a test on series of one length. */
    Message ask(String test, List<double[]> block) {
        int length = block.get(0).length;
        ByteBuffer body = Message.allocate(Double.BYTES * length * block.size());
        DoubleBuffer numbers = body.asDoubleBuffer();
        block.forEach(numbers::put);
        CompletableFuture<Message> answer;
        synchronized (sending) {
            answer = expect();
            wire.send(Message.of("block").with("test", test).with("T", length).carrying(body));
        }
        return answer.join();
    }

    synchronized void answer(Message values) {
        if (!waiting.isEmpty()) {
            waiting.remove().complete(values);
        }
    }

    synchronized void open() {
        cancelled = false;
    }

    /** Fails every block, now and until {@link #open}: a client that has cancelled answers no more. */
    synchronized void cancel() {
        cancelled = true;
        waiting.forEach(answer -> answer.cancel(false));
        waiting.clear();
    }

    /** Tells the client that its call has stopped, after any block that was already on its way. */
    void confirmCancelled() {
        synchronized (sending) {
            wire.send(Message.of("cancelled"));
        }
    }

    private synchronized CompletableFuture<Message> expect() {
        // The interrupted threads of a cancelled call may still be running when the next call opens.
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        CompletableFuture<Message> answer = new CompletableFuture<>();
        waiting.add(answer);
        return answer;
    }
}
