package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/** What a test with two bounds adds to a report: the bounds side by side, and the verdict at each level. */
final class BoundsReport {
    private static final int DECIMALS = 3;

    private BoundsReport() {}

    /** Takes one test's findings, and the options whose values differ among them. */
    static Optional<Table> table(List<TestResult> findings, List<String> varying, Inference inference) {
        TestDefinition test = findings.get(0).test().definition();
        List<String> others = new ArrayList<>(varying);
        Bounds.optionOf(test).ifPresent(others::remove);
        List<Table.Row> rows = new ArrayList<>();
        for (Bounds bounds : Bounds.among(findings)) {
            for (double level : inference.levels()) {
                List<String> labels =
                        new ArrayList<>(List.of(bounds.result().sample().shortName()));
                others.forEach(name -> labels.add(FindingTables.option(bounds.result(), name)));
                labels.addAll(List.of(bounds.upper().name(), FindingTables.percent(level)));
                rows.add(new Table.Row(
                        labels,
                        List.of(
                                Entry.number(bounds.upper().value(), DECIMALS),
                                critical(bounds.lower(), level),
                                critical(bounds.upper(), level),
                                Entry.text(bounds.at(level).toString()))));
            }
        }
        List<String> stubs = Stream.of(List.of("column"), others, List.of("statistic", "level"))
                .flatMap(List::stream)
                .toList();
        String note = "The true critical value lies between the bounds, so a statistic between them is inconclusive.";
        return Optional.of(new Table(
                        "Bounds of " + test.name(),
                        stubs,
                        FindingTables.heads(List.of("value", "lower bound", "upper bound", "verdict")),
                        rows,
                        List.of(note)))
                .filter(table -> !rows.isEmpty());
    }

    /** Returns, for each outcome at either bound, its verdict by level. */
    static Map<Outcome, Map<Double, String>> verdicts(List<TestResult> findings) {
        Map<Outcome, Map<Double, String>> verdicts = new HashMap<>();
        for (Bounds bounds : Bounds.among(findings)) {
            Map<Double, String> byLevel = new LinkedHashMap<>();
            bounds.upper()
                    .criticalValues()
                    .keySet()
                    .forEach(level -> byLevel.put(level, bounds.at(level).toString()));
            verdicts.put(bounds.lower(), byLevel);
            verdicts.put(bounds.upper(), byLevel);
        }
        return verdicts;
    }

    private static Entry critical(Outcome outcome, double level) {
        Figure figure = Objects.requireNonNull(outcome.criticalValues().get(level));
        return Entry.number(figure.value(), DECIMALS);
    }
}
