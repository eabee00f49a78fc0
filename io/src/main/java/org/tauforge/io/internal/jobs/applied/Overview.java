package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;

/** The table that papers print: series down, tests across, and in each place the main statistic with its stars and its lags. */
final class Overview {
    private static final int DECIMALS = 2;
    private static final List<String> GROUPS = List.of("Levels", "First differences", "Second differences");
    private static final List<String> BESIDE = List.of("lags", "bandwidth", "k");

    private final List<TestRows> shown;
    private final int differences;

    /** Each call's results in levels. */
    private final Map<TestCall, List<TestResult>> calls;

    /** The order of integration of the series of each sample. */
    private final Map<List<Series>, Integration> orders;

    /** If there are differences, it adds to every row how many were taken, and the order of integration. */
    Overview(List<TestRows> all) {
        Predicate<TestResult> stands =
                Bounds.preferringUpper(all.stream().map(TestRows::result).toList());
        shown = all.stream().filter(rows -> stands.test(rows.result())).toList();
        List<TestResult> results = shown.stream().map(TestRows::result).toList();
        differences = results.stream()
                .mapToInt(result -> result.sample().differences())
                .max()
                .orElse(0);
        calls = results.stream()
                .filter(result -> result.sample().differences() == 0)
                .collect(Collectors.groupingBy(TestResult::call, LinkedHashMap::new, Collectors.toList()));
        orders = differences == 0 ? Map.of() : Integration.of(results, differences);
        for (TestRows rows : differences == 0 ? List.<TestRows>of() : all) {
            Sample sample = rows.result().sample();
            String order = String.valueOf(orders.get(sample.levels()));
            rows.all()
                    .forEach(row -> row.set("differences", sample.differences()).set("integration", order));
        }
    }

    List<String> addedColumns() {
        return differences > 0 ? List.of("differences", "integration") : List.of();
    }

    /** Returns the rows that the table shows. */
    List<ResultRow> rows() {
        return shown.stream().map(TestRows::main).toList();
    }

    /** Returns the statistics of those rows. */
    List<Outcome> mains() {
        return shown.stream().map(rows -> rows.result().main()).toList();
    }

    /** {@code shared} are the notes that hold for the tests, which stand here and under no other table. */
    Table table(String title, List<String> shared) {
        List<Sample> samples = calls.values().stream()
                .flatMap(List::stream)
                .map(TestResult::sample)
                .distinct()
                .toList();
        List<String> spans = samples.stream().map(Overview::span).distinct().toList();
        Map<TestCall, String> names = calls.keySet().stream().collect(Collectors.toMap(call -> call, this::name));
        Crosstab table = new Crosstab(List.of("series"));
        Function<Sample, Crosstab.Line> line = sample -> table.line(sample.levels(), List.of(sample.shortName()));
        if (spans.size() > 1) {
            samples.forEach(sample -> line.apply(sample)
                    .put(head("", "T"), Entry.number(sample.dimensions().length(), 0)));
        }
        for (TestRows rows : shown) {
            Sample sample = rows.result().sample();
            line.apply(sample)
                    .put(
                            head(
                                    GROUPS.get(sample.differences()),
                                    names.getOrDefault(rows.result().call(), "")),
                            entry(rows));
        }
        List<String> notes = new ArrayList<>(
                CautionNotes.ofSummary(shown.stream().map(TestRows::result).toList()));
        notes.addAll(spans.size() > 1 ? List.of() : spans);
        calls.values().forEach(results -> notes.add(legend(results)));

        notes.addAll(shared);
        if (orders.values().stream().anyMatch(each -> !each.orders().isEmpty())) {
            shown.forEach(rows -> line.apply(rows.result().sample())
                    .put(head("", "order"), rows.main().entry("integration")));
            notes.add(orderNote());
        }
        return table.table(title, notes);
    }

    private List<String> head(String group, String name) {
        return differences > 0 ? List.of(group, name) : List.of(name);
    }

    /** Returns a test's name, with the options that tell it from other calls of the same test. */
    private String name(TestCall call) {
        Map<String, String> own = new LinkedHashMap<>(call.settings());
        List<TestCall> alike = calls.keySet().stream()
                .filter(other ->
                        other.definition().name().equals(call.definition().name()))
                .toList();
        own.entrySet()
                .removeIf(option -> alike.stream()
                        .allMatch(other ->
                                option.getValue().equals(other.settings().get(option.getKey()))));
        if (alike.stream().anyMatch(other -> !other.statistics().equals(call.statistics()))) {
            own.put(
                    "statistic",
                    Objects.requireNonNull(calls.get(call)).get(0).main().name());
        }
        return Call.text(call.definition().name(), own);
    }

    private static String legend(List<TestResult> results) {
        TestResult first = results.get(0);
        TestDefinition test = first.test().definition();
        Map<String, String> options = new LinkedHashMap<>(first.test().options().values());
        results.forEach(result ->
                options.entrySet().retainAll(result.test().options().values().entrySet()));
        String beside =
                beside(first).map(name -> name.equals("k") ? "frequency" : name).collect(Collectors.joining(", "));
        return Call.text(test.name(), options) + ": " + first.main().name() + " of "
                + (test.citation().isEmpty() ? test.title() : test.citation())
                + (beside.isEmpty() ? "." : "; in parentheses: " + beside + ".");
    }

    private String orderNote() {
        return "Order: the fewest differences after which a test finds the series stationary at 5%."
                + (orders.values().stream().anyMatch(Integration::isDisputed)
                        ? " ?: the tests disagree, and the commonest order is given."
                        : "")
                + (orders.values().stream().anyMatch(each -> each.commonest().contains(differences + 1))
                        ? " >I(" + differences + "): not within the differences tested."
                        : "");
    }

    private static String span(Sample sample) {
        return "Sample: " + sample.from() + " to " + sample.to() + ", T = "
                + sample.dimensions().length() + ".";
    }

    /** Returns the names of the estimates that stand beside a statistic. */
    private static Stream<String> beside(TestResult result) {
        return Stream.concat(BESIDE.stream(), result.dates().stream()).filter(result.estimates()::containsKey);
    }

    private static Entry entry(TestRows rows) {
        TestResult result = rows.result();
        String beside = beside(result)
                .filter(name -> !result.dates().contains(name)
                        || !Double.isNaN(result.estimates().getOrDefault(name, Double.NaN)))
                .map(name -> {
                    double value = result.estimates().getOrDefault(name, Double.NaN);
                    return result.dateOf(result.sample().first(), name, value)
                            .orElseGet(() -> Numbers.text(Math.rint(100 * value) / 100));
                })
                .collect(Collectors.joining(", "));
        Entry value = rows.main().entry("value");
        return value.withDecimals(DECIMALS)
                .withMark(value.mark()
                        + (CautionNotes.isOverturned(result) ? CautionNotes.OVERTURNED_MARK : "")
                        + (beside.isEmpty() ? "" : " (" + beside + ")"));
    }
}
