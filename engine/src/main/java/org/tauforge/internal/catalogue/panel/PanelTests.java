package org.tauforge.internal.catalogue.panel;

import java.util.List;
import java.util.function.Function;
import org.tauforge.internal.statistic.TestDefinition;

/** The panel tests. */
public final class PanelTests {
    private PanelTests() {}

    /** Returns them for a catalogue, any of whose unit root tests some of them can run on each unit. */
    public static List<TestDefinition> over(Function<String, TestDefinition> catalogue) {
        UnitTestOption unitTest = new UnitTestOption(catalogue);
        return List.of(
                PanelFourierLm.over(catalogue.apply("fourier-lm")),
                AveragedTests.ips(unitTest),
                MaddalaWu.over(unitTest),
                Llc.TEST,
                Cips.TEST,
                AveragedTests.imLeeTieslau(catalogue.apply("lee-strazicich")));
    }
}
