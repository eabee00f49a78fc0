package org.tauforge.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.syntax.Assignments;

/** One figure to simulate. Its value depends on all but the keys, on the seed and on the replications, and on nothing else. */
public record Cell(Assignments keys, Dimensions dimensions, Observable reading, Target target) {
    public static final String TEST = "test";
    public static final String STATISTIC = "statistic";
    public static final String LENGTH = "T";
    public static final String UNITS = "N";
    public static final String PROCESS = "process";
    public static final String RULE = "critical_values";
    public static final String MEASURE = "measure";
    public static final String LEVEL = "level";

    /** The test on each unit of a panel, whose own key is taken. */
    public static final String UNIT_TEST = TEST + "." + TEST;

    public Cell(Map<String, String> keys, Dimensions dimensions, Observable reading, Target target) {
        this(Assignments.of(keys), dimensions, reading, target);
    }

    public Cell withKeys(Map<String, String> others) {
        return new Cell(others, dimensions, reading, target);
    }

    /** Returns the test that is read, though it may be through its bootstrap p-value. */
    public Optional<ConfiguredTest> test() {
        Statistic statistic = reading.statistic() instanceof Bootstrap.PValues bootstrap
                ? bootstrap.statistic()
                : reading.statistic();
        return statistic instanceof ConfiguredTest test ? Optional.of(test) : Optional.empty();
    }

    /** Returns its own reading, and then any other that its target needs. */
    List<Observable> readings() {
        if (target instanceof Target.Difference pair) {
            return Stream.of(pair.own(), pair.rival())
                    .flatMap(cell -> cell.readings().stream())
                    .toList();
        }
        return target instanceof Target.RateAgainst rate ? List.of(reading, rate.reference()) : List.of(reading);
    }
}
