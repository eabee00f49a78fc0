package org.tauforge.internal.process;

import java.util.List;
import org.tauforge.internal.language.Model;
import org.tauforge.internal.language.Shape;

/** A compiled process. It runs what the units have in common, then each unit in turn. */
final class Program implements DataProcess.Generator {
    private final Step[] once;
    private final Step[] eachPeriod;
    private final Step[] eachUnit;
    private final Step[] eachUnitPeriod;
    private final List<Slot> outputs;
    private final int burnIn;
    private final int rows;

    Program(Model model, Draws draws) {
        StepCompiler compiler = new StepCompiler(model, draws);
        once = compiler.steps(Shape.ONCE);
        eachPeriod = compiler.steps(Shape.TIME);
        eachUnit = compiler.steps(Shape.UNIT);
        eachUnitPeriod = compiler.steps(Shape.PANEL);
        outputs = model.outputs().stream().map(compiler::slot).toList();
        burnIn = model.burnIn();
        rows = burnIn + draws.dimensions().length();
    }

    @Override
    public void fill(double[][] series) {
        run(once, 0, 1);
        run(eachPeriod, 0, rows);
        for (int unit = 0; unit < series.length; unit++) {
            run(eachUnit, unit, 1);
            run(eachUnitPeriod, unit, rows);
            Slot output = outputs.get(outputs.size() == 1 ? 0 : unit);
            System.arraycopy(output.data, output.at(burnIn), series[unit], 0, series[unit].length);
        }
    }

    private static void run(Step[] steps, int unit, int rows) {
        for (int row = 0; row < rows && steps.length > 0; row++) {
            for (Step step : steps) {
                step.run(unit, row);
            }
        }
    }
}
