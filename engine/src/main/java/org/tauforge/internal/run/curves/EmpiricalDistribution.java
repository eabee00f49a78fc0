package org.tauforge.internal.run.curves;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Tails;

/** The replications of one reading that gave a number, in increasing order. */
public final class EmpiricalDistribution {
    private static final int DENSITY_POINTS = 120;
    private static final double HIDDEN_TAIL = 0.002;

    /** Silverman's (1986) rule of thumb, for the Epanechnikov kernel. */
    private static final double BANDWIDTH = 2.0;

    private static final double NORMAL_QUARTILE_RANGE = 1.349;

    private final double[] sorted;

    public EmpiricalDistribution(DoubleStream values) {
        sorted = values.filter(Double::isFinite).sorted().toArray();
    }

    int size() {
        return sorted.length;
    }

    /** Returns the sample on the scale where small values reject. */
    EmpiricalDistribution leftward(Tail tail) {
        return new EmpiricalDistribution(DoubleStream.of(sorted).map(value -> Tails.leftward(tail, value)));
    }

    double quantile(double level) {
        return sorted[(int) Math.round(Math.max(0, Math.min(1, level)) * (size() - 1))];
    }

    double shareBelow(double limit) {
        return (double) countBelow(limit) / size();
    }

    /** Says whether the middle half has any width, as a density needs. */
    public boolean isSpread() {
        return quantile(0.75) > quantile(0.25);
    }

    public boolean isWhole() {
        return DoubleStream.of(sorted).allMatch(value -> value == Math.rint(value));
    }

    /** Returns the points at which to draw the density, which leave out the far tails. */
    public List<Double> support() {
        double low = quantile(HIDDEN_TAIL);
        double high = quantile(1 - HIDDEN_TAIL);
        return IntStream.range(0, DENSITY_POINTS)
                .mapToObj(j -> low + (high - low) * j / (DENSITY_POINTS - 1))
                .toList();
    }

    /** Returns a kernel density. That of a statistic which is never negative is reflected at zero. */
    public double density(double at) {
        double width =
                BANDWIDTH * (quantile(0.75) - quantile(0.25)) / NORMAL_QUARTILE_RANGE / StrictMath.pow(size(), 0.2);
        return kernelMean(at, width) + (sorted[0] >= 0 ? kernelMean(-at, width) : 0);
    }

    private double kernelMean(double at, double width) {
        double sum = 0;
        for (int j = countBelow(at - width); j < size() && sorted[j] < at + width; j++) {
            double u = (sorted[j] - at) / width;
            sum += 0.75 * (1 - u * u);
        }
        return sum / (size() * width);
    }

    private int countBelow(double limit) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
