package org.tauforge.internal.study;

import java.util.List;
import java.util.Objects;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.Output;
import org.tauforge.internal.statistic.Statistic;
import org.tauforge.internal.statistic.Values;

/**
 * One number from each replication: an output of a statistic on a process.
 *
 * @param pValueRule empty for the output itself, or the name of one of its p-values
 * @param standsForNull whether the process is the test's own null, left unsaid, and so gives each output its own null
 */
public record Reading(
        DataProcess process,
        Purpose purpose,
        Statistic statistic,
        String output,
        String pValueRule,
        boolean standsForNull) {
    public Reading(DataProcess process, Purpose purpose, Statistic statistic, String output) {
        this(process, purpose, statistic, output, "", false);
    }

    Reading asPValue(String rule) {
        return new Reading(process, purpose, statistic, output, rule, standsForNull);
    }

    /** Finds the values among the opened statistic's outputs. */
    public Values in(List<Output> outputs) {
        Output found = Output.named(output, outputs);
        if (!pValueRule.isEmpty()) {
            return Objects.requireNonNull(found.pValues().get(pValueRule));
        }
        return standsForNull ? found.nullValues() : found.values();
    }
}
