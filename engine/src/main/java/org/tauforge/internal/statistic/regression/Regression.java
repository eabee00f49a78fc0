package org.tauforge.internal.statistic.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.LaneFits;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * One least-squares regression in every lane, on all the rows where its columns are defined.
 *
 * <p>The moments, and a lag search's long regression, are worked out across lanes; each lane's own is then solved alone.
 * Regressors are numbered from 0 in the order given, and the lags follow. A lag search compares its candidates on the sample
 * of the longest, from one factorisation, and refits the winner on its own longest sample, unless its
 * {@link LagSample} says otherwise.
 */
public final class Regression {
    private static final int UNCHOSEN = -1;

    private record Key(Signal response, List<Signal> regressors, LagRule rule, List<Signal> lagged, boolean careful) {}

    private record Search(int regressors) {}

    private final Batch batch;
    private final List<Signal> columns = new ArrayList<>();
    private final int width;
    private final int regressors;
    private final int perLag;
    private final int firstRow;
    private final int firstLaggedRow;
    private final int most;
    private final boolean searched;
    private final boolean careful;
    private final LagSample sample;
    private final Values[][] moments;
    private final double[][][] laneMoments;
    private final LagChooser chooser;
    private final LeastSquares fit;
    private final @Nullable LaneFits longest;
    private final int[] chosen;
    private final double[][] data;
    private final int[] starts;
    private final double[][] early;
    private final List<ObjIntConsumer<LeastSquares>> readers = new ArrayList<>();
    private final Runnable refresh;
    private double[][] laneRows = new double[0][];
    private long solutions;

    private Regression(Key key) {
        batch = key.response().batch();
        width = batch.width();
        regressors = key.regressors().size();
        perLag = Math.max(1, key.lagged().size());
        columns.add(key.response());
        columns.addAll(key.regressors());
        firstRow = firstRowOf(columns);
        firstLaggedRow = firstRowOf(key.lagged());
        most = key.rule().most(batch.length(), batch.length() - firstRow, regressors, perLag);
        searched = !key.rule().isFixed();
        sample = key.rule().sample();
        careful = key.careful();
        for (int lag = 1; lag <= most; lag++) {
            for (Signal signal : key.lagged()) {
                columns.add(signal.lag(lag));
            }
        }
        int common = firstRow(most);
        moments = PowerSums.matrix(columns, common).orElseGet(() -> Products.matrix(columns, common));
        laneMoments = new double[columns.size()][columns.size()][];
        chooser = new LagChooser(key.rule().criterion(), batch.length() - common, regressors, perLag, most);
        fit = new LeastSquares(columns.size() - 1);
        chosen = new int[width];
        data = new double[columns.size()][];
        starts = columns.stream().mapToInt(column -> column.at(0)).toArray();
        early = new double[columns.size()][searched ? common - firstRow : 0];
        int size = columns.size() - 1;
        longest = searched && sample != LagSample.OWN && width > 1
                ? batch.share(new Search(size), LaneFits.class, () -> new LaneFits(batch.kernels(), size))
                : null;
        refresh = batch.once(this::solveLanes);
        batch.budget().spend((double) columns.size() * columns.size() * columns.size());
    }

    public static Regression of(Signal response, List<Signal> regressors) {
        return augmented(response, regressors, LagRule.NONE, List.of());
    }

    /** Adds lags of the response. */
    public static Regression augmented(Signal response, List<Signal> regressors, LagRule rule) {
        return augmented(response, regressors, rule, List.of(response));
    }

    /** Adds lags 1..p of each of {@code lagged}: all their first lags, then all their second, and so on. */
    public static Regression augmented(Signal response, List<Signal> regressors, LagRule rule, List<Signal> lagged) {
        return of(new Key(
                response,
                List.copyOf(regressors),
                rule,
                List.copyOf(lagged),
                response.batch().isFollower()));
    }

    /**
     * Adds lags of the response to columns that a user wrote, and that nobody has centred. A lane whose moments lose their
     * digits is solved again from its rows. So it is in any regression on series that equations derived.
     */
    public static Regression careful(Signal response, List<Signal> regressors, LagRule rule) {
        return careful(response, regressors, rule, response);
    }

    /** Adds lags of another series instead. */
    public static Regression careful(Signal response, List<Signal> regressors, LagRule rule, Signal lagged) {
        return of(new Key(response, List.copyOf(regressors), rule, List.of(lagged), true));
    }

    private static Regression of(Key key) {
        return key.response().batch().share(key, Regression.class, () -> new Regression(key));
    }

    /** Returns a function of each lane's solved regression. */
    public Values values(ToDoubleFunction<LeastSquares> function) {
        double[] results = new double[width];
        return read(results, (solved, lane) -> results[lane] = function.applyAsDouble(solved));
    }

    private Values read(double[] results, ObjIntConsumer<LeastSquares> reader) {
        batch.budget().onRelease(() -> readers.remove(reader));
        return () -> {
            // A reader joins when first read, so that outputs nobody wants cost nothing.
            boolean joins = !readers.contains(reader) && readers.add(reader);
            long before = solutions;
            refresh.run();
            if (joins && solutions == before) {
                solveLanes();
            }
            return results;
        };
    }

    public Values t(int regressor) {
        return columns.size() == 2 && regressors == 1
                ? batch.values(this::simpleT)
                : values(solved -> solved.t(regressor));
    }

    /** Returns the F statistic that the listed coefficients are zero. */
    public Values f(int... tested) {
        return values(solved -> solved.f(tested));
    }

    /** Returns the most lags that a lane may take. */
    public int mostLags() {
        return most;
    }

    public Values lags() {
        return values(solved -> Math.floorDiv(solved.columns() - regressors, perLag));
    }

    /** Returns the estimates that every test reports: the effective n and the lag order. */
    public List<Output> estimates() {
        return List.of(Output.estimate("n", values(LeastSquares::rows)), Output.estimate("lags", lags()));
    }

    /** Returns the residuals: 0 in the rows that a lane's lags use up, and NaN if the fit is singular or exact. */
    public Signal residuals() {
        double[] slopes = new double[columns.size() * width];
        int[] firstRows = new int[width];
        Values solution = read(slopes, (solved, lane) -> {
            firstRows[lane] = batch.length() - solved.rows();
            for (int j = 0; j < columns.size() - 1; j++) {
                slopes[j * width + lane] =
                        Double.isNaN(solved.rss()) ? Double.NaN : j < solved.columns() ? solved.coefficient(j) : 0;
            }
        });
        int first = firstRow(searched ? 0 : most);
        return batch.derive(this, first, out -> {
            Signal response = columns.get(0);
            System.arraycopy(response.get(), response.at(first), out, first * width, out.length - first * width);
            for (int j = 1; j < columns.size(); j++) {
                columns.get(j).subtractFrom(out, first, solution.get(), (j - 1) * width);
            }
            for (int lane = 0; searched && lane < width; lane++) {
                for (int r = first; r < firstRows[lane]; r++) {
                    out[r * width + lane] = 0;
                }
            }
        });
    }

    private int firstRow(int lags) {
        return lags == 0 ? firstRow : Math.max(firstRow, firstLaggedRow + lags);
    }

    private static int firstRowOf(List<Signal> signals) {
        return signals.stream().mapToInt(Signal::firstRow).max().orElse(0);
    }

    /** In a short sample the general solver would cost more than the moments. */
    private void simpleT(double[] out) {
        int degrees = batch.length() - firstRow - 1;
        batch.kernels().slopeRatios(moments[1][1].get(), moments[1][0].get(), moments[0][0].get(), degrees, out);
    }

    private void solveLanes() {
        solutions++;
        for (int i = 0; i < columns.size(); i++) {
            for (int j = 0; j <= i; j++) {
                laneMoments[i][j] = moments[i][j].get();
            }
            if (searched && sample != LagSample.COMMON) {
                data[i] = columns.get(i).get();
            }
        }
        chooseAcrossLanes();
        for (int lane = 0; lane < width; lane++) {
            if (chosen[lane] != UNCHOSEN) {
                solve(lane, chosen[lane]);
            } else if (sample == LagSample.OWN) {
                int own = lane;
                solve(lane, chooser.choose(lags -> solve(own, lags), lags -> batch.length() - firstRow(lags)));
            } else {
                solve(lane, most);
                int lags = chooser.choose(fit);
                if (lags < most) {
                    solve(lane, lags);
                }
            }
            for (int r = 0; r < readers.size(); r++) {
                readers.get(r).accept(fit, lane);
            }
        }
    }

    /** Leaves to the scalar solver any lane whose longest regression is near to singular. */
    private void chooseAcrossLanes() {
        Arrays.fill(chosen, UNCHOSEN);
        if (longest != null) {
            longest.solve(laneMoments, batch.length() - firstRow(most));
            for (int lane = 0; lane < width; lane++) {
                if (longest.isWellConditioned(lane)) {
                    chosen[lane] = chooser.choose(longest.in(lane));
                }
            }
        }
    }

    /** The response is our column 0, and the solver's last. Fewer lags than the most may leave early rows to add. */
    private LeastSquares solve(int lane, int lags) {
        int count = regressors + perLag * lags;
        int common = firstRow(most);
        int first = sample == LagSample.COMMON ? common : firstRow(lags);
        fit.resize(count, batch.length() - first);
        for (int i = 0; i <= count; i++) {
            for (int r = first; r < common; r++) {
                early[i][r - first] = data[i][starts[i] + r * width + lane];
            }
            for (int j = 0; j <= i; j++) {
                double moment = laneMoments[i][j][lane];
                for (int r = 0; r < common - first; r++) {
                    moment += early[i][r] * early[j][r];
                }
                fit.set(i == 0 ? count : i - 1, j == 0 ? count : j - 1, moment);
            }
        }
        fit.solve();
        if (careful && fit.isIllConditioned()) {
            solveFromRows(lane);
        }
        return fit;
    }

    private void solveFromRows(int lane) {
        laneRows = laneRows.length == 0 ? new double[columns.size()][batch.length()] : laneRows;
        int first = batch.length() - fit.rows();
        for (int j = 0; j <= fit.columns(); j++) {
            double[] own = laneRows[j == 0 ? fit.columns() : j - 1];
            columns.get(j).copyLane(lane, own);
            System.arraycopy(own, first, own, 0, fit.rows());
        }
        fit.solveFromRows(laneRows);
    }
}
