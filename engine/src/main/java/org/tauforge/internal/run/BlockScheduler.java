package org.tauforge.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Span;

/**
 * Cuts spans into blocks as threads ask for them. A block is sized by the clock: long enough that threads seldom meet, and
 * short enough that a costly test shows progress and saves its work. The cuts change no digit.
 */
public final class BlockScheduler {
    public static final double SECONDS_PER_BLOCK = 0.25;

    /** Threads need not finish closer together than this. */
    private static final double LEAST_SECONDS = 0.01;

    /** One quick block may be chance, so the next is at most this many times as long. */
    private static final int MOST_GROWTH = 8;

    private static final int LARGEST_BLOCK = 1 << 24;

    private final Deque<Span> left = new ArrayDeque<>();
    private final int threads;
    private final IntUnaryOperator widths;

    /** Takes the replications side by side in each pass, of which a block holds a whole number. */
    BlockScheduler(List<Span> spans, int threads, IntUnaryOperator widths) {
        spans.stream().filter(span -> span.count() > 0).forEach(left::add);
        this.threads = threads;
        this.widths = widths;
    }

    /** Returns a thread's first block. */
    Optional<Block> first() {
        return deal(-1, 0, 0);
    }

    /** Returns the block of a thread that has just spent some time on another. */
    Optional<Block> after(Block last, double seconds) {
        double wanted = last.count() * Math.min(MOST_GROWTH, SECONDS_PER_BLOCK / seconds);
        double least = Math.min(wanted, last.count() * LEAST_SECONDS / seconds);
        return deal(last.pass(), (long) Math.min(LARGEST_BLOCK, wanted), (long) Math.min(LARGEST_BLOCK, least));
    }

    /** Deals no more. */
    synchronized void close() {
        left.clear();
    }

    private synchronized Optional<Block> deal(int timedPass, long wanted, long least) {
        Span span = left.pollFirst();
        if (span == null) {
            return Optional.empty();
        }
        int width = widths.applyAsInt(span.pass());
        // Near the end no thread takes more than its share, so that all finish together.
        long fair = span.pass() == timedPass ? Math.max(least, Math.min(wanted, span.count() / threads)) : 0;
        long end = Math.min(span.to(), (span.from() / width + Math.max(1, fair / width)) * width);
        if (end < span.to()) {
            left.addFirst(new Span(span.pass(), end, span.to()));
        }
        return Optional.of(new Block(span.pass(), span.from(), (int) (end - span.from())));
    }
}
