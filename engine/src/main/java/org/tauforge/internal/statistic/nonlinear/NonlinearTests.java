package org.tauforge.internal.statistic.nonlinear;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The tests against smooth transition. */
public final class NonlinearTests {
    public static final List<TestDefinition> ALL = List.of(
            EstarTests.KSS,
            EstarTests.SOLLIS,
            EstarTests.KRUSE,
            InfTTests.PARK_SHINTANI,
            InfTTests.KILIC,
            RotheSibbertsen.TEST);

    private NonlinearTests() {}
}
