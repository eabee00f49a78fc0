package org.tauforge.internal.catalogue.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.SeasonalDummy;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Johansen's likelihood ratio tests of the cointegrating rank r in a VAR of order K.
 *
 * <p>The eigenvalues lambda are the squared canonical correlations of dX[t] with X[t-1] and any restricted term, given K - 1
 * lagged differences and the unrestricted terms; n = T - K. The trace is -n sum ln(1 - lambda[i]) over i &gt; r, and the
 * maximum eigenvalue statistic is its first term. Under rank r there are N - r common trends, so the null distribution is
 * that of the rank-0 statistic on N - r of the null's walks.
 */
public final class Johansen {
    /** Whether the null's walks have the trend that an unrestricted term allows. */
    enum NullTrend {
        YES,
        NO
    }

    private static final Option<Integer> SEASON = Option.whole(
            "season", "the seasons in a year, for centred dummies; 1 for none", "1", 1, SeasonalDummy.MAX_PERIOD);

    private static final Option<NullTrend> NULL_TREND = Option.choice(
                    "null-trend",
                    "whether the null has the linear trend that uc allows, or the quadratic one of ut",
                    NullTrend.YES)
            .needs(
                    "det is uc or ut",
                    options -> options.get(JohansenCase.OPTION).hasUnrestrictedTrend());

    public static final TestDefinition TEST = TestDefinition.named("johansen", "Johansen cointegration rank tests")
            .by("Johansen (1988); Johansen and Juselius (1990)")
            .nullHypothesis("there are at most r cointegrating relations (statistics ending in _r0, _r1, ...)")
            .against("there are more than r (trace), or r + 1 (maxeig)")
            .checkedAgainst("urca, gretl, statsmodels; MacKinnon, Haug and Michelis (1996); Osterwald-Lenum (1992)")
            .remark("Read the statistics from r = 0 up, and stop at the first that does not reject. The case uc assumes"
                    + " that the series drift; if you are not sure that they do, add null-trend=no, which is safe both ways. det=rc is only for series"
                    + " that do not drift.")
            .scope(TestDefinition.Scope.SYSTEM)
            .nullProcess(options -> options.get(NULL_TREND) == NullTrend.YES
                    ? options.get(JohansenCase.OPTION).trendingWalks()
                    : "independent-walks")
            .nullModel(NullModel.UNIT_ROOT)
            .robustness(usual -> usual.removing(
                            options -> options.get(JohansenCase.OPTION).all().terms())
                    .sensitiveTo(Johansen::isSensitive)
                    .resampledBy(options -> new RankBootstrap(options, 0)))
            .options(JohansenCase.OPTION, VarOrder.ORDER, VarOrder.MAX_ORDER, SEASON, NULL_TREND, Options.EXOG)
            .options(EventDummies.OPTIONS.toArray(Option<?>[]::new))
            .statistic(Johansen::open);

    private Johansen() {}

    static String trace(int rank) {
        return "trace_r" + rank;
    }

    static String maximum(int rank) {
        return "maxeig_r" + rank;
    }

    static VarOrder order(Options options, Dimensions size) {
        int terms = options.get(JohansenCase.OPTION).all().terms().size();
        return VarOrder.of(
                options,
                size,
                terms
                        + options.get(SEASON)
                        - 1
                        + EventDummies.count(options)
                        + options.exogenous().size());
    }

    static List<Term> dummies(Options options, Dimensions size) {
        return Term.concat(
                Term.concat(SeasonalDummy.all(options.get(SEASON)), options.exogenous()),
                EventDummies.terms(options, order(options, size).limit(), size.length()));
    }

    private static boolean isSensitive(Options options, Distortion distortion) {
        boolean assumesDrift =
                options.get(JohansenCase.OPTION) == JohansenCase.UC && options.get(NULL_TREND) == NullTrend.YES;
        return switch (distortion) {
            case DRIFT -> !assumesDrift;
            case NO_DRIFT -> assumesDrift;
            case CORRELATION -> options.get(VarOrder.ORDER).limit() == 1;
            default -> true;
        };
    }

    private static List<Output> open(Options options, Batch batch) {
        List<Signal> series = Systems.series(batch);
        int count = series.size();
        JohansenCase det = options.get(JohansenCase.OPTION);
        VarOrder rule = order(options, batch.dimensions());
        List<Term> dummies = dummies(options, batch.dimensions());
        Vecm model = Vecm.of(series, det, dummies, rule);
        List<Output> traces = new ArrayList<>();
        List<Output> maxima = new ArrayList<>();
        List<Output> eigenvalues = new ArrayList<>();
        List<Output> relations = new ArrayList<>();
        for (int rank = 0; rank < count; rank++) {
            Vecm trends = Vecm.of(series.subList(0, count - rank), det, dummies, rule);
            Values trace = Explained.by(
                    batch,
                    model.likelihoodRatio(rank, count),
                    names -> equations(
                            series,
                            Term.concat(det.all().terms(), dummies),
                            (int) model.order().get()[0],
                            names));
            traces.add(Output.main(trace(rank), Tail.RIGHT, trace).underNull(trends.likelihoodRatio(0, count - rank)));
            maxima.add(Output.main(maximum(rank), Tail.RIGHT, model.likelihoodRatio(rank, rank + 1))
                    .underNull(trends.likelihoodRatio(0, 1)));
            eigenvalues.add(Output.estimate("eigenvalue_" + (rank + 1), model.eigenvalue(rank)));
            relations.addAll(relation(model, rank, series, det));
        }
        return new Outputs()
                .and(traces)
                .and(maxima)
                .and(Output.estimate("n", model.rows()))
                .and(Output.estimate("lags", batch.map(model.order(), order -> order - 1)))
                .and(Output.estimate("order", model.order()))
                .and(eigenvalues)
                .and(relations)
                .outputs();
    }

    /** At full rank the model is least squares, equation by equation, and a restricted term is like any other. */
    private static List<Equation> equations(List<Signal> series, List<Term> terms, int order, SignalNames names) {
        Batch batch = series.get(0).batch();
        List<Signal> regressors = new ArrayList<>();
        series.forEach(y -> regressors.add(y.lag(1)));
        regressors.addAll(names.columns(batch, terms));
        IntStream.range(1, order)
                .forEach(
                        lag -> series.forEach(y -> regressors.add(y.difference().lag(lag))));
        return series.stream()
                .map(y -> new Equation(y.difference(), regressors, y, 0, batch.length() - order, names))
                .toList();
    }

    private static List<Output> relation(Vecm model, int number, List<Signal> series, JohansenCase det) {
        String label = "_" + (number + 1) + "_";
        List<Values> beta = IntStream.range(0, series.size())
                .mapToObj(j -> model.beta(number, j))
                .toList();
        List<Output> outputs = new ArrayList<>();
        for (int j = 0; j < series.size(); j++) {
            outputs.add(Output.estimate("beta" + label + (j + 1), beta.get(j)));
        }
        if (det.isRestricted()) {
            int degree = det.unrestricted();
            Values removed = Systems.termOfSum(series, beta, degree + 1, degree);
            outputs.add(Output.estimate(
                    "beta" + label + Systems.termName(degree),
                    series.get(0).batch().combine(model.beta(number, series.size()), removed, (a, b) -> a - b)));
        }
        for (int j = 0; j < series.size(); j++) {
            outputs.add(Output.estimate("alpha" + label + (j + 1), model.alpha(number, j)));
        }
        return outputs;
    }
}
