package org.tauforge.internal.statistic.threshold;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The threshold tests. */
public final class ThresholdTests {
    public static final List<TestDefinition> ALL = List.of();

    private ThresholdTests() {}
}
