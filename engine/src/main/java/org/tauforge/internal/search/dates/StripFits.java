package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.LeadingFits;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * The unit root regression in each slot of a {@link DateStrip}. Its columns are the k lags, the level and then the change.
 *
 * <p>Let L, P and C be the level's squares, its product with the change and the change's squares, net of the lags. The
 * coefficient is P / L, RSS = C - P^2 / L, and tau^2 = df P^2 / (L RSS). Elimination leaves L, P and RSS. Giving back the
 * lags' terms one by one, last first, gives L, P and C with fewer lags on the same rows, which a lag rule compares.
 */
final class StripFits implements LeadingFits {
    /** A column that keeps less than this share of its raw squares has lost digits, and is left to the scalar code. */
    static final double SOUND = 1e-6;

    private final SearchKernels kernels;
    private final LaneMoments moments;
    private final double[][] slopes;
    private final double[][] rss;
    private final double[] levels = new double[LANES];
    private final double[] products = new double[LANES];
    private final double[] changes = new double[LANES];
    private final double[] scaled = new double[LANES];
    private int lags;
    private int rows;
    private int slot;

    StripFits(int mostLags, int mostTerms, SearchKernels kernels) {
        this.kernels = kernels;
        moments = new LaneMoments(mostLags + 2, mostTerms);
        slopes = new double[mostLags + 1][LANES];
        rss = new double[mostLags + 1][LANES];
    }

    /** Starts a regression, whose moments the caller must write, given the raw squares of the level and of the change. */
    LaneMoments start(int lagCount, double rawLevels, double rawChanges) {
        lags = lagCount;
        moments.clear(lags + 2);
        for (int column = 0; column < lags + 2; column++) {
            moments.require(column, SOUND * (column == level() ? rawLevels : rawChanges));
        }
        return moments;
    }

    /** Returns the column of the lagged level. */
    int level() {
        return lags;
    }

    /** Returns the column of the change at a lag of 0..k. */
    int change(int lag) {
        return lag == 0 ? lags + 1 : lag - 1;
    }

    /** Solves the regression, given its rows net of the deterministic terms and the pulses. */
    void solve(int netRows) {
        rows = netRows;
        kernels.eliminate(moments);
    }

    /** Says whether a slot's results can be trusted: every column is far from being spanned by the others. */
    boolean isSound(int at) {
        return !Double.isNaN(moments.weight(change(0))[at]);
    }

    /** Writes each slot's coefficient, and its tau |tau|, which is NaN if the slot is not sound. */
    void read(double[] coefficients, double[] signedSquares) {
        double[] product = moments.moment(level(), change(0));
        double[] perLevels = moments.weight(level());
        double[] perRss = moments.weight(change(0));
        double degrees = rows - lags - 1;
        for (int at = 0; at < LANES; at++) {
            coefficients[at] = product[at] * perLevels[at];
            signedSquares[at] = coefficients[at] * Math.abs(product[at]) * perRss[at] * degrees;
        }
    }

    /** Works out the regressions on the level and its first 0..k lags. */
    void nest() {
        System.arraycopy(moments.moment(level(), level()), 0, levels, 0, LANES);
        System.arraycopy(moments.moment(level(), change(0)), 0, products, 0, LANES);
        kernels.addProduct(moments.moment(change(0), change(0)), scaled(products, level()), products, 0, changes);
        for (int lag = lags; lag >= 0; lag--) {
            kernels.divide(products, levels, slopes[lag]);
            kernels.subtractProduct(changes, slopes[lag], products, rss[lag]);
            if (lag > 0) {
                double[] withLevel = moments.moment(change(lag), level());
                double[] withChange = moments.moment(change(lag), change(0));
                kernels.addProduct(scaled(withLevel, change(lag)), withLevel, levels);
                kernels.addProduct(scaled, withChange, products);
                kernels.addProduct(scaled(withChange, change(lag)), withChange, changes);
            }
        }
    }

    /** Returns a row over a column's net squares. */
    private double[] scaled(double[] row, int column) {
        kernels.addProduct(StripEdges.ZERO, row, moments.weight(column), 0, scaled);
        return scaled;
    }

    /** Returns the regressions that {@link #nest} found for one slot, until the next call. */
    LeadingFits nested(int at) {
        slot = at;
        return this;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double rss(int leading) {
        return rss[leading - 1][slot];
    }

    @Override
    public double firstCoefficient(int leading) {
        return slopes[leading - 1][slot];
    }

    @Override
    public double firstSquares() {
        return levels[slot];
    }
}
