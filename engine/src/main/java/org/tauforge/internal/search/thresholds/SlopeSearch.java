package org.tauforge.internal.search.thresholds;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;

/** Finds the most significant value of a statistic over the observed thresholds. Ties go to the lowest threshold. */
public final class SlopeSearch {
    /** A statistic at one threshold, which is NaN where it is not defined. */
    @FunctionalInterface
    public interface Score {
        double at(SlopeRegimes regimes, int split);
    }

    /** The regression that a score is read from. */
    public enum Slopes {
        /** v[t-1] in the upper regime alone. */
        UPPER,
        /** v[t-1] in each regime. */
        BOTH,
        /** v[t-1] less the threshold, in each regime. */
        CENTRED;

        List<SearchRows.Regressor> at(double threshold) {
            String level = this == CENTRED ? "(%s - threshold)" : "%s";
            double centre = this == CENTRED ? threshold : 0;
            SearchRows.Regressor lower =
                    new SearchRows.Regressor(level + " * (z <= threshold)", (v, z) -> z <= threshold ? v - centre : 0);
            SearchRows.Regressor upper =
                    new SearchRows.Regressor(level + " * (z > threshold)", (v, z) -> z > threshold ? v - centre : 0);
            return this == UPPER ? List.of(upper) : List.of(lower, upper);
        }
    }

    private final SearchRows rows;
    private final SlopeRegimes regimes;
    private final double trim;
    private final Tail tail;
    private final Score score;

    public SlopeSearch(SearchRows rows, double trim, Tail tail, Score score) {
        this.rows = rows;
        this.trim = trim;
        this.tail = tail;
        this.score = score;
        regimes = new SlopeRegimes(rows);
    }

    /** Returns the statistic and its threshold, which is the highest transition value in the lower regime. */
    public List<Output> outputs(String name, Slopes slopes) {
        List<Values> found = rows.search(2, results -> {
            int split = bestSplit();
            if (split > 0) {
                results[0] = score.at(regimes, split);
                results[1] = regimes.ranking().key(split - 1);
            }
        });
        Values statistic =
                rows.explained(found.get(0), () -> slopes.at(found.get(1).get()[0]));
        return Outputs.of(Output.main(name, tail, statistic), Output.estimate("threshold", found.get(1)))
                .and(rows.estimates())
                .outputs();
    }

    /** Searches the replication that the rows now hold. Returns 0 if no threshold gives a statistic. */
    public int bestSplit() {
        regimes.prepare();
        Ranking ranking = regimes.ranking();
        int margin = ranking.margin(trim);
        int best = 0;
        double least = Double.NaN;
        for (int split = margin; split <= ranking.count() - margin; split++) {
            double tried = ranking.allows(split, margin) ? Tails.leftward(tail, score.at(regimes, split)) : Double.NaN;
            if (Best.isLess(tried, least)) {
                least = tried;
                best = split;
            }
        }
        return best;
    }

    public SearchRows rows() {
        return rows;
    }

    public SlopeRegimes regimes() {
        return regimes;
    }
}
