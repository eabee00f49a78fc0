package org.tauforge.internal.numerics;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SQRT;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.function.IntConsumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link BoxMuller} on the Vector API, written in the manner of {@link VectorKernels}. It works on a few rows at a time,
 * which stay in the nearest cache from each short loop to the next.
 */
final class VectorBoxMuller implements BoxMuller.Kernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> HALF =
            VectorSpecies.of(float.class, VectorShape.forBitSize(DOUBLES.vectorBitSize() / 2));
    private static final int STEP = FLOATS.length();
    private static final int PAIRS_AT_ONCE = 512;

    private final int width;

    /** The width, or a whole vector of floats if that is more. The lanes past the width are dropped. */
    private final int lanes;

    private final int[] state;
    private final int[] angles;
    private final float[] sines;
    private final float[] cosines;

    /**
     * One call that has three targets is never inlined, so each loop is compiled alone. In a larger method Java 17 stops
     * inlining the conversions between kinds of vector, and allocates their results.
     */
    private final IntConsumer[] stages = {this::draw, this::turn, this::widen};

    private double[] target = new double[0];
    private int firstRow;

    VectorBoxMuller(int width) {
        this.width = width;
        lanes = Math.max(width, STEP);
        state = new int[4 * lanes];
        angles = new int[Math.max(lanes, PAIRS_AT_ONCE)];
        sines = new float[angles.length];
        cosines = new float[angles.length];
    }

    @Override
    public void fill(long[] first, long[] second, double[] out) {
        for (int lane = 0; lane < width; lane++) {
            state[lane] = (int) first[lane];
            state[lane + lanes] = (int) (first[lane] >>> 32);
            state[lane + 2 * lanes] = (int) second[lane];
            state[lane + 3 * lanes] = (int) (second[lane] >>> 32);
        }
        int rows = out.length / width;
        int rowsAtOnce = 2 * angles.length / lanes;
        target = out;
        for (firstRow = 0; firstRow < rows; firstRow += rowsAtOnce) {
            int pairs = (Math.min(rowsAtOnce, rows - firstRow) + 1) / 2;
            for (IntConsumer stage : stages) {
                stage.accept(pairs * lanes);
            }
        }
    }

    private void draw(int count) {
        for (int lane = 0; lane < lanes; lane += STEP) {
            draw(lane, count);
        }
    }

    /** Steps the generators, and leaves the radii in {@link #sines}. The logarithm fills the waits between steps. */
    private void draw(int lane, int count) {
        IntVector s0 = IntVector.fromArray(INTS, state, lane);
        IntVector s1 = IntVector.fromArray(INTS, state, lane + lanes);
        IntVector s2 = IntVector.fromArray(INTS, state, lane + 2 * lanes);
        IntVector s3 = IntVector.fromArray(INTS, state, lane + 3 * lanes);
        boolean isAngle = false;
        for (int at = lane; at < count; isAngle = !isAngle) {
            IntVector sum = s0.add(s3);
            IntVector word = sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0);
            IntVector shifted = s1.lanewise(LSHL, 9);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21));
            if (isAngle) {
                word.intoArray(angles, at);
                at += lanes;
                continue;
            }
            IntVector top = word.lanewise(LSHR, 1);
            IntVector bits = ((FloatVector) top.convert(I2F, 0)).add(0.5f).reinterpretAsInts();
            IntVector power = bits.sub(BoxMuller.ROOT_HALF).lanewise(ASHR, BoxMuller.FRACTION_BITS);
            FloatVector m =
                    bits.sub(power.lanewise(LSHL, BoxMuller.FRACTION_BITS)).reinterpretAsFloats();
            FloatVector s = m.sub(1).div(m.add(1));
            FloatVector ss = s.mul(s);
            FloatVector ofFraction = ss.mul(BoxMuller.L7)
                    .add(BoxMuller.L5)
                    .mul(ss)
                    .add(BoxMuller.L3)
                    .mul(ss)
                    .add(BoxMuller.L1)
                    .mul(s);
            FloatVector ofPower = ((FloatVector) power.sub(BoxMuller.WORD_BITS).convert(I2F, 0))
                    .mul(BoxMuller.MINUS_TWO_LN2)
                    .add(BoxMuller.LEAST_SQUARE);
            ofFraction.add(ofPower).lanewise(SQRT).intoArray(sines, at);
        }
        s0.intoArray(state, lane);
        s1.intoArray(state, lane + lanes);
        s2.intoArray(state, lane + 2 * lanes);
        s3.intoArray(state, lane + 3 * lanes);
    }

    /** Multiplies each radius by its sine and its cosine. A sign of -1 negates the complement, and one of 0 keeps it. */
    private void turn(int count) {
        for (int at = 0; at < count; at += STEP) {
            IntVector word = IntVector.fromArray(INTS, angles, at);
            IntVector angle = word.or(1);
            IntVector sign = word.lanewise(LSHL, 31).lanewise(ASHR, 31);
            IntVector complement = IntVector.broadcast(INTS, BoxMuller.QUARTER_TURN)
                    .sub(angle.abs())
                    .lanewise(XOR, sign)
                    .sub(sign);
            FloatVector x = ((FloatVector) angle.convert(I2F, 0)).mul(BoxMuller.PER_QUARTER_TURN);
            FloatVector y = ((FloatVector) complement.convert(I2F, 0)).mul(BoxMuller.PER_QUARTER_TURN);
            FloatVector x2 = x.mul(x);
            FloatVector y2 = y.mul(y);
            FloatVector sine = x2.mul(BoxMuller.S9)
                    .add(BoxMuller.S7)
                    .mul(x2)
                    .add(BoxMuller.S5)
                    .mul(x2)
                    .add(BoxMuller.S3)
                    .mul(x2)
                    .add(BoxMuller.S1)
                    .mul(x);
            FloatVector cosine = y2.mul(BoxMuller.S9)
                    .add(BoxMuller.S7)
                    .mul(y2)
                    .add(BoxMuller.S5)
                    .mul(y2)
                    .add(BoxMuller.S3)
                    .mul(y2)
                    .add(BoxMuller.S1)
                    .mul(y);
            FloatVector radius = FloatVector.fromArray(FLOATS, sines, at);
            radius.mul(sine).intoArray(sines, at);
            radius.mul(cosine).intoArray(cosines, at);
        }
    }

    /** Writes the pairs as doubles to alternate rows. An odd last row has no cosines after it. */
    private void widen(int count) {
        double[] out = target;
        int step = 2 * width;
        int end = Math.min(out.length, firstRow * width + count / lanes * step);
        for (int lane = 0; lane < width; lane += STEP / 2) {
            for (int from = lane, to = firstRow * width + lane; to < end; from += lanes, to += step) {
                ((DoubleVector) FloatVector.fromArray(HALF, sines, from).convertShape(F2D, DOUBLES, 0))
                        .intoArray(out, to);
                if (to + width < end) {
                    ((DoubleVector) FloatVector.fromArray(HALF, cosines, from).convertShape(F2D, DOUBLES, 0))
                            .intoArray(out, to + width);
                }
            }
        }
    }
}
