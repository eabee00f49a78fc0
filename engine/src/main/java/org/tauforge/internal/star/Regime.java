package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.regression.Roots;

/**
 * The linear model that a fit becomes where each transition is fully off or on.
 *
 * @param name such as "G=0", or "G1=1 G2=0"
 * @param on for each transition, whether its G is 1
 * @param observations the rows where each G is on the same side of one half
 * @param coefficients the intercept and then the slopes: the sums of the blocks that are on
 */
public record Regime(String name, List<Boolean> on, int observations, List<Double> coefficients) {
    private static final int FEWEST_OBSERVATIONS = 10;
    private static final int OBSERVATIONS_PER_COEFFICIENT = 3;
    private static final double WILD_ROOT = 2;

    /** Returns the regimes that the sample visits, and both of a single transition. */
    public static List<Regime> of(StarFit fit) {
        StarModel model = fit.model();
        int[] patterns = new int[fit.rows()];
        for (int i = 1; i <= model.transitions(); i++) {
            double[] weights = fit.weights(i);
            for (int row = 0; row < patterns.length; row++) {
                patterns[row] |= weights[row] > 0.5 ? 1 << (i - 1) : 0;
            }
        }
        List<StarFit.Parameter> parameters = fit.parameters();
        return IntStream.range(0, 1 << model.transitions())
                .mapToObj(pattern -> of(model, parameters, pattern, patterns))
                .filter(regime -> regime.observations() > 0 || model.transitions() == 1)
                .toList();
    }

    /** Returns the largest modulus among the roots of the companion matrix: below 1 if the regime alone is stationary. */
    public double largestRoot() {
        return Roots.largestModulus(
                coefficients.stream().skip(1).mapToDouble(Double::doubleValue).toArray());
    }

    /** Says why the regime's coefficients are not to be believed, if they are not. */
    public Optional<String> warning() {
        List<String> reasons = new ArrayList<>();
        int needed = Math.max(FEWEST_OBSERVATIONS, OBSERVATIONS_PER_COEFFICIENT * coefficients.size());
        if (observations < needed) {
            reasons.add("it has " + observations + " of the " + needed + " observations that its coefficients need");
        }
        if (largestRoot() > WILD_ROOT) {
            reasons.add("its root of " + Numbers.fixed(largestRoot(), 1) + " more than doubles a shock in each period");
        }
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of("the regime " + name + " is degenerate: " + String.join(", and ", reasons));
    }

    private static Regime of(StarModel model, List<StarFit.Parameter> parameters, int pattern, int[] patterns) {
        List<Boolean> on = IntStream.range(0, model.transitions())
                .mapToObj(i -> (pattern >> i & 1) == 1)
                .toList();
        List<Double> sums = IntStream.rangeClosed(0, model.order())
                .mapToObj(lag -> IntStream.rangeClosed(0, model.transitions())
                        .filter(block -> block == 0 || on.get(block - 1))
                        .mapToDouble(block ->
                                parameters.get(model.coefficientAt(block, lag)).value())
                        .sum())
                .toList();
        String name = IntStream.range(0, on.size())
                .mapToObj(i -> model.numbered("G", i + 1) + "=" + (on.get(i) ? 1 : 0))
                .collect(Collectors.joining(" "));
        return new Regime(
                name,
                on,
                (int) IntStream.of(patterns).filter(each -> each == pattern).count(),
                sums);
    }
}
