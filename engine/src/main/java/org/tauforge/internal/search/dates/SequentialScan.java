package org.tauforge.internal.search.dates;

import java.util.Arrays;
import org.tauforge.internal.search.Best;

/**
 * Adds a model's break dummies to the Dickey-Fuller regression at each date in turn, and keeps the least tau and the
 * greatest F of the dummies. The lags are chosen once, without a break, so that every F compares fits on the same rows.
 */
public final class SequentialScan implements Scan.Work {
    public static final int MIN_TAU = 0;
    public static final int DATE_OF_MIN_TAU = 1;
    public static final int MAX_F = 2;
    public static final int DATE_OF_MAX_F = 3;
    public static final int TAU_AT_MAX_F = 4;
    public static final int LAGS = 5;
    public static final int RESULTS = 6;

    private final BreakRegression regression;
    private final Dates dates;
    private final boolean pathOfF;
    private final int[] edges;

    public SequentialScan(BreakRegression regression, Dates dates, int length, boolean pathOfF) {
        this.regression = regression;
        this.dates = dates;
        this.pathOfF = pathOfF;
        edges = new int[] {0, 0, length};
    }

    @Override
    public void run(double[] series, double[] results, double[] path) {
        regression.load(series);
        int lags = regression.chooseLagsWithoutBreaks();
        LevelFit fit = regression.withoutBreaks(lags);
        double restricted = fit.rss();
        int degrees = fit.degrees();
        double leastSquare = Double.NaN;
        for (int date = dates.first(); date <= dates.last(); date++) {
            edges[1] = date;
            fit = regression.at(edges, lags);
            double square = fit.signedSquare();
            if (Double.isNaN(square + restricted)) {
                Arrays.fill(results, Double.NaN);
                return;
            }
            int dummies = degrees - fit.degrees();
            double f = dummies == 0 ? Double.NaN : (restricted / fit.rss() - 1) * fit.degrees() / dummies;
            if (Best.isLess(square, leastSquare)) {
                leastSquare = square;
                results[MIN_TAU] = LevelFit.tau(square);
                results[DATE_OF_MIN_TAU] = date;
            }
            if (Best.isGreater(f, results[MAX_F])) {
                results[MAX_F] = f;
                results[DATE_OF_MAX_F] = date;
                results[TAU_AT_MAX_F] = LevelFit.tau(square);
            }
            if (path.length > 0) {
                path[date - 1] = pathOfF ? f : LevelFit.tau(square);
            }
        }
        results[LAGS] = lags;
    }
}
