package org.tauforge.internal.numerics;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SQRT;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/**
 * Shows the JVM all the kernels' operations, in turn, before any kernel runs.
 *
 * <p>The operations share their code in the Vector API. If a long loop of additions comes first, the compiler guesses that this
 * code only ever adds, and is later proved wrong. Java 17 counts that failure again for every operation of a kernel, stops
 * guessing at a hundred, and then allocates the kernel's vectors: it runs ten times as slowly, for good.
 */
final class VectorWarmUp {
    /** Enough for the shared code to be profiled, and too few for it to be optimised. */
    private static final int ROUNDS = 300;

    private VectorWarmUp() {}

    static void run() {
        DoubleVector doubles = DoubleVector.zero(DoubleVector.SPECIES_PREFERRED);
        FloatVector floats = FloatVector.zero(FloatVector.SPECIES_PREFERRED);
        LongVector longs = LongVector.zero(LongVector.SPECIES_PREFERRED);
        IntVector ints = IntVector.zero(IntVector.SPECIES_PREFERRED);
        for (int round = 0; round < ROUNDS; round++) {
            doubles = doubles.add(2).sub(1).mul(2).div(3).min(9).max(1).abs().lanewise(SQRT);
            floats = floats.add(2).sub(1).mul(2).div(3).lanewise(SQRT);
            longs = longs.add(1).and(7).or(8).lanewise(XOR, 1).lanewise(LSHL, 1).lanewise(LSHR, 1);
            ints = ints.add(2)
                    .sub(1)
                    .or(8)
                    .lanewise(XOR, 1)
                    .abs()
                    .lanewise(LSHL, 2)
                    .lanewise(LSHR, 1)
                    .lanewise(ASHR, 1);
        }
    }
}
