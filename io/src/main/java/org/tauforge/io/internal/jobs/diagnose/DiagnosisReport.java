package org.tauforge.io.internal.jobs.diagnose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Diagnosis;
import org.tauforge.internal.inference.Dynamics;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.Stage;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.inference.Workflow;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.applied.PValues;
import org.tauforge.io.internal.jobs.applied.TestPlots;
import org.tauforge.io.internal.jobs.applied.TestRows;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultRow;

/** Diagnoses as a document: the conclusions, then each series' linearity tests and unit root tests. */
public final class DiagnosisReport {
    private static final List<String> ADDED_COLUMNS =
            List.of("step", "applies", "p_value_adjusted", "dynamics", "conclusion");

    private final List<Diagnosis> diagnoses;
    private final Workflow workflow;

    public DiagnosisReport(List<Diagnosis> diagnoses, Workflow workflow) {
        this.diagnoses = diagnoses;
        this.workflow = workflow;
    }

    public Document document(String source, Map<String, Object> manifest) {
        List<Table> tables = new ArrayList<>(List.of(conclusions()));
        List<ResultRow> all = new ArrayList<>();
        for (Diagnosis diagnosis : diagnoses) {
            List<TestRows> tests = TestRows.of(diagnosis.results(), workflow.inference());
            tests.forEach(test -> all.addAll(read(test, diagnosis)));
            Reasons reasons = new Reasons(diagnosis);
            tables.add(table(diagnosis, tests, true).withNotes(reasons.linearity()));
            tables.add(table(diagnosis, tests, false).withNotes(reasons.unitRoot()));
        }
        List<TestResult> fitted =
                diagnoses.stream().map(diagnosis -> diagnosis.result("fadf")).toList();
        return Document.of(
                        "Diagnosis of " + source,
                        tables,
                        TestRows.csv(all.stream(), ADDED_COLUMNS, workflow.inference()),
                        manifest)
                .withPlots(() -> TestPlots.of(fitted));
    }

    private List<TestResult> results() {
        return diagnoses.stream().flatMap(each -> each.results().stream()).toList();
    }

    private Table conclusions() {
        Crosstab table = new Crosstab(List.of("column"));
        List<String> notes = new ArrayList<>();
        for (Diagnosis diagnosis : diagnoses) {
            Series series = diagnosis.series();
            Dynamics dynamics = diagnosis.dynamics();
            table.line(series, List.of(series.name()))
                    .put("sample", Entry.text(Sample.span(series)))
                    .put("T", Entry.number(series.length(), 0))
                    .put("det", Entry.text(diagnosis.det()))
                    .put(
                            "dynamics",
                            Entry.text(dynamics == Dynamics.LINEAR ? "linearity not rejected" : dynamics.name()))
                    .put("conclusion", Entry.text(diagnosis.conclusion().words()));
            notes.add(series.name() + ": " + String.join(" ", new Reasons(diagnosis).conclusion()));
        }
        Inference inference = workflow.inference();
        notes.add(results().size() + " tests were tried, so some may"
                + " reject by chance: report them all. An adjusted p-value allows for the unit root tests that apply to one"
                + " series (Bonferroni), but not for the linearity step that chose them, nor for other series.");
        Optional<Scheme> scheme = diagnoses.get(0).result("adf").scheme();
        notes.add("p-values: " + PValues.replications(results())
                + (scheme.isEmpty()
                        ? " replications of each null at the series' own T"
                        : " resamples by the " + scheme.get() + " bootstrap")
                + ", with every search repeated; seed " + inference.seed() + "; lags="
                + workflow.lags()
                + ". Monte Carlo standard errors in parentheses.");
        return table.table("Conclusions at the level " + Numbers.text(workflow.level()), notes);
    }

    /** Adds the diagnosis to the rows that {@code tauforge test} would give, and returns them. */
    private static Collection<ResultRow> read(TestRows test, Diagnosis diagnosis) {
        for (ResultRow row : test.statistics()) {
            row.set("step", Names.of(Stage.of(test.name())))
                    .set("applies", diagnosis.applies(test.name()) ? "yes" : "no")
                    .set("dynamics", Names.of(diagnosis.dynamics()))
                    .set("conclusion", Names.of(diagnosis.conclusion()));
        }
        if (diagnosis.isDecisive(test.name())) {
            test.main().set("p_value_adjusted", diagnosis.adjusted(test.name()), p -> Entry.number(p, 4));
        }
        return test.statistics();
    }

    /** Returns the table of the linearity tests, or else of the unit root tests. */
    private static Table table(Diagnosis diagnosis, List<TestRows> all, boolean linearity) {
        List<TestRows> tests = all.stream()
                .filter(test -> (Stage.of(test.name()) == Stage.LINEARITY) == linearity)
                .toList();
        int firstLabel = linearity ? 1 : 0;
        Crosstab table = new Crosstab(List.of("kind", "test", "statistic").subList(firstLabel, 3));
        for (TestRows test : tests) {
            Function<ResultRow, Crosstab.Line> line =
                    row -> table.line(List.of(Stage.of(test.name()).title(), test.name(), row.text("statistic"))
                            .subList(firstLabel, 3));
            for (ResultRow row : test.statistics()) {
                line.apply(row).put("value", row.entry("value").withMark("")).put("p-value", row.entry("p_value"));
                if (tests.stream().anyMatch(each -> each.result().caution().isRaised())) {
                    line.apply(row).put("robust p", row.entry("robust_p_value"));
                }
            }
            Crosstab.Line main = line.apply(test.main());
            for (String choice : linearity ? List.of("lags", "p", "d") : List.of("lags", "k")) {
                main.put(
                        choice,
                        test.result().estimates().containsKey(choice)
                                ? test.estimate(choice)
                                : Entry.text(test.option(choice)));
            }
            main.put("applies", test.main().entry("applies"));
            if (!linearity) {
                main.put("adjusted p", test.main().entry("p_value_adjusted"));
            }
        }
        boolean failures =
                tests.stream().flatMap(test -> test.statistics().stream()).anyMatch(row -> row.number("failed") > 0);
        return table.table(
                diagnosis.series().name() + (linearity ? ": linearity tests" : ": unit root tests"),
                failures
                        ? List.of(
                                "!: some replications failed, and are left out. A p-value is n/a if too few succeeded.")
                        : List.of());
    }
}
