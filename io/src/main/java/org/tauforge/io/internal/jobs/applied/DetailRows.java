package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.settings.Keys;

/** The regressions behind tests on data: their coefficients, as rows and tables, and their values at each date. */
public final class DetailRows {
    private static final List<String> KEYS = List.of("column", "test", "options");

    private DetailRows() {}

    public static Extracts extracts(List<TestResult> all) {
        List<TestResult> results =
                all.stream().filter(Bounds.preferringUpper(all)).toList();
        return new Extracts(
                KEYS,
                () -> results.stream()
                        .flatMap(result -> coefficients(result.equations(), keys(result)).stream())
                        .toList(),
                () -> results.stream()
                        .flatMap(result -> observations(result).stream())
                        .toList());
    }

    /** Says which tests have no regression to show. */
    static void warn(List<TestResult> observed, Consumer<String> notices) {
        observed.stream()
                .filter(result -> result.equations().isEmpty())
                .map(result -> result.test().definition().name())
                .distinct()
                .forEach(test -> notices.accept("warning: " + Keys.DETAILS + " has no regression to show for " + test));
    }

    /** Adds a row for each coefficient, and returns a table for each regression. */
    static List<Table> addTo(List<TestRows> all) {
        List<Table> tables = new ArrayList<>();
        Predicate<TestResult> stands =
                Bounds.preferringUpper(all.stream().map(TestRows::result).toList());
        for (TestRows rows :
                all.stream().filter(each -> stands.test(each.result())).toList()) {
            List<Equation> equations = rows.result().equations();
            List<ResultRow> added = coefficients(equations, rows.blank().set("statistic", "coefficient"));
            rows.all().addAll(added);
            for (int j = 0; j < equations.size(); j++) {
                Crosstab table = new Crosstab(List.of("term"));
                for (ResultRow row : added) {
                    if (row.number("regression") == j + 1) {
                        table.line(row, List.of(row.text("term")))
                                .put("coefficient", row.entry("value"))
                                .put("se", row.entry("se"))
                                .put("t ratio", row.entry("t_ratio"));
                    }
                }
                String title = "Regression" + (equations.size() > 1 ? " " + (j + 1) : "") + " of "
                        + rows.result().test() + " on " + rows.result().sample().shortName();
                tables.add(table.table(title, notes(equations.get(j))));
            }
        }
        return tables;
    }

    private static List<String> notes(Equation equation) {
        LeastSquares fit = equation.fit();
        List<String> notes = new ArrayList<>(List.of("Least squares of " + equation.response() + " on " + fit.rows()
                + " observations; the residuals' standard error is "
                + Entry.significant(Math.sqrt(fit.variance())).shown()
                + ". Under a unit root, the t ratios of levels and deterministic terms do not follow Student's t."));
        if (equation.hasWhiteErrors()) {
            notes.add("The standard errors are White's.");
        }
        if (!equation.definitions().isEmpty()) {
            notes.add("In the test's own notation: " + String.join("; ", equation.definitions()) + ".");
        }
        return notes;
    }

    private static List<ResultRow> coefficients(List<Equation> equations, ResultRow shared) {
        List<ResultRow> rows = new ArrayList<>();
        for (int j = 0; j < equations.size(); j++) {
            LeastSquares fit = equations.get(j).fit();
            List<String> terms = equations.get(j).terms();
            for (int k = 0; k < terms.size(); k++) {
                double se = equations.get(j).standardError(k);
                rows.add(shared.copy()
                        .set("regression", j + 1)
                        .set("response", equations.get(j).response())
                        .set("term", terms.get(k))
                        .set("value", fit.coefficient(k), Entry::significant)
                        .set("se", se, Entry::significant)
                        .set("t_ratio", fit.coefficient(k) / se, ratio -> Entry.number(ratio, 3)));
            }
        }
        return rows;
    }

    /** Returns a row for each date, with the first regression's values and the test's curves; or none if it has neither. */
    private static List<ResultRow> observations(TestResult result) {
        List<Equation> dated = result.equations().stream()
                .limit(1)
                .filter(equation -> equation.firstObservation().isPresent())
                .toList();
        if (dated.isEmpty() && result.curves().isEmpty()) {
            return List.of();
        }
        List<ResultRow> rows = Extracts.dates(result.sample().first(), keys(result));
        for (Equation equation : dated) {
            double[] fitted = equation.fitted();
            for (int row = 0; row < fitted.length; row++) {
                rows.get(equation.firstObservation().orElseThrow() - 1 + row)
                        .set("fitted", fitted[row])
                        .set("residual", equation.observed(row) - fitted[row]);
            }
        }
        result.curves().forEach((name, curve) -> {
            for (int row = 0; row < Math.min(curve.size(), rows.size()); row++) {
                rows.get(row)
                        .set(Extracts.isTaken(name) || KEYS.contains(name) ? "plotted_" + name : name, curve.get(row));
            }
        });
        return rows;
    }

    private static ResultRow keys(TestResult result) {
        return new ResultRow()
                .set("column", result.sample().name())
                .set("test", result.test().definition().name())
                .set("options", result.options());
    }
}
