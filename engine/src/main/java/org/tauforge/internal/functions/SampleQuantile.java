package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** A sample quantile. The series is sorted once, however many are read. */
final class SampleQuantile extends Builtin {
    private record Sorting(int first) implements PerLane.Work {
        @Override
        public void compute(int lane, double[][] series, double[] results) {
            double[] x = series[0];
            Arrays.sort(x, first, x.length);
            // NaN sorts last.
            if (!Double.isNaN(x[x.length - 1])) {
                System.arraycopy(x, first, results, first, x.length - first);
            }
        }
    }

    SampleQuantile() {
        super(
                Signature.of("quantile(x, q)", Type.NUMBER, Type.SERIES, Type.NUMBER),
                "type 7 of Hyndman and Fan (1996), as in R and NumPy");
    }

    @Override
    public Value wire(CallSite call) {
        if (call.values().get(1) instanceof Value.Known q && !(q.number() >= 0 && q.number() <= 1)) {
            throw call.refusal("q must be a number from 0 to 1, not " + Numbers.text(q.number()));
        }
        Signal sorted = sorted(call.series(0));
        Values shares = call.lanes(1);
        return new Value.Lanes(call.batch()
                .values(out -> Arrays.setAll(out, lane -> at(sorted, lane, shares.get()[lane]))));
    }

    /** Returns the rows of a series from the least up, or no values if one of them has none. */
    static Signal sorted(Signal x) {
        Sorting sorting = new Sorting(x.firstRow());
        return x.batch().share(List.of(sorting, x), Signal.class, () -> {
            x.batch().budget().spend(Median.sortingWork(x));
            return PerLane.series(List.of(x), x.firstRow(), sorting);
        });
    }

    private static double at(Signal sorted, int lane, double q) {
        if (!(q >= 0 && q <= 1)) {
            return Double.NaN;
        }
        double place = q * (Rows.count(sorted) - 1);
        double below = sorted.get()[sorted.at(sorted.firstRow() + (int) place) + lane];
        double above = sorted.get()[sorted.at(sorted.firstRow() + (int) Math.ceil(place)) + lane];
        return below == above ? below : below + (place - (int) place) * (above - below);
    }
}
