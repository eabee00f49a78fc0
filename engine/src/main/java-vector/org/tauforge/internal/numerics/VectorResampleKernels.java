package org.tauforge.internal.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The resample kernels on the Vector API, written in the manner of {@link VectorKernels}. */
record VectorResampleKernels(int width, ResampleKernels plain) implements ResampleKernels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int STEP = DOUBLES.length();
    private static final long BITS_OF_ONE = Double.doubleToLongBits(1);

    @Override
    public void giveSigns(long[] bits, double[] residuals, int first, Strip strip, double[] shocks) {
        int lanes = strip.lanes();
        if (lanes % STEP != 0) {
            plain.giveSigns(bits, residuals, first, strip, shocks);
            return;
        }
        for (int lane = 0; lane < lanes; lane += STEP) {
            for (int row = first, from = strip.from() + lane, to = lane;
                    row < residuals.length;
                    row++, from += width, to += lanes) {
                LongVector.fromArray(LONGS, bits, from)
                        .and(Long.MIN_VALUE)
                        .or(BITS_OF_ONE)
                        .reinterpretAsDoubles()
                        .mul(residuals[row])
                        .intoArray(shocks, to);
            }
        }
    }

    @Override
    public void rebuild(Recursion model, Strip strip, double[] x, double[] out) {
        if (strip.lanes() % STEP != 0) {
            plain.rebuild(model, strip, x, out);
            return;
        }
        for (int lane = 0; lane < strip.lanes(); lane += STEP) {
            rebuild(model, x, lane, strip.lanes(), out, strip.from() + lane);
        }
    }

    private void rebuild(Recursion model, double[] x, int lane, int lanes, double[] out, int outLane) {
        double[] slopes = model.slopes();
        double[] path = model.path();
        for (int row = 0; row < model.first(); row++) {
            DoubleVector.broadcast(DOUBLES, path[row]).intoArray(out, row * width + outLane);
        }
        DoubleVector level = DoubleVector.broadcast(DOUBLES, path[0]);
        for (int period = 0, at = lane, end = model.periods(); period < end; period++, at += lanes) {
            DoubleVector value = DoubleVector.fromArray(DOUBLES, x, at);
            if (period >= model.unlagged()) {
                DoubleVector predicted = DoubleVector.zero(DOUBLES);
                for (int j = 0, earlier = at - lanes; j < slopes.length && earlier >= 0; j++, earlier -= lanes) {
                    predicted = predicted.add(
                            DoubleVector.fromArray(DOUBLES, x, earlier).mul(slopes[j]));
                }
                value = value.add(predicted);
                value.intoArray(x, at);
            }
            if (period >= model.warmUp()) {
                int row = period - model.warmUp() + model.first();
                value = value.add(path[row]);
                level = model.ofChanges() ? level.add(value) : value;
                level.intoArray(out, row * width + outLane);
            }
        }
    }
}
