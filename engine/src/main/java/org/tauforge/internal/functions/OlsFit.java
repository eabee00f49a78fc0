package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The record that {@code ols(...)} returns.
 *
 * <p>Moments square the condition number, and data may lie far from zero. Beside a constant, or a constant and a trend,
 * the data less their fit on those span the same columns and are far better conditioned; only the coefficients of those
 * terms change. So each member is read from the best conditioned regression that leaves it the same.
 */
final class OlsFit implements Value {
    private record Key(Regression regression, String member, List<Integer> columns, boolean white) {}

    private final Rows rows;

    /** The response, the terms, and last the series whose lags are added. */
    private final List<Signal> columns;

    private final List<Value> given;
    private final int terms;
    private final LagRule rule;
    private final boolean white;

    /** The regressors that are the constant and the trend: both, the first, or neither. */
    private final List<Integer> polynomial;

    private final Regression conditioned;

    OlsFit(CallSite call) {
        rows = call.rows();
        given = call.fewTerms(1);
        terms = given.size();
        LagRule wanted = Ols.lagRule(call);
        white = call.option(Ols.ERRORS).equals(Optional.of(Ols.Errors.WHITE));
        if (wanted.criterion() == LagCriterion.MAIC && (terms == 0 || !(given.get(0) instanceof Value.Series))) {
            throw call.site().position().error("maic takes the first regressor as the lagged level; list that first");
        }
        List<Value> all = new ArrayList<>(given);
        all.add(0, call.values().get(0));
        Value lagged = call.keywords().get(Ols.LAGS_OF.name());
        if (lagged != null && !call.keywords().containsKey(Options.LAGS.name())) {
            throw call.site().position().error("lags_of needs lags= too, to say how many");
        }
        all.add(lagged == null || wanted.limit() == 0 ? all.get(0) : outlasting(rows.signal(lagged)));
        columns = rows.aligned(all);
        int length = Rows.length(columns.get(0));
        rule = wanted.upTo(wanted.most(length, length - Rows.firstRow(columns), terms, 1));
        for (int j = 1; j < terms; j++) {
            int first = given.indexOf(given.get(j));
            if (first < j) {
                throw new UndefinedException(call.site()
                        .position()
                        .describe("column " + (j + 1) + " of this regression repeats column " + (first + 1)));
            }
        }
        List<Optional<Term>> kinds =
                given.stream().map(term -> Detrend.termOf(rows, term)).toList();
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
        if (member.equals("resid") || member.equals("fitted")) {
            Signal residuals = refitted(polynomial.size(), call).residuals();
            return new Value.Series(
                    member.equals("resid") ? residuals : columns.get(0).minus(residuals));
        }
        if (member.equals("n")) {
            return count();
        }
        List<Integer> tested = tested(member, call);
        int depth = (int) polynomial.stream()
                .takeWhile(column -> !tested.contains(column))
                .count();
        if (white && WhiteCovariance.MEMBERS.contains(member)) {
            return new Value.Lanes(rows.sample()
                    .share(
                            new Key(conditioned, member, tested, true),
                            Values.class,
                            () -> WhiteCovariance.of(rows.sample(), laneRows(depth), member, tested)));
        }
        Regression regression = depth == polynomial.size() ? conditioned : refitted(depth, call);
        return new Value.Lanes(values(regression, member, tested));
    }

    @Override
    public List<Equation> equations(SignalNames names) {
        for (int j = 0; j < terms; j++) {
            Signal column = columns.get(j + 1);
            if (given.get(j) instanceof Value.Formula formula && !formula.equals(Value.Formula.TIME)) {
                names.call(column, formula.written(formula.node()));
            } else {
                Detrend.termOf(rows, given.get(j)).ifPresent(term -> names.call(column, term));
            }
        }
        return Equation.like(conditioned, columns.get(0), columns.subList(1, terms + 1), columns.get(terms + 1), names)
                .stream()
                .map(equation -> white ? equation.withWhiteErrors() : equation)
                .toList();
    }

    /** Returns the regressors that the arguments of a member name, counted from 0. */
    List<Integer> tested(String member, CallSite call) {
        return Ols.tested(member, call, terms + (rule.isFixed() ? rule.limit() : 0));
    }

    Value lags() {
        return rule.isFixed()
                ? new Value.Known(rule.limit())
                : new Value.Lanes(values(conditioned, "lags", List.of()), rule.limit());
    }

    /** Returns the first row of the fit, if it takes so many lags. */
    int firstRow(int lags) {
        int lost = rule.sample() == LagSample.COMMON ? rule.limit() : lags;
        int first = Rows.firstRow(columns.subList(0, terms + 1));
        return lost == 0 ? first : Math.max(first, columns.get(terms + 1).firstRow() + lost);
    }

    /** Returns the rows at each replication's own lags, with the data less their fit on so many of the constant and trend. */
    LaneRows laneRows(int depth) {
        Batch sample = rows.sample();
        return new LaneRows(
                withLags(depth, rule.limit()),
                terms,
                lags().inLanes(sample).values(),
                count().inLanes(sample).values());
    }

    private Value count() {
        return rule.isFixed()
                ? new Value.Known(Rows.length(columns.get(0)) - firstRow(rule.limit()))
                : new Value.Lanes(values(conditioned, "n", List.of()));
    }

    /** Returns a series with one more row if it ends early, since its first lag has that row. */
    private Value outlasting(Signal x) {
        int length = Math.min(rows.sample().length(), Rows.length(x) + 1);
        return new Value.Series(
                length == Rows.length(x) ? x : rows.from(rows.moved(rows.padded(x), 0, length), x.firstRow()));
    }

    /** Returns the regression at the chosen lags, on the rows that the choice leaves. */
    private Regression refitted(int depth, CallSite call) {
        int lags = (int) call.known(lags());
        if (rule.sample() != LagSample.COMMON) {
            return regression(conditioned(depth), LagRule.fixed(lags));
        }
        List<Signal> signals = withLags(depth, lags);
        return Regression.careful(
                rows.from(signals.get(0), firstRow(lags)), signals.subList(1, signals.size()), LagRule.NONE);
    }

    private List<Signal> withLags(int depth, int lags) {
        List<Signal> signals = conditioned(depth);
        Signal lagged = signals.remove(terms + 1);
        IntStream.rangeClosed(1, lags).forEach(lag -> signals.add(lagged.lag(lag)));
        return signals;
    }

    private Values values(Regression regression, String member, List<Integer> tested) {
        return rows.sample()
                .share(
                        new Key(regression, member, tested, false),
                        Values.class,
                        () -> member.equals("t")
                                ? regression.t(tested.get(0))
                                : regression.values(Ols.reader(member, tested, terms)));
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

    private Regression regression(List<Signal> signals, LagRule lags) {
        return Regression.careful(signals.get(0), signals.subList(1, terms + 1), lags, signals.get(terms + 1));
    }
}
