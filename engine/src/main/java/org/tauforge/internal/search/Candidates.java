package org.tauforge.internal.search;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** In each lane, the candidate with the least score. Ties go to the first, and an undefined score never wins. */
public final class Candidates {
    private final Batch batch;
    private final Values winners;

    private Candidates(Batch batch, Values winners) {
        this.batch = batch;
        this.winners = winners;
    }

    public static Candidates least(Batch batch, List<? extends Values> scores) {
        double[] least = new double[batch.width()];
        return new Candidates(batch, batch.values(out -> {
            Arrays.fill(out, 0);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int j = 0; j < scores.size(); j++) {
                double[] tried = scores.get(j).get();
                for (int lane = 0; lane < out.length; lane++) {
                    if (tried[lane] < least[lane]) {
                        least[lane] = tried[lane];
                        out[lane] = j;
                    }
                }
            }
        }));
    }

    /** Returns each lane's value from its winner. With one candidate, no score is computed. */
    public Values pick(List<Values> candidates) {
        return candidates.size() == 1 ? candidates.get(0) : batch.values(out -> copy(candidates, out));
    }

    /** Returns each lane's signal from its winner. None may be a lag. */
    public Signal pickSignal(List<Signal> candidates) {
        return candidates.size() == 1
                ? candidates.get(0)
                : batch.derive(List.of(this, candidates), candidates.get(0).firstRow(), out -> copy(candidates, out));
    }

    private void copy(List<? extends Values> candidates, double[] out) {
        double[] chosen = winners.get();
        for (int lane = 0; lane < chosen.length; lane++) {
            double[] source = candidates.get((int) chosen[lane]).get();
            for (int at = lane; at < out.length; at += chosen.length) {
                out[at] = source[at];
            }
        }
    }
}
