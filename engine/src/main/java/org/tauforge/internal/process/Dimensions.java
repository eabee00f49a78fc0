package org.tauforge.internal.process;

import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/**
 * The size of one sample.
 *
 * @param length T, the observations in each series
 * @param units N, the series: 1 unless it is a panel or a system
 */
public record Dimensions(int length, int units) {
    public static final int MAX_LENGTH = 1_000_000;
    public static final int MAX_UNITS = 10_000;
    public static final long MAX_OBSERVATIONS = 10_000_000;

    public Dimensions {
        if (length < 1 || length > MAX_LENGTH) {
            throw new InvalidInputException("T must be from 1 to " + Numbers.grouped(MAX_LENGTH) + ", not " + length);
        }
        if (units < 1 || units > MAX_UNITS) {
            throw new InvalidInputException("N must be from 1 to " + Numbers.grouped(MAX_UNITS) + ", not " + units);
        }
        if ((long) length * units > MAX_OBSERVATIONS) {
            throw new InvalidInputException("N x T is " + Numbers.grouped((long) length * units) + "; the limit is "
                    + Numbers.grouped(MAX_OBSERVATIONS));
        }
    }

    public static Dimensions series(int length) {
        return new Dimensions(length, 1);
    }

    public long observations() {
        return (long) length * units;
    }
}
