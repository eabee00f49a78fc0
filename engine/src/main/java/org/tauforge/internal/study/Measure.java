package org.tauforge.internal.study;

import java.util.List;

/** What a study estimates. */
public enum Measure {
    CRITICAL_VALUES,
    SIZE,
    POWER,
    MOMENTS;

    public boolean isRate() {
        return this == SIZE || this == POWER;
    }

    List<Double> defaultLevels() {
        return isRate() ? List.of(0.05) : List.of(0.01, 0.05, 0.10);
    }
}
