package org.tauforge.internal.process;

import java.util.List;
import java.util.function.IntFunction;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.syntax.Refusals;

/** A process written in the process language, with its parameters set. */
public record EquationProcess(Model model) implements DataProcess {
    @Override
    public Generator open(Draws draws) {
        return Unrolling.isNeededBy(model)
                ? new Unrolling(model, draws.dimensions()).open(draws)
                : new Program(model, draws, List.<double[]>of()::get);
    }

    /** Refuses what can be found wrong only once T and N are known, such as a cycle among the units. */
    public void check(Dimensions size) {
        if (Unrolling.isNeededBy(model)) {
            Refusals.within("process", () -> new Unrolling(model, size));
        }
    }

    /** Compiles equations that draw nothing, and read the lane arrays that {@code inputs} gives: a test's recursions. */
    public Generator open(Kernels kernels, int rows, IntFunction<double[]> inputs) {
        return new Program(model, new Draws(0, Dimensions.series(rows), kernels), inputs);
    }

    @Override
    public int burnIn() {
        return model.burnIn();
    }
}
