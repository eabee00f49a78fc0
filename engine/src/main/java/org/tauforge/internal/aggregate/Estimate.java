package org.tauforge.internal.aggregate;

/** A figure with its standard error, and how many replications gave no number for it. */
public record Estimate(double value, double se, long failed) {
    static Estimate undefined(long failed) {
        return new Estimate(Double.NaN, Double.NaN, failed);
    }

    /** Returns a share with its binomial error, plus {@code otherSe} in quadrature. A share of 0 or 1 is not exact. */
    static Estimate share(long hits, long trials, double otherSe, long failed) {
        if (trials == 0) {
            return undefined(failed);
        }
        double share = Math.min(Math.max((double) hits, 0.5), trials - 0.5) / trials;
        return new Estimate(
                (double) hits / trials, Math.sqrt(share * (1 - share) / trials + otherSe * otherSe), failed);
    }
}
