package org.tauforge.internal.statistic.panel;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.process.Dimensions;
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
 * @param series 1; or more for a test of several, which is only calibrated, and for which a unit gives just the length
 */
public record UnitTest(ConfiguredTest test, Optional<String> statistic, String walks, int series) {
    public static final String RANDOM_WALK = "random-walk";
    public static final String WALKS = "independent-walks";

    private record Opened(List<Output> outputs) {}

    public UnitTest(ConfiguredTest test, Optional<String> statistic, String walks) {
        this(test, statistic, walks, 1);
    }

    /** Sets a test's options to those of a panel test that it has too. */
    public static UnitTest of(TestDefinition test, Options ofPanel) {
        return new UnitTest(test.configure(ofPanel.values().only(test.optionNames())), Optional.empty(), WALKS);
    }

    /** Wires the test to a batch, once. */
    public List<Output> outputsOn(Batch unit) {
        Dimensions size = new Dimensions(unit.length(), series);
        return unit.share(
                        List.of(test, size),
                        Opened.class,
                        () -> new Opened(test.open(unit.dimensions().units() == series ? unit : unit.child(size))))
                .outputs();
    }

    public Output statisticOn(Batch unit) {
        List<Output> outputs = outputsOn(unit);
        List<Output> statistics = outputs.stream()
                .filter(output -> output.role() == Output.Role.MAIN || output.role() == Output.Role.EXTRA)
                .toList();
        return statistic.map(name -> Output.named(name, statistics)).orElseGet(() -> Output.mainOf(outputs));
    }
}
