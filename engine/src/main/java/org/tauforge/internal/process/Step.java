package org.tauforge.internal.process;

import java.util.Arrays;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.numerics.Kernels;

/** One whole-lane instruction of a compiled process. */
@FunctionalInterface
interface Step {
    void run(int unit, int row);

    /** The steps of a period, run for a unit on the rows from {@code from} up to {@code to}. */
    @FunctionalInterface
    interface Loop {
        void run(int unit, int from, int to);
    }

    /** Copies a row. */
    record Copy(Slot from, Slot out, int width) implements Step {
        @Override
        public void run(int unit, int row) {
            System.arraycopy(from.data, from.at(row), out.data, out.at(row), width);
        }
    }

    /** Fills a row with a value that no draw affects. */
    record LookUp(FixedValues.Table table, Slot out, int width) implements Step {
        @Override
        public void run(int unit, int row) {
            Arrays.fill(out.data, out.at(row), out.at(row) + width, table.at(unit, row));
        }
    }

    /** Applies an operation to a row of each argument, ignoring the arguments that it does not take. */
    record Arithmetic(Kernels kernels, Operation operation, Slot a, Slot b, Slot c, Slot out) implements Step {
        @Override
        public void run(int unit, int row) {
            operation.apply(
                    kernels,
                    a.data,
                    a.at(row),
                    b.data,
                    b.at(row),
                    c.data,
                    c.at(row),
                    out.data,
                    out.at(row),
                    kernels.width());
        }
    }
}
