package org.tauforge.internal.numerics;

/** The power kernels as scalar loops. */
record PlainPowerKernels(int width) implements PowerKernels {
    @Override
    public void powerSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        for (int lane = 0; lane < width; lane++) {
            powerSums(level, lane, withChange, ofLevel);
        }
    }

    private void powerSums(Remainder level, int lane, double[][] withChange, double[][] ofLevel) {
        double dd = 0;
        double d2 = 0;
        double d3 = 0;
        double d4 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        double next = level.at(0, lane);
        for (int row = 1; row < level.rows(); row++) {
            double v = next;
            next = level.at(row, lane);
            double d = next - v;
            double v2 = v * v;
            double v3 = v2 * v;
            double v4 = v2 * v2;
            dd += d * d;
            d2 += d * v2;
            d3 += d * v3;
            d4 += d * v4;
            s4 += v4;
            s5 += v2 * v3;
            s6 += v3 * v3;
            s7 += v3 * v4;
            s8 += v4 * v4;
        }
        withChange[0][lane] = dd;
        withChange[2][lane] = d2;
        withChange[3][lane] = d3;
        withChange[4][lane] = d4;
        ofLevel[4][lane] = s4;
        ofLevel[5][lane] = s5;
        ofLevel[6][lane] = s6;
        ofLevel[7][lane] = s7;
        ofLevel[8][lane] = s8;
    }

    @Override
    public void cubeSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        for (int lane = 0; lane < width; lane++) {
            double dd = 0;
            double d3 = 0;
            double s6 = 0;
            double next = level.at(0, lane);
            for (int row = 1; row < level.rows(); row++) {
                double v = next;
                next = level.at(row, lane);
                double d = next - v;
                double v3 = v * v * v;
                dd += d * d;
                d3 += d * v3;
                s6 += v3 * v3;
            }
            withChange[0][lane] = dd;
            withChange[3][lane] = d3;
            ofLevel[6][lane] = s6;
        }
    }

    @Override
    public void linearSums(Remainder level, double[][] withChange, double[][] ofLevel) {
        for (int lane = 0; lane < width; lane++) {
            double dd = 0;
            double d1 = 0;
            double s2 = 0;
            double s3 = 0;
            double next = level.at(0, lane);
            for (int row = 1; row < level.rows(); row++) {
                double v = next;
                next = level.at(row, lane);
                double d = next - v;
                double v2 = v * v;
                dd += d * d;
                d1 += d * v;
                s2 += v2;
                s3 += v2 * v;
            }
            withChange[0][lane] = dd;
            withChange[1][lane] = d1;
            ofLevel[2][lane] = s2;
            ofLevel[3][lane] = s3;
        }
    }
}
