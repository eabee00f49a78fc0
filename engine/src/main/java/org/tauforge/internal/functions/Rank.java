package org.tauforge.internal.functions;

import java.util.List;
import java.util.function.DoublePredicate;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;

/** The rank of each row. */
final class Rank extends Builtin {

    Rank() {
        super(Signature.of("rank(x)", Type.SERIES, Type.SERIES), "a series of ranks from 1, with ties at their mean");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        int first = x.firstRow();
        return new Value.Series(x.batch().share(List.of(this, x), Signal.class, () -> {
            x.batch().budget().spend(Median.sortingWork(x));
            return PerLane.series(List.of(x, SampleQuantile.sorted(x)), first, (lane, series, out) -> {
                for (int row = first; row < out.length && !Double.isNaN(series[1][first]); row++) {
                    double value = series[0][row];
                    int less = count(series[1], first, other -> other < value);
                    out[row] = (less + 1 + count(series[1], first, other -> other <= value)) / 2.0;
                }
            });
        }));
    }

    /** Counts, by bisection, the values that meet a condition which only the least do. */
    private static int count(double[] sorted, int first, DoublePredicate holds) {
        int low = first;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (holds.test(sorted[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - first;
    }
}
