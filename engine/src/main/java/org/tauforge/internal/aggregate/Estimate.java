package org.tauforge.internal.aggregate;

/** A figure with its standard error, and how many replications gave no number for it. */
public record Estimate(double value, double se, long failed) {
    private static final int RARE = 12;

    static Estimate undefined(long failed) {
        return new Estimate(Double.NaN, Double.NaN, failed);
    }

    /** Adds an independent error. */
    public Estimate plus(double otherSe) {
        return otherSe == 0 ? this : new Estimate(value, Math.sqrt(se * se + otherSe * otherSe), failed);
    }

    /**
     * Returns a share with its binomial error, plus {@code otherSe} in quadrature. A rare outcome is counted twice more for
     * the error (Agresti and Coull 1998), up to a dozen: the plain formula covers as little as 80% there, and gives 0 at 0.
     */
    public static Estimate share(long hits, long trials, double otherSe, long failed) {
        if (trials == 0) {
            return undefined(failed);
        }
        long rarer = Math.min(hits, trials - hits);
        double share = Math.min(0.5, (double) padded(rarer) / trials);
        return new Estimate(
                (double) hits / trials, Math.sqrt(share * (1 - share) / trials + otherSe * otherSe), failed);
    }

    static long padded(long count) {
        return Math.max(count, Math.min(count + 2, RARE));
    }
}
