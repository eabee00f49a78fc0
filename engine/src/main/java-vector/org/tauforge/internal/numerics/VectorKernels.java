package org.tauforge.internal.numerics;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Sums take two vectors at a time, to hide the latency of an addition.
 *
 * <p>Vectors never cross a call to a helper of ours: were it not inlined, each would be allocated.
 *
 * @param toHigh the lanes from the first vector of a pair to the second; 0 if a row is one vector, which is then taken twice
 */
record VectorKernels(int width, int toHigh) implements Kernels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int STEP = DOUBLES.length();

    static {
        VectorWarmUp.run();
    }

    static Kernels orPlain(int width) {
        boolean suits = STEP > 1 && width >= STEP && Integer.bitCount(width) == 1;
        return suits ? new VectorKernels(width, width == STEP ? 0 : STEP) : Kernels.plain(width);
    }

    @Override
    public BridgeKernels forBridges() {
        return new VectorBridgeKernels(width, toHigh);
    }

    @Override
    public WindowKernels forWindows() {
        return new VectorWindowKernels(width);
    }

    @Override
    public SearchKernels forSearches() {
        return 4 * STEP <= SearchKernels.LANES ? new VectorSearchKernels(this) : new PlainSearchKernels();
    }

    @Override
    public PowerKernels forPowers() {
        return new VectorPowerKernels(width);
    }

    @Override
    public ResampleKernels forResamples() {
        return new VectorResampleKernels(width, new PlainResampleKernels(width));
    }

    @Override
    public BoxMuller.Kernel boxMuller() {
        return new VectorBoxMuller(width);
    }

    @Override
    public Optional<LoopAssembler> assembler() {
        return Optional.of(new LoopAssembler(STEP));
    }

    @Override
    public void add(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, a, aFrom + i)
                    .add(DoubleVector.fromArray(DOUBLES, b, bFrom + i))
                    .intoArray(out, outFrom + i);
        }
    }

    @Override
    public void addFour(double[][] terms, int from, double[] sums) {
        double[] a = terms[from];
        double[] b = terms[from + 1];
        double[] c = terms[from + 2];
        double[] d = terms[from + 3];
        for (int i = 0; i < sums.length; i += STEP) {
            DoubleVector.fromArray(DOUBLES, sums, i)
                    .add(DoubleVector.fromArray(DOUBLES, a, i))
                    .add(DoubleVector.fromArray(DOUBLES, b, i))
                    .add(DoubleVector.fromArray(DOUBLES, c, i))
                    .add(DoubleVector.fromArray(DOUBLES, d, i))
                    .intoArray(sums, i);
        }
    }

    @Override
    public void subtract(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, a, aFrom + i)
                    .sub(DoubleVector.fromArray(DOUBLES, b, bFrom + i))
                    .intoArray(out, outFrom + i);
        }
    }

    @Override
    public void multiply(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, a, aFrom + i)
                    .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + i))
                    .intoArray(out, outFrom + i);
        }
    }

    @Override
    public void divide(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, a, aFrom + i)
                    .div(DoubleVector.fromArray(DOUBLES, b, bFrom + i))
                    .intoArray(out, outFrom + i);
        }
    }

    @Override
    public void exp(double[] a, int aFrom, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, aFrom + i);
            x = x.blend(Exponential.LOWEST, x.lt(Exponential.LOWEST));
            x = x.blend(
                    Exponential.HIGHEST,
                    DoubleVector.broadcast(DOUBLES, Exponential.HIGHEST).lt(x));
            DoubleVector shifted = x.mul(Exponential.LOG2_E).add(Exponential.ROUNDER);
            DoubleVector k = shifted.sub(Exponential.ROUNDER);
            DoubleVector r = x.sub(k.mul(Exponential.LN2_HIGH)).sub(k.mul(Exponential.LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.mul(Exponential.P6)
                    .add(Exponential.P4)
                    .mul(r2)
                    .add(Exponential.P2)
                    .mul(r2)
                    .add(1);
            DoubleVector odd =
                    r2.mul(Exponential.P5).add(Exponential.P3).mul(r2).add(0.5).mul(r);
            DoubleVector scale = shifted.reinterpretAsLongs().lanewise(LSHL, 52).reinterpretAsDoubles();
            odd.add(odd).div(even.sub(odd)).add(1).mul(scale).intoArray(out, outFrom + i);
        }
    }

    @Override
    public void dot(double[] a, int aFrom, double[] b, int bFrom, int rows, double[] sums) {
        for (int lane = 0; lane < width; lane += 2 * STEP) {
            DoubleVector low = DoubleVector.zero(DOUBLES);
            DoubleVector high = DoubleVector.zero(DOUBLES);
            for (int row = 0, at = lane; row < rows; row++, at += width) {
                low = low.add(DoubleVector.fromArray(DOUBLES, a, aFrom + at)
                        .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + at)));
                high = high.add(DoubleVector.fromArray(DOUBLES, a, aFrom + at + toHigh)
                        .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + at + toHigh)));
            }
            low.intoArray(sums, lane);
            high.intoArray(sums, lane + toHigh);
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
        for (int lane = 0; lane < width; lane += 2 * STEP) {
            DoubleVector low = DoubleVector.fromArray(DOUBLES, start, startFrom + lane);
            DoubleVector high = DoubleVector.fromArray(DOUBLES, start, startFrom + lane + toHigh);
            for (int row = 0, at = lane; row < rows; row++, at += width) {
                low = low.sub(DoubleVector.fromArray(DOUBLES, a, aFrom + at)
                        .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + at)));
                high = high.sub(DoubleVector.fromArray(DOUBLES, a, aFrom + at + toHigh)
                        .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + at + toHigh)));
            }
            low.intoArray(out, outFrom + lane);
            high.intoArray(out, outFrom + lane + toHigh);
        }
    }

    @Override
    public void addLagProducts(double[] a, int aFrom, double[] b, int bFrom, int rows, double[][] sums) {
        for (int lane = 0; lane < width; lane += STEP) {
            addLagProducts(a, aFrom, b, bFrom, rows, sums, lane);
        }
    }

    private void addLagProducts(double[] a, int aFrom, double[] b, int bFrom, int rows, double[][] sums, int lane) {
        DoubleVector s0 = DoubleVector.fromArray(DOUBLES, sums[0], lane);
        DoubleVector s1 = DoubleVector.fromArray(DOUBLES, sums[1], lane);
        DoubleVector s2 = DoubleVector.fromArray(DOUBLES, sums[2], lane);
        DoubleVector s3 = DoubleVector.fromArray(DOUBLES, sums[3], lane);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, b, bFrom + lane - width);
        DoubleVector b2 = DoubleVector.fromArray(DOUBLES, b, bFrom + lane - 2 * width);
        DoubleVector b3 = DoubleVector.fromArray(DOUBLES, b, bFrom + lane - 3 * width);
        for (int row = 0, at = lane; row < rows; row++, at += width) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, aFrom + at);
            DoubleVector b0 = DoubleVector.fromArray(DOUBLES, b, bFrom + at);
            s0 = s0.add(x.mul(b0));
            s1 = s1.add(x.mul(b1));
            s2 = s2.add(x.mul(b2));
            s3 = s3.add(x.mul(b3));
            b3 = b2;
            b2 = b1;
            b1 = b0;
        }
        s0.intoArray(sums[0], lane);
        s1.intoArray(sums[1], lane);
        s2.intoArray(sums[2], lane);
        s3.intoArray(sums[3], lane);
    }

    @Override
    public void slide(double[] sums, double[] a, int aFrom, double[] b, int bFrom, int rows, double[] out) {
        int past = rows * width;
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector.fromArray(DOUBLES, sums, lane)
                    .add(DoubleVector.fromArray(DOUBLES, a, aFrom + lane)
                            .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + lane)))
                    .sub(DoubleVector.fromArray(DOUBLES, a, aFrom + past + lane)
                            .mul(DoubleVector.fromArray(DOUBLES, b, bFrom + past + lane)))
                    .intoArray(out, lane);
        }
    }

    @Override
    public void sum(double[] series, int rows, double[] sums) {
        for (int lane = 0; lane < width; lane += 2 * STEP) {
            DoubleVector low = DoubleVector.zero(DOUBLES);
            DoubleVector high = DoubleVector.zero(DOUBLES);
            for (int row = 0, at = lane; row < rows; row++, at += width) {
                low = low.add(DoubleVector.fromArray(DOUBLES, series, at));
                high = high.add(DoubleVector.fromArray(DOUBLES, series, at + toHigh));
            }
            low.intoArray(sums, lane);
            high.intoArray(sums, lane + toHigh);
        }
    }

    @Override
    public void project(double[] series, double[] first, double[] second, double[] onFirst, double[] onSecond) {
        for (int lane = 0; lane < width; lane += 2 * STEP) {
            DoubleVector aLow = DoubleVector.zero(DOUBLES);
            DoubleVector aHigh = DoubleVector.zero(DOUBLES);
            DoubleVector bLow = DoubleVector.zero(DOUBLES);
            DoubleVector bHigh = DoubleVector.zero(DOUBLES);
            for (int row = 0, at = lane; row < first.length; row++, at += width) {
                DoubleVector low = DoubleVector.fromArray(DOUBLES, series, at);
                DoubleVector high = DoubleVector.fromArray(DOUBLES, series, at + toHigh);
                DoubleVector a = DoubleVector.broadcast(DOUBLES, first[row]);
                DoubleVector b = DoubleVector.broadcast(DOUBLES, second[row]);
                aLow = aLow.add(low.mul(a));
                aHigh = aHigh.add(high.mul(a));
                bLow = bLow.add(low.mul(b));
                bHigh = bHigh.add(high.mul(b));
            }
            aLow.intoArray(onFirst, lane);
            aHigh.intoArray(onFirst, lane + toHigh);
            bLow.intoArray(onSecond, lane);
            bHigh.intoArray(onSecond, lane + toHigh);
        }
    }

    @Override
    public void store(Remainder left, double[] out) {
        for (int lane = 0; lane < width; lane += 2 * STEP) {
            DoubleVector aLow = DoubleVector.fromArray(DOUBLES, left.onFirst, lane);
            DoubleVector aHigh = DoubleVector.fromArray(DOUBLES, left.onFirst, lane + toHigh);
            DoubleVector bLow = DoubleVector.fromArray(DOUBLES, left.onSecond, lane);
            DoubleVector bHigh = DoubleVector.fromArray(DOUBLES, left.onSecond, lane + toHigh);
            for (int row = 0, at = lane; row < left.rows(); row++, at += width) {
                DoubleVector a = DoubleVector.broadcast(DOUBLES, left.first[row]);
                DoubleVector b = DoubleVector.broadcast(DOUBLES, left.second[row]);
                DoubleVector.fromArray(DOUBLES, left.series, at)
                        .sub(aLow.mul(a))
                        .sub(bLow.mul(b))
                        .intoArray(out, at);
                DoubleVector.fromArray(DOUBLES, left.series, at + toHigh)
                        .sub(aHigh.mul(a))
                        .sub(bHigh.mul(b))
                        .intoArray(out, at + toHigh);
            }
        }
    }

    @Override
    public void slopeRatios(double[] xx, double[] xy, double[] yy, int degrees, double[] out) {
        double divisor = degrees > 0 ? degrees : Double.NaN;
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector spread = DoubleVector.fromArray(DOUBLES, xx, lane);
            DoubleVector cross = DoubleVector.fromArray(DOUBLES, xy, lane);
            DoubleVector total = DoubleVector.fromArray(DOUBLES, yy, lane);
            DoubleVector slope = cross.div(spread);
            DoubleVector rss = total.sub(cross.mul(slope));
            DoubleVector variance =
                    DoubleVector.broadcast(DOUBLES, 1.0).div(spread).mul(rss.div(divisor));
            DoubleVector failed = DoubleVector.broadcast(DOUBLES, Double.NaN);
            DoubleVector ratio = failed.blend(
                    slope.div(variance.sqrt()),
                    spread.mul(LeastSquares.SINGULAR).lt(spread));
            failed.blend(ratio, total.mul(LeastSquares.SINGULAR).lt(rss)).intoArray(out, lane);
        }
    }

    @Override
    public void nextLongs(long[] state, long[] bits, int from) {
        for (int lane = 0; lane < width; lane += STEP) {
            LongVector s0 = LongVector.fromArray(LONGS, state, lane);
            LongVector s1 = LongVector.fromArray(LONGS, state, lane + width);
            LongVector s2 = LongVector.fromArray(LONGS, state, lane + 2 * width).lanewise(XOR, s0);
            LongVector s3 = LongVector.fromArray(LONGS, state, lane + 3 * width);
            LongVector sum = s0.add(s3);
            sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0).intoArray(bits, from + lane);
            s3 = s3.lanewise(XOR, s1);
            s0.lanewise(XOR, s3).intoArray(state, lane);
            s1.lanewise(XOR, s2).intoArray(state, lane + width);
            s2.lanewise(XOR, s1.lanewise(LSHL, 17)).intoArray(state, lane + 2 * width);
            s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19)).intoArray(state, lane + 3 * width);
        }
    }
}
