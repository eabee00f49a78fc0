package org.tauforge.internal.statistic.panel;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The panel tests. */
public final class PanelTests {
    public static final List<TestDefinition> ALL = List.of();

    private PanelTests() {}
}
