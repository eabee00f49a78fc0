package org.tauforge.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;

/** One replication of a plan, run alone. */
public final class Replay {
    private Replay() {}

    /** Returns the value of each reading in a replication, numbered from 0, under the keys of the first cell that needs it. */
    public static List<Figure> of(Plan plan, long replication) {
        List<Figure> figures = new ArrayList<>();
        for (Pass pass : plan.passes()) {
            double[][] values = Simulator.inFull(pass, plan.seed(), Kernels.plain(1), plan.precomputed())
                    .simulate(new Block(0, replication, 1));
            for (int j = 0; j < values.length; j++) {
                figures.add(
                        new Figure(pass.keysOf(j), values[j][0], Double.NaN, 1, Double.isFinite(values[j][0]) ? 0 : 1));
            }
        }
        return figures;
    }
}
