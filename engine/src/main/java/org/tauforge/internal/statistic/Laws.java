package org.tauforge.internal.statistic;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities of the textbook distributions. A NaN statistic has a NaN probability. */
public final class Laws {
    private Laws() {}

    public static double normalBelow(double z) {
        return Double.isNaN(z) ? z : Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    public static double chiSquaredAbove(double x, double degrees) {
        return Double.isFinite(x) ? Gamma.regularizedGammaQ(degrees / 2, Math.max(x, 0) / 2) : Double.NaN;
    }

    public static double fAbove(double f, double numerator, double denominator) {
        return Beta.regularizedBeta(
                denominator / (denominator + numerator * Math.max(f, 0)), denominator / 2, numerator / 2);
    }
}
