package org.tauforge.internal.catalogue.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.NullMoments;
import org.tauforge.internal.statistic.panel.Units;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The pooled test of one common root. In each unit's ADF regression, dy[t] and y[t-1] are freed of the other regressors
 * and divided by sqrt(RSS / n). The pooled slope {@code delta} has the t ratio {@code t_delta}, and
 *
 * <pre>t_star = (t_delta - mu_star n s_bar se(delta) / s^2) / sigma_star</pre>
 *
 * <p>Here n counts all the rows, s^2 is the pooled RSS over n, and {@code s_bar} is the mean ratio of the long-run to the
 * innovation standard deviation. The former is Bartlett's, of dy less the deterministic terms. {@code mu_star} and
 * {@code sigma_star} are simulated, so that t_star has mean 0 and variance 1 at this N and T, unless an
 * {@link Adjustment} reads them from the paper's table.
 *
 * <p>Nothing is regressed twice. By the Frisch-Waugh theorem, with b a unit's own slope and s2 = RSS / n, the freed and
 * scaled y[t-1] has the sum of squares q = 1 / (s2 (X'X)^-1[0,0]), its product with dy[t] is b q, and dy[t] has n + b^2 q.
 * Summed over the units, those three give the pooled slope and its RSS.
 */
public final class Llc {
    /** Where {@code mu_star} and {@code sigma_star} come from, and what is taken from dy for its long-run variance. */
    private enum Adjustment {
        SIMULATED,
        /** The table, with the long-run variance that it fits: of dy less the changes of the terms, which are one fewer. */
        TABLE,
        /** The table, with the long-run variance of dy less the terms themselves. That is too small for it. */
        PLM
    }

    private static final Option<Adjustment> ADJUSTMENT = Option.choice(
                    "adjustment",
                    "simulated unless set; the paper's table; or that table with the long-run variance of R's plm",
                    Adjustment.SIMULATED)
            .withDefault(null);

    private static final Option<Integer> BANDWIDTH = Option.whole(
            "bandwidth",
            "autocovariances in the long-run variance; by default round(3.21 T^(1/3)), or what fits",
            null,
            0,
            10_000);

    public static final TestDefinition TEST = PanelDefinition.declare("llc", "Levin-Lin-Chu")
            .by("Levin, Lin and Chu (2002)")
            .against("every unit is stationary, with the same root")
            .checkedAgainst("plm, which adjustment=plm equals")
            .papersOptions("adjustment=table")
            .remark(
                    "Adaptation: unless adjustment is set, the mean and variance adjustments are simulated for this N and"
                            + " T, so t_star differs from other programs' and moves a little with the seed.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, BANDWIDTH, ADJUSTMENT, Units.DEMEAN)
            .options(Calibration.PANELS.needs(
                    "adjustment=simulated", options -> adjustment(options) == Adjustment.SIMULATED))
            .statistic((options, batch) -> new Llc(options, batch).outputs());

    private record Key(Options options, Dimensions size, Seed seed) {}

    private record AfterFirst(Term of) implements Term {
        @Override
        public double at(int t, int length) {
            return t == 1 ? 0 : of.at(t, length);
        }
    }

    private final Options options;
    private final Batch batch;
    private final Units units;
    private final Regression regression;
    private final Values delta;
    private final Values ratio;
    private final Values meanScale;
    private final Values bias;

    private Llc(Options options, Batch batch) {
        this.options = options;
        this.batch = batch;
        units = Units.of(batch, options);
        List<Term> terms = options.get(Options.DET).terms();
        regression = DickeyFuller.regression(units.unit().series(), terms, options.lagRule());
        Values rows = sum(LeastSquares::rows);
        Values levels = sum(Llc::levelSquares);
        Values products = sum(fit -> fit.coefficient(0) * levelSquares(fit));
        Values changes = sum(fit -> fit.rows() + fit.coefficient(0) * fit.coefficient(0) * levelSquares(fit));
        Values innovation = regression.values(fit -> fit.rss() / fit.rows());
        meanScale = units.each(units.unit().combine(longRunVariance(terms), innovation, (a, b) -> Math.sqrt(a / b)))
                .mean();
        delta = batch.combine(products, levels, (product, squares) -> product / squares);
        Values variance =
                byLane(lane -> (changes.get()[lane] - delta.get()[lane] * products.get()[lane]) / rows.get()[lane]);
        Values error = batch.combine(variance, levels, (residual, squares) -> Math.sqrt(residual / squares));
        ratio = batch.combine(delta, error, (slope, se) -> slope / se);
        bias = byLane(lane -> rows.get()[lane] * meanScale.get()[lane] * error.get()[lane] / variance.get()[lane]);
    }

    private List<Output> outputs() {
        Calibration calibration = new Calibration(units, options);
        Supplier<NullMoments> adjustment = Calibration.onFirstUse(
                batch,
                new Key(options, batch.dimensions(), batch.draws().seed()),
                NullMoments.class,
                () -> adjustment(options) == Adjustment.SIMULATED
                        ? calibrate(calibration)
                        : LlcTable.at(batch.length(), options.get(Options.DET)));
        Calibrated adjusted = NullMoments.wire(
                adjustment,
                by -> batch.combine(
                        ratio,
                        bias,
                        (t, scale) -> (t - by.get().mean() * scale)
                                / Math.sqrt(by.get().variance())));
        Values mean = NullMoments.wire(adjustment, by -> byLane(lane -> by.get().mean()));
        Values deviation = NullMoments.wire(
                adjustment, by -> byLane(lane -> Math.sqrt(by.get().variance())));
        return Outputs.of(
                        PanelDefinition.withApproximation(
                                Output.main("t_star", Tail.LEFT, adjusted),
                                adjusted.map(batch, Distributions::normalBelow)),
                        Output.extra("t_delta", Tail.LEFT, ratio),
                        Output.estimate("delta", delta),
                        Output.estimate("s_bar", meanScale),
                        Output.estimate("mu_star", mean),
                        Output.estimate("sigma_star", deviation))
                .and(PanelDefinition.estimates(units, units.each(regression.t(0)), unit -> regression.estimates()))
                .outputs();
    }

    private static Adjustment adjustment(Options options) {
        return options.find(ADJUSTMENT).orElse(Adjustment.SIMULATED);
    }

    private NullMoments calibrate(Calibration calibration) {
        double[][] draws = calibration.onPanels(TEST.name(), walks -> {
            Llc pooled = new Llc(options, walks);
            return List.of(pooled.ratio, pooled.bias);
        });
        return NullMoments.ofRatio(draws[0], draws[1]);
    }

    /** Returns the sum of squares of y[t-1] less its fit on the other regressors, over RSS / n. */
    private static double levelSquares(LeastSquares fit) {
        return fit.rows() / ((fit.rows() - fit.columns()) * fit.covariance(0, 0));
    }

    private Values longRunVariance(List<Term> terms) {
        int length = batch.length();
        int usual = (int) Math.min(length - 2, Math.round(3.21 * StrictMath.cbrt(length)));
        int removed = adjustment(options) == Adjustment.TABLE ? Math.max(0, terms.size() - 1) : terms.size();
        Signal changes = Detrended.of(
                        units.unit().series().difference().zeroFilled(),
                        terms.stream().limit(removed).<Term>map(AfterFirst::new).toList())
                .residuals();
        // The zero in the first row adds nothing to the sums, but is counted in their divisor.
        Values overLength =
                LongRunVariance.bartlett(changes, options.find(BANDWIDTH).orElse(usual));
        return units.unit().map(overLength, variance -> variance * length / (length - 1));
    }

    private Values sum(ToDoubleFunction<LeastSquares> ofUnit) {
        return units.each(regression.values(ofUnit)).sum();
    }

    private Values byLane(IntToDoubleFunction value) {
        return batch.values(out -> Arrays.setAll(out, value));
    }
}
