package org.tauforge.internal.numerics;

/**
 * exp(x) from basic arithmetic alone, so that it vectorises and gives the same bits everywhere, which
 * {@link Math#exp} does not promise.
 *
 * <p>With x = k ln 2 + r, exp(r) is the [6/6] Padé approximant. The error is within two units in the last place for x in
 * [-708, 709]; the result is 0 below -708.75 and infinite above 709.44.
 */
public final class Exponential {
    static final double LOWEST = -709;
    static final double HIGHEST = 710;
    static final double LOG2_E = 0x1.71547652b82fep0;
    static final double LN2_HIGH = 0x1.62e42fee00000p-1;
    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to a whole number k, and leaves the exponent field of 2^k in the low bits. */
    static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT;

    static final double P2 = 5.0 / 44;
    static final double P3 = 1.0 / 66;
    static final double P4 = 1.0 / 792;
    static final double P5 = 1.0 / 15_840;
    static final double P6 = 1.0 / 665_280;

    private Exponential() {}

    public static double of(double exponent) {
        double x = exponent < LOWEST ? LOWEST : exponent > HIGHEST ? HIGHEST : exponent;
        double shifted = x * LOG2_E + ROUNDER;
        double k = shifted - ROUNDER;
        double r = x - k * LN2_HIGH - k * LN2_LOW;
        double r2 = r * r;
        double even = ((r2 * P6 + P4) * r2 + P2) * r2 + 1;
        double odd = ((r2 * P5 + P3) * r2 + 0.5) * r;
        double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) << 52);
        return ((odd + odd) / (even - odd) + 1) * scale;
    }
}
