package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.List;

/** Where an instruction finds a row of lanes: at {@code start + row * stride}. A stride of 0 is one row for all time. */
final class Slot {
    double[] data;
    int start;
    final int stride;
    private final List<Slot> lags = new ArrayList<>();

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
        Slot view = new Slot(data, start - lag * stride, stride);
        lags.add(view);
        return view;
    }

    /** Points this slot, and its lags with it, at another array. It runs in every batch, and so takes no iterator. */
    void moveTo(double[] array, int newStart) {
        for (int j = 0; j < lags.size(); j++) {
            Slot lag = lags.get(j);
            lag.moveTo(array, newStart + lag.start - start);
        }
        data = array;
        start = newStart;
    }
}
