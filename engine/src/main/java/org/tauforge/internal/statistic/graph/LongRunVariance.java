package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Bartlett estimate g(0) + 2 sum (1 - j/(l+1)) g(j), with g(j) = sum u[t] u[t-j] / n and no recentring. */
public final class LongRunVariance {
    private LongRunVariance() {}

    /** Returns floor(scale (n/100)^(1/4)) (Schwert 1989), whose scale is usually 4 or 12. */
    public static int bandwidth(int scale, int rows) {
        return (int) (scale * Math.sqrt(Math.sqrt(rows / 100.0)));
    }

    /** Estimates from the rows where the signal is defined, with l = {@code bandwidth} autocovariances. */
    public static Values bartlett(Signal residuals, int bandwidth) {
        int rows = residuals.batch().length() - residuals.firstRow();
        // A bandwidth of rows - 1 makes the KPSS statistic 1/2 for any data.
        if (bandwidth >= rows - 1) {
            throw new SampleTooShortException(
                    "a bandwidth of " + bandwidth + " needs more than the " + rows + " residuals that there are");
        }
        List<Values> products = IntStream.rangeClosed(0, bandwidth)
                .mapToObj(j -> Products.amongLags(residuals, residuals.lag(j), bandwidth, residuals.firstRow()))
                .toList();
        return residuals.batch().values(out -> {
            Arrays.fill(out, 0);
            for (int j = 0; j <= bandwidth; j++) {
                double weight = (j == 0 ? 1 : 2 * (1 - j / (bandwidth + 1.0))) / rows;
                double[] product = products.get(j).get();
                for (int lane = 0; lane < out.length; lane++) {
                    out[lane] += weight * product[lane];
                }
            }
        });
    }
}
