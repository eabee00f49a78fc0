package org.tauforge.internal.statistic.regression;

import java.util.List;
import java.util.function.Function;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Values;

/** A statistic on data that can give the regressions which it is read from, the chief one first. They cost nothing until asked for. */
public record Explained(Values values, Function<SignalNames, List<Equation>> equations) implements Values {
    /** Leaves the values of a simulation as they are, and any that rest on a simulated table. */
    public static Values by(Batch batch, Values values, Function<SignalNames, List<Equation>> equations) {
        return batch.searches().areOnData() && !(values instanceof Calibrated)
                ? new Explained(values, equations)
                : values;
    }

    /** A statistic that failed has none. */
    public static List<Equation> behind(Values values, SignalNames names) {
        return values instanceof Explained explained && !Double.isNaN(values.get()[0])
                ? explained.equations.apply(names)
                : List.of();
    }

    @Override
    public double[] get() {
        return values.get();
    }
}
