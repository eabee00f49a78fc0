package org.tauforge.internal.statistic.panel;

import java.util.Optional;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Assignments;

/** The p-value of a test, for another test to compute with. It comes from the tables of {@code maddala-wu}. */
public final class SimulatedPValue {
    private static final Options USUAL = new Options(Assignments.NONE);

    private SimulatedPValue() {}

    /**
     * Returns the p-value of a test's statistic, which is never 0 or 1.
     *
     * @param name that of the statistic, if it is not the main one
     * @param series the batch that the statistic is wired to
     * @param sample the batch that the series was taken from; the more units it has, the larger is the table
     */
    public static Calibrated of(
            ConfiguredTest test, Optional<String> name, Values statistic, Batch series, Batch sample) {
        int count = series.dimensions().units();
        Units units = count > 1
                ? Units.first(series, 1, USUAL)
                : Units.of(
                        series.length() == sample.length()
                                        && sample.dimensions().isBalanced()
                                ? sample
                                : series,
                        USUAL);
        String process = test.definition().nullProcess().apply(test.options());
        UnitTest onUnit =
                new UnitTest(test, name, process.equals(UnitTest.RANDOM_WALK) ? UnitTest.WALKS : process, count);
        return new UnitPValues(units, onUnit, new Calibration(units, USUAL)).of(sample, statistic);
    }
}
