package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * One test's rejection rate less another's on the same replications, with an error that allows for the pairing.
 *
 * <p>To first order (Bahadur 1966), a rate against a simulated critical value errs as the mean of R - g R0 does. R says
 * whether a replication rejects, R0 whether its null draw does, and g is how fast the rate rises with the level. The
 * difference so errs as the mean of (R - g R0) - (R' - g' R0'), whose variance needs the counts of the four decisions
 * together. That holds whatever ties them: shared samples, shared null draws, or a resample of the sample itself.
 *
 * <p>The decisions are not known until the critical values are. So a replication is kept while any of its four values lies
 * within the bracket of a {@link Quantile}, and counted by its decisions once none does.
 */
public final class RateDifference implements Aggregator {
    /** A replication's values: the sample and the null draw of one test, and then those of the other. */
    private static final int VALUES = 4;

    // Where a value lies, in two bits. Ties at the lower end of a bracket may be too many to keep.
    private static final int REJECTS = 0;
    private static final int AT_LOW = 1;
    private static final int ACCEPTS = 2;
    private static final int FAILED = 3;
    private static final int PATTERNS = 1 << (2 * VALUES);

    private final RejectionRate[] rates;
    private final double[] low = new double[2];
    private final double[] high = new double[2];
    private long[] counts = new long[PATTERNS];
    private double[] kept = new double[0];
    private int size;

    /** Takes aggregators for itself alone, each of one judged reading. */
    public RateDifference(RejectionRate own, RejectionRate rival) {
        rates = new RejectionRate[] {own, rival};
        Arrays.setAll(low, test -> rates[test].bracket().low());
        Arrays.setAll(high, test -> rates[test].bracket().high());
    }

    public Estimate estimate() {
        Estimate own = rates[0].rate();
        Estimate rival = rates[1].rate();
        long failed = own.failed() + rival.failed();
        if (Double.isNaN(own.value() - rival.value())) {
            return Estimate.undefined(failed);
        }
        double[] limits = {rates[0].limit(), rates[1].limit()};
        RateDifference decided = new RateDifference(rates[0], rates[1]);
        decided.takeIn(this, limits, limits);
        return new Estimate(own.value() - rival.value(), Math.sqrt(decided.variance()), failed);
    }

    @Override
    public void add(double[][] readings, int count) {
        for (RejectionRate rate : rates) {
            rate.add(readings, count);
        }
        narrow();
        double[] row = new double[VALUES];
        for (int i = 0; i < count; i++) {
            for (int test = 0; test < rates.length; test++) {
                row[2 * test] = rates[test].judged(readings, i);
                row[2 * test + 1] = rates[test].nullDraw(readings, i);
            }
            place(row, 0, 1);
        }
    }

    @Override
    public RateDifference fork() {
        return new RateDifference(rates[0].fork(), rates[1].fork());
    }

    @Override
    public void merge(Aggregator other) {
        RateDifference part = (RateDifference) other;
        rates[0].merge(part.rates[0]);
        rates[1].merge(part.rates[1]);
        narrow();
        placeAll(part.counts, part.low, part.kept, part.size);
    }

    @Override
    public void write(DataOutput out) throws IOException {
        rates[0].write(out);
        rates[1].write(out);
        for (long count : counts) {
            out.writeLong(count);
        }
        out.writeInt(size);
        for (int at = 0; at < size; at++) {
            out.writeDouble(kept[at]);
        }
    }

    @Override
    public void read(DataInput in) throws IOException {
        rates[0].read(in);
        rates[1].read(in);
        narrow();
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            counts[pattern] = in.readLong();
        }
        size = in.readInt();
        kept = new double[size];
        for (int at = 0; at < size; at++) {
            kept[at] = in.readDouble();
        }
    }

    private void narrow() {
        double[] lows = {rates[0].bracket().low(), rates[1].bracket().low()};
        double[] highs = {rates[0].bracket().high(), rates[1].bracket().high()};
        if (!Arrays.equals(lows, low) || !Arrays.equals(highs, high)) {
            takeIn(this, lows, highs);
        }
    }

    /** Starts again from the replications of a source, which may be this one, with brackets that lie within its own. */
    private void takeIn(RateDifference source, double[] lows, double[] highs) {
        long[] oldCounts = source.counts;
        double[] oldLow = source.low.clone();
        double[] oldKept = source.kept;
        int oldSize = source.size;
        System.arraycopy(lows, 0, low, 0, low.length);
        System.arraycopy(highs, 0, high, 0, high.length);
        counts = new long[PATTERNS];
        kept = new double[0];
        size = 0;
        placeAll(oldCounts, oldLow, oldKept, oldSize);
    }

    private void placeAll(long[] counted, double[] countedLow, double[] rows, int length) {
        double[] row = new double[VALUES];
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            for (int j = 0; j < VALUES && counted[pattern] > 0; j++) {
                row[j] = switch (state(pattern, j)) {
                    case REJECTS -> Double.NEGATIVE_INFINITY;
                    case AT_LOW -> countedLow[j / 2];
                    case ACCEPTS -> Double.POSITIVE_INFINITY;
                    default -> Double.NaN;
                };
            }
            if (counted[pattern] > 0) {
                place(row, 0, counted[pattern]);
            }
        }
        for (int at = 0; at < length; at += VALUES) {
            place(rows, at, 1);
        }
    }

    /** Places copies of a replication; more than one only if no value is strictly inside its bracket. */
    private void place(double[] rows, int at, long copies) {
        int pattern = 0;
        for (int j = 0; j < VALUES; j++) {
            double value = rows[at + j];
            if (value > low[j / 2] && value < high[j / 2]) {
                kept = size < kept.length ? kept : Arrays.copyOf(kept, VALUES * (16 + size / VALUES * 3 / 2));
                System.arraycopy(rows, at, kept, size, VALUES);
                size += VALUES;
                return;
            }
            int state = value < low[j / 2]
                    ? REJECTS
                    : value == low[j / 2] ? AT_LOW : Double.isNaN(value) ? FAILED : ACCEPTS;
            pattern |= state << (2 * j);
        }
        counts[pattern] += copies;
    }

    /** Sums the squares of the replications' influences, once every decision is known. */
    private double variance() {
        double[][] influence = new double[VALUES][];
        Arrays.setAll(influence, this::influence);
        double variance = 0;
        long disagreeing = 0;
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            double sum = 0;
            for (int j = 0; j < VALUES; j++) {
                sum += influence[j][state(pattern, j)];
            }
            variance += (double) counts[pattern] * sum * sum;
            disagreeing += (state(pattern, 0) == REJECTS) == (state(pattern, 2) == REJECTS) ? 0 : counts[pattern];
        }
        double trials = (double) LongStream.of(counts).sum();
        return variance + (double) (Estimate.padded(disagreeing) - disagreeing) / (trials * trials);
    }

    /** Returns what each state of one of the four values adds to the difference. */
    private double[] influence(int value) {
        double[] inState = new double[FAILED + 1];
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            inState[state(pattern, value)] += (double) counts[pattern];
        }
        double valid = inState[REJECTS] + inState[AT_LOW] + inState[ACCEPTS];
        double share = inState[REJECTS] / valid;
        if (!(share > 0 && share < 1)) {
            return new double[inState.length];
        }
        double slope = value % 2 == 0 ? 1 : -rates[value / 2].limitNoise() / Math.sqrt(share * (1 - share) / valid);
        double weight = (value < 2 ? slope : -slope) / valid;
        return new double[] {weight * (1 - share), -weight * share, -weight * share, 0};
    }

    private static int state(int pattern, int value) {
        return pattern >> (2 * value) & FAILED;
    }
}
