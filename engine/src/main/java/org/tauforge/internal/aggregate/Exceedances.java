package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Tails;

/** Counts the replications at or beyond a given critical value. */
public final class Exceedances implements RejectionRate {
    private final int reading;
    private final Tail tail;
    private final double criticalValue;
    private long beyond;
    private long valid;
    private long failed;

    public Exceedances(int reading, Tail tail, double criticalValue) {
        this.reading = reading;
        this.tail = tail;
        this.criticalValue = criticalValue;
    }

    @Override
    public Estimate rate() {
        return Estimate.share(beyond, valid, 0, failed);
    }

    /** Returns (1 + exceedances) / (1 + replications), the p-value of a statistic observed at the critical value. */
    public Estimate pValue() {
        return valid == 0 ? Estimate.undefined(failed) : Estimate.share(beyond + 1, valid + 1, 0, failed);
    }

    @Override
    public double limit() {
        return Math.nextUp(Tails.leftward(tail, criticalValue));
    }

    @Override
    public Bracket bracket() {
        return new Bracket(limit(), limit());
    }

    @Override
    public double limitNoise() {
        return 0;
    }

    @Override
    public double judged(double[][] readings, int replication) {
        return RejectionRate.turned(tail, readings[reading][replication]);
    }

    @Override
    public double nullDraw(double[][] readings, int replication) {
        return Double.NaN;
    }

    @Override
    public void add(double[][] readings, int count) {
        double limit = Tails.leftward(tail, criticalValue);
        for (int i = 0; i < count; i++) {
            double value = readings[reading][i];
            if (Double.isFinite(value)) {
                valid++;
                beyond += Tails.leftward(tail, value) <= limit ? 1 : 0;
            } else {
                failed++;
            }
        }
    }

    @Override
    public Exceedances fork() {
        return new Exceedances(reading, tail, criticalValue);
    }

    @Override
    public void merge(Aggregator other) {
        Exceedances part = (Exceedances) other;
        beyond += part.beyond;
        valid += part.valid;
        failed += part.failed;
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeLong(beyond);
        out.writeLong(valid);
        out.writeLong(failed);
    }

    @Override
    public void read(DataInput in) throws IOException {
        beyond = in.readLong();
        valid = in.readLong();
        failed = in.readLong();
    }
}
