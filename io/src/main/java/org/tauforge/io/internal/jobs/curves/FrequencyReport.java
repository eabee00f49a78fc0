package org.tauforge.io.internal.jobs.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tauforge.api.Figure;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.StatisticStream;
import org.tauforge.internal.run.curves.ValueCounts;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.CsvWriter;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.Keys;

/** The table and the bar charts of a study's whole-numbered estimates. */
public final class FrequencyReport {
    private static final String VALUE = "value";

    private final List<ValueCounts> estimates;
    private final boolean isCutShort;

    public FrequencyReport(Plan plan, Function<Cell, Figure> figure, int threads) {
        List<StatisticStream.Source> candidates = ValueCounts.candidates(plan, figure);
        estimates = candidates.isEmpty() ? List.of() : ValueCounts.of(plan, candidates, threads);
        isCutShort = candidates.size() > ValueCounts.MOST_ESTIMATES;
    }

    /** Returns a table for each estimate's name, since a lag and a date share no values. */
    public List<Table> tables(Pivot.Maker style) {
        Map<String, List<ValueCounts>> byName = estimates.stream()
                .collect(Collectors.groupingBy(FrequencyReport::name, LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream().map(columns -> table(columns, style)).toList();
    }

    /** Returns a row for each value of each estimate. The study's own rows are its moments alone. */
    public Optional<String> csv() {
        List<ResultRow> rows = new ArrayList<>();
        estimates.forEach(each -> each.counts()
                .forEach((value, count) -> rows.add(ResultRow.of(each.keys())
                        .set(VALUE, value)
                        .set("count", count)
                        .set("share", each.share(value).value())
                        .set("se", each.share(value).se()))));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(CsvWriter.write(ResultRows.of(List.of(), rows, List.of(VALUE, "count", "share", "se"))));
    }

    public List<Plot> plots() {
        return estimates.stream().map(FrequencyReport::bars).toList();
    }

    private Table table(List<ValueCounts> columns, Pivot.Maker style) {
        long replications = columns.stream().mapToLong(ValueCounts::total).max().orElseThrow();
        int decimals = Entry.decimalsFor(columns.stream()
                .flatMap(each -> each.counts().keySet().stream().map(each::share))
                .mapToDouble(Estimate::se)
                .max()
                .orElseThrow());
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        for (long value : columns.stream()
                .flatMap(each -> each.counts().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            for (ValueCounts each : columns) {
                Estimate share = each.share(value);
                entries.put(
                        each.keys().with(VALUE, Long.toString(value)),
                        Entry.simulated(share.value(), share.se(), decimals));
            }
        }
        List<String> across = CurveNames.varying(
                columns.stream().<Map<String, String>>map(ValueCounts::keys).toList());
        return style.table(
                        "Frequencies of " + name(columns.get(0)),
                        entries,
                        new Layout(List.of(VALUE), across.isEmpty() ? List.of(Cell.TEST) : across))
                .withNotes(List.of("Shares of " + Numbers.grouped(replications)
                        + " replications. Monte Carlo standard errors in parentheses."
                        + (isCutShort
                                ? " Only the first " + ValueCounts.MOST_ESTIMATES + " estimates are counted; "
                                        + Keys.SAVE_STATISTICS + " gives all."
                                : "")));
    }

    private static Plot bars(ValueCounts estimate) {
        List<Double> values =
                estimate.counts().keySet().stream().map(Long::doubleValue).toList();
        return new Plot.Bars(
                CurveNames.title("Frequencies", List.of(estimate.keys()), Cell.STATISTIC),
                name(estimate) + " (" + Numbers.grouped(estimate.total()) + " replications)",
                "share",
                values,
                values.stream()
                        .map(value -> estimate.share(value.longValue()).value())
                        .toList());
    }

    private static String name(ValueCounts estimate) {
        return estimate.keys().getOrDefault(Cell.STATISTIC, "");
    }
}
