package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.Integration;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRows;

/** The table that papers print: series down, tests across, and in each place the main statistic with its stars and its lags. */
final class Overview {
    private static final int DECIMALS = 2;
    private static final List<String> GROUPS = List.of("Levels", "First differences", "Second differences");
    private static final List<String> BESIDE = List.of("lags", "bandwidth", "k");

    private final List<TestCall> calls;
    private final int differences;

    /** For the series of each sample, and each call that ran on them, the results in levels and then in each difference. */
    private final Map<List<Series>, Map<TestCall, List<TestResult>>> grid = new LinkedHashMap<>();

    Overview(List<TestResult> all) {
        List<TestResult> shown = Bounds.preferringUpper(all);
        calls = shown.stream().map(TestResult::call).distinct().toList();
        differences = shown.stream()
                .mapToInt(result -> result.sample().differences())
                .max()
                .orElse(0);
        shown.stream()
                .sorted(Comparator.comparingInt(result -> result.sample().differences()))
                .forEach(result -> grid.computeIfAbsent(result.sample().levels(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(result.call(), unused -> new ArrayList<>())
                        .add(result));
    }

    /** {@code shared} are the notes that hold for the tests, which stand here and under no other table. */
    Table table(String title, List<String> shared) {
        boolean oneSpan = grid.values().stream()
                        .map(byCall -> span(sample(byCall)))
                        .distinct()
                        .count()
                == 1;
        boolean ordered = differences > 0
                && grid.keySet().stream()
                        .anyMatch(sample -> !integration(sample).orders().isEmpty());
        List<List<String>> columns = new ArrayList<>();
        if (!oneSpan) {
            columns.add(head("", "T"));
        }
        for (String group : GROUPS.subList(0, differences + 1)) {
            calls.forEach(call -> columns.add(head(group, name(call))));
        }
        if (ordered) {
            columns.add(head("", "order"));
        }
        List<Table.Row> rows = new ArrayList<>();
        grid.forEach((sample, byCall) -> {
            List<Entry> entries = new ArrayList<>(
                    oneSpan
                            ? List.of()
                            : List.of(Entry.number(sample(byCall).dimensions().length(), 0)));
            for (int order = 0; order <= differences; order++) {
                for (TestCall call : calls) {
                    List<TestResult> results = byCall.get(call);
                    entries.add(results == null ? Entry.EMPTY : entry(results.get(order)));
                }
            }
            entries.addAll(ordered ? List.of(Entry.text(integration(sample).toString())) : List.of());
            rows.add(new Table.Row(List.of(sample(byCall).shortName()), entries));
        });
        List<String> notes = new ArrayList<>(
                oneSpan ? List.of(span(sample(grid.values().iterator().next()))) : List.of());
        calls.forEach(call -> notes.add(legend(call)));
        notes.addAll(FindingNotes.meanings(grid.values().stream()
                .flatMap(byCall -> byCall.values().stream())
                .flatMap(List::stream)
                .map(TestResult::main)
                .toList()));
        notes.addAll(shared);
        notes.addAll(ordered ? orderNotes() : List.of());
        return new Table(title, List.of("series"), columns, rows, notes);
    }

    /** Adds the differences and the order of integration to tidy rows, and keeps only the main statistics if asked. */
    ResultRows annotated(ResultRows all, boolean mainOnly) {
        Map<Object, List<Object>> extras = new HashMap<>();
        Set<List<Object>> mains = new HashSet<>();
        grid.forEach((sample, byCall) -> byCall.values().forEach(results -> {
            for (int order = 0; order <= differences; order++) {
                TestResult result = results.get(order);
                String column = result.sample().name();
                extras.put(column, List.of((long) order, integration(sample).toString()));
                mains.add(List.of(
                        column,
                        result.test().definition().name(),
                        result.options(),
                        result.main().name()));
            }
        }));
        List<Integer> key = Stream.of("column", "test", "options", "statistic")
                .map(all.header()::indexOf)
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : all.rows()) {
            if (!mainOnly || mains.contains(key.stream().map(row::get).toList())) {
                List<Object> extra = differences > 0 ? extras.getOrDefault(row.get(key.get(0)), List.of()) : List.of();
                rows.add(Stream.concat(row.stream(), extra.stream()).toList());
            }
        }
        Stream<String> heads = differences > 0 ? Stream.of("differences", "integration") : Stream.of();
        return new ResultRows(Stream.concat(all.header().stream(), heads).toList(), rows);
    }

    private static Sample sample(Map<TestCall, List<TestResult>> byCall) {
        return byCall.values().iterator().next().get(0).sample();
    }

    private Integration integration(List<Series> sample) {
        return Integration.of(Objects.requireNonNull(grid.get(sample)).values(), differences);
    }

    private List<String> head(String group, String name) {
        return differences > 0 ? List.of(group, name) : List.of(name);
    }

    /** Returns a test's name, with the options that tell it from other calls of the same test. */
    private String name(TestCall call) {
        Map<String, String> own = new LinkedHashMap<>(call.settings());
        List<TestCall> alike = calls.stream()
                .filter(other ->
                        other.definition().name().equals(call.definition().name()))
                .toList();
        own.entrySet()
                .removeIf(option -> alike.stream()
                        .allMatch(other ->
                                option.getValue().equals(other.settings().get(option.getKey()))));
        if (alike.stream().anyMatch(other -> !other.statistics().equals(call.statistics()))) {
            own.put("statistic", inLevels(call).get(0).main().name());
        }
        return Call.text(call.definition().name(), own);
    }

    private List<TestResult> inLevels(TestCall call) {
        return grid.values().stream()
                .flatMap(byCall -> Stream.ofNullable(byCall.get(call)))
                .map(results -> results.get(0))
                .toList();
    }

    private String legend(TestCall call) {
        List<TestResult> results = inLevels(call);
        TestResult first = results.get(0);
        TestDefinition test = first.test().definition();
        Map<String, String> options = new LinkedHashMap<>(first.test().options().values());
        results.forEach(result ->
                options.entrySet().retainAll(result.test().options().values().entrySet()));
        String beside = beside(first).stream()
                .map(name -> name.equals("k") ? "frequency" : name)
                .collect(Collectors.joining(", "));
        return Call.text(test.name(), options) + ": " + first.main().name() + " of "
                + (test.citation().isEmpty() ? test.title() : test.citation())
                + (beside.isEmpty() ? "." : "; in parentheses: " + beside + ".");
    }

    private List<String> orderNotes() {
        String rule = "Order: the fewest differences after which a test finds the series stationary at 5%.";
        List<Integration> all = grid.keySet().stream().map(this::integration).toList();
        return List.of(rule
                + (all.stream().anyMatch(Integration::isDisputed)
                        ? " ?: the tests disagree, and the commonest order is given."
                        : "")
                + (all.stream().anyMatch(each -> each.commonest().contains(differences + 1))
                        ? " >I(" + differences + "): not within the differences tested."
                        : ""));
    }

    private static String span(Sample sample) {
        return "Sample: " + sample.from() + " to " + sample.to() + ", T = "
                + sample.dimensions().length() + ".";
    }

    /** Returns the names of the estimates that stand beside a statistic. */
    private static List<String> beside(TestResult result) {
        return Stream.concat(BESIDE.stream(), result.dates().stream())
                .filter(result.estimates()::containsKey)
                .toList();
    }

    private static Entry entry(TestResult result) {
        String beside = beside(result).stream()
                .map(name -> {
                    double value = result.estimates().getOrDefault(name, Double.NaN);
                    return result.dateOf(name, value).orElseGet(() -> Numbers.text(Math.rint(100 * value) / 100));
                })
                .collect(Collectors.joining(", "));
        Outcome main = result.main();
        return Entry.number(main.value(), DECIMALS)
                .withMark(PValues.mark(main) + (beside.isEmpty() ? "" : " (" + beside + ")"));
    }
}
