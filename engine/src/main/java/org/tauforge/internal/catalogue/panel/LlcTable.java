package org.tauforge.internal.catalogue.panel;

import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.tauforge.internal.statistic.panel.NullMoments;
import org.tauforge.internal.statistic.regression.Deterministic;

/** The mean and standard deviation adjustments of Levin, Lin and Chu (2002), as R's plm holds and reads them. */
final class LlcTable {
    /** The last entry is the limit, which plm places at 500. */
    private static final double[] LENGTHS = {25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 250, 500};

    /** In thousandths, with a row for each {@link Deterministic}. */
    private static final double[][] MEANS = {
        {4, 3, 2, 2, 1, 1, 1, 0, 0, 0, 0, 0, 0},
        {-554, -546, -541, -537, -533, -531, -527, -524, -521, -520, -518, -509, -500},
        {-703, -674, -653, -637, -624, -614, -598, -587, -578, -571, -566, -533, -500}
    };

    private static final double[][] DEVIATIONS = {
        {1049, 1035, 1027, 1021, 1017, 1014, 1011, 1008, 1007, 1006, 1005, 1001, 1000},
        {919, 889, 867, 850, 837, 826, 810, 798, 789, 782, 776, 742, 707},
        {1003, 949, 906, 871, 842, 818, 780, 751, 728, 710, 695, 603, 500}
    };

    private LlcTable() {}

    /** Interpolates in T, and takes the nearest entry beyond the table. */
    static NullMoments at(int length, Deterministic det) {
        double deviation = read(DEVIATIONS, length, det);
        return NullMoments.exact(read(MEANS, length, det), deviation * deviation);
    }

    private static double read(double[][] table, int length, Deterministic det) {
        double within = Math.max(LENGTHS[0], Math.min(LENGTHS[LENGTHS.length - 1], length));
        return new LinearInterpolator()
                        .interpolate(LENGTHS, table[det.terms().size()])
                        .value(within)
                / 1000;
    }
}
