package org.tauforge.internal.statistic.graph;

import java.util.Arrays;

/**
 * The numbers that a search changes while one batch is loaded, such as its variables.
 *
 * <p>Each value of the graph notes which inputs it read while it was computed, and goes stale only when one of those
 * changes. So the body of a search is wired once, and what does not depend on its variables is computed once. Inputs are
 * told apart by their depth: how many variables of searches lie around them.
 */
public final class Inputs {
    private final long[] changed = new long[Long.SIZE];
    private final int width;
    private long now;

    /** A bit for each depth that the computation now running has read. */
    private long read;

    Inputs(int width) {
        this.width = width;
    }

    /** One number for each lane. A grid gives all lanes the same, and an optimiser each its own. */
    public final class Input implements Values {
        private final double[] values = new double[width];
        private final int depth;

        private Input(int depth) {
            this.depth = depth;
        }

        public void set(double[] lanes) {
            System.arraycopy(lanes, 0, values, 0, width);
            changed[depth] = ++now;
        }

        /** Sets an input that is always the same in all lanes. */
        public void setAll(double value) {
            if (Double.compare(value, values[0]) != 0) {
                Arrays.fill(values, value);
                changed[depth] = ++now;
            }
        }

        @Override
        public double[] get() {
            read |= 1L << depth;
            return values;
        }
    }

    /** Work that runs at most once for each load of a batch and each setting of the inputs that it reads. */
    abstract class Memo {
        private long load = -1;
        private long inputs;
        private long computed;

        abstract void compute();

        final void refresh(long loads) {
            if (load != loads || (inputs != 0 && isStale())) {
                long outer = read;
                read = 0;
                compute();
                inputs = read;
                read |= outer;
                load = loads;
                computed = now;
            } else if (inputs != 0) {
                read |= inputs;
            }
        }

        private boolean isStale() {
            for (long left = inputs; left != 0; left &= left - 1) {
                if (changed[Long.numberOfTrailingZeros(left)] > computed) {
                    return true;
                }
            }
            return false;
        }
    }

    public Input at(int depth) {
        return new Input(Math.min(depth, Long.SIZE - 1));
    }

    /** Runs a search, whose result does not depend on the inputs from some depth on, since it sets them itself. */
    public void driving(int depth, Runnable search) {
        search.run();
        read &= (1L << Math.min(depth, Long.SIZE - 1)) - 1;
    }
}
