package org.tauforge.internal.statistic.linearity;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The linearity tests and residual diagnostics. */
public final class LinearityTests {
    public static final List<TestDefinition> ALL = List.of();

    private LinearityTests() {}
}
