package org.tauforge.internal.catalogue.smoothtransition;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.SlopeRegimes;
import org.tauforge.internal.search.thresholds.SlopeSearch;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.search.transitions.TransitionGrid;
import org.tauforge.internal.search.transitions.TransitionSearch;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The tests that take the inf over transition functions G of the t ratio of v[t-1] G, beside lags of dv. */
public final class InfTTests {
    static final Option<Scale> SCALE = Option.choice(
            "scale", "standard divides the series by the standard deviation of its changes first", Scale.STANDARD);

    private static final Option<Shape> MODEL = Option.choice("model", "the transition function", Shape.ESTAR);
    private static final Option<Location> LOCATION = Option.choice(
            "location",
            "the level that the series reverts to: zero, after det is removed, or found by a search as in the paper",
            Location.ZERO);
    private static final int LOCATIONS = 15;
    private static final Option<Integer> POINTS = Option.whole(
            "points",
            "the values of theta tried, equally spaced in its logarithm",
            "200",
            2,
            TransitionGrid.MAX_POINTS);

    /** G is a function of v[t-d], on a grid that scales with the mean square of v. */
    public static final TestDefinition PARK_SHINTANI = TestDefinition.named("park-shintani", "Park-Shintani inf-t test")
            .by("Park and Shintani (2016)")
            .against("the series reverts more strongly the further it is from its mean")
            .checkedAgainst("simulated size and power; no published figure was found")
            .papersOptions("location=search")
            .neverCompared()
            .remark("Adaptation: the grids are Tauforge's, and lstar is the second-order logistic function.")
            .options(Options.DET, MODEL, Options.LAGS, Options.MAX_LAGS, Transition.DELAY)
            .options(POINTS.withDefault("50")
                    .needs("model is estar or lstar", options -> options.get(MODEL) != Shape.TAR))
            .options(
                    Options.TRIM.needs(
                            "model=tar or location=search",
                            options -> options.get(MODEL) == Shape.TAR || options.get(LOCATION) == Location.SEARCH),
                    LOCATION.needs("model is estar or lstar", options -> options.get(MODEL) != Shape.TAR))
            .statistic(InfTTests::parkShintani);

    /** G = 1 - exp(-theta dv[t-d]^2), with theta from 1 / (100 s) to 100 / s, where s is the standard deviation of dv. */
    public static final TestDefinition KILIC = TestDefinition.named("kilic", "Kılıç inf-t test against ESTAR")
            .by("Kılıç (2011)")
            .against("the series reverts more strongly after a large change")
            .checkedAgainst("simulated size and power; no published figure was found")
            .papersOptions("scale=raw")
            .neverCompared()
            .remark("Adaptation: the series is standardised, since the statistic otherwise depends on its units;"
                    + " scale=raw leaves it as it is, and needs the sieve bootstrap.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, Transition.DELAY, POINTS, SCALE)
            .statistic((options, batch) -> afterChange(
                            options.get(Options.DET).removeFrom(batch.series()),
                            options,
                            new TransitionGrid.Logarithmic(options.get(POINTS)),
                            v -> Math.sqrt(varianceOfChanges(v)))
                    .outputs());

    /** The units in which a grid of theta applies. */
    enum Scale {
        STANDARD,
        RAW
    }

    private enum Location {
        ZERO,
        SEARCH
    }

    private enum Shape {
        ESTAR,
        LSTAR,
        TAR
    }

    private InfTTests() {}

    /**
     * Searches an exponential transition in a lagged change of v.
     *
     * @param rawUnit gives, from v, what the grid of theta is divided by if the series is not standardised
     */
    static Outputs afterChange(Signal v, Options options, TransitionGrid grid, ToDoubleFunction<double[]> rawUnit) {
        Transition change = new Transition(Transition.Form.CHANGE, options.get(Transition.DELAY));
        return new TransitionSearch(
                        new SearchRows(v, change, options.lagRule(), 1, 1),
                        grid,
                        options.get(SCALE) == Scale.RAW ? rawUnit : InfTTests::varianceOfChanges)
                .report();
    }

    private static List<Output> parkShintani(Options options, Batch batch) {
        int delay = options.get(Transition.DELAY);
        double trim = options.get(Options.TRIM);
        boolean searched = options.get(LOCATION) == Location.SEARCH;
        if (options.get(MODEL) == Shape.TAR) {
            if (searched) {
                throw new InvalidInputException("location=search takes model=estar or model=lstar");
            }
            SearchRows rows = SearchRows.ofSlopes(options, batch, new Transition(Transition.Form.DISTANCE, delay), 1);
            return new SlopeSearch(rows, trim, Tail.LEFT, SlopeRegimes::tAbove)
                    .outputs("inf_t", SlopeSearch.Slopes.UPPER);
        }
        SearchRows rows = SearchRows.ofSlopes(options, batch, new Transition(Transition.Form.LEVEL, delay), 1);
        double[] quantiles = IntStream.range(0, searched ? LOCATIONS : 0)
                .mapToDouble(j -> trim + (1 - 2 * trim) * j / (LOCATIONS - 1))
                .toArray();
        TransitionGrid.Logarithmic speeds = new TransitionGrid.Logarithmic(options.get(POINTS));
        if (options.get(MODEL) == Shape.ESTAR) {
            return new TransitionSearch(rows, speeds, InfTTests::meanSquare, quantiles)
                    .report()
                    .outputs();
        }
        TransitionGrid.Logistic grid = new TransitionGrid.Logistic(speeds);
        TransitionSearch search = new TransitionSearch(rows, grid, InfTTests::meanSquare, quantiles);
        Values threshold = search.atBest((point, unit) -> grid.threshold((int) point) * Math.sqrt(unit));
        return search.report().and(Output.estimate("threshold", threshold)).outputs();
    }

    private static double meanSquare(double[] v) {
        double sum = 0;
        for (double value : v) {
            sum += value * value;
        }
        return sum / v.length;
    }

    private static double varianceOfChanges(double[] v) {
        double mean = (v[v.length - 1] - v[0]) / (v.length - 1);
        double sum = 0;
        for (int t = 1; t < v.length; t++) {
            double deviation = v[t] - v[t - 1] - mean;
            sum += deviation * deviation;
        }
        return sum / (v.length - 2);
    }
}
