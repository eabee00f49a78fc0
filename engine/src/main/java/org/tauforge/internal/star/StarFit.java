package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.LagCriterion;

/**
 * A model fitted by nonlinear least squares, in the units of the data.
 *
 * <p>The optimiser runs from the best few nodes of a {@link GridSearch}, and the least sum of squares among the runs that
 * converge is kept. If none does, or one that does not fits significantly better, {@link #failure} says why, and the other figures describe no minimum.
 */
public final class StarFit {
    /** The most that T times the number of parameters may be. */
    public static final long MAX_WORK = 2_000_000;

    private static final int STARTS = 8;

    /** Sums of squares closer than this share are the same minimum. */
    private static final double SAME_MINIMUM = 1e-6;

    /** The 5% point of chi-squared(1), for the likelihood ratio of a run that did not converge to one that did. */
    private static final double SIGNIFICANT_GAIN = 3.84;

    /** How a parameter got its value. */
    public enum Status {
        ESTIMATED,
        /** Given by the user, or left out of the model. */
        FIXED,
        /** A logistic speed that grew without end, or the location of such a step between two observations. */
        AT_LIMIT
    }

    /** One parameter. Its standard error, from s^2 (J'J)^-1, is NaN unless it was estimated. */
    public record Parameter(String name, double value, double se, Status status) {
        public double t() {
            return value / se;
        }

        /** Returns the two-sided normal p-value, which a speed does not have: at zero the model is not identified. */
        public double pValue() {
            return 2 * Distributions.normalBelow(-Math.abs(t()));
        }
    }

    private final FittedValues surface;
    private final Descent.End end;
    private final boolean undercut;

    private StarFit(FittedValues surface, Descent.End end, boolean undercut) {
        this.surface = surface;
        this.end = end;
        this.undercut = undercut;
    }

    /**
     * Fits a model.
     *
     * @param maxIterations for each starting point
     * @throws InvalidInputException if the series is too short or too long, or no regression on it is defined
     */
    public static StarFit of(StarModel model, double[] y, int maxIterations) {
        requireRoom(model, y.length);
        FittedValues surface = FittedValues.of(model, y);
        List<Descent.End> ends = GridSearch.starts(surface, STARTS).stream()
                .map(start -> Descent.from(start, surface, maxIterations))
                .sorted(Comparator.comparingDouble(each -> each.rss()))
                .toList();
        if (ends.isEmpty()) {
            throw new InvalidInputException(model.call() + " cannot be fitted: the series is constant, follows its lags"
                    + " exactly, or takes too few distinct values");
        }
        double least = ends.get(0).rss();
        Descent.End best = ends.stream()
                .filter(each -> each.failure().isEmpty())
                .filter(each -> surface.rows() * StrictMath.log(each.rss() / least) < SIGNIFICANT_GAIN)
                .findFirst()
                .orElse(ends.get(0));
        // Where a wild step lands is up to rounding, and so is a slight gain there.
        boolean undercut = ends.stream()
                .filter(each ->
                        IntStream.rangeClosed(1, model.transitions()).noneMatch(i -> surface.isFarOut(each.point(), i)))
                .anyMatch(each -> each.rss() < best.rss() * (1 - SAME_MINIMUM));
        return new StarFit(surface, best, undercut);
    }

    /** Returns the least T at which a model is fitted: two rows for each parameter. */
    public static int leastLength(StarModel model) {
        return model.presample() + 2 * model.free().length + SampleTooShortException.LEAST_DEGREES;
    }

    static void requireRoom(StarModel model, int length) {
        if (length < leastLength(model)) {
            throw new InvalidInputException("T = " + length + " is too short for " + model.call()
                    + "; the least T that would do is " + leastLength(model));
        }
        if ((long) length * model.size() > MAX_WORK) {
            throw new InvalidInputException("T = " + Numbers.grouped(length) + " is too long for " + model.call()
                    + ": T times the number of parameters is limited to " + Numbers.grouped(MAX_WORK));
        }
    }

    public StarModel model() {
        return surface.model();
    }

    public boolean converged() {
        return end.failure().isEmpty();
    }

    /** Says why the fit did not converge, if it did not. */
    public Optional<String> failure() {
        return end.failure();
    }

    /** Says whether a run that did not converge reached a slightly smaller sum of squares, so that this minimum is local. */
    public boolean isLocal() {
        return undercut;
    }

    public int iterations() {
        return end.iterations();
    }

    public int rows() {
        return surface.rows();
    }

    /** Returns how many parameters of the mean were fitted to the data, those that reached a limit included. */
    public int parameterCount() {
        return model().free().length;
    }

    public double rss() {
        return end.rss() * surface.scale() * surface.scale();
    }

    /** Returns the standard error of the regression. */
    public double sigma() {
        return surface.scale() * Math.sqrt(end.rss() / (rows() - end.estimated().length));
    }

    /** Returns the share of the response's variation about its mean that is explained. */
    public double rSquared() {
        return 1 - end.rss() / (rows() * StatUtils.populationVariance(surface.column(0)));
    }

    /** Returns the Gaussian log likelihood, given the presample. */
    public double logLikelihood() {
        return -rows()
                * (StrictMath.log(2 * Math.PI * end.rss() / rows()) + 1 + 2 * StrictMath.log(surface.scale()))
                / 2;
    }

    /** Returns -2 log L plus the penalty, which counts the variance as a parameter. */
    public double criterion(LagCriterion criterion) {
        return -2 * logLikelihood() + criterion.penalty(rows(), parameterCount() + 1);
    }

    /** Returns the best order of a linear autoregression from 1 to {@code most}, compared on one sample. */
    public static int bestLinearOrder(LagCriterion criterion, double[] y, int most, boolean intercept) {
        StarFit longest = of(StarModel.linear(most, intercept), y, 1);
        LeastSquares nested =
                longest.surface().regress(new double[most + 1], longest.model().free(), List.of(), 0);
        int rows = nested.rows();
        return IntStream.rangeClosed(1, most)
                .boxed()
                .min(Comparator.comparingDouble(order -> rows * StrictMath.log(nested.rss(order + (intercept ? 1 : 0)))
                        + criterion.penalty(rows, order)))
                .orElseThrow();
    }

    public double[] residuals() {
        return inDataUnits(surface.residuals(end.point()));
    }

    /** Returns the one-step errors of this fit on a longer series, after its presample. */
    public double[] errorsOn(double[] y) {
        return inDataUnits(surface.on(y).residuals(end.point()));
    }

    /** Returns a transition's G in each row. */
    public double[] weights(int transition) {
        return surface.weights(end.point(), transition);
    }

    /** Returns the parameters, in the order of {@link StarModel#names}. */
    public List<Parameter> parameters() {
        LeastSquares step = regress(List.of(), 0);
        List<String> names = model().names();
        int[] free = model().free();
        List<Parameter> parameters = new ArrayList<>();
        for (int at = 0; at < names.size(); at++) {
            double[] derivatives = new double[names.size()];
            double value = inDataUnits(at, derivatives);
            if (Arrays.binarySearch(end.estimated(), at) >= 0) {
                parameters.add(new Parameter(names.get(at), value, deltaMethod(derivatives, step), Status.ESTIMATED));
            } else if (Arrays.binarySearch(free, at) >= 0) {
                parameters.add(new Parameter(names.get(at), value, Double.NaN, Status.AT_LIMIT));
            } else {
                double given =
                        at < model().coefficients() ? 0 : model().location().orElseThrow();
                parameters.add(new Parameter(names.get(at), given, Double.NaN, Status.FIXED));
            }
        }
        return parameters;
    }

    /** Says whether the fit stopped where its gradient is rounding error, so that no test on it means anything. */
    boolean isBoundless() {
        return model().hasBoundlessSlope(end.point());
    }

    FittedValues surface() {
        return surface;
    }

    /** Returns the residuals in the units of the {@link FittedValues}. */
    double[] standardisedResiduals() {
        return surface.residuals(end.point());
    }

    /** Regresses the residuals on the gradient and then on further columns. */
    LeastSquares regress(List<IntToDoubleFunction> added, int firstRow) {
        return surface.regress(end.point(), end.estimated(), added, firstRow);
    }

    private double[] inDataUnits(double[] errors) {
        return DoubleStream.of(errors).map(error -> error * surface.scale()).toArray();
    }

    /**
     * Converts one entry of the point, and writes the derivatives of the result in the point.
     *
     * <p>The fit is to z = (y - m) / s. Putting that into a block a0 + sum a_j z[t-j] and multiplying by s leaves the slopes,
     * and gives the intercept s a0 - m sum a_j; the linear block also takes the m from the left side. A location c becomes
     * m + s c, and a speed, held as its logarithm, is divided by s to the power of the distance that it multiplies.
     */
    private double inDataUnits(int at, double[] derivatives) {
        StarModel model = model();
        int beyond = at - model.coefficients();
        if (beyond >= 0 && beyond % 2 == 0) {
            derivatives[at] = Exponential.of(end.point()[at])
                    / StrictMath.pow(surface.scale(), model.family().power());
            return derivatives[at];
        }
        if (beyond >= 0) {
            derivatives[at] = surface.scale();
            return surface.centre() + surface.scale() * end.point()[at];
        }
        if (at % (model.order() + 1) != 0) {
            derivatives[at] = 1;
            return end.point()[at];
        }
        derivatives[at] = surface.scale();
        double persistence = 0;
        for (int lag = 1; lag <= model.order(); lag++) {
            derivatives[at + lag] = -surface.centre();
            persistence += end.point()[at + lag];
        }
        return surface.scale() * end.point()[at] + surface.centre() * ((at == 0 ? 1 : 0) - persistence);
    }

    private double deltaMethod(double[] derivatives, LeastSquares step) {
        double variance = 0;
        for (int i = 0; i < end.estimated().length; i++) {
            for (int j = 0; derivatives[end.estimated()[i]] != 0 && j < end.estimated().length; j++) {
                variance += derivatives[end.estimated()[i]] * derivatives[end.estimated()[j]] * step.covariance(i, j);
            }
        }
        return Math.sqrt(variance);
    }
}
