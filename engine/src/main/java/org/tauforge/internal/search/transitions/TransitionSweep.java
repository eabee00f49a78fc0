package org.tauforge.internal.search.transitions;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import java.util.Arrays;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.search.thresholds.LagProjection;
import org.tauforge.internal.search.thresholds.SearchRows;

/**
 * One replication's regressors x = v G(q), at a group of neighbouring points of a {@link TransitionGrid} side by side.
 *
 * <p>The lags are projected out once. With R the RSS on them alone, P the product of x with their residuals, and N the
 * squares of x less those of its products with their orthonormal basis, t = P / sqrt(N (R - P^2 / N) / df). That rises
 * with P |P| / N, which therefore ranks the points.
 */
final class TransitionSweep {
    final SearchKernels kernels;

    /** By row: v[t-1], and the squared and scaled transition variable q. */
    final double[] levels;

    final double[] q;

    /** The grid's work: x is a + b times the table, which then holds x. */
    final double[] table;

    final double[] a;
    final double[] b;

    /** The rows whose x still changes from point to point, which come first. */
    int moving;

    private final SearchRows rows;
    private final TransitionGrid grid;
    private final double[][] speeds;
    private final double[][] shifts;
    private final double[] squares = new double[LANES];
    private final double[] net = new double[LANES];
    private final double[] products = new double[LANES];

    /** The residuals and then the basis, and their products with the x of the rows that no longer move. */
    private final double[][] columns;

    private final double[] settledProducts;
    private double settledSquares;
    private double bestScore;
    private int bestPoint;

    TransitionSweep(SearchRows rows, TransitionGrid grid, SearchKernels kernels) {
        this.rows = rows;
        this.grid = grid;
        this.kernels = kernels;
        int length = rows.batch().length();
        levels = new double[length];
        q = new double[length];
        a = new double[length];
        b = new double[length];
        table = new double[length * LANES];
        columns = new double[rows.mostLags() + 1][length];
        settledProducts = new double[columns.length];
        speeds = new double[(grid.points() + LANES - 1) / LANES][LANES];
        shifts = new double[speeds.length][LANES];
        for (int point = 0; point < grid.points(); point++) {
            speeds[point / LANES][point % LANES] = grid.theta(point);
            shifts[point / LANES][point % LANES] = grid.shift(point);
        }
    }

    /** Returns the least t ratio over the grid, or NaN if none is defined, for a series less a location. */
    double run(LagProjection projection, double location, double unit) {
        load(projection, location, unit);
        bestScore = Double.POSITIVE_INFINITY;
        for (int group = 0; group < speeds.length; group++) {
            grid.prepare(group, this);
            takeProducts();
            for (int lane = 0; lane < Math.min(LANES, grid.points() - group * LANES); lane++) {
                double signedSquare = products[lane] * Math.abs(products[lane]);
                if (signedSquare < bestScore * net[lane]) {
                    offer(
                            signedSquare / LagProjection.left(net[lane], squares[lane]),
                            group * LANES + lane,
                            projection.rss());
                }
            }
        }
        double explained = Math.abs(bestScore);
        double degrees = rows.count() - rows.lags() - 1;
        return Math.copySign(Math.sqrt(explained * degrees / (projection.rss() - explained)), bestScore);
    }

    /** Returns the first of the points that gave that ratio. */
    int bestPoint() {
        return bestPoint;
    }

    /** Sets the table to exp(-theta (q - shift)) at a group of points. */
    void decays(int group) {
        kernels.decays(speeds[group], shifts[group], q, moving, table);
    }

    /** Takes a row's x to be its level at all later points, and puts the last moving row in its place. */
    void settle(int row) {
        moving--;
        settledSquares += levels[row] * levels[row];
        for (int j = 0; j <= rows.lags(); j++) {
            settledProducts[j] += levels[row] * columns[j][row];
            columns[j][row] = columns[j][moving];
        }
        levels[row] = levels[moving];
        q[row] = q[moving];
        a[row] = a[moving];
        b[row] = b[moving];
        System.arraycopy(table, moving * LANES, table, row * LANES, LANES);
    }

    private void load(LagProjection projection, double location, double unit) {
        moving = rows.count();
        for (int row = 0; row < moving; row++) {
            double distance = rows.transitions()[row] - location;
            levels[row] = rows.levels()[row] - location;
            q[row] = distance * (distance / unit);
        }
        for (int j = 0; j <= rows.lags(); j++) {
            System.arraycopy(j == 0 ? projection.residuals() : projection.basis(j - 1), 0, columns[j], 0, moving);
        }
        Arrays.fill(settledProducts, 0);
        settledSquares = 0;
    }

    private void takeProducts() {
        kernels.fill(squares, settledSquares);
        kernels.transform(a, b, moving, table, squares);
        System.arraycopy(squares, 0, net, 0, LANES);
        for (int j = rows.lags(); j >= 0; j--) {
            kernels.fill(products, settledProducts[j]);
            kernels.addProducts(columns[j], moving, table, products);
            if (j > 0) {
                kernels.subtractProduct(net, products, products, net);
            }
        }
    }

    private void offer(double score, int point, double unitRootRss) {
        if (score < bestScore && LagProjection.left(unitRootRss - Math.abs(score), unitRootRss) > 0) {
            bestScore = score;
            bestPoint = point;
        }
    }
}
