package org.tauforge.internal.numerics;

import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;

/**
 * The normals of {@link Generator#FAST}, by the method of Box and Muller (1958) in single precision: from a uniform u and
 * an angle a, the radius sqrt(-2 ln u) times sin a and times cos a. It needs no table and no branch, so a vector
 * instruction makes sixteen at once. Only basic arithmetic is used, which gives the same bits on every processor.
 *
 * <p>Each lane has a xoshiro128++ generator (Blackman and Vigna 2021). Its words give in turn a radius and an angle, and
 * so two rows. The least u is 2^-32, so no draw is beyond 6.66. No draw is 0.
 *
 * <p>This class is the plain twin of {@code VectorBoxMuller}.
 */
public final class BoxMuller {
    /** Fills a lane array with normals. */
    @FunctionalInterface
    public interface Kernel {
        /** Takes the state of each lane's generator as two longs. */
        void fill(long[] first, long[] second, double[] out);
    }

    /** The bits of the float sqrt(1/2). */
    static final int ROOT_HALF = 0x3f3504f3;

    static final int FRACTION_BITS = 23;
    static final int WORD_BITS = 31;

    static final float MINUS_TWO_LN2 = -1.3862944f;

    /** The series of -4 artanh s. */
    static final float L1 = -4f;

    static final float L3 = -4f / 3;
    static final float L5 = -4f / 5;
    static final float L7 = -4f / 7;

    /** A u within 2^-25 of 1 rounds to 1. This is the mean of -2 ln u over those, and keeps the radius above 0. */
    static final float LEAST_SQUARE = 0x1p-25f;

    /** sin(x pi/2) / x, interpolated in x^2 at five Chebyshev points of [0, 1]. */
    static final float S1 = 1.5707964f;

    static final float S3 = -0.6459638f;
    static final float S5 = 0.07968992f;
    static final float S7 = -0.0046741436f;
    static final float S9 = 0.0001516717f;

    /** 2^31, which overflows, though what is left of it after an odd angle does not. */
    static final int QUARTER_TURN = 1 << 31;

    static final float PER_QUARTER_TURN = 0x1p-31f;

    private BoxMuller() {}

    static void fill(long[] first, long[] second, double[] out) {
        int width = first.length;
        for (int lane = 0; lane < width; lane++) {
            XoShiRo128PlusPlus words = new XoShiRo128PlusPlus(
                    (int) first[lane], (int) (first[lane] >>> 32), (int) second[lane], (int) (second[lane] >>> 32));
            for (int at = lane; at < out.length; at += 2 * width) {
                float radius = radius(words.next());
                int angle = words.next();
                out[at] = radius * sine(angle | 1);
                if (at + width < out.length) {
                    out[at + width] = radius * sine(complement(angle));
                }
            }
        }
    }

    /**
     * Returns sqrt(-2 ln u) at u = (k + 1/2) / 2^31, where k is the word's top 31 bits. With u = m 2^e and m within a factor
     * sqrt(2) of 1, ln u = e ln 2 + 2 artanh s at s = (m - 1) / (m + 1). As |s| is under 0.172, four terms of that series do.
     */
    public static float radius(int word) {
        int bits = Float.floatToRawIntBits((float) (word >>> 1) + 0.5f);
        int power = (bits - ROOT_HALF) >> FRACTION_BITS;
        float m = Float.intBitsToFloat(bits - (power << FRACTION_BITS));
        float s = (m - 1) / (m + 1);
        float s2 = s * s;
        float ofFraction = (((s2 * L7 + L5) * s2 + L3) * s2 + L1) * s;
        float ofPower = (float) (power - WORD_BITS) * MINUS_TWO_LN2 + LEAST_SQUARE;
        return (float) Math.sqrt(ofFraction + ofPower);
    }

    /** Returns the sine of an angle in units of 2^-31 of a quarter turn. Its error is relative, so it is 0 only at 0. */
    public static float sine(int angle) {
        float x = (float) angle * PER_QUARTER_TURN;
        float x2 = x * x;
        return ((((x2 * S9 + S7) * x2 + S5) * x2 + S3) * x2 + S1) * x;
    }

    /**
     * Returns the angle whose sine is the cosine of {@code word | 1}: a quarter turn less its size. The angles cover half the
     * circle, so the word's last bit, which they do not use, gives the cosine its sign.
     */
    static int complement(int word) {
        int rest = QUARTER_TURN - Math.abs(word | 1);
        return (word & 1) == 0 ? rest : -rest;
    }
}
