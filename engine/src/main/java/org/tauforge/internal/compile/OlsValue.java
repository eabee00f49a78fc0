package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The value of {@code ols(...)}.
 *
 * <p>Moments square the condition number, and data may lie far from zero. Beside a constant, or a constant and a trend,
 * the data less their fit on those span the same columns and are far better conditioned; only the coefficients of those
 * terms change. So each reading takes the most conditioned regression that leaves it the same.
 */
final class OlsValue implements Value {
    private record Key(Regression regression, Reading reading, List<Integer> columns) {}

    private final Rows rows;
    private final List<Signal> columns;
    private final LagRule rule;

    /** The regressors that are the constant and the trend: both, the first, or neither. */
    private final List<Integer> polynomial = new ArrayList<>();

    private final Regression conditioned;

    OlsValue(Rows rows, Value response, List<Value> terms, LagRule rule, Site site) {
        this.rows = rows;
        this.rule = rule;
        if (rule.criterion() == LagCriterion.MAIC && (terms.isEmpty() || !(terms.get(0) instanceof Value.Series))) {
            throw site.position().error("maic takes the first regressor as the lagged level; list that first");
        }
        columns =
                rows.aligned(Stream.concat(Stream.of(response), terms.stream()).toList());
        for (int j = 1; rows.rearranges() && j < terms.size(); j++) {
            int first = terms.indexOf(terms.get(j));
            if (first < j) {
                throw new UndefinedException(site.position()
                        .describe("column " + (j + 1) + " of this regression repeats column " + (first + 1)));
            }
        }
        List<Optional<Term>> kinds =
                terms.stream().map(term -> Detrending.termOf(rows, term)).toList();
        Deterministic.TREND.terms().stream()
                .map(term -> kinds.indexOf(Optional.of(term)))
                .takeWhile(column -> column >= 0 && rows.rearranges())
                .forEach(polynomial::add);
        conditioned = regression(polynomial.size(), rule);
    }

    Value read(Lowering scope, Node.Fitted fitted) {
        Reading reading = fitted.reading();
        if (reading == Reading.LAGS) {
            return lags();
        }
        if (reading == Reading.RESID) {
            return new Value.Series(
                    regression(polynomial.size(), chosen(scope, fitted.site())).residuals());
        }
        if (reading == Reading.N && rule.isFixed() && rows.rearranges()) {
            int first = Math.max(Rows.firstRow(columns), columns.get(0).firstRow() + rule.limit());
            return new Value.Known(Rows.length(columns.get(0)) - first);
        }
        List<Integer> tested = tested(scope, fitted, columns.size() - 1 + (rule.isFixed() ? rule.limit() : 0));
        int depth = (int) polynomial.stream()
                .takeWhile(column -> !tested.contains(column))
                .count();
        Regression regression =
                depth == polynomial.size() ? conditioned : regression(depth, chosen(scope, fitted.site()));
        return new Value.Lanes(values(regression, reading, tested));
    }

    /** Returns the columns that a reading names, counted from 0. */
    static List<Integer> tested(Lowering scope, Node.Fitted fitted, int count) {
        List<Integer> tested = new ArrayList<>();
        for (Value column : scope.terms(fitted.columns())) {
            boolean isNumber = column instanceof Value.Known || column instanceof Value.Lanes;
            double number = isNumber ? scope.known(column, fitted.site()) : Double.NaN;
            if (number != Math.rint(number) || number < 1 || number > count) {
                throw fitted.site().position().error("a regressor's number must be a whole number from 1 to " + count);
            }
            tested.add((int) number - 1);
        }
        boolean joint = fitted.reading().isJoint();
        if (fitted.reading().takesColumns()
                && (tested.isEmpty() || Set.copyOf(tested).size() < tested.size() || (!joint && tested.size() > 1))) {
            throw fitted.site()
                    .position()
                    .error(fitted.reading() + " takes "
                            + (joint ? "the numbers of different regressors" : "one regressor's number"));
        }
        return tested;
    }

    /** Returns what takes a reading from a solved regression whose lags follow {@code regressors} other columns. */
    static ToDoubleFunction<LeastSquares> reader(Reading reading, List<Integer> columns, int regressors) {
        int[] tested = columns.stream().mapToInt(Integer::intValue).toArray();
        return switch (reading) {
            case T -> fit -> fit.t(tested[0]);
            case COEF -> fit -> Double.isNaN(fit.rss()) ? Double.NaN : fit.coefficient(tested[0]);
            case SE -> fit -> fit.standardError(tested[0]);
            case F -> fit -> fit.f(tested);
            case WALD -> fit -> fit.wald(tested);
            case RSS -> LeastSquares::rss;
            case S2 -> LeastSquares::variance;
            case N -> LeastSquares::rows;
            case LAGS -> fit -> fit.columns() - regressors;
            case LRV -> fit -> longRunVariance(fit, regressors);
            case RESID -> throw new IllegalArgumentException("residuals are a series");
        };
    }

    private static double longRunVariance(LeastSquares fit, int firstLag) {
        double left = 1;
        for (int j = firstLag; j < fit.columns(); j++) {
            left -= fit.coefficient(j);
        }
        return fit.rss() / fit.rows() / (left * left);
    }

    private Value lags() {
        return rule.isFixed()
                ? new Value.Known(rule.limit())
                : new Value.Lanes(values(conditioned, Reading.LAGS, List.of()), conditioned.mostLags());
    }

    private LagRule chosen(Lowering scope, Site site) {
        return LagRule.fixed((int) scope.known(lags(), site));
    }

    private Values values(Regression regression, Reading reading, List<Integer> tested) {
        return rows.sample()
                .share(
                        new Key(regression, reading, tested),
                        Values.class,
                        () -> reading == Reading.T
                                ? regression.t(tested.get(0))
                                : regression.values(reader(reading, tested, columns.size() - 1)));
    }

    private Regression regression(int depth, LagRule lags) {
        List<Term> removed = Deterministic.TREND.terms().subList(0, depth);
        List<Signal> signals = new ArrayList<>();
        for (Signal column : columns) {
            Signal level = column.unlagged();
            signals.add(
                    depth > 0 && Rows.isData(level) && level.firstRow() == 0
                            ? Detrended.of(level, removed).residuals().lag(column.lagged())
                            : column);
        }
        return Regression.augmented(signals.get(0), signals.subList(1, signals.size()), lags);
    }
}
