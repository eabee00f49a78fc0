package org.tauforge.testing;

import org.tauforge.api.Series;

/** A series with whole years for dates. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Years(String name, int first, int step, double[] values) implements Series {
    @Override
    public int length() {
        return values.length;
    }

    @Override
    public boolean isDated() {
        return true;
    }

    @Override
    public String label(int observation) {
        return Integer.toString(first + step * (observation - 1));
    }
}
