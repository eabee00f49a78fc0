package org.tauforge.internal.process;

/** Where an instruction finds a row of lanes: at {@code start + row * stride}. A stride of 0 is one row for all time. */
final class Slot {
    double[] data;
    final int start;
    final int stride;

    Slot(double[] data, int start, int stride) {
        this.data = data;
        this.start = start;
        this.stride = stride;
    }

    static Slot row(int width) {
        return new Slot(new double[width], 0, 0);
    }

    int at(int row) {
        return start + row * stride;
    }

    Slot lagged(int lag) {
        return new Slot(data, start - lag * stride, stride);
    }
}
