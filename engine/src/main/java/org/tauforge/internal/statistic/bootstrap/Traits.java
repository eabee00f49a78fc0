package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.SeasonalDummy;
import org.tauforge.internal.statistic.regression.Term;

/**
 * What the mean of one series does: whether it drifts, is correlated, or reverts. The checks on data and the bootstraps that
 * follow them ask here, and so agree. A p-value is NaN, and finds nothing, if its regression fits exactly.
 */
public final class Traits {
    /** The level of each check. Five of them then leave nine clean series in ten alone. */
    public static final double LEVEL = 0.02;

    private static final int LEAST_DEGREES = 15;
    private static final int MOST_LAGS = 12;
    private static final int ROWS_PER_LAG = 8;
    private static final int TESTED_LAGS = 4;

    /**
     * How a test corrects for correlation.
     *
     * @param searches whether it searches over dates or thresholds, and so finds more in any correlation that is left
     */
    public record Correction(LagRule lags, boolean searches) {
        /** Returns how often a stationary series may be taken for a walk with correlated changes: more, if a miss costs more. */
        double signLevel() {
            return lags.isFixed() || searches ? 0.15 : 0.05;
        }
    }

    /** A test of some lags, and the sign of their sum. */
    private record Lags(double pValue, boolean negative) {
        static final Lags NONE = new Lags(1, false);
    }

    private final int length;
    private final double drift;
    private final double scale;
    private final boolean hasTrendTerm;
    private final int most;
    private final double[] changes;
    private final double[] level;
    private final double[][] seasons;
    private final double[][] terms;
    private final double[][] levelAndTerms;
    private final LaggedFit regression;
    private double[] shocks = {};

    /** Takes the terms that a test removes from the levels. A constant is among them in any case. */
    public Traits(double[] y, List<Term> removed) {
        length = y.length;
        drift = (y[length - 1] - y[0]) / (length - 1);
        scale = IntStream.range(1, length)
                .mapToDouble(row -> Math.abs(y[row] - y[row - 1] - drift))
                .max()
                .orElse(0);
        hasTrendTerm = removed.contains(Term.TREND);
        changes = new double[length];
        Arrays.setAll(changes, row -> row == 0 ? 0 : (y[row] - y[row - 1] - drift) / scale);
        level = new double[length];
        Arrays.setAll(level, row -> (y[row] - y[0] - (hasTrendTerm ? drift * row : 0)) / scale);
        Autoregression.centre(level, 0);
        double[] lagged = new double[length];
        System.arraycopy(level, 0, lagged, 1, length - 1);
        seasons = LaggedFit.columns(ofChanges(removed), length);
        terms = LaggedFit.columns(withConstant(removed), length);
        levelAndTerms = Stream.concat(Stream.of(lagged), Stream.of(terms)).toArray(double[][]::new);
        most = Math.min(MOST_LAGS, (length - terms.length) / ROWS_PER_LAG);
        regression = new LaggedFit(levelAndTerms.length + MOST_LAGS + TESTED_LAGS);
    }

    /** Returns the traits of each unit of a sample, over its own dates. */
    public static List<Traits> of(double[][] sample, Dimensions size, List<Term> removed) {
        return IntStream.range(0, size.units())
                .mapToObj(
                        i -> new Traits(Arrays.copyOf(sample[i], size.extent(i).length()), removed))
                .toList();
    }

    /** Refuses a sample with a unit that is too short to tell anything of. */
    public static void requireRoom(Dimensions size, List<Term> removed) {
        int least = withConstant(removed).size() + LEAST_DEGREES;
        if (IntStream.range(0, size.units()).anyMatch(i -> size.extent(i).length() < least)) {
            throw new SampleTooShortException("it needs " + least + " observations of each series");
        }
    }

    /** Says whether the p-values of some units reject together. The rule of Simes (1986) allows them to be correlated. */
    public static boolean rejects(DoubleStream pValues) {
        double[] sorted = pValues.sorted().toArray();
        return IntStream.range(0, sorted.length).anyMatch(j -> sorted[j] <= LEVEL * (j + 1) / sorted.length);
    }

    public static boolean anyDrifts(List<Traits> units) {
        return rejects(units.stream().mapToDouble(Traits::driftPValue));
    }

    static List<Term> withConstant(List<Term> removed) {
        return removed.contains(Term.CONSTANT) ? removed : Term.concat(List.of(Term.CONSTANT), removed);
    }

    /** Returns the terms that the changes may have under a null: a constant, and any seasonal dummies. */
    static List<Term> ofChanges(List<Term> removed) {
        return withConstant(
                removed.stream().filter(SeasonalDummy.class::isInstance).toList());
    }

    /** Says whether a series has a linear trend: a drift, or a slope that it reverts to. */
    public static boolean trends(double[] y) {
        Traits traits = new Traits(y, Deterministic.TREND.terms());
        return traits.driftPValue() <= LEVEL || (traits.reverts() && traits.slopePValue() <= LEVEL);
    }

    /** Returns the mean change. */
    double drift() {
        return drift;
    }

    /**
     * Tests that the changes have no correlation beyond what a test corrects for. Lags that the data choose undo positive
     * correlation, but too little of negative.
     */
    public double correlationPValue(Correction correction) {
        LagRule rule = correction.lags();
        Lags found = correlation(rule.isFixed() ? rule.limit() : 0, correction);
        return rule.isFixed() || found.negative() ? found.pValue() : 1;
    }

    boolean isNegativelyCorrelated(Correction correction) {
        Lags found = correlation(0, correction);
        return found.negative() && found.pValue() <= LEVEL;
    }

    /** Tests that the levels are uncorrelated. */
    public double persistencePValue() {
        return furtherLags(level, terms, 0).pValue();
    }

    /**
     * Says whether the Dickey-Fuller coefficient test rejects a unit root at 5%. Its critical value is a curve in 1/T through
     * those that {@code critical-values adf(statistic=rho)} gives. Choosing lags raises the 5% to 10% at T = 50 with a trend.
     */
    public boolean reverts() {
        LeastSquares fit = chosen(levelAndTerms);
        double rho = fit.rows() * fit.coefficient(0) / (1 - StatUtils.sum(regression.slopes()));
        return rho < (hasTrendTerm ? -21.7 / (1 + 5.3 / length) : -14.1 / (1 + 3.0 / length));
    }

    /** Returns the residuals of the Dickey-Fuller regression, which are the shocks with or without a unit root. */
    public double[] shocks() {
        if (shocks.length == 0) {
            int first = length - chosen(levelAndTerms).rows();
            shocks = IntStream.range(first, length)
                    .mapToDouble(regression::residual)
                    .toArray();
        }
        return shocks;
    }

    /** Returns the order that AIC gives an autoregression of the changes. */
    int orderOfChanges() {
        return order(seasons, LagCriterion.AIC);
    }

    /** The mean change has the variance s^2 / (n (1 - b1 - .. - bp)^2), by an autoregression of the changes. */
    private double driftPValue() {
        LeastSquares fit = chosen(seasons);
        double ratio = drift / scale * (1 - StatUtils.sum(regression.slopes()));
        return pValue(fit, (length - 1) * ratio * ratio / fit.variance(), 1);
    }

    /** Around a trend, the slope has the variance 12 s^2 / (T^3 a^2), for the coefficient a of the level. */
    private double slopePValue() {
        double slope = drift / scale;
        double spread = length * ((double) length * length - 1) / 12;
        for (int row = 0; row < length; row++) {
            slope += level[row] * (row - (length - 1) / 2.0) / spread;
        }
        LeastSquares fit = chosen(levelAndTerms);
        double ratio = slope * fit.coefficient(0);
        return pValue(fit, spread * ratio * ratio / fit.variance(), 1);
    }

    /** Mean reversion correlates the changes too. So beside the level the next lag must keep its sign, or the lags still reject. */
    private Lags correlation(int lags, Correction correction) {
        Lags alone = furtherLags(changes, seasons, lags);
        if (alone.pValue() == 1 || furtherLags(changes, levelAndTerms, lags).pValue() <= LEVEL) {
            return alone;
        }
        LeastSquares fit = regression.solve(changes, levelAndTerms, lags + 1);
        double t = fit.t(fit.columns() - 1);
        return (t < 0) == alone.negative() && pValue(fit, t * t, 1) / 2 <= correction.signLevel() ? alone : Lags.NONE;
    }

    /** Tests one more lag, and four more, at half the level each. */
    private Lags furtherLags(double[] x, double[][] columns, int lags) {
        Lags clearest = Lags.NONE;
        for (int more : lags > most ? new int[0] : new int[] {1, Math.min(most, TESTED_LAGS)}) {
            LeastSquares fit = regression.solve(x, columns, lags + more);
            double p = 2 * pValue(fit, (fit.rss(columns.length + lags) - fit.rss()) / more / fit.variance(), more);
            if (p < clearest.pValue()) {
                clearest = new Lags(p, StatUtils.sum(regression.slopes(), lags, more) < 0);
            }
        }
        return clearest;
    }

    private LeastSquares chosen(double[][] columns) {
        return regression.solve(changes, columns, order(columns, LagCriterion.BIC));
    }

    private int order(double[][] columns, LagCriterion criterion) {
        return new LagChooser(criterion, length - 1 - most, columns.length, 1, most)
                .choose(regression.solve(changes, columns, most));
    }

    private static double pValue(LeastSquares fit, double f, int tested) {
        return 1 - new FDistribution(null, tested, fit.rows() - fit.columns()).cumulativeProbability(f);
    }
}
