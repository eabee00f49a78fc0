package org.tauforge.internal.search.dates;

import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The fitted trend that plots show. It is read on data, not in simulations, and so may allocate. */
public final class Curves {
    private Curves() {}

    /** Returns the broken trend at each lane's dates: the LM fit for that form, and least squares for the others. */
    public static Output trend(Batch batch, BreakModel model, BreakForm form, List<Values> dates) {
        PerLane.Work fit = (lane, series, curve) -> {
            int[] edges = new int[dates.size() + 2];
            edges[dates.size() + 1] = curve.length;
            for (int j = 0; j < dates.size(); j++) {
                double date = dates.get(j).get()[lane];
                if (Double.isNaN(date)) {
                    return;
                }
                edges[j + 1] = (int) date;
            }
            RunningSums sums = new RunningSums(curve.length, 0);
            sums.load(series[0]);
            BrokenTrend trend = new BrokenTrend(model, sums);
            if (form == BreakForm.LM) {
                trend.fitChanges(edges);
            } else {
                trend.fitLevels(edges);
            }
            for (int t = 1; t <= curve.length; t++) {
                curve[t - 1] = series[1][t - 1] - trend.residual(edges, t);
            }
        };
        Signal y = batch.series();
        return Output.curve("trend", PerLane.series(List.of(model.unbroken().removeFrom(y), y), 0, fit));
    }
}
