package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.tauforge.internal.numerics.ExactSum;

/** The mean and variance, from exact sums of the first four powers. */
public final class Moments implements Aggregator {
    private static final MathContext PRECISION = new MathContext(60);

    private final int reading;
    private final ExactSum[] powers = {new ExactSum(), new ExactSum(), new ExactSum(), new ExactSum()};
    private long valid;
    private long failed;

    public Moments(int reading) {
        this.reading = reading;
    }

    public Estimate mean() {
        return valid < 2
                ? Estimate.undefined(failed)
                : new Estimate(raw(1).doubleValue(), Math.sqrt(central(2) / (valid - 1)), failed);
    }

    public Estimate variance() {
        if (valid < 2) {
            return Estimate.undefined(failed);
        }
        double second = central(2);
        return new Estimate(
                second * valid / (valid - 1), Math.sqrt(Math.max(0, central(4) - second * second) / valid), failed);
    }

    @Override
    public void add(double[][] readings, int count) {
        for (int i = 0; i < count; i++) {
            double x = readings[reading][i];
            double square = x * x;
            if (Double.isFinite(square * square)) {
                valid++;
                powers[0].add(x);
                powers[1].add(square);
                powers[2].add(square * x);
                powers[3].add(square * square);
            } else {
                failed++;
            }
        }
    }

    @Override
    public Aggregator fork() {
        return new Moments(reading);
    }

    @Override
    public void merge(Aggregator other) {
        Moments part = (Moments) other;
        valid += part.valid;
        failed += part.failed;
        for (int j = 0; j < powers.length; j++) {
            powers[j].add(part.powers[j]);
        }
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeLong(valid);
        out.writeLong(failed);
        for (ExactSum sum : powers) {
            sum.write(out);
        }
    }

    @Override
    public void read(DataInput in) throws IOException {
        valid = in.readLong();
        failed = in.readLong();
        for (ExactSum sum : powers) {
            sum.read(in);
        }
    }

    private BigDecimal raw(int order) {
        return order == 0 ? BigDecimal.ONE : powers[order - 1].value().divide(BigDecimal.valueOf(valid), PRECISION);
    }

    /** Expands an even central moment binomially. */
    private double central(int order) {
        BigDecimal shift = raw(1).negate();
        BigDecimal sum = BigDecimal.ZERO;
        long choose = 1;
        for (int j = 0; j <= order; j++) {
            sum = sum.add(raw(j).multiply(shift.pow(order - j)).multiply(BigDecimal.valueOf(choose)));
            choose = choose * (order - j) / (j + 1);
        }
        return Math.max(0, sum.doubleValue());
    }
}
