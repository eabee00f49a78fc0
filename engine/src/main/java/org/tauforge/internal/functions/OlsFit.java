package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The record that {@code ols(...)} returns.
 *
 * <p>Moments square the condition number, and data may lie far from zero. Beside a constant, or a constant and a trend,
 * the data less their fit on those span the same columns and are far better conditioned; only the coefficients of those
 * terms change. So each member is read from the best conditioned regression that leaves it the same.
 */
final class OlsFit implements Value {
    private record Key(Regression regression, String member, List<Integer> columns) {}

    private final Rows rows;
    private final List<Signal> columns;
    private final LagRule rule;

    /** The regressors that are the constant and the trend: both, the first, or neither. */
    private final List<Integer> polynomial;

    private final Regression conditioned;

    OlsFit(Rows rows, Value response, List<Value> terms, LagRule rule, Site site) {
        this.rows = rows;
        this.rule = rule;
        if (rule.criterion() == LagCriterion.MAIC && (terms.isEmpty() || !(terms.get(0) instanceof Value.Series))) {
            throw site.position().error("maic takes the first regressor as the lagged level; list that first");
        }
        columns =
                rows.aligned(Stream.concat(Stream.of(response), terms.stream()).toList());
        for (int j = 1; j < terms.size(); j++) {
            int first = terms.indexOf(terms.get(j));
            if (first < j) {
                throw new UndefinedException(site.position()
                        .describe("column " + (j + 1) + " of this regression repeats column " + (first + 1)));
            }
        }
        List<Optional<Term>> kinds =
                terms.stream().map(term -> Detrend.termOf(rows, term)).toList();
        polynomial = Deterministic.TREND.terms().stream()
                .map(term -> kinds.indexOf(Optional.of(term)))
                .takeWhile(column -> column >= 0)
                .toList();
        conditioned = regression(conditioned(polynomial.size()), rule);
    }

    @Override
    public Value read(String member, CallSite call) {
        if (member.equals("lags")) {
            return lags();
        }
        if (member.equals("resid")) {
            return new Value.Series(refitted(polynomial.size(), call).residuals());
        }
        if (member.equals("n") && rule.isFixed()) {
            int first = Math.max(Rows.firstRow(columns), columns.get(0).firstRow() + rule.limit());
            return new Value.Known(Rows.length(columns.get(0)) - first);
        }
        List<Integer> tested = Ols.tested(member, call, columns.size() - 1 + (rule.isFixed() ? rule.limit() : 0));
        int depth = (int) polynomial.stream()
                .takeWhile(column -> !tested.contains(column))
                .count();
        Regression regression = depth == polynomial.size() ? conditioned : refitted(depth, call);
        return new Value.Lanes(values(regression, member, tested));
    }

    private Value lags() {
        return rule.isFixed()
                ? new Value.Known(rule.limit())
                : new Value.Lanes(values(conditioned, "lags", List.of()), conditioned.mostLags());
    }

    /** Returns the regression at the chosen lags, on the rows that the choice leaves. */
    private Regression refitted(int depth, CallSite call) {
        int lags = (int) call.known(lags());
        List<Signal> signals = conditioned(depth);
        if (rule.sample() != LagSample.COMMON) {
            return regression(signals, LagRule.fixed(lags));
        }
        Signal response = signals.get(0);
        IntStream.rangeClosed(1, lags).forEach(lag -> signals.add(response.lag(lag)));
        int first = response.firstRow() + conditioned.mostLags();
        int length = Rows.length(response);
        signals.set(0, rows.moved(rows.moved(response, first, length - first), -first, length));
        return regression(signals, LagRule.NONE);
    }

    private Values values(Regression regression, String member, List<Integer> tested) {
        return rows.sample()
                .share(
                        new Key(regression, member, tested),
                        Values.class,
                        () -> member.equals("t")
                                ? regression.t(tested.get(0))
                                : regression.values(Ols.reader(member, tested, columns.size() - 1)));
    }

    private List<Signal> conditioned(int depth) {
        List<Term> removed = Deterministic.TREND.terms().subList(0, depth);
        List<Signal> signals = new ArrayList<>();
        for (Signal column : columns) {
            Signal level = column.unlagged();
            signals.add(
                    depth > 0 && Rows.isData(level) && level.firstRow() == 0
                            ? Detrended.of(level, removed).residuals().lag(column.lagged())
                            : column);
        }
        return signals;
    }

    private static Regression regression(List<Signal> signals, LagRule lags) {
        return Regression.careful(signals.get(0), signals.subList(1, signals.size()), lags);
    }
}
