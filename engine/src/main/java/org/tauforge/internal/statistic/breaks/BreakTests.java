package org.tauforge.internal.statistic.breaks;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The tests with sharp breaks. */
public final class BreakTests {
    public static final List<TestDefinition> ALL = List.of();

    private BreakTests() {}
}
