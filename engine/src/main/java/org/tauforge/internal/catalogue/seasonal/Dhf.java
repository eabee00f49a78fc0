package org.tauforge.internal.catalogue.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SeasonalDummy;

/**
 * The Dickey-Hasza-Fuller test of a = 1 in y[t] = a y[t-S] + e[t]. {@code rho} is n (a - 1) and {@code tau} its t ratio.
 *
 * <p>With p lags, d[t] = y[t] - y[t-S] is first regressed on its own lags, and z is y filtered by that autoregression;
 * without lags z is y. The OLS form regresses d[t] on z[t-S], the deterministic terms and the lags of d. The symmetric
 * form takes a = 2 sum z[t] z[t-S] / sum (z[t]^2 + z[t-S]^2), with z less the mean of both columns, and
 * tau = -sqrt((2n - 1) (1 - a) / (2 (1 + a))).
 *
 * <p>That a is the slope of the forward and backward regressions stacked, on 2n rows. Both sides have the sum of squares Q,
 * so RSS = Q (1 - a^2) and the slope's variance is (1 - a^2) / (2n - 1). Its t ratio, over sqrt(2) since each pair is
 * counted twice, is tau. The code works with g = 1 - a = sum (z[t] - z[t-S])^2 / Q, which keeps its digits near a = 1.
 */
public final class Dhf {
    /** The estimator of a. */
    enum Form {
        OLS,
        SYMMETRIC
    }

    private static final Option<SeasonalTerms> DET =
            SeasonalTerms.option(SeasonalTerms.NONE, SeasonalTerms.CONSTANT, SeasonalTerms.CS);
    private static final Option<Integer> PERIOD = Option.whole(
                    "period", "the seasons in a year", "4", 2, SeasonalDummy.MAX_PERIOD)
            .withRole(Option.Role.SEASONS);
    private static final Option<Form> FORM = Option.choice("form", "the estimator", Form.OLS);

    public static final TestDefinition TEST = TestDefinition.named("dhf", "Dickey-Hasza-Fuller seasonal unit root test")
            .by("Dickey, Hasza and Fuller (1984)")
            .nullHypothesis("the series has a unit root at frequency zero and at every seasonal one")
            .checkedAgainst("one figure of the paper's Table 4, at second hand")
            .remark("Adaptation: with lags, the symmetric form is applied to the series filtered as for the OLS form.")
            .nullProcess(options -> "seasonal-walk(period=" + options.get(PERIOD) + ")")
            .options(DET, PERIOD, FORM, Options.LAGS, Options.MAX_LAGS)
            .statistic((options, batch) -> new Dhf(options, batch).outputs());

    private record Filtered(Signal of, Regression autoregression) {}

    private record Ratios(Values tau, Values rho) {}

    private final Batch batch;
    private final int period;
    private final SeasonalTerms det;
    private final Form form;
    private final Signal level;
    private final Signal change;
    private final Values chosenLags;
    private final Map<Integer, Ratios> byLags = new HashMap<>();

    private Dhf(Options options, Batch batch) {
        this.batch = batch;
        period = options.get(PERIOD);
        det = options.get(DET);
        form = options.get(FORM);
        level = Detrended.of(batch.series(), det.terms(period)).residuals();
        change = level.difference(period);
        LagRule rule = options.lagRule();
        // Wired even for fixed lags: it has the shape of the final regression, so it refuses a short sample.
        Regression search = regression(level, rule);
        chosenLags = rule.isFixed() ? batch.constant(rule.limit()) : search.lags();
    }

    private List<Output> outputs() {
        return List.of(
                Output.main("tau", Tail.LEFT, atChosenLags(Ratios::tau)),
                Output.extra("rho", Tail.LEFT, atChosenLags(Ratios::rho))
                        .describedAs("is a normalised bias, not the autoregressive root"),
                Output.estimate("n", batch.map(chosenLags, lags -> batch.length() - period - lags)),
                Output.estimate("lags", chosenLags));
    }

    /** The filter differs with the number of lags, so each number is wired when a replication first chooses it. */
    private Values atChosenLags(Function<Ratios, Values> which) {
        Function<Integer, Ratios> wire = this::ratios;
        return batch.values(out -> {
            double[] lags = chosenLags.get();
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                out[lane] = which.apply(byLags.computeIfAbsent((int) lags[lane], wire))
                        .get()[lane];
            }
        });
    }

    private Ratios ratios(int lags) {
        Signal z = lags == 0 ? level : filtered(lags);
        int n = batch.length() - period - lags;
        if (form == Form.OLS) {
            Regression regression = regression(z, LagRule.fixed(lags));
            return new Ratios(
                    regression.t(0),
                    regression.values(fit -> Double.isNaN(fit.rss()) ? Double.NaN : n * fit.coefficient(0)));
        }
        Values gap = batch.combine(
                Products.sumOfSquares(z.difference(period)),
                squaresOfBothColumns(z),
                (changes, levels) -> changes > 0 ? changes / levels : Double.NaN);
        return new Ratios(
                batch.map(gap, g -> -Math.sqrt((2 * n - 1) * g / (2 * (2 - g)))), batch.map(gap, g -> -n * g));
    }

    private Regression regression(Signal z, LagRule rule) {
        List<Signal> regressors = new ArrayList<>(List.of(z.lag(period)));
        regressors.addAll(Basis.signals(batch, det.terms(period)));
        return Regression.augmented(change, regressors, rule);
    }

    private Signal filtered(int lags) {
        Regression autoregression = Regression.augmented(change, List.of(), LagRule.fixed(lags));
        List<Values> slopes = IntStream.range(0, lags)
                .mapToObj(j -> autoregression.values(fit -> fit.coefficient(j)))
                .toList();
        int width = batch.width();
        return batch.derive(new Filtered(level, autoregression), lags, out -> {
            double[] y = level.get();
            System.arraycopy(y, 0, out, 0, out.length);
            for (int lag = 1; lag <= lags; lag++) {
                double[] slope = slopes.get(lag - 1).get();
                for (int at = lags * width; at < out.length; at += width) {
                    for (int lane = 0; lane < width; lane++) {
                        out[at + lane] -= slope[lane] * y[at + lane - lag * width];
                    }
                }
            }
        });
    }

    /** Returns the sum of squares of z[t] and z[t-S] together, about no mean, one mean, or one for each season. */
    private Values squaresOfBothColumns(Signal z) {
        int means = det.terms(period).size();
        int first = z.firstRow() + period;
        int width = batch.width();
        Values squares = batch.combine(Products.of(z, z, first), Products.sumOfSquares(z.lag(period)), Double::sum);
        double[] sums = new double[width];
        return batch.values(out -> {
            double[] values = z.get();
            System.arraycopy(squares.get(), 0, out, 0, width);
            for (int season = 0; season < means; season++) {
                Arrays.fill(sums, 0);
                int count = 0;
                for (int row = first + season; row < batch.length(); row += means) {
                    for (int lane = 0; lane < width; lane++) {
                        sums[lane] += values[row * width + lane] + values[(row - period) * width + lane];
                    }
                    count += 2;
                }
                for (int lane = 0; lane < width; lane++) {
                    out[lane] -= sums[lane] * sums[lane] / count;
                }
            }
        });
    }
}
