package org.tauforge.internal.search.dates;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The outputs over t that plots show. They are read on data, not in simulations, and so may allocate. */
public final class Curves {
    /** Fills one lane's curve, which is all NaN on entry. */
    @FunctionalInterface
    interface Drawing {
        void draw(int lane, double[] series, double[] curve);
    }

    private Curves() {}

    public static Output of(String name, Signal input, Drawing drawing) {
        Batch batch = input.batch();
        return Output.curve(name, batch.derive(drawing, 0, out -> {
            double[] series = new double[batch.length()];
            double[] curve = new double[batch.length()];
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                input.copyLane(lane, series);
                Arrays.fill(curve, Double.NaN);
                drawing.draw(lane, series, curve);
                for (int row = 0; row < curve.length; row++) {
                    out[row * batch.width() + lane] = curve[row];
                }
            }
        }));
    }

    /** Returns the broken trend at each lane's dates: the LM fit for that form, and least squares for the others. */
    public static Output trend(Batch batch, BreakModel model, BreakForm form, List<Values> dates) {
        return of("trend", model.unbroken().removeFrom(batch.series()), (lane, detrended, curve) -> {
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
            sums.load(detrended);
            BrokenTrend trend = new BrokenTrend(model, sums);
            if (form == BreakForm.LM) {
                trend.fitChanges(edges);
            } else {
                trend.fitLevels(edges);
            }
            batch.series().copyLane(lane, curve);
            for (int t = 1; t <= curve.length; t++) {
                curve[t - 1] -= trend.residual(edges, t);
            }
        });
    }
}
