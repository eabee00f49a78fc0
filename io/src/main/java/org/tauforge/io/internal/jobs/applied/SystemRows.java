package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.LongRun;
import org.tauforge.internal.inference.RankSequence;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;

/** Adds to the rows of systems, as further columns, the cointegrating rank that is found and a bounds test's long-run relation. */
final class SystemRows {
    private static final double LEVEL = 0.05;

    private final Set<String> columns = new LinkedHashSet<>();
    private final Crosstab ranks = new Crosstab(List.of("column", "test", "statistic"));
    private final Crosstab relations = new Crosstab(List.of("column", "test", "coefficient"));

    SystemRows(List<TestRows> all, Inference inference) {
        Predicate<TestResult> stands =
                Bounds.preferringUpper(all.stream().map(TestRows::result).toList());
        for (TestRows rows : all) {
            RankSequence.of(rows.result()).forEach(sequence -> addRank(rows, sequence, inference.levels()));
            LongRun.of(rows.result()).ifPresent(relation -> {
                List<Series> series = rows.result().sample().units();
                boolean shown = stands.test(rows.result());
                add(rows, "adjustment", "adjustment", relation.adjustment(), shown);
                for (int j = 1; j < series.size(); j++) {
                    String name = series.get(j).name();
                    add(rows, "long_run_" + name, name, relation.coefficients().get(j - 1), shown);
                }
            });
        }
    }

    List<String> addedColumns() {
        return new ArrayList<>(columns);
    }

    List<Table> tables() {
        return Stream.of(
                        ranks.table(
                                "Cointegrating rank",
                                List.of(
                                        "The rank found is the first, from 0 up, that is not rejected at the level above it."
                                                + " If it is the number of series, all of them are stationary.")),
                        relations.table(
                                "Long-run relation",
                                List.of(
                                        "The adjustment is the coefficient of the first series' lagged level. The others give"
                                                + " its long-run response to each series, with standard errors by the delta method."
                                                + " They have a meaning only if the test rejects.")))
                .filter(table -> !table.columns().isEmpty())
                .toList();
    }

    private void addRank(TestRows rows, RankSequence sequence, List<Double> levels) {
        Crosstab.Line line = ranks.line(List.of(rows, sequence.statistic()), labels(rows, sequence.statistic()));
        levels.forEach(level -> line.put(Pivot.percent(level), Entry.number(sequence.rank(level), 0)));
        List<ResultRow> own = sequence.tests().stream()
                .map(test -> rows.statistic(test.name()))
                .toList();
        set(own, "rank", sequence.rank(LEVEL));
        if (sequence.tests().stream().allMatch(test -> test.robustPValue().isPresent())) {
            set(own, "robust_rank", sequence.robust().rank(LEVEL));
            line.put(
                    Pivot.percent(LEVEL) + ", robust",
                    Entry.number(sequence.robust().rank(LEVEL), 0));
        }
    }

    private void add(TestRows rows, String column, String label, LongRun.Coefficient coefficient, boolean shown) {
        set(rows.all(), column, coefficient.value());
        set(rows.all(), column + "_se", coefficient.se());
        if (shown) {
            relations
                    .line(List.of(rows, column), labels(rows, label))
                    .put("value", Entry.significant(coefficient.value()))
                    .put("se", Entry.significant(coefficient.se()));
        }
    }

    private void set(List<ResultRow> rows, String column, Object value) {
        columns.add(column);
        rows.forEach(row -> row.set(column, value));
    }

    private static List<String> labels(TestRows rows, String last) {
        return List.of(rows.result().sample().shortName(), rows.result().test().toString(), last);
    }
}
