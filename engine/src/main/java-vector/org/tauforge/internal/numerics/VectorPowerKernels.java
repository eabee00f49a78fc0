package org.tauforge.internal.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The power kernels on the Vector API, written in the manner of {@link VectorKernels}. */
record VectorPowerKernels(int width) implements PowerKernels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = DOUBLES.length();

    @Override
    public void powerSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        for (int lane = 0; lane < width; lane += STEP) {
            powerSums(level, lane, withChange, ofLevel);
        }
    }

    private void powerSums(Remainder level, int lane, double[][] withChange, double[][] ofLevel) {
        DoubleVector dd = DoubleVector.zero(DOUBLES);
        DoubleVector d2 = dd;
        DoubleVector d3 = dd;
        DoubleVector d4 = dd;
        DoubleVector s4 = dd;
        DoubleVector s5 = dd;
        DoubleVector s6 = dd;
        DoubleVector s7 = dd;
        DoubleVector s8 = dd;
        DoubleVector a = DoubleVector.fromArray(DOUBLES, level.onFirst, lane);
        DoubleVector b = DoubleVector.fromArray(DOUBLES, level.onSecond, lane);
        DoubleVector v = DoubleVector.fromArray(DOUBLES, level.series, lane)
                .sub(a.mul(level.first[0]))
                .sub(b.mul(level.second[0]));
        for (int row = 1, at = lane + width; row < level.rows(); row++, at += width) {
            DoubleVector next = DoubleVector.fromArray(DOUBLES, level.series, at)
                    .sub(a.mul(level.first[row]))
                    .sub(b.mul(level.second[row]));
            DoubleVector d = next.sub(v);
            DoubleVector v2 = v.mul(v);
            DoubleVector v3 = v2.mul(v);
            DoubleVector v4 = v2.mul(v2);
            dd = dd.add(d.mul(d));
            d2 = d2.add(d.mul(v2));
            d3 = d3.add(d.mul(v3));
            d4 = d4.add(d.mul(v4));
            s4 = s4.add(v4);
            s5 = s5.add(v2.mul(v3));
            s6 = s6.add(v3.mul(v3));
            s7 = s7.add(v3.mul(v4));
            s8 = s8.add(v4.mul(v4));
            v = next;
        }
        dd.intoArray(withChange[0], lane);
        d2.intoArray(withChange[2], lane);
        d3.intoArray(withChange[3], lane);
        d4.intoArray(withChange[4], lane);
        s4.intoArray(ofLevel[4], lane);
        s5.intoArray(ofLevel[5], lane);
        s6.intoArray(ofLevel[6], lane);
        s7.intoArray(ofLevel[7], lane);
        s8.intoArray(ofLevel[8], lane);
    }

    @Override
    public void cubeSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        boolean hasSecond = level.hasSecond();
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector dd = DoubleVector.zero(DOUBLES);
            DoubleVector d3 = dd;
            DoubleVector s6 = dd;
            DoubleVector a = DoubleVector.fromArray(DOUBLES, level.onFirst, lane);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, level.onSecond, lane);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, level.series, lane)
                    .sub(a.mul(level.first[0]))
                    .sub(b.mul(level.second[0]));
            for (int row = 1, at = lane + width; row < level.rows(); row++, at += width) {
                DoubleVector next =
                        DoubleVector.fromArray(DOUBLES, level.series, at).sub(a.mul(level.first[row]));
                if (hasSecond) {
                    next = next.sub(b.mul(level.second[row]));
                }
                DoubleVector d = next.sub(v);
                DoubleVector v3 = v.mul(v).mul(v);
                v = next;
                dd = dd.add(d.mul(d));
                d3 = d3.add(d.mul(v3));
                s6 = s6.add(v3.mul(v3));
            }
            dd.intoArray(withChange[0], lane);
            d3.intoArray(withChange[3], lane);
            s6.intoArray(ofLevel[6], lane);
        }
    }

    @Override
    public void linearSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        for (int lane = 0; lane < width; lane += STEP) {
            DoubleVector dd = DoubleVector.zero(DOUBLES);
            DoubleVector d1 = dd;
            DoubleVector s2 = dd;
            DoubleVector s3 = dd;
            DoubleVector a = DoubleVector.fromArray(DOUBLES, level.onFirst, lane);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, level.onSecond, lane);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, level.series, lane)
                    .sub(a.mul(level.first[0]))
                    .sub(b.mul(level.second[0]));
            for (int row = 1, at = lane + width; row < level.rows(); row++, at += width) {
                DoubleVector next = DoubleVector.fromArray(DOUBLES, level.series, at)
                        .sub(a.mul(level.first[row]))
                        .sub(b.mul(level.second[row]));
                DoubleVector d = next.sub(v);
                DoubleVector v2 = v.mul(v);
                dd = dd.add(d.mul(d));
                d1 = d1.add(d.mul(v));
                s2 = s2.add(v2);
                s3 = s3.add(v2.mul(v));
                v = next;
            }
            dd.intoArray(withChange[0], lane);
            d1.intoArray(withChange[1], lane);
            s2.intoArray(ofLevel[2], lane);
            s3.intoArray(ofLevel[3], lane);
        }
    }
}
