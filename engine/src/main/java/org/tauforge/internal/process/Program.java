package org.tauforge.internal.process;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.numerics.Kernels;

/** A compiled process. It runs what the units have in common, then each unit in turn. */
final class Program implements DataProcess.Generator {
    private final IntConsumer once;
    private final IntConsumer everyPeriod;
    private final IntConsumer onceForUnit;
    private final IntConsumer everyPeriodOfUnit;
    private final List<Slot> outputs;
    private final int burnIn;

    /** A panel with no rows before t = 1 needs no copying. */
    private final boolean writesInPlace;

    Program(Model model, Draws draws, IntFunction<double[]> inputs) {
        StepCompiler compiler = new StepCompiler(model, draws, inputs);
        burnIn = model.burnIn();
        int rows = burnIn + draws.dimensions().length();
        once = oneByOne(compiler.steps(Shape.ONCE), 1);
        everyPeriod = loop(compiler.steps(Shape.TIME), draws.kernels(), rows);
        onceForUnit = oneByOne(compiler.steps(Shape.UNIT), 1);
        everyPeriodOfUnit = loop(compiler.steps(Shape.PANEL), draws.kernels(), rows);
        outputs = model.outputs().stream().map(compiler::slot).toList();
        writesInPlace = model.isPanel() && outputs.get(0).at(burnIn) == 0;
    }

    @Override
    public void fill(double[][] series) {
        once.accept(0);
        everyPeriod.accept(0);
        for (int unit = 0; unit < series.length; unit++) {
            Slot output = outputs.get(outputs.size() == 1 ? 0 : unit);
            if (writesInPlace) {
                output.data = series[unit];
            }
            onceForUnit.accept(unit);
            everyPeriodOfUnit.accept(unit);
            if (!writesInPlace) {
                System.arraycopy(output.data, output.at(burnIn), series[unit], 0, series[unit].length);
            }
        }
    }

    private static IntConsumer loop(List<Step> steps, Kernels kernels, int rows) {
        return FusedSteps.of(steps, kernels, rows).orElseGet(() -> oneByOne(steps, rows));
    }

    private static IntConsumer oneByOne(List<Step> list, int rows) {
        Step[] steps = list.toArray(Step[]::new);
        return unit -> {
            for (int row = 0; row < rows && steps.length > 0; row++) {
                for (Step step : steps) {
                    step.run(unit, row);
                }
            }
        };
    }
}
