package org.tauforge.internal.process;

import org.tauforge.internal.language.Operation;
import org.tauforge.internal.numerics.Kernels;

/** One whole-lane instruction of a compiled process. */
@FunctionalInterface
interface Step {
    void run(int unit, int row);

    static Step copy(Slot from, Slot to, int width) {
        return (unit, row) -> System.arraycopy(from.data, from.at(row), to.data, to.at(row), width);
    }

    /** Applies an operation to a row of each argument, ignoring the arguments that it does not take. */
    record Arithmetic(Kernels kernels, Operation operation, Slot a, Slot b, Slot c, Slot out) implements Step {
        @Override
        public void run(int unit, int row) {
            int width = kernels.width();
            switch (operation) {
                case ADD -> kernels.add(a.data, a.at(row), b.data, b.at(row), out.data, out.at(row), width);
                case SUBTRACT -> kernels.subtract(a.data, a.at(row), b.data, b.at(row), out.data, out.at(row), width);
                case MULTIPLY -> kernels.multiply(a.data, a.at(row), b.data, b.at(row), out.data, out.at(row), width);
                case DIVIDE -> kernels.divide(a.data, a.at(row), b.data, b.at(row), out.data, out.at(row), width);
                case EXP -> kernels.exp(a.data, a.at(row), out.data, out.at(row), width);
                default -> laneByLane(row, width);
            }
        }

        private void laneByLane(int row, int width) {
            for (int lane = 0; lane < width; lane++) {
                out.data[out.at(row) + lane] =
                        operation.apply(a.data[a.at(row) + lane], b.data[b.at(row) + lane], c.data[c.at(row) + lane]);
            }
        }
    }
}
