package org.tauforge.internal.statistic.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Signal;

/**
 * A regression behind a test on data, as a paper writes it. Tests fit rearranged columns that span the same space, so it is solved
 * again here, in the variables' own units.
 */
public final class Equation {
    private final Signal response;
    private final List<Signal> regressors;
    private final SignalNames names;
    private final int from;
    private final double[][] columns;
    private final LeastSquares fit;
    private boolean white;

    /** Regresses the last so many rows of a signal on some others, and then on some lags of another. */
    public Equation(Signal response, List<Signal> others, Signal lagged, int lags, int rows, SignalNames names) {
        this(
                response,
                others,
                lagged,
                lags,
                response.batch().length() - rows,
                response.batch().length(),
                names);
    }

    /** Takes the rows from one up to just before another, counted from 0. */
    public Equation(
            Signal response, List<Signal> others, Signal lagged, int lags, int from, int to, SignalNames names) {
        this.from = from;
        this.response = response;
        this.names = names;
        regressors = new ArrayList<>(others);
        IntStream.rangeClosed(1, lags).forEach(lag -> regressors.add(lagged.lag(lag)));
        columns = Stream.concat(regressors.stream(), Stream.of(response))
                .map(column -> Arrays.copyOfRange(column.get(), column.at(from), column.at(to)))
                .toArray(double[][]::new);
        fit = new LeastSquares(regressors.size());
        fit.clear(regressors.size());
        IntStream.range(0, to - from)
                .forEach(row -> fit.addRow(
                        Stream.of(columns).mapToDouble(column -> column[row]).toArray()));
        fit.solve();
        if (fit.isIllConditioned()) {
            fit.solveFromRows(Stream.of(columns).map(double[]::clone).toArray(double[][]::new));
        }
    }

    /** Takes the lags and the rows of the regression that the test fitted. There is none if that failed. */
    public static List<Equation> like(
            Regression fitted, Signal response, List<Signal> others, Signal lagged, SignalNames names) {
        if (Double.isNaN(fitted.values(LeastSquares::rss).get()[0])) {
            return List.of();
        }
        int rows = (int) fitted.values(LeastSquares::rows).get()[0];
        return List.of(
                new Equation(response, others, lagged, (int) fitted.lags().get()[0], rows, names));
    }

    /** Makes its standard errors those of White (1980), as a test may ask. */
    public Equation withWhiteErrors() {
        white = true;
        return this;
    }

    public boolean hasWhiteErrors() {
        return white;
    }

    /** A coefficient is a weighted sum of the response's rows. White's variance sums the squares of weight times residual. */
    public double standardError(int regressor) {
        if (!white) {
            return fit.standardError(regressor);
        }
        double[] inverse = IntStream.range(0, regressors.size())
                .mapToDouble(j -> fit.covariance(regressor, j) / fit.variance())
                .toArray();
        double[] weights = combination(inverse);
        double[] fitted = fitted();
        return Math.sqrt(IntStream.range(0, fitted.length)
                .mapToDouble(row -> weights[row] * (observed(row) - fitted[row]))
                .map(score -> score * score)
                .sum());
    }

    public String response() {
        return names.of(response);
    }

    public List<String> terms() {
        return regressors.stream().map(names::of).toList();
    }

    /** Says what the series among its terms are that are not the data. */
    public List<String> definitions() {
        return names.definitions();
    }

    public LeastSquares fit() {
        return fit;
    }

    /** Returns the regressors that are the level of one of the sample's series, at any lag. */
    public List<Integer> levelsOf(int series) {
        return IntStream.range(0, regressors.size())
                .filter(j -> regressors.get(j).unlagged().equals(names.data(series)))
                .boxed()
                .toList();
    }

    /** Returns the observation of its first row, from 1; or nothing if a window has renumbered the rows. */
    public OptionalInt firstObservation() {
        return names.skippedBy(response.batch()).stream()
                .map(skipped -> skipped + from + 1)
                .findFirst();
    }

    public double observed(int row) {
        return columns[regressors.size()][row];
    }

    public double[] fitted() {
        return combination(IntStream.range(0, regressors.size())
                .mapToDouble(fit::coefficient)
                .toArray());
    }

    private double[] combination(double[] multiples) {
        double[] sum = new double[fit.rows()];
        for (int j = 0; j < multiples.length; j++) {
            for (int row = 0; row < sum.length; row++) {
                sum[row] += multiples[j] * columns[j][row];
            }
        }
        return sum;
    }
}
