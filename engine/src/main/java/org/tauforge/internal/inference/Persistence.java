package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.api.Tail;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.bootstrap.GivenRoot;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Target;

/**
 * The sum of a series' autoregressive coefficients, by the grid-t bootstrap of Hansen (1999).
 *
 * <p>At each root r of a grid, resamples that have that root give the quantiles q(r) of the t ratio (estimate - r) / se. The
 * interval holds the roots at which the data's own ratio lies between two quantiles, and the median-unbiased estimate is the root
 * at which it equals the median. The ratio is linear in r, and all the points share their draws, so the gap between ratio and
 * quantile is smooth and its zero is interpolated.
 */
public final class Persistence {
    public static final long USUAL_REPLICATIONS = 2000;

    /** The grid's points in a standard error. */
    private static final int DENSITY = 4;

    /** Its reach in standard errors, which covers the 0.5% and 99.5% points of the ratio. The estimate is biased downwards. */
    private static final double BELOW = 4;

    private static final double ABOVE = 6;

    /** Resamples that outgrow the data by more than e to this power would fit exactly, and lie far outside any interval. */
    private static final double MOST_LOG_GROWTH = 8;

    private static final String RATIO = "t";

    /** An estimate and the ends of its interval, each with its Monte Carlo error. NaN is what the grid does not bracket. */
    public record Interval(Estimate value, Estimate lower, Estimate upper) {
        /** Turns roots into half-lives. That keeps their order, and so the median and the coverage. */
        public Interval asHalfLives() {
            return new Interval(halfLife(value), halfLife(lower), halfLife(upper));
        }

        private static Estimate halfLife(Estimate root) {
            if (root.value() >= 1 || root.value() <= 0) {
                return new Estimate(root.value() >= 1 ? Double.POSITIVE_INFINITY : 0, Double.NaN, root.failed());
            }
            double decay = -StrictMath.log(root.value());
            double periods = StrictMath.log(2) / decay;
            return new Estimate(periods, root.se() * periods / (decay * root.value()), root.failed());
        }
    }

    private record Ratio(GivenRoot point) implements Statistic {
        @Override
        public List<Output> open(Batch batch) {
            return List.of(Output.main(
                    RATIO,
                    Tail.LEFT,
                    DickeyFuller.regression(batch.series(), point.det().terms(), LagRule.fixed(point.lags()))
                            .values(fit -> (1 + fit.coefficient(0) - point.root()) / fit.standardError(0))));
        }
    }

    private final Series series;
    private final int lags;
    private final double leastSquares;
    private final double standardError;
    private final double tail;
    private final List<GivenRoot> grid;

    /** Fits the autoregression, or refuses the series. The lags are chosen once, on the data. */
    public Persistence(Series series, Deterministic det, LagRule rule, double confidence) {
        this.series = series;
        tail = (1 - confidence) / 2;
        double[] y = series.values();
        Regression regression = DickeyFuller.regression(Batch.ofData(0, y).series(), det.terms(), rule);
        Degeneracy.refuse(series);
        if (Double.isNaN(regression.values(LeastSquares::rss).get()[0])) {
            throw new InvalidInputException("its autoregression is singular or fits exactly");
        }
        lags = (int) regression.lags().get()[0];
        leastSquares = 1 + regression.values(fit -> fit.coefficient(0)).get()[0];
        standardError = regression.values(fit -> fit.standardError(0)).get()[0];
        // Counting from 1 puts the unit root on the grid, where the quantiles bend most.
        double step = standardError / DENSITY;
        double first = Math.floor((leastSquares - BELOW * standardError - 1) / step);
        double growth = new GivenRoot(det, lags, leastSquares).logGrowth(y);
        grid = IntStream.rangeClosed(0, (int) (DENSITY * (BELOW + ABOVE)))
                .mapToObj(k -> new GivenRoot(det, lags, 1 + (first + k) * step))
                .filter(point -> point.logGrowth(y) <= growth + MOST_LOG_GROWTH)
                .toList();
    }

    public Series series() {
        return series;
    }

    public int lags() {
        return lags;
    }

    public double leastSquares() {
        return leastSquares;
    }

    /** Returns the quantiles to simulate: for each point of the grid, the median, the upper and the lower. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        double[][] data = {series.values()};
        for (GivenRoot point : grid) {
            Observable ratio = new Observable(Bootstrap.ofData(point, data), Purpose.NULL, new Ratio(point), RATIO);
            Map<String, String> keys = Map.of("root", Numbers.text(point.root()));
            quantiles()
                    .forEach(quantile -> cells.add(new Cell(keys, Dimensions.series(data[0].length), ratio, quantile)));
        }
        return cells;
    }

    /** Takes the figures of the cells. If a gap crosses zero more than once, the interval takes the outermost crossings. */
    public Interval root(List<Figure> figures) {
        return new Interval(crossing(figures, 0, false), crossing(figures, 1, false), crossing(figures, 2, true));
    }

    private List<Target> quantiles() {
        return List.of(
                new Target.CriticalValue(Tail.LEFT, 0.5),
                new Target.CriticalValue(Tail.RIGHT, tail),
                new Target.CriticalValue(Tail.LEFT, tail));
    }

    /** An error in the quantile moves the zero by that error over the gap's slope. */
    private Estimate crossing(List<Figure> figures, int quantile, boolean last) {
        Estimate found = new Estimate(Double.NaN, Double.NaN, 0);
        int count = quantiles().size();
        for (int k = 1; k < grid.size() && (last || Double.isNaN(found.value())); k++) {
            Figure left = figures.get((k - 1) * count + quantile);
            Figure right = figures.get(k * count + quantile);
            double from = grid.get(k - 1).root();
            double to = grid.get(k).root();
            double before = (leastSquares - from) / standardError - left.value();
            double after = (leastSquares - to) / standardError - right.value();
            if (before >= 0 && after < 0) {
                double share = before / (before - after);
                double error = left.se() + share * (right.se() - left.se());
                found = new Estimate(
                        from + share * (to - from),
                        error * (to - from) / (before - after),
                        Math.max(left.failed(), right.failed()));
            }
        }
        return found;
    }
}
