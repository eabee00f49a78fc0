package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Tails;

/**
 * The exact critical value of one reading at one level, and how often other readings fall beyond it, in one pass and
 * O(sqrt n) memory (after Munro and Paterson 1980).
 *
 * <p>Only values within a bracket of the running quantile are kept. The bracket is ten standard deviations of the rank
 * wide on each side, so the chance that the final quantile escapes is below 1e-15; if it did, this would fail rather than
 * guess. The quantile interpolates between order statistics (type 7 of Hyndman and Fan 1996). Its standard error, and what
 * it adds to that of a rate, come from the order statistics two standard deviations of the rank away.
 *
 * <p>With ties those may be equal, though the true quantile is the next value along. So the error of a tied quantile is
 * at least d / z for any value at a distance d that lies z deviations of the rank away, up to five. As for a normal
 * estimate, the truth is then within z errors as often as it should be, and an error of 0 means that the value is certain.
 */
public final class Quantile implements RejectionRate {
    private static final double BRACKET_DEVIATIONS = 10;
    private static final int BRACKET_SLACK = 40;
    private static final double SPACING_DEVIATIONS = 1.96;

    private static final double CERTAIN_DEVIATIONS = 5;
    private static final double STEP_DEVIATIONS = 0.25;

    private final int[] readings;
    private final Tail tail;
    private final double level;
    private final Window[] windows;

    /** Takes the reading whose quantile is wanted, then those that are judged against it. */
    public Quantile(Tail tail, double level, int... readings) {
        this(tail, level, readings.clone(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private Quantile(Tail tail, double level, int[] readings, double low, double high) {
        this.readings = readings;
        this.tail = tail;
        this.level = level;
        windows = new Window[readings.length];
        Arrays.setAll(windows, unused -> new Window(low, high));
    }

    public Estimate criticalValue() {
        Window sample = windows[0];
        if (sample.valid() < 2) {
            return Estimate.undefined(sample.failed());
        }
        return new Estimate(Tails.restore(tail, limit()), noiseOf(value -> value), sample.failed());
    }

    /** Returns the rejection rate of the judged reading at this position, from 0. */
    public Estimate rate(int judged) {
        Window sample = windows[judged + 1];
        long failed = sample.failed() + windows[0].failed();
        if (windows[0].valid() < 2) {
            return Estimate.undefined(failed);
        }
        return Estimate.share(sample.countBelow(limit()), sample.valid(), noiseIn(sample), failed);
    }

    /** Returns the rate of the first judged reading. */
    @Override
    public Estimate rate() {
        return rate(0);
    }

    @Override
    public double limit() {
        long lower = (long) rank();
        double value = windows[0].at(lower);
        double next = windows[0].at(Math.min(lower + 1, windows[0].valid() - 1));
        return Math.min(next, value + (rank() - lower) * (next - value));
    }

    @Override
    public Bracket bracket() {
        return new Bracket(windows[0].low(), windows[0].high());
    }

    @Override
    public double limitNoise() {
        return noiseIn(windows[1]);
    }

    @Override
    public double judged(double[][] values, int replication) {
        return RejectionRate.turned(tail, values[readings[1]][replication]);
    }

    @Override
    public double nullDraw(double[][] values, int replication) {
        return RejectionRate.turned(tail, values[readings[0]][replication]);
    }

    @Override
    public void add(double[][] values, int count) {
        for (int j = 0; j < windows.length; j++) {
            windows[j].add(values[readings[j]], count, tail);
        }
        narrow();
    }

    @Override
    public Quantile fork() {
        return new Quantile(tail, level, readings, windows[0].low(), windows[0].high());
    }

    @Override
    public void merge(Aggregator other) {
        for (int j = 0; j < windows.length; j++) {
            windows[j].merge(((Quantile) other).windows[j]);
        }
        narrow();
    }

    @Override
    public void write(DataOutput out) throws IOException {
        for (Window window : windows) {
            window.write(out);
        }
    }

    @Override
    public void read(DataInput in) throws IOException {
        for (Window window : windows) {
            window.read(in);
        }
    }

    private void narrow() {
        double margin = BRACKET_DEVIATIONS * rankDeviation() + BRACKET_SLACK;
        if (windows[0].kept() > 4 * margin) {
            double low = windows[0].clampedAt((long) Math.floor(rank() - margin));
            double high = windows[0].clampedAt((long) Math.ceil(rank() + margin));
            for (Window window : windows) {
                window.narrow(low, high);
            }
        }
    }

    private double rank() {
        return (windows[0].valid() - 1) * level;
    }

    private double rankDeviation() {
        return Math.sqrt(windows[0].valid() * level * (1 - level));
    }

    private double noiseIn(Window judged) {
        return noiseOf(value -> (double) judged.countBelow(value) / judged.valid());
    }

    /** Returns the standard deviation that the quantile's noise causes in an increasing function of it. */
    private double noiseOf(DoubleUnaryOperator function) {
        long from = rankAt(-SPACING_DEVIATIONS);
        long to = rankAt(SPACING_DEVIATIONS);
        double rise = function.applyAsDouble(windows[0].at(to)) - function.applyAsDouble(windows[0].at(from));
        double noise = rise / (to - from) * rankDeviation();
        return isTied() ? Math.max(noise, noiseAmongTies(function)) : noise;
    }

    private double noiseAmongTies(DoubleUnaryOperator function) {
        double own = function.applyAsDouble(limit());
        double noise = 0;
        for (double z = 2; z <= CERTAIN_DEVIATIONS; z += STEP_DEVIATIONS) {
            double below = own - function.applyAsDouble(windows[0].at(rankAt(-z)));
            double above = function.applyAsDouble(windows[0].at(rankAt(z))) - own;
            noise = Math.max(noise, Math.max(below, above) / (z - STEP_DEVIATIONS));
        }
        return noise;
    }

    private boolean isTied() {
        Window sample = windows[0];
        long lower = (long) rank();
        double value = sample.at(lower);
        return (lower + 1 < sample.valid() && value == sample.at(lower + 1))
                || (lower > 0 && value == sample.at(lower - 1));
    }

    /** Returns the rank at least some standard deviations from the quantile's, or the sample's end. */
    private long rankAt(double deviations) {
        double rank = rank() + deviations * rankDeviation();
        return (long)
                Math.max(0, Math.min(windows[0].valid() - 1.0, deviations < 0 ? Math.floor(rank) : Math.ceil(rank)));
    }
}
