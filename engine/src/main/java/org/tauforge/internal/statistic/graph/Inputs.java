package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a search changes while one batch is loaded, such as its variables.
 *
 * <p>Each value of the graph notes which inputs it read while it was computed, and goes stale only when one of those
 * changes. So the body of a search is wired once, and what does not depend on its variables is computed once.
 */
public final class Inputs {
    private static final Input[] NONE = {};

    private final int width;
    private long now;

    /** The innermost computation that is running. */
    private @Nullable Memo running;

    Inputs(int width) {
        this.width = width;
    }

    /** One number for each lane. A grid gives all lanes the same, and an optimiser each its own. */
    public final class Input implements Values {
        private final double[] values = new double[width];
        private long changed;

        private Input() {}

        public void set(double[] lanes) {
            System.arraycopy(lanes, 0, values, 0, width);
            changed = ++now;
        }

        /** Sets an input that is always the same in all lanes. */
        public void setAll(double value) {
            if (Double.compare(value, values[0]) != 0) {
                Arrays.fill(values, value);
                changed = ++now;
            }
        }

        @Override
        public double[] get() {
            if (running != null) {
                running.note(this);
            }
            return values;
        }
    }

    /** Work that runs at most once for each load of a batch and each setting of the inputs that it reads. */
    abstract class Memo {
        private long load = -1;
        private long computed;
        private Input[] read = NONE;
        private int count;

        abstract void compute();

        final void refresh(long loads) {
            if (load != loads || (count > 0 && isStale())) {
                Memo outer = running;
                running = this;
                load = -1;
                count = 0;
                try {
                    compute();
                } finally {
                    running = outer;
                }
                load = loads;
                computed = now;
            }
            for (int j = 0; j < count && running != null; j++) {
                running.note(read[j]);
            }
        }

        private void note(Input input) {
            for (int j = 0; j < count; j++) {
                if (read[j].equals(input)) {
                    return;
                }
            }
            read = count < read.length ? read : Arrays.copyOf(read, 2 * count + 2);
            read[count++] = input;
        }

        private boolean isStale() {
            for (int j = 0; j < count; j++) {
                if (read[j].changed > computed) {
                    return true;
                }
            }
            return false;
        }
    }

    public Input add() {
        return new Input();
    }

    /** Runs a search, whose result does not depend on some inputs, since it sets them itself. */
    public void driving(List<Input> own, Runnable search) {
        search.run();
        for (int j = running == null ? -1 : running.count - 1; running != null && j >= 0; j--) {
            if (own.contains(running.read[j])) {
                running.read[j] = running.read[--running.count];
            }
        }
    }
}
