package org.tauforge.internal.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The window kernels on the Vector API, written in the manner of {@link VectorKernels}. */
record VectorWindowKernels(int width) implements WindowKernels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = DOUBLES.length();

    /** A window that fits exactly has a squared ratio far beyond this, or none. */
    private static final double SUSPECT = 1e6;

    /**
     * Checking every window for an exact fit is costly, so at first only the winner is looked at. Once that may be one, as in
     * a strong bubble, these lanes are done again with the check, and so are the rest.
     */
    @Override
    public void raiseRatio(
            double[] x, int xAt, double[] y, int yAt, Growth growth, double[] reciprocals, double sign, double[] best) {
        boolean checks = false;
        for (int lane = 0; lane < width; ) {
            if (raiseOneVector(x, xAt + lane, y, yAt + lane, growth, reciprocals, sign, best, lane, checks)) {
                lane += STEP;
            } else {
                checks = true;
            }
        }
    }

    private static boolean raiseOneVector(
            double[] x,
            int xAt,
            double[] y,
            int yAt,
            Growth growth,
            double[] reciprocals,
            double sign,
            double[] best,
            int lane,
            boolean checks) {
        int stride = growth.stride();
        int fewest = growth.fewest();
        int end = growth.most() + 1;
        DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, xAt);
        DoubleVector y0 = DoubleVector.fromArray(DOUBLES, y, yAt);
        DoubleVector sx = DoubleVector.zero(DOUBLES);
        DoubleVector sy = sx;
        DoubleVector sxx = sx;
        DoubleVector sxy = sx;
        DoubleVector syy = sx;
        DoubleVector held = DoubleVector.fromArray(DOUBLES, best, lane);
        DoubleVector resting = held;
        DoubleVector step = DoubleVector.broadcast(DOUBLES, sign);
        DoubleVector degrees = DoubleVector.broadcast(DOUBLES, sign * (fewest - 2));
        int at = 0;
        for (int n = 1; n < fewest; n++, at += stride) {
            DoubleVector u = DoubleVector.fromArray(DOUBLES, x, xAt + at).sub(x0);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, y, yAt + at).sub(y0);
            sx = sx.add(u);
            sy = sy.add(v);
            sxx = sxx.add(u.mul(u));
            sxy = sxy.add(u.mul(v));
            syy = syy.add(v.mul(v));
        }
        for (int n = fewest; n < end; n++, at += stride) {
            DoubleVector u = DoubleVector.fromArray(DOUBLES, x, xAt + at).sub(x0);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, y, yAt + at).sub(y0);
            sx = sx.add(u);
            sy = sy.add(v);
            sxx = sxx.add(u.mul(u));
            sxy = sxy.add(u.mul(v));
            syy = syy.add(v.mul(v));
            DoubleVector share = DoubleVector.broadcast(DOUBLES, reciprocals[n]);
            DoubleVector mean = sx.mul(share);
            DoubleVector cross = sxy.sub(mean.mul(sy));
            DoubleVector spread =
                    sxx.sub(mean.mul(sx)).mul(syy.sub(sy.mul(share).mul(sy)));
            DoubleVector signed = cross.mul(cross.abs());
            DoubleVector left = spread.sub(signed.abs());
            DoubleVector ratio = signed.mul(degrees).div(left);
            if (checks) {
                ratio = held.blend(ratio, spread.mul(LeastSquares.SINGULAR).lt(left));
            }
            // Two maxima take turns, so that a window does not wait for the comparison of the one before.
            DoubleVector raised = held.blend(ratio, held.lt(ratio));
            held = resting;
            resting = raised;
            degrees = degrees.add(step);
        }
        held = held.blend(resting, held.lt(resting));
        // Sums that have overflowed leave NaN here.
        boolean sound =
                checks || sxx.mul(syy).mul(0).add(held.abs()).lt(SUSPECT).allTrue();
        if (sound) {
            held.intoArray(best, lane);
        }
        return sound;
    }

    @Override
    public void addObservation(double[] observation, int columns, double[] moments) {
        for (int i = 0, at = 0; i < columns; i++) {
            for (int j = 0; j <= i; j++) {
                for (int lane = 0; lane < width; lane += STEP, at += STEP) {
                    DoubleVector.fromArray(DOUBLES, observation, i * width + lane)
                            .mul(DoubleVector.fromArray(DOUBLES, observation, j * width + lane))
                            .add(DoubleVector.fromArray(DOUBLES, moments, at))
                            .intoArray(moments, at);
                }
            }
        }
    }

    @Override
    public void lastRatio(double[] moments, int columns, double degrees, double[] work, double[] out, int outAt) {
        System.arraycopy(moments, 0, work, 0, moments.length);
        for (int k = 0; k < columns; k++) {
            markSingular(moments, work, index(k, k));
            if (k < columns - 1) {
                invert(work, index(k, k));
            }
            for (int i = k + 1; i < columns; i++) {
                for (int j = k + 1; j <= i; j++) {
                    reduce(work, index(i, j), index(i, k), index(k, k), index(j, k));
                }
            }
        }
        int last = columns - 1;
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector.fromArray(DOUBLES, work, index(last - 1, last - 1) + lane)
                    .mul(degrees)
                    .div(DoubleVector.fromArray(DOUBLES, work, index(last, last) + lane))
                    .sqrt()
                    .mul(DoubleVector.fromArray(DOUBLES, work, index(last, last - 1) + lane))
                    .intoArray(out, outAt + lane);
        }
    }

    private void markSingular(double[] moments, double[] work, int at) {
        for (int lane = at; lane < at + width; lane += STEP) {
            DoubleVector pivot = DoubleVector.fromArray(DOUBLES, work, lane);
            DoubleVector.broadcast(DOUBLES, Double.NaN)
                    .blend(
                            pivot,
                            DoubleVector.fromArray(DOUBLES, moments, lane)
                                    .mul(LeastSquares.SINGULAR)
                                    .lt(pivot))
                    .intoArray(work, lane);
        }
    }

    private void invert(double[] work, int at) {
        for (int lane = at; lane < at + width; lane += STEP) {
            DoubleVector.broadcast(DOUBLES, 1.0)
                    .div(DoubleVector.fromArray(DOUBLES, work, lane))
                    .intoArray(work, lane);
        }
    }

    private void reduce(double[] work, int target, int first, int weight, int second) {
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector.fromArray(DOUBLES, work, target + lane)
                    .sub(DoubleVector.fromArray(DOUBLES, work, first + lane)
                            .mul(DoubleVector.fromArray(DOUBLES, work, weight + lane))
                            .mul(DoubleVector.fromArray(DOUBLES, work, second + lane)))
                    .intoArray(work, target + lane);
        }
    }

    private int index(int i, int j) {
        return (i * (i + 1) / 2 + j) * width;
    }
}
