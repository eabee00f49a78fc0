package org.tauforge.internal.study;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The replications of one pass from {@code from} up to, not including, {@code to}. */
public record Span(int pass, long from, long to) implements Serializable {
    /** Returns all that a plan asks for. */
    public static List<Span> allOf(Plan plan) {
        return IntStream.range(0, plan.passes().size())
                .mapToObj(pass -> new Span(pass, 0, plan.replications()))
                .toList();
    }

    /** Cuts spans into blocks as they are asked for, since there may be billions. */
    public static Iterator<Block> blocks(Plan plan, List<Span> spans) {
        Deque<Span> left =
                spans.stream().filter(span -> span.count() > 0).collect(Collectors.toCollection(ArrayDeque::new));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !left.isEmpty();
            }

            @Override
            public Block next() {
                Span span = left.removeFirst();
                int size = plan.passes().get(span.pass()).blockSize();
                Block block =
                        new Block(span.pass(), span.from(), (int) Math.min(size - span.from() % size, span.count()));
                if (block.end() < span.to()) {
                    left.addFirst(new Span(span.pass(), block.end(), span.to()));
                }
                return block;
            }
        };
    }

    public long count() {
        return to - from;
    }
}
