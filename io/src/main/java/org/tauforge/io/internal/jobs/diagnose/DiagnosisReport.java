package org.tauforge.io.internal.jobs.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Diagnosis;
import org.tauforge.internal.inference.Dynamics;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.Stage;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.inference.Workflow;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.applied.FindingPlots;
import org.tauforge.io.internal.jobs.applied.FindingRows;
import org.tauforge.io.internal.jobs.applied.PValues;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultRows;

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
        for (Diagnosis diagnosis : diagnoses) {
            Reasons reasons = new Reasons(diagnosis);
            tables.add(tests(diagnosis, "linearity", List.of(Stage.LINEARITY), List.of("lags", "p", "d"))
                    .withNotes(reasons.linearity()));
            tables.add(tests(
                            diagnosis,
                            "unit root",
                            List.of(Stage.LINEAR, Stage.NONLINEAR, Stage.FOURIER),
                            List.of("lags", "k"))
                    .withNotes(reasons.unitRoot()));
        }
        List<TestResult> fitted =
                diagnoses.stream().map(diagnosis -> diagnosis.result("fadf")).toList();
        return Document.of("Diagnosis of " + source, tables, tidy(), manifest).withPlots(() -> FindingPlots.of(fitted));
    }

    private List<TestResult> results() {
        return diagnoses.stream().flatMap(each -> each.results().stream()).toList();
    }

    private Table conclusions() {
        List<Table.Row> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Diagnosis diagnosis : diagnoses) {
            Series series = diagnosis.series();
            Dynamics dynamics = diagnosis.dynamics();
            rows.add(new Table.Row(
                    List.of(series.name()),
                    List.of(
                            Entry.text(Sample.span(series)),
                            Entry.number(series.length(), 0),
                            Entry.text(dynamics == Dynamics.LINEAR ? "linearity not rejected" : dynamics.name()),
                            Entry.text(diagnosis.conclusion().words()))));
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
                + ", with every search repeated; seed " + inference.seed() + "; det=" + workflow.det() + ", lags="
                + workflow.lags()
                + ". Monte Carlo standard errors in parentheses.");
        return new Table(
                "Conclusions at the level " + Numbers.text(workflow.level()),
                List.of("column"),
                heads(List.of("sample", "T", "dynamics", "conclusion")),
                rows,
                notes);
    }

    private Table tests(Diagnosis diagnosis, String subject, List<Stage> steps, List<String> choices) {
        boolean adjusts = !steps.contains(Stage.LINEARITY);
        List<Table.Row> rows = new ArrayList<>();
        for (String test : steps.stream().flatMap(step -> step.tests().stream()).toList()) {
            TestResult finding = diagnosis.result(test);
            for (Outcome outcome : finding.outcomes()) {
                List<Entry> entries = new ArrayList<>(List.of(Entry.number(outcome.value(), 3), PValues.of(outcome)));
                List<Entry> ofTest = new ArrayList<>(
                        choices.stream().map(name -> choice(finding, name)).toList());
                ofTest.add(Entry.text(diagnosis.applies(test) ? "yes" : "no"));
                if (adjusts) {
                    ofTest.add(diagnosis.isDecisive(test) ? Entry.number(diagnosis.adjusted(test), 4) : Entry.EMPTY);
                }
                entries.addAll(
                        outcome.equals(finding.main()) ? ofTest : Collections.nCopies(ofTest.size(), Entry.EMPTY));
                rows.add(new Table.Row(
                        adjusts ? List.of(Stage.of(test).title(), test, outcome.name()) : List.of(test, outcome.name()),
                        entries));
            }
        }
        List<String> heads = Stream.of(
                        List.of("value", "p-value"),
                        choices,
                        adjusts ? List.of("applies", "adjusted p") : List.of("applies"))
                .flatMap(List::stream)
                .toList();
        boolean failures = rows.stream()
                .flatMap(row -> row.entries().stream())
                .anyMatch(entry -> entry.mark().equals("!"));
        return new Table(
                diagnosis.series().name() + ": " + subject + " tests",
                adjusts ? List.of("kind", "test", "statistic") : List.of("test", "statistic"),
                heads(heads),
                rows,
                failures ? List.of("!: some replications failed, and the p-value rests on the others.") : List.of());
    }

    /** Returns the rows of {@code tauforge test}, which has one for each statistic, with the reading added. */
    private ResultRows tidy() {
        ResultRows plain = FindingRows.of(results(), workflow.inference());
        Iterator<List<Object>> known = plain.rows().iterator();
        List<List<Object>> rows = new ArrayList<>();
        for (Diagnosis diagnosis : diagnoses) {
            for (TestResult finding : diagnosis.results()) {
                String test = finding.test().definition().name();
                for (Outcome outcome : finding.outcomes()) {
                    List<Object> row = new ArrayList<>(known.next());
                    row.addAll(List.of(
                            Names.of(Stage.of(test)),
                            diagnosis.applies(test) ? "yes" : "no",
                            outcome.equals(finding.main()) ? diagnosis.adjusted(test) : Double.NaN,
                            Names.of(diagnosis.dynamics()),
                            Names.of(diagnosis.conclusion())));
                    rows.add(row);
                }
            }
        }
        return new ResultRows(
                Stream.concat(plain.header().stream(), ADDED_COLUMNS.stream()).toList(), rows);
    }

    /** Returns what a test estimated under a name, or else what it was given. */
    private static Entry choice(TestResult finding, String name) {
        Double estimate = finding.estimates().get(name);
        return estimate == null
                ? Entry.text(finding.test().options().values().getOrDefault(name, ""))
                : Entry.number(estimate, 0);
    }

    private static List<List<String>> heads(List<String> names) {
        return names.stream().map(List::of).toList();
    }
}
