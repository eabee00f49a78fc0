package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.regression.LagRule;

/** Least squares, and what can be read from it. */
public final class Ols extends Builtin {
    public static final Type TYPE = new Type(
            "a regression",
            "; read from it, as in r.t(1), r.rss or r.resid",
            Signature.of("t(j)", Type.NUMBER, Type.TERMS).requiring(1),
            Signature.of("coef(j)", Type.NUMBER, Type.TERMS).requiring(1),
            Signature.of("se(j)", Type.NUMBER, Type.TERMS).requiring(1),
            Signature.of("cov(i, j)", Type.NUMBER, Type.NUMBER, Type.NUMBER),
            Signature.of("F(i, j, ...)", Type.NUMBER, Type.TERMS).requiring(1),
            Signature.of("wald(i, j, ...)", Type.NUMBER, Type.TERMS).requiring(1),
            Signature.of("rss", Type.NUMBER),
            Signature.of("s2", Type.NUMBER),
            Signature.of("n", Type.NUMBER),
            Signature.of("lags", Type.NUMBER),
            Signature.of("lrv", Type.NUMBER),
            Signature.of("resid", Type.SERIES),
            Signature.of("fitted", Type.SERIES));

    static final Option<Errors> ERRORS = Option.choice("se", "the covariance of the coefficients", Errors.USUAL);
    static final Option<String> LAGS_OF = Option.of("lags-of", "the series whose lags are added", null, text -> text);

    private static final List<Option<?>> LAG_RULE = List.of(Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE);

    enum Errors {
        USUAL,
        WHITE
    }

    Ols() {
        super(
                Signature.of("ols(response, terms...)", TYPE, Type.SERIES, Type.TERMS),
                "a regression, with no constant unless one is listed. `lags=` adds lags of the response: a number, or a criterion such as `aic`. `maic` takes the first term as the lagged level",
                Options.LAGS,
                Options.MAX_LAGS,
                Options.LAG_SAMPLE,
                LAGS_OF,
                ERRORS);
    }

    @Override
    public boolean takesSeries(Option<?> keyword) {
        return keyword.equals(LAGS_OF);
    }

    @Override
    public Value wire(CallSite call) {
        return new OlsFit(call);
    }

    /** Says whether the arguments given by name do no more than set the lags of the response. */
    public static boolean isPlain(Set<String> keywords) {
        return !keywords.contains(ERRORS.name()) && !keywords.contains(LAGS_OF.name());
    }

    public static LagRule lagRule(CallSite call) {
        return call.keywords().containsKey(Options.LAGS.name())
                ? call.checking(call.options(LAG_RULE)::lagRule)
                : LagRule.NONE;
    }

    /** Returns the regressors, of so many, that the arguments of a member name, counted from 0. */
    public static List<Integer> tested(String member, CallSite call, int count) {
        List<Integer> tested = new ArrayList<>();
        for (Value column : call.terms(0)) {
            double number = column.isSeries() || column instanceof Value.Wave ? Double.NaN : call.known(column);
            if (number != Math.rint(number) || number < 1 || number > count) {
                throw call.refusal("a regressor's number must be a whole number from 1 to " + count);
            }
            tested.add((int) number - 1);
        }
        boolean joint = member.equals("F") || member.equals("wald");
        if (!call.values().isEmpty()
                && !member.equals("cov")
                && (tested.isEmpty() || Set.copyOf(tested).size() < tested.size() || (!joint && tested.size() > 1))) {
            throw call.site()
                    .position()
                    .error(member + " takes "
                            + (joint ? "the numbers of different regressors" : "one regressor's number"));
        }
        return tested;
    }

    /** Returns what reads a number from a solved regression whose lags follow {@code regressors} other columns. */
    public static ToDoubleFunction<LeastSquares> reader(String member, List<Integer> columns, int regressors) {
        int[] tested = columns.stream().mapToInt(Integer::intValue).toArray();
        return switch (member) {
            case "t" -> fit -> fit.t(tested[0]);
            case "coef" -> fit -> Double.isNaN(fit.rss()) ? Double.NaN : fit.coefficient(tested[0]);
            case "se" -> fit -> fit.standardError(tested[0]);
            case "cov" -> fit -> fit.covariance(tested[0], tested[1]);
            case "F" -> fit -> fit.f(tested);
            case "wald" -> fit -> fit.wald(tested);
            case "rss" -> LeastSquares::rss;
            case "s2" -> LeastSquares::variance;
            case "n" -> LeastSquares::rows;
            case "lags" -> fit -> fit.columns() - regressors;
            case "lrv" -> fit -> longRunVariance(fit, regressors);
            default -> throw new IllegalArgumentException(member + " is not a number");
        };
    }

    private static double longRunVariance(LeastSquares fit, int firstLag) {
        double left = 1;
        for (int j = firstLag; j < fit.columns(); j++) {
            left -= fit.coefficient(j);
        }
        return fit.rss() / fit.rows() / (left * left);
    }
}
