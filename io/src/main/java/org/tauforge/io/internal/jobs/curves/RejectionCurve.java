package org.tauforge.io.internal.jobs.curves;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Target;
import org.tauforge.io.internal.render.drawing.Plot;

/** How often a test rejects at every nominal level, for the plots of Davidson and MacKinnon (1998). */
final class RejectionCurve {
    /** Half the stretch of levels over which the curve's slope is taken. */
    private static final double REACH = 0.01;

    private final Replications judged;
    private final @Nullable Replications reference;

    /** Takes leftward statistics with those that give their critical values, or p-values alone. */
    private RejectionCurve(Replications judged, @Nullable Replications reference) {
        this.judged = judged;
        this.reference = reference;
    }

    /** Says whether a cell's rule applies at other levels too, at a cost that its plan knows. */
    static boolean existsFor(Cell cell) {
        return cell.target() instanceof Target.RateAgainst || cell.reading().pValueRule() != null;
    }

    static Optional<RejectionCurve> of(Cell cell, Resimulation draws) {
        Optional<Replications> own = draws.sample(cell, cell.reading());
        if (cell.target() instanceof Target.RateAgainst rate) {
            return own.flatMap(sample -> draws.sample(cell, rate.reference())
                    .map(other -> new RejectionCurve(sample.leftward(rate.tail()), other.leftward(rate.tail()))));
        }
        return own.map(pValues -> new RejectionCurve(pValues, null));
    }

    /** Returns the rejection rate at each level, less the level if it is a discrepancy that is wanted. */
    Plot.Line line(String name, List<Double> levels, boolean discrepancy) {
        return new Plot.Line(
                name,
                levels,
                levels.stream()
                        .map(level -> rate(level) - (discrepancy ? level : 0))
                        .toList(),
                levels.stream().map(this::se).toList());
    }

    private double rate(double level) {
        return judged.shareBelow(reference == null ? level : reference.quantile(level));
    }

    /** Adds the noise of a simulated critical value, by the delta method, to the binomial variance. */
    private double se(double level) {
        double variance = rate(level) * (1 - rate(level)) / judged.size();
        if (reference != null) {
            double reach = Math.min(REACH, Math.min(level, 1 - level) / 2);
            double slope = (rate(level + reach) - rate(level - reach)) / (2 * reach);
            variance += slope * slope * level * (1 - level) / reference.size();
        }
        return Math.sqrt(variance);
    }
}
