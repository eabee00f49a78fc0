package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;

/** The tables of one test, as views of its rows on every sample. */
final class TestTables {
    private static final int DECIMALS = 3;

    private final List<TestRows> samples;
    private final List<TestResult> results;
    private final Inference inference;
    private final TestDefinition test;

    /** The options whose values differ between lines, and so label them. */
    private final List<String> varying;

    TestTables(List<TestRows> samples, Inference inference) {
        this.samples = samples;
        this.inference = inference;
        results = samples.stream().map(TestRows::result).toList();
        test = results.get(0).test().definition();
        varying = test.optionNames().stream()
                .filter(name -> samples.stream()
                                .map(rows -> rows.option(name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    /** Returns the table of what was tested. */
    static Table data(String source, List<TestResult> results) {
        Crosstab table = new Crosstab(List.of("column"));
        List<String> notes = new ArrayList<>();
        for (Sample sample : results.stream().map(TestResult::sample).distinct().toList()) {
            table.line(sample, List.of(sample.shortName()))
                    .put("from", Entry.text(sample.from()))
                    .put("to", Entry.text(sample.to()))
                    .put("T", Entry.number(sample.dimensions().length(), 0));
            if (sample.units().size() > 1) {
                notes.add(sample.units().stream()
                        .map(Series::name)
                        .collect(Collectors.joining(", ", "Tested together, in this order: ", ".")));
            }
        }
        return table.table("Data: " + source, notes);
    }

    /** Returns those that have anything to show. The common estimates and the dates stand beside the statistics. */
    List<Table> tables(TestNotes notes) {
        Map<Boolean, List<String>> beside = names(TestResult::estimates)
                .collect(Collectors.partitioningBy(name -> TestRows.COMMON.contains(name)
                        || results.stream().anyMatch(result -> result.dates().contains(name))));
        return Stream.of(
                        statistics(beside.getOrDefault(true, List.of()), notes.of(results)),
                        bounds(),
                        episodes(),
                        estimates(beside.getOrDefault(false, List.of())),
                        units())
                .filter(table -> !table.columns().isEmpty())
                .toList();
    }

    private Table statistics(List<String> estimates, List<String> notes) {
        Crosstab table = new Crosstab(stubs(varying, "statistic"));
        boolean cautioned = results.stream().anyMatch(result -> result.caution().isRaised());
        for (TestRows rows : samples) {
            for (ResultRow row : rows.statistics()) {
                Crosstab.Line line = table.line(row, labels(rows.result(), varying, row.text("statistic")))
                        .put("value", row.entry("value"));
                if (inference.replications() > 0) {
                    line.put("p-value", row.entry("p_value"));
                    if (cautioned) {
                        line.put("robust p", row.entry("robust_p_value"));
                    }
                    inference
                            .levels()
                            .forEach(level ->
                                    line.put("cv " + Pivot.percent(level), row.entry(TestRows.column("cv", level))));
                }
                if (inference.asymptotic()) {
                    line.put("asymptotic p", row.entry("p_value_asymptotic"));
                }
                estimates.forEach(name -> line.put(name, row.equals(rows.main()) ? rows.estimate(name) : Entry.EMPTY));
            }
        }
        Assignments fixed = results.get(0).test().options().values().without(varying.toArray(String[]::new));
        return table.table(
                test.title() + (test.citation().isEmpty() ? "" : ", " + test.citation()) + ": "
                        + Call.text(test.name(), fixed),
                notes);
    }

    private Table bounds() {
        List<String> others = new ArrayList<>(varying);
        Bounds.optionOf(test).ifPresent(others::remove);
        Crosstab table = new Crosstab(stubs(others, "statistic", "level"));
        for (Bounds bounds : Bounds.among(results)) {
            for (double level : inference.levels()) {
                table.line(
                                List.of(bounds.upper(), level),
                                labels(bounds.result(), others, bounds.upper().name(), Pivot.percent(level)))
                        .put("value", Entry.number(bounds.upper().value(), DECIMALS))
                        .put("lower bound", Entry.number(bounds.lower().criticalValue(level), DECIMALS))
                        .put("upper bound", Entry.number(bounds.upper().criticalValue(level), DECIMALS))
                        .put("verdict", Entry.text(bounds.at(level).toString()));
            }
        }
        return table.table(
                "Bounds of " + test.name(),
                List.of(
                        "The true critical value lies between the bounds, so a statistic between them is inconclusive."));
    }

    private Table episodes() {
        Crosstab table = new Crosstab(stubs(varying));
        for (TestRows rows : samples.stream()
                .filter(each -> Episodes.areDated(each.result()))
                .toList()) {
            for (ResultRow row :
                    rows.episodes().isEmpty() ? List.of(new ResultRow().set("start", "none")) : rows.episodes()) {
                Crosstab.Line line = table.line(row, labels(rows.result(), varying))
                        .put("from", row.entry("start"))
                        .put("to", row.entry("end"));
                List.of("length", "lasting", "move", "peak").forEach(field -> line.put(field, row.entry(field)));
                line.put("at peak", row.entry("value"));
            }
        }
        String level = Pivot.percent(Episodes.LEVEL);
        return table.table(
                "Episodes of " + test.name(),
                List.of(
                        "An episode is a run of dates at which the statistic, on the data up to that date, passes its own simulated "
                                + level + " critical value.",
                        "Under the null that happens at " + level
                                + " of the dates, so read them only if the test rejects. A lasting one has at least ln T observations."));
    }

    /** Lists the estimates down the page, since a test may have many. */
    private Table estimates(List<String> names) {
        Crosstab table = new Crosstab(stubs(varying, "estimate"));
        for (TestRows rows : samples) {
            names.stream()
                    .filter(rows.result().estimates()::containsKey)
                    .forEach(name -> table.line(List.of(rows, name), labels(rows.result(), varying, name))
                            .put("value", rows.estimate(name)));
        }
        return table.table("Estimates of " + test.name(), List.of());
    }

    private Table units() {
        Crosstab table =
                new Crosstab(Stream.concat(varying.stream(), Stream.of("unit")).toList());
        List<String> names = names(TestResult::unitEstimates).toList();
        for (TestRows rows : samples) {
            for (Series unit : rows.result().sample().units()) {
                List<String> labels = Stream.concat(varying.stream().map(rows::option), Stream.of(unit.name()))
                        .toList();
                names.forEach(name -> table.line(labels).put(name, rows.estimate(name, unit)));
            }
        }
        return table.table("Units of " + test.name(), List.of());
    }

    private Stream<String> names(Function<TestResult, Map<String, ?>> estimates) {
        return results.stream()
                .flatMap(result -> estimates.apply(result).keySet().stream())
                .distinct();
    }

    private static List<String> stubs(List<String> options, String... last) {
        return Stream.of(List.of("column"), options, List.of(last))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> labels(TestResult result, List<String> options, String... last) {
        List<String> values = options.stream()
                .map(name -> result.test().options().values().getOrDefault(name, ""))
                .toList();
        return Stream.of(List.of(result.sample().shortName()), values, List.of(last))
                .flatMap(List::stream)
                .toList();
    }
}
