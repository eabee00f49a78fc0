package org.tauforge.internal.process;

import java.util.List;
import java.util.function.IntFunction;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.numerics.Kernels;

/** A compiled process. It runs what the units have in common, then each unit in turn. */
final class Program implements DataProcess.Generator {
    private final Step.Loop once;
    private final Step.Loop everyPeriod;
    private final Step.Loop onceForUnit;
    private final Step.Loop everyPeriodOfUnit;
    private final List<Slot> outputs;
    private final int burnIn;
    private final int rows;
    private final boolean isPanel;

    /** A fractional sum reads all the history, so with a burn-in it needs the output in one piece. */
    private final boolean writesInPlace;

    Program(Model model, Draws draws, IntFunction<double[]> inputs) {
        StepCompiler compiler = new StepCompiler(model, draws, inputs);
        burnIn = model.burnIn();
        rows = burnIn + draws.dimensions().length();
        once = oneByOne(compiler.steps(Shape.ONCE));
        everyPeriod = loop(compiler.steps(Shape.TIME), draws.kernels());
        onceForUnit = oneByOne(compiler.steps(Shape.UNIT));
        everyPeriodOfUnit = loop(compiler.steps(Shape.PANEL), draws.kernels());
        outputs = model.outputs().stream().map(compiler::slot).toList();
        isPanel = model.isPanel();
        writesInPlace = outputs.size() == 1
                && (burnIn == 0
                        || compiler.steps(isPanel ? Shape.PANEL : Shape.TIME).stream()
                                .noneMatch(FractionalSum.class::isInstance));
    }

    @Override
    public void fill(double[][] series) {
        once.run(0, 0, 1);
        if (writesInPlace && !isPanel && series.length == 1) {
            runInto(series[0], everyPeriod, 0);
            return;
        }
        everyPeriod.run(0, 0, rows);
        for (int unit = 0; unit < series.length; unit++) {
            onceForUnit.run(unit, 0, 1);
            if (writesInPlace && isPanel) {
                runInto(series[unit], everyPeriodOfUnit, unit);
            } else {
                everyPeriodOfUnit.run(unit, 0, rows);
                Slot output = outputs.get(outputs.size() == 1 ? 0 : unit);
                System.arraycopy(output.data, output.at(burnIn), series[unit], 0, series[unit].length);
            }
        }
    }

    /** Only the rows whose lags reach before t = 1 are built aside and copied. The rest are built where they belong. */
    private void runInto(double[] series, Step.Loop loop, int unit) {
        Slot output = outputs.get(0);
        double[] aside = output.data;
        int start = output.start;
        int lead = Math.min(rows, burnIn + start / output.stride);
        if (lead > 0) {
            loop.run(unit, 0, lead);
            System.arraycopy(aside, output.at(burnIn), series, 0, (lead - burnIn) * output.stride);
        }
        output.moveTo(series, -burnIn * output.stride);
        loop.run(unit, lead, rows);
        output.moveTo(aside, start);
    }

    private static Step.Loop loop(List<Step> steps, Kernels kernels) {
        return FusedSteps.of(steps, kernels).orElseGet(() -> oneByOne(steps));
    }

    private static Step.Loop oneByOne(List<Step> list) {
        Step[] steps = list.toArray(Step[]::new);
        return (unit, from, to) -> {
            for (int row = from; row < to && steps.length > 0; row++) {
                for (Step step : steps) {
                    step.run(unit, row);
                }
            }
        };
    }
}
