package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.LeastSquares;

/** The adjustment, and the long-run coefficient of each other series, in the error-correction model of a bounds test. */
public record LongRun(Coefficient adjustment, List<Coefficient> coefficients) {
    /** An estimate with its asymptotic standard error. */
    public record Coefficient(double value, double se) {}

    /** Finds nothing unless the test has bounds, and its regression has the level of each series once. */
    public static Optional<LongRun> of(TestResult result) {
        if (Bounds.optionOf(result.test().definition()).isEmpty()
                || result.sample().units().size() < 2) {
            return Optional.empty();
        }
        return result.equations().stream().findFirst().flatMap(equation -> {
            List<List<Integer>> levels = IntStream.range(
                            0, result.sample().units().size())
                    .mapToObj(equation::levelsOf)
                    .toList();
            return levels.stream().allMatch(own -> own.size() == 1)
                    ? Optional.of(of(
                            equation.fit(),
                            levels.stream().map(own -> own.get(0)).toList()))
                    : Optional.empty();
        });
    }

    /** With a for the first level and b for another, the coefficient is c = -b/a. To first order its error is -(db + c da) / a. */
    private static LongRun of(LeastSquares fit, List<Integer> levels) {
        int own = levels.get(0);
        double a = fit.coefficient(own);
        List<Coefficient> coefficients = new ArrayList<>();
        for (int other : levels.subList(1, levels.size())) {
            double c = -fit.coefficient(other) / a;
            double variance = fit.covariance(other, other)
                    + 2 * c * fit.covariance(other, own)
                    + c * c * fit.covariance(own, own);
            coefficients.add(new Coefficient(c, Math.sqrt(variance) / Math.abs(a)));
        }
        return new LongRun(new Coefficient(a, fit.standardError(own)), coefficients);
    }
}
