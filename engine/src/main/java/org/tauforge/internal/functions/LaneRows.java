package org.tauforge.internal.functions;

import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * A regression's rows, one replication at a time, for the estimators that cannot work from moments.
 *
 * @param columns the response, the terms, and as many lags as any replication may take
 * @param terms how many terms there are
 * @param lags how many lags each replication takes
 * @param count how many of the last rows it uses
 */
record LaneRows(List<Signal> columns, int terms, Values lags, Values count) {
    int mostRegressors() {
        return columns.size() - 1;
    }

    int length() {
        return Rows.length(columns.get(0));
    }

    /** Returns the operations of a pass over every pair of columns. */
    double work() {
        return (double) length() * columns.size() * columns.size();
    }

    /** Writes each regressor and then the response from index 0, and gives a workspace their size. */
    void copy(int lane, double[][] out, LeastSquares fit) {
        fit.resize(terms + (int) lags.get()[lane], (int) count.get()[lane]);
        for (int j = 0; j <= fit.columns(); j++) {
            double[] own = out[j == 0 ? fit.columns() : j - 1];
            columns.get(j).copyLane(lane, own);
            System.arraycopy(own, length() - fit.rows(), own, 0, fit.rows());
        }
    }
}
