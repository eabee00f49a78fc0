package org.tauforge.internal.numerics;

/** The {@link Kernels} that take the moments of a series' change and the powers of its lagged level, in fused passes. */
public interface PowerKernels {
    /**
     * Takes in one pass every moment of a regression of d = v[t] - v[t-1] on the powers 2 to 4 of v = v[t-1].
     * The first power has a pass of its own, since more sums would not fit the sixteen registers of AVX2.
     *
     * @param withChange gets the sum of d * d at index 0, and of d * v^j at j = 2..4
     * @param ofLevel gets the sum of v^j at j = 4..8
     */
    void powerSums(Remainder level, double[][] withChange, double[][] ofLevel);

    /** Takes the three of {@link #powerSums} that a regression on v^3 alone needs: d * d, d * v^3 and v^6. */
    void cubeSums(Remainder level, double[][] withChange, double[][] ofLevel);

    /** Takes d * d, and the sums of v itself that {@link #powerSums} lacks: d * v, v^2 and v^3. */
    void linearSums(Remainder level, double[][] withChange, double[][] ofLevel);
}
