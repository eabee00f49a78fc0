package org.tauforge.io.internal.jobs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Plan;

/** The equations that a report shows for a study. */
public final class Equations {
    private Equations() {}

    /** Returns those of the processes or, if there is none, of the null of each test in the plan. */
    public static String of(List<LabelledProcess> processes, Plan plan) {
        if (!processes.isEmpty()) {
            return processes.stream()
                    .map(each -> each.label().map(label -> "# " + label + "\n").orElse("") + spelledOut(each.text()))
                    .collect(Collectors.joining("\n"));
        }
        return plan.cells().stream()
                .map(cell -> cell.reading().statistic())
                .distinct()
                .flatMap(statistic -> statistic instanceof ConfiguredTest test
                        ? Stream.of(test.definition().nullProcess().apply(test.options()))
                        : Stream.empty())
                .distinct()
                .map(Equations::spelledOut)
                .collect(Collectors.joining("\n"));
    }

    /** Returns those of a process without the settings of its call, so that all its versions share them. */
    public static String ofKind(LabelledProcess process) {
        if (!ProcessTemplate.isCall(process.text())) {
            return process.label().map(label -> "# " + label + "\n").orElse("") + process.text();
        }
        ProcessTemplate named = ProcessTemplate.of(process.text());
        return "# " + named.name() + ": " + named.title() + "\n"
                + named.script().source().replaceAll("(?m)^#.*\\n", "");
    }

    private static String spelledOut(String process) {
        if (!ProcessTemplate.isCall(process)) {
            return process;
        }
        return "# " + process.strip().replaceAll("\\s+", " ") + "\n"
                + ProcessTemplate.of(process).script().source();
    }
}
