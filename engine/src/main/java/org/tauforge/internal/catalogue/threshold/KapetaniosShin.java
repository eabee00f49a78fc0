package org.tauforge.internal.catalogue.threshold;

import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.thresholds.Ranking;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.SlopeRegimes;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.syntax.Names;

/**
 * The Kapetanios-Shin tests: dv[t] on v[t-1] 1(v[t-1] at most r1), v[t-1] 1(v[t-1] above r2) and lags of dv, with a random
 * walk in the corridor between. W is the Wald statistic of both slopes; the tests take the mean of exp(W/2), the mean of W
 * and its sup over pairs of thresholds.
 *
 * <p>The corridor reaches at most c sqrt(n) rows to either side of zero, so it stays finite under the null, and every W
 * tends to that at r1 = r2 = 0.
 */
public final class KapetaniosShin {
    private static final Option<Double> WIDTH = Option.number(
            "width", "the corridor reaches at most width sqrt(n) rows from zero", "3", 0, Double.POSITIVE_INFINITY);
    private static final Option<Integer> POINTS =
            Option.whole("points", "the thresholds tried on each side of zero", "8", 1, 200);
    private static final Option<Double> MEMORY =
            Option.of("d", "the order of integration under the null", "0.75", KapetaniosShin::parseMemory);

    public static final TestDefinition TEST = declare(
                    "kapetanios-shin", "Kapetanios-Shin test against a corridor SETAR")
            .by("Kapetanios and Shin (2006)")
            .against("the series is a random walk in a corridor, and reverts outside it")
            .checkedAgainst("the paper's asymptotic table, as tsDyn quotes it")
            .remark("Adaptation: the thresholds are equally spaced in rank, and leave each outer regime three rows.")
            .statistic((options, batch) ->
                    new KapetaniosShin(options, batch).report().outputs());

    public static final TestDefinition LONG_MEMORY = declare(
                    "kapetanios-shin-long-memory", "Kapetanios-Shin tests of long memory against nonlinearity")
            .by("Kapetanios and Shin (2003)")
            .nullHypothesis("the series is fractionally integrated of order d")
            .against("the series is a stationary SETAR or ESTAR process")
            .checkedAgainst("kapetanios-shin and kss, which it equals at d = 1")
            .neverCompared()
            .remark("Adaptation: the statistics are those of kapetanios-shin and kss, judged against fractional noise"
                    + " of a given d, which is not estimated.")
            .options(MEMORY)
            .nullProcess(options -> "fractional(d=" + Numbers.text(options.get(MEMORY)) + ")")
            .statistic((options, batch) -> new KapetaniosShin(options, batch)
                    .report(Output.main("t", Tail.LEFT, kss(options, batch)))
                    .outputs());

    private static final int LEAST_OUTER_ROWS = 3;

    /** W is capped here inside exp(W/2), so that an overwhelming rejection does not overflow and count as a failure. */
    private static final double HIGHEST_WALD = 1380;

    private static final int EXP_WALD = 0;
    private static final int AVG_WALD = 1;
    private static final int SUP_WALD = 2;
    private static final int LOWER_THRESHOLD = 3;
    private static final int UPPER_THRESHOLD = 4;

    private final SearchRows rows;
    private final SlopeRegimes regimes;
    private final double width;
    private final double[] lowerThresholds;
    private final double[] upperThresholds;
    private final int[] lowerSplits;
    private final int[] upperSplits;

    private KapetaniosShin(Options options, Batch batch) {
        rows = SearchRows.ofSlopes(options, batch, Transition.LAST_LEVEL, 2);
        regimes = new SlopeRegimes(rows);
        width = options.get(WIDTH);
        int points = options.get(POINTS);
        lowerThresholds = new double[points];
        upperThresholds = new double[points];
        lowerSplits = new int[points];
        upperSplits = new int[points];
    }

    private static TestDefinition.Builder declare(String name, String title) {
        return TestDefinition.named(name, title).options(Options.DET, Options.LAGS, Options.MAX_LAGS, WIDTH, POINTS);
    }

    private static double parseMemory(String text) {
        double d = Numbers.parse(text).orElse(Double.NaN);
        if (!(d >= 0.5 && d < 1.5)) {
            throw new InvalidInputException("d must be at least 0.5 and below 1.5, not " + Names.quote(text));
        }
        return d;
    }

    private static Values kss(Options options, Batch batch) {
        Signal v = options.get(Options.DET).removeFrom(batch.series());
        return Regression.augmented(v.difference(), List.of(v.lag(1).power(3)), options.lagRule())
                .t(0);
    }

    private Outputs report(Output... further) {
        List<Values> found = rows.search(UPPER_THRESHOLD + 1, this::search);
        return Outputs.of(
                        Output.main("exp_Wald", Tail.RIGHT, found.get(EXP_WALD)),
                        Output.main("avg_Wald", Tail.RIGHT, found.get(AVG_WALD)),
                        Output.main("sup_Wald", Tail.RIGHT, found.get(SUP_WALD)))
                .and(List.of(further))
                .and(Output.estimate("threshold", found.get(LOWER_THRESHOLD)))
                .and(Output.estimate("threshold2", found.get(UPPER_THRESHOLD)))
                .and(rows.estimates());
    }

    private void search(double[] results) {
        regimes.prepare();
        placeThresholds();
        int points = lowerSplits.length;
        double exponentials = 0;
        double sum = 0;
        double most = Double.NaN;
        int best = 0;
        for (int pair = 0; pair < points * points; pair++) {
            double rss = regimes.fit(lowerSplits[pair / points], upperSplits[pair % points], 0);
            double wald = regimes.degrees(2) * (regimes.unitRootRss() / rss - 1);
            exponentials += Exponential.of(Math.min(wald, HIGHEST_WALD) / 2);
            sum += wald;
            if (Best.isGreater(wald, most)) {
                most = wald;
                best = pair;
            }
        }
        if (!Double.isNaN(sum)) {
            results[EXP_WALD] = exponentials / (points * points);
            results[AVG_WALD] = sum / (points * points);
            results[SUP_WALD] = most;
            results[LOWER_THRESHOLD] = lowerThresholds[best / points];
            results[UPPER_THRESHOLD] = upperThresholds[best % points];
        }
    }

    private void placeThresholds() {
        Ranking ranking = regimes.ranking();
        int points = lowerSplits.length;
        int below = ranking.splitAt(0);
        int reach = (int) (width * Math.sqrt(rows.count()));
        long down = Math.max(0, Math.min(reach, below - LEAST_OUTER_ROWS));
        long up = Math.max(0, Math.min(reach, rows.count() - below - LEAST_OUTER_ROWS));
        for (int j = 0; j < points; j++) {
            int belowZero = (int) (down * (j + 1) / points);
            int aboveZero = (int) (up * (j + 1) / points);
            lowerThresholds[j] = belowZero == 0 ? 0 : ranking.key(below - belowZero - 1);
            upperThresholds[j] = aboveZero == 0 ? 0 : ranking.key(below + aboveZero - 1);
            lowerSplits[j] = ranking.splitAt(lowerThresholds[j]);
            int split = ranking.splitAt(upperThresholds[j]);
            if (split == rows.count() && aboveZero > 0) {
                // The threshold is tied with the highest value, and would empty the upper regime.
                upperThresholds[j] = j == 0 ? 0 : upperThresholds[j - 1];
                split = ranking.splitAt(upperThresholds[j]);
            }
            upperSplits[j] = split;
        }
    }
}
