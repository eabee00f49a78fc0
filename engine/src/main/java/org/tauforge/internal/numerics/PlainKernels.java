package org.tauforge.internal.numerics;

import java.util.Arrays;

/** The kernels as scalar loops. */
record PlainKernels(int width) implements Kernels {
    @Override
    public BridgeKernels forBridges() {
        return new PlainBridgeKernels(width);
    }

    @Override
    public WindowKernels forWindows() {
        return new PlainWindowKernels(width);
    }

    @Override
    public SearchKernels forSearches() {
        return new PlainSearchKernels();
    }

    @Override
    public PowerKernels forPowers() {
        return new PlainPowerKernels(width);
    }

    @Override
    public ResampleKernels forResamples() {
        return new PlainResampleKernels(width);
    }

    @Override
    public BoxMuller.Kernel boxMuller() {
        return BoxMuller::fill;
    }

    @Override
    public void add(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = a[aFrom + i] + b[bFrom + i];
        }
    }

    @Override
    public void addFour(double[][] terms, int from, double[] sums) {
        for (int j = from; j < from + 4; j++) {
            add(sums, 0, terms[j], 0, sums, 0, sums.length);
        }
    }

    @Override
    public void subtract(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = a[aFrom + i] - b[bFrom + i];
        }
    }

    @Override
    public void multiply(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = a[aFrom + i] * b[bFrom + i];
        }
    }

    @Override
    public void divide(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = a[aFrom + i] / b[bFrom + i];
        }
    }

    @Override
    public void exp(double[] a, int aFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = Exponential.of(a[aFrom + i]);
        }
    }

    @Override
    public void dot(double[] a, int aFrom, double[] b, int bFrom, int rows, double[] sums) {
        Arrays.fill(sums, 0);
        for (int at = 0; at < rows * width; at += width) {
            for (int lane = 0; lane < width; lane++) {
                sums[lane] += a[aFrom + at + lane] * b[bFrom + at + lane];
            }
        }
    }

    @Override
    public void subtractProducts(
            double[] start,
            int startFrom,
            double[] a,
            int aFrom,
            double[] b,
            int bFrom,
            int rows,
            double[] out,
            int outFrom) {
        System.arraycopy(start, startFrom, out, outFrom, width);
        for (int at = 0; at < rows * width; at += width) {
            for (int lane = 0; lane < width; lane++) {
                out[outFrom + lane] -= a[aFrom + at + lane] * b[bFrom + at + lane];
            }
        }
    }

    @Override
    public void addLagProducts(double[] a, int aFrom, double[] b, int bFrom, int rows, double[][] sums) {
        for (int lane = 0; lane < width; lane++) {
            addLagProducts(a, aFrom, b, bFrom, rows, sums, lane);
        }
    }

    private void addLagProducts(double[] a, int aFrom, double[] b, int bFrom, int rows, double[][] sums, int lane) {
        double s0 = sums[0][lane];
        double s1 = sums[1][lane];
        double s2 = sums[2][lane];
        double s3 = sums[3][lane];
        double b1 = b[bFrom + lane - width];
        double b2 = b[bFrom + lane - 2 * width];
        double b3 = b[bFrom + lane - 3 * width];
        for (int row = 0, at = lane; row < rows; row++, at += width) {
            double x = a[aFrom + at];
            double b0 = b[bFrom + at];
            s0 += x * b0;
            s1 += x * b1;
            s2 += x * b2;
            s3 += x * b3;
            b3 = b2;
            b2 = b1;
            b1 = b0;
        }
        sums[0][lane] = s0;
        sums[1][lane] = s1;
        sums[2][lane] = s2;
        sums[3][lane] = s3;
    }

    @Override
    public void slide(double[] sums, double[] a, int aFrom, double[] b, int bFrom, int rows, double[] out) {
        int past = rows * width;
        for (int lane = 0; lane < width; lane++) {
            out[lane] =
                    sums[lane] + a[aFrom + lane] * b[bFrom + lane] - a[aFrom + past + lane] * b[bFrom + past + lane];
        }
    }

    @Override
    public void sum(double[] series, int rows, double[] sums) {
        Arrays.fill(sums, 0);
        for (int row = 0; row < rows; row++) {
            add(sums, 0, series, row * width, sums, 0, width);
        }
    }

    @Override
    public void project(double[] series, double[] first, double[] second, double[] onFirst, double[] onSecond) {
        for (int lane = 0; lane < width; lane++) {
            double a = 0;
            double b = 0;
            for (int row = 0; row < first.length; row++) {
                double y = series[row * width + lane];
                a += y * first[row];
                b += y * second[row];
            }
            onFirst[lane] = a;
            onSecond[lane] = b;
        }
    }

    @Override
    public void store(Remainder left, double[] out) {
        for (int row = 0; row < left.rows(); row++) {
            for (int lane = 0; lane < width; lane++) {
                out[row * width + lane] = left.at(row, lane);
            }
        }
    }

    @Override
    public void slopeRatios(double[] xx, double[] xy, double[] yy, int degrees, double[] out) {
        for (int lane = 0; lane < width; lane++) {
            double slope = xy[lane] / xx[lane];
            double rss = yy[lane] - xy[lane] * slope;
            boolean sound = LeastSquares.SINGULAR * xx[lane] < xx[lane] && LeastSquares.SINGULAR * yy[lane] < rss;
            out[lane] = sound && degrees > 0 ? slope / Math.sqrt(1 / xx[lane] * (rss / degrees)) : Double.NaN;
        }
    }

    @Override
    public void nextLongs(long[] state, long[] bits, int from) {
        for (int lane = 0; lane < width; lane++) {
            bits[from + lane] = LaneRandom.step(state, lane, width);
        }
    }
}
