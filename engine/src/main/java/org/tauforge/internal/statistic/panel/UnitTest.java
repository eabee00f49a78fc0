package org.tauforge.internal.statistic.panel;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;

/**
 * The test of one series that a panel test runs on each unit.
 *
 * @param statistic the one to combine, if it is not the main one
 * @param walks the panel process whose units follow the test's null
 */
public record UnitTest(ConfiguredTest test, Optional<String> statistic, String walks) {
    public static final String RANDOM_WALK = "random-walk";
    public static final String WALKS = "independent-walks";

    private record Opened(List<Output> outputs) {}

    /** Sets a test's options to those of a panel test that it has too. */
    public static UnitTest of(TestDefinition test, Options ofPanel) {

        return new UnitTest(test.configure(ofPanel.values().only(test.optionNames())), Optional.empty(), WALKS);
    }

    /** Wires the test to a batch, once. */
    public List<Output> outputsOn(Batch unit) {
        return unit.share(test, Opened.class, () -> new Opened(test.open(unit))).outputs();
    }

    public Output statisticOn(Batch unit) {
        List<Output> outputs = outputsOn(unit);
        List<Output> statistics = outputs.stream()
                .filter(output -> output.role() == Output.Role.MAIN || output.role() == Output.Role.EXTRA)
                .toList();
        return statistic.map(name -> Output.named(name, statistics)).orElseGet(() -> Output.mainOf(outputs));
    }
}
