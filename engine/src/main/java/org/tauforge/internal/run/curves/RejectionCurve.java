package org.tauforge.internal.run.curves;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Target;

/** How often a test rejects at every nominal level, for the plots of Davidson and MacKinnon (1998). */
public final class RejectionCurve {
    /** Half the stretch of levels over which the curve's slope is taken. */
    private static final double REACH = 0.01;

    private final EmpiricalDistribution judged;
    private final @Nullable EmpiricalDistribution reference;

    /** Takes leftward statistics with those that give their critical values, or p-values alone. */
    private RejectionCurve(EmpiricalDistribution judged, @Nullable EmpiricalDistribution reference) {
        this.judged = judged;
        this.reference = reference;
    }

    /** Says whether a cell's rule applies at other levels too, at a cost that its plan knows. */
    public static boolean existsFor(Cell cell) {
        return cell.target() instanceof Target.RateAgainst || cell.reading().pValueRule() != null;
    }

    public static Optional<RejectionCurve> of(Cell cell, Resimulation draws) {
        Optional<EmpiricalDistribution> own = draws.sample(cell, cell.reading());
        if (cell.target() instanceof Target.RateAgainst rate) {
            return own.flatMap(sample -> draws.sample(cell, rate.reference())
                    .map(other -> new RejectionCurve(sample.leftward(rate.tail()), other.leftward(rate.tail()))));
        }
        return own.map(pValues -> new RejectionCurve(pValues, null));
    }

    public double rate(double level) {
        return judged.shareBelow(reference == null ? level : reference.quantile(level));
    }

    /** Adds the noise of a simulated critical value, by the delta method, to the binomial variance. */
    public double se(double level) {
        double variance = rate(level) * (1 - rate(level)) / judged.size();
        if (reference != null) {
            double reach = Math.min(REACH, Math.min(level, 1 - level) / 2);
            double slope = (rate(level + reach) - rate(level - reach)) / (2 * reach);
            variance += slope * slope * level * (1 - level) / reference.size();
        }
        return Math.sqrt(variance);
    }
}
