package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The median, by sorting each replication's own copy of the series. */
final class Median extends Builtin {
    /** A step of a sort takes one replication at a time, and so costs several operations. */
    private static final int SORTING_COST = 10;

    Median() {
        super(Signature.of("median(x)", Type.NUMBER, Type.SERIES), "over the rows of x");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        return new Value.Lanes(x.batch().share(List.of(this, x), Values.class, () -> {
            x.batch().budget().spend(sortingWork(x));
            return PerLane.of(List.of(x), 1, (lane, series, out) -> out[0] = of(series[0], x.firstRow()))
                    .result(0);
        }));
    }

    static double sortingWork(Signal x) {
        return Rows.count(x) * (1 + StrictMath.log(Rows.count(x))) * SORTING_COST;
    }

    private static double of(double[] x, int first) {
        Arrays.sort(x, first, x.length);
        // NaN sorts last.
        return Double.isNaN(x[x.length - 1])
                ? Double.NaN
                : (x[(first + x.length - 1) / 2] + x[(first + x.length) / 2]) / 2;
    }
}
