package org.tauforge.internal.catalogue.cointegration;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The Engle-Granger test: y1 on the deterministic terms and the other series, then the Dickey-Fuller regression of the
 * residuals u, without deterministic terms.
 *
 * <p>The error-correction model regresses the change in each series on u[t-1], a constant and lagged changes of all.
 */
public final class EngleGranger {
    private static final Option<Integer> ECM_LAGS =
            Option.whole("ecm-lags", "lagged differences in the error-correction model", "1", 0, 12);

    public static final TestDefinition TEST = TestDefinition.named("engle-granger", "Engle-Granger cointegration test")
            .by("Engle and Granger (1987)")
            .nullHypothesis("the series are not cointegrated")
            .against("the first series is cointegrated with the others")
            .checkedAgainst("urca, statsmodels; MacKinnon (2010)")
            .scope(TestDefinition.Scope.SYSTEM)
            .nullProcess(unused -> "independent-walks")
            .nullModel(NullModel.UNIT_ROOT)
            .options(DickeyFuller.DET, Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE, ECM_LAGS)
            .statistic(EngleGranger::open);

    private EngleGranger() {}

    private static List<Output> open(Options options, Batch batch) {
        List<Signal> series = Systems.series(batch);
        List<Term> terms = options.get(DickeyFuller.DET).terms();
        SampleTooShortException.requireRoom(batch.length(), terms.size() + series.size() - 1);
        List<Signal> detrended =
                series.stream().map(y -> Detrended.of(y, terms).residuals()).toList();
        Regression relation = Regression.of(detrended.get(0), detrended.subList(1, series.size()));
        Signal errors = relation.residuals();
        Regression unitRoot = DickeyFuller.regression(errors, List.of(), options.lagRule());
        // An exact relation leaves rounding error for residuals, which must not be tested.
        Values tau = batch.combine(
                unitRoot.t(0), relation.values(LeastSquares::rss), (t, rss) -> Double.isNaN(rss) ? Double.NaN : t);
        Values explained = Explained.by(batch, tau, names -> {
            List<Signal> regressors = new ArrayList<>(series.subList(1, series.size()));
            regressors.addAll(names.columns(batch, terms));
            names.define(errors, "u", "u is the residual of the relation in levels");
            List<Equation> both = new ArrayList<>(DickeyFuller.equation(unitRoot, errors, List.of(), names));
            both.addAll(Equation.like(relation, series.get(0), regressors, series.get(0), names));
            return both;
        });
        return Outputs.of(Output.main("tau", Tail.LEFT, explained))
                .and(unitRoot.estimates())
                .and(longRun(series, relation, terms.size()))
                .and(errorCorrection(series, errors, options.get(ECM_LAGS)))
                .and(Output.curve("trend", series.get(0).minus(errors)))
                .outputs();
    }

    private static List<Output> longRun(List<Signal> series, Regression relation, int terms) {
        Batch batch = series.get(0).batch();
        List<Output> outputs = new ArrayList<>();
        List<Values> weights = new ArrayList<>(List.of(batch.constant(1)));
        for (int j = 1; j < series.size(); j++) {
            Values slope = coefficient(relation, j - 1);
            outputs.add(Output.estimate("beta_" + (j + 1), slope));
            weights.add(batch.map(slope, value -> -value));
        }
        for (int degree = 0; degree < terms; degree++) {
            outputs.add(Output.estimate(
                    "beta_" + Systems.termName(degree), Systems.termOfSum(series, weights, terms, degree)));
        }
        return outputs;
    }

    private static List<Output> errorCorrection(List<Signal> series, Signal errors, int lags) {
        List<Signal> changes = series.stream().map(Signal::difference).toList();
        List<Signal> regressors = List.of(errors.lag(1), Systems.powerOfTime(errors.batch(), 0));
        List<Output> outputs = new ArrayList<>();
        for (int i = 1; i <= series.size(); i++) {
            Regression equation = Regression.augmented(changes.get(i - 1), regressors, LagRule.fixed(lags), changes);
            outputs.add(Output.estimate("alpha_" + i, coefficient(equation, 0)));
            outputs.add(Output.estimate("alpha_t_" + i, equation.t(0)));
            outputs.add(Output.estimate("mu_" + i, coefficient(equation, 1)));
            for (int k = 0; k < lags * series.size(); k++) {
                String name = "gamma" + (k / series.size() + 1) + "_" + i + "_" + (k % series.size() + 1);
                outputs.add(Output.estimate(name, coefficient(equation, regressors.size() + k)));
            }
        }
        return outputs;
    }

    private static Values coefficient(Regression regression, int regressor) {
        return regression.values(fit -> fit.coefficient(regressor));
    }
}
