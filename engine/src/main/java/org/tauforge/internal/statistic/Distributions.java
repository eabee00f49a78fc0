package org.tauforge.internal.statistic;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.tauforge.internal.numerics.StandardNormal;

/** Tail probabilities of the textbook distributions. A NaN statistic has a NaN probability. */
public final class Distributions {
    private Distributions() {}

    public static double normalBelow(double z) {
        return StandardNormal.below(z);
    }

    public static double tBelow(double t, double degrees) {
        double beyond = fAbove(t * t, 1, degrees) / 2;
        return t < 0 ? beyond : 1 - beyond;
    }

    public static double chiSquaredBelow(double x, double degrees) {
        return Gamma.regularizedGammaP(degrees / 2, x / 2);
    }

    public static double chiSquaredAbove(double x, double degrees) {
        return Double.isFinite(x) ? Gamma.regularizedGammaQ(degrees / 2, Math.max(x, 0) / 2) : Double.NaN;
    }

    public static double fAbove(double f, double numerator, double denominator) {
        return Beta.regularizedBeta(
                denominator / (denominator + numerator * Math.max(f, 0)), denominator / 2, numerator / 2);
    }
}
