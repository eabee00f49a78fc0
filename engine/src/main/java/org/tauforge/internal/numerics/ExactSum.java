package org.tauforge.internal.numerics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A sum of finite doubles with no rounding, so that it is the same in any order. It is a fixed-point number as wide as
 * the whole range of a double, kept in 32-bit digits (Kulisch and Miranker 1986).
 */
public final class ExactSum {
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    private static final int DIGITS = 68;
    private static final int FRACTION_BITS = 1074;
    private static final int ADDS_BETWEEN_CARRIES = 1 << 29;

    private final long[] digits = new long[DIGITS];
    private int uncarried;

    public void add(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> 52) & 0x7ff;
        long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
        int position = Math.max(exponent - 1, 0);
        int digit = position / DIGIT_BITS;
        int shift = position % DIGIT_BITS;
        long sign = bits < 0 ? -1 : 1;
        long upper = mantissa >>> (DIGIT_BITS - shift);
        digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
        digits[digit + 1] += sign * (upper & DIGIT_MASK);
        digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
        if (++uncarried == ADDS_BETWEEN_CARRIES) {
            carry();
        }
    }

    public void add(ExactSum other) {
        for (int i = 0; i < DIGITS; i++) {
            digits[i] += other.digits[i];
        }
        carry();
    }

    public BigDecimal value() {
        BigInteger whole = BigInteger.ZERO;
        for (int i = DIGITS - 1; i >= 0; i--) {
            whole = whole.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[i]));
        }
        return new BigDecimal(whole.multiply(BigInteger.valueOf(5).pow(FRACTION_BITS)), FRACTION_BITS);
    }

    public void write(DataOutput out) throws IOException {
        carry();
        for (long digit : digits) {
            out.writeLong(digit);
        }
    }

    public void read(DataInput in) throws IOException {
        for (int i = 0; i < DIGITS; i++) {
            digits[i] = in.readLong();
        }
    }

    private void carry() {
        for (int i = 0; i < DIGITS - 1; i++) {
            digits[i + 1] += digits[i] >> DIGIT_BITS;
            digits[i] &= DIGIT_MASK;
        }
        uncarried = 0;
    }
}
