package org.tauforge.internal.statistic;

import java.util.List;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * How many autocovariances the Bartlett long-run variance takes.
 *
 * <p>A whole bandwidth l weights the j-th by 1 - j/(l+1). That of Andrews (1991) is the real number B = 1.1447 (a n)^(1/3),
 * where a = 4 r^2 / (1 - r^2)^2 and r is the residuals' AR(1) slope, and weights it by 1 - j/B.
 *
 * <p>That of Hobijn, Franses and Ooms (2004), after Newey and West (1994), needs no model. It is the whole part of the same
 * B, with a = (s1/s0)^2, where s0 = sum g(j) and s1 = sum |j| g(j) over |j| &le; floor(n^(2/9)); and at most n - 1.
 *
 * @param lags l, if the rule is {@link Rule#FIXED}
 */
public record Bandwidth(Rule rule, int lags) {
    private static final int MOST_LAGS = 1000;
    private static final double ANDREWS_CONSTANT = 1.1447;

    private static final Option<Rule> RULES =
            Option.choice("bandwidth", "", Rule.SHORT, List.of(Rule.SHORT, Rule.LONG, Rule.ANDREWS, Rule.AUTO));

    public static final Option<Bandwidth> OPTION = Option.of(
                    "bandwidth",
                    "autocovariances in the long-run variance: a number, short for floor(4 (n/100)^(1/4)), long for"
                            + " floor(12 (n/100)^(1/4)), andrews, or auto for that of Hobijn, Franses and Ooms",
                    "short",
                    Bandwidth::parse)
            .spelled(RULES.spellings());

    /** The ways to set it. */
    public enum Rule {
        FIXED,
        SHORT,
        LONG,
        ANDREWS,
        AUTO
    }

    /** A long-run variance, and the bandwidth that it used. */
    public record Kernel(Values variance, Values bandwidth) {
        public Output output() {
            return Output.estimate("bandwidth", bandwidth);
        }
    }

    private record Key(Bandwidth bandwidth, Signal residuals) {}

    /** Estimates from the rows where the signal is defined. */
    public Kernel estimate(Signal residuals) {
        return residuals.batch().share(new Key(this, residuals), Kernel.class, () -> {
            int rows = residuals.batch().length() - residuals.firstRow();
            return switch (rule) {
                case FIXED -> whole(residuals, lags);
                case SHORT -> whole(residuals, LongRunVariance.bandwidth(4, rows));
                case LONG -> whole(residuals, LongRunVariance.bandwidth(12, rows));
                case ANDREWS -> andrews(residuals);
                case AUTO -> automatic(residuals);
            };
        });
    }

    private static Bandwidth parse(String text) {
        return Numbers.parse(text).isPresent()
                ? new Bandwidth(Rule.FIXED, Option.parseWhole("bandwidth", text, 0, MOST_LAGS))
                : new Bandwidth(RULES.parser().apply(text), 0);
    }

    private static Kernel whole(Signal residuals, int lags) {
        return new Kernel(
                LongRunVariance.bartlett(residuals, lags), residuals.batch().constant(lags));
    }

    private static Kernel andrews(Signal residuals) {
        int first = residuals.firstRow();
        int rows = residuals.batch().length() - first;
        SampleTooShortException.requireRoom(rows - 1, 1);
        PerLane lanes = PerLane.of(List.of(residuals), 2, (lane, series, results) -> {
            double[] u = series[0];
            double slope = slopeOnLag(u, first);
            double root = 2 * slope / (1 - slope * slope);
            double bandwidth = ANDREWS_CONSTANT * StrictMath.cbrt(root * root * rows);
            // B times the variance is linear in B between whole numbers, and beyond n.
            double width = Math.max(bandwidth, 1);
            int whole = Math.max(1, (int) Math.min(width, rows));
            double below = squaredWindowSums(u, first, whole);
            double above = squaredWindowSums(u, first, whole + 1);
            results[0] = (below + (width - whole) * (above - below)) / (width * rows);
            results[1] = bandwidth;
        });
        return new Kernel(lanes.result(0), lanes.result(1));
    }

    private static Kernel automatic(Signal residuals) {
        int first = residuals.firstRow();
        int rows = residuals.batch().length() - first;
        SampleTooShortException.requireRoom(rows - 1, 1);
        int pilot = (int) StrictMath.pow(rows, 2.0 / 9);
        PerLane lanes = PerLane.of(List.of(residuals), 2, (lane, series, results) -> {
            double[] u = series[0];
            double plain = 0;
            double weighted = 0;
            for (int lag = 0; lag <= pilot; lag++) {
                double product = 0;
                for (int t = first + lag; t < u.length; t++) {
                    product += u[t] * u[t - lag];
                }
                plain += (lag == 0 ? 1 : 2) * product;
                weighted += 2 * lag * product;
            }
            double ratio = weighted / plain;
            double lags = Math.min(rows - 1, Math.floor(ANDREWS_CONSTANT * StrictMath.cbrt(ratio * ratio * rows)));
            results[0] = squaredWindowSums(u, first, (int) lags + 1) / ((lags + 1) * rows);
            results[1] = lags;
        });
        return new Kernel(lanes.result(0), lanes.result(1));
    }

    private static double slopeOnLag(double[] u, int first) {
        double products = 0;
        double squares = 0;
        for (int t = first + 1; t < u.length; t++) {
            products += u[t] * u[t - 1];
            squares += u[t - 1] * u[t - 1];
        }
        return products / squares;
    }

    /**
     * Returns the sum over |j| &lt; m of (m - |j|) n g(j), which is m n times the Bartlett variance with m - 1
     * autocovariances, in O(n) for any m. Slide a window of m values over u, with zeros beyond its ends, and add up the squared
     * sums: u[s] u[t] appears once for each window that holds both, and there are m - |s - t| of those.
     */
    private static double squaredWindowSums(double[] u, int first, int window) {
        double sum = 0;
        double squares = 0;
        for (int t = first; t < u.length + window - 1; t++) {
            sum += (t < u.length ? u[t] : 0) - (t - window >= first ? u[t - window] : 0);
            squares += sum * sum;
        }
        return squares;
    }
}
