package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.Optional;
import org.tauforge.internal.numerics.Kernels;

/**
 * The recipe of a signal that is another less a constant in one run of rows, and 0 in the
 * rest: a step dummy, a broken trend, or a series in one regime.
 *
 * <p>Its product with any signal is a difference of two running sums, which all dates share. So a search over dates makes
 * one pass over the data, and the signal itself is never written.
 */
public record Segment(Signal of, Extent extent) {
    /** Gives the rows of a segment, which may move with the inputs of the graph. */
    @FunctionalInterface
    public interface Extent {
        Span span();
    }

    /** The rows from {@code from} up to {@code to}, and the constant that is subtracted in them. */
    public record Span(int from, int to, double origin) implements Extent {
        @Override
        public Span span() {
            return this;
        }

        /** Returns those of these rows that another span has too. */
        public Span within(Span other) {
            int first = Math.max(from, other.from);
            return new Span(first, Math.max(first, Math.min(to, other.to)), origin);
        }
    }

    private record Overlap(Extent rows, Extent limits) implements Extent {
        static Extent of(Extent rows, Extent limits) {
            return rows instanceof Span a && limits instanceof Span b ? a.within(b) : new Overlap(rows, limits);
        }

        @Override
        public Span span() {
            return rows.span().within(limits.span());
        }
    }

    private record RunningSum(Signal a, Signal b) {}

    public static Signal of(Signal x, Extent extent) {
        Batch batch = x.batch();
        Segment recipe = new Segment(x, Overlap.of(extent, wholeOf(x)));
        return batch.deriveUnread(recipe, x.firstRow(), out -> {
            double[] values = x.get();
            Span span = recipe.extent.span();
            Arrays.fill(out, 0);
            for (int at = span.from * batch.width(), source = x.at(span.from); at < span.to * batch.width(); at++) {
                out[at] = values[source++] - span.origin;
            }
        });
    }

    /** Returns the product of a step dummy and any signal as a segment of that signal, if the first is a step dummy. */
    public static Optional<Signal> product(Signal dummy, Signal x) {
        if (!(dummy.recipe() instanceof Segment step)
                || !step.of.equals(x.batch().ones())) {
            return Optional.empty();
        }
        Segment other = recipeOf(x);
        return Optional.of(of(other.of, Overlap.of(other.extent, step.extent)));
    }

    /** Returns the inner product of two signals from a row on, if either is a segment. */
    static Optional<Values> innerProduct(Signal first, Signal second, int fromRow) {
        if (!(first.recipe() instanceof Segment || second.recipe() instanceof Segment)) {
            return Optional.empty();
        }
        Batch batch = first.batch();
        Segment a = recipeOf(first);
        Segment b = recipeOf(second);
        // The sum of (x - c)(z - d) is that of x z, less d times that of x and c times that of z, plus c d a row.
        Values cross = runningSum(a.of, b.of);
        Values ofFirst = b.hasNoOrigin() ? cross : runningSum(a.of, batch.ones());
        Values ofSecond = a.hasNoOrigin() ? cross : runningSum(b.of, batch.ones());
        return Optional.of(batch.values(out -> {
            Span p = a.extent.span();
            Span q = b.extent.span();
            int to = Math.min(p.to, q.to);
            int from = Math.min(to, Math.max(fromRow, Math.max(p.from, q.from)));
            double[] xz = cross.get();
            double[] x = ofFirst.get();
            double[] z = ofSecond.get();
            for (int lane = 0, start = from * out.length, end = to * out.length;
                    lane < out.length;
                    lane++, start++, end++) {
                out[lane] = (xz[start] - xz[end])
                        - q.origin * (x[start] - x[end])
                        - p.origin * (z[start] - z[end])
                        + p.origin * q.origin * (to - from);
            }
        }));
    }

    private boolean hasNoOrigin() {
        return extent instanceof Span span && span.origin == 0;
    }

    private static Segment recipeOf(Signal signal) {
        return signal.recipe() instanceof Segment regime ? regime : new Segment(signal, wholeOf(signal));
    }

    private static Span wholeOf(Signal signal) {
        return new Span(signal.firstRow(), signal.batch().length(), 0);
    }

    /** Returns at each row the sum of the products from there on, and a last row of zeros. */
    private static Values runningSum(Signal a, Signal b) {
        Batch batch = a.batch();
        int width = batch.width();
        return batch.share(
                new RunningSum(a, b),
                Values.class,
                () -> batch.rows(batch.length() + 1, out -> {
                    int first = Math.max(a.firstRow(), b.firstRow());
                    Kernels kernels = batch.kernels();
                    kernels.multiply(
                            a.get(),
                            a.at(first),
                            b.get(),
                            b.at(first),
                            out,
                            first * width,
                            (batch.length() - first) * width);
                    for (int at = (batch.length() - 1) * width; at >= first * width; at -= width) {
                        kernels.add(out, at, out, at + width, out, at, width);
                    }
                }));
    }
}
