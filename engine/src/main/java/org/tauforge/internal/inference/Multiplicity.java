package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tauforge.internal.aggregate.Estimate;

/** How p-values allow for testing many series. An adjusted one has the Monte Carlo error of the p-value that sets it. */
public enum Multiplicity {
    NONE,
    /** Holm (1979): the j-th least of m, from 0, times m - j; and none less than one before it. */
    HOLM,
    /** Benjamini and Hochberg (1995): that p-value times m / (j + 1); and none more than one after it. */
    FDR,
    /** Romano and Wolf (2005): the p-value of each step of {@link StepDown}; and none less than one before it, or than its own. */
    STEPDOWN;

    private static final BinaryOperator<Estimate> LARGER =
            BinaryOperator.maxBy(Comparator.comparingDouble(Estimate::value));
    private static final BinaryOperator<Estimate> SMALLER =
            BinaryOperator.minBy(Comparator.comparingDouble(Estimate::value));

    /** Takes the p-values, the most significant first, and for a stepdown those of its steps. */
    List<Estimate> of(List<Estimate> sorted, List<Estimate> steps) {
        int count = sorted.size();
        IntFunction<Estimate> alone = j -> switch (this) {
            case NONE -> sorted.get(j);
            case HOLM -> times(sorted.get(j), count - j);
            case FDR -> times(sorted.get(j), count / (j + 1.0));
            case STEPDOWN -> LARGER.apply(steps.get(j), sorted.get(j));
        };
        List<Estimate> adjusted =
                new ArrayList<>(IntStream.range(0, count).mapToObj(alone).toList());
        for (int j = 1; j < count; j++) {
            if (this == FDR) {
                adjusted.set(count - 1 - j, SMALLER.apply(adjusted.get(count - 1 - j), adjusted.get(count - j)));
            } else {
                adjusted.set(j, LARGER.apply(adjusted.get(j), adjusted.get(j - 1)));
            }
        }
        return Collections.unmodifiableList(adjusted);
    }

    /** At the cap of 1, only the error that reaches below the cap is left. */
    private static Estimate times(Estimate p, double factor) {
        double excess = Math.max(0, factor * p.value() - 1);
        return new Estimate(Math.min(1, factor * p.value()), Math.max(0, factor * p.se() - excess / 2), p.failed());
    }
}
