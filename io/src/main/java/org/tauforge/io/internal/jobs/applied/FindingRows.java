package org.tauforge.io.internal.jobs.applied;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.render.ResultRows;

/** Findings as tidy rows: one for each statistic, with the test's estimates in columns. */
public final class FindingRows {
    /** The estimates that most tests have. Every file has a column for each. */
    static final List<String> COMMON = List.of("n", "lags", "k", "break", "threshold");

    private static final List<String> FIRST =
            List.of("column", "test", "statistic", "value", "p_value", "p_value_se", "cv_01", "cv_05", "cv_10");
    private static final List<String> LAST = List.of(
            "break_date",
            "options",
            "T",
            "N",
            "from",
            "to",
            "tail",
            "p_value_method",
            "p_value_bound",
            "cv_01_se",
            "cv_05_se",
            "cv_10_se",
            "replications",
            "failed",
            "seed");

    private FindingRows() {}

    public static ResultRows of(List<TestResult> findings, Inference inference) {
        List<Map<String, Object>> rows = new ArrayList<>();
        Map<Outcome, Map<Double, String>> verdicts = BoundsReport.verdicts(findings);
        for (TestResult finding : findings) {
            Map<String, Object> shared = shared(finding);
            for (Outcome outcome : finding.outcomes()) {
                Map<String, Object> row = row(shared, outcome, finding, inference);
                verdicts.getOrDefault(outcome, Map.of())
                        .forEach((level, words) -> row.put("verdict_" + digits(level), words));
                rows.add(row);
            }
            Episodes.of(finding).forEach(episode -> rows.add(row(shared, finding, episode)));
            if (finding.test().definition().scope() != TestDefinition.Scope.SERIES) {
                finding.estimates().forEach((name, value) -> {
                    if (!COMMON.contains(name)) {
                        rows.add(row(shared, name, value));
                    }
                });
            }
            finding.unitEstimates()
                    .forEach((name, byUnit) -> finding.sample().units().stream()
                            .filter(unit -> byUnit.containsKey(unit.name()))
                            .forEach(unit -> {
                                double value = byUnit.getOrDefault(unit.name(), Double.NaN);
                                Map<String, Object> row = row(shared, name + "_" + unit.name(), value);
                                row.putAll(Map.of(
                                        "T",
                                        (long) unit.length(),
                                        "from",
                                        unit.label(1),
                                        "to",
                                        unit.label(unit.length())));
                                if (finding.dates().contains(name)) {
                                    row.put(
                                            "break_date",
                                            Sample.dateOf(unit, value).orElse(""));
                                }
                                rows.add(row);
                            }));
        }
        Set<String> header = new LinkedHashSet<>(FIRST);
        header.addAll(COMMON);
        header.addAll(LAST);
        rows.forEach(row -> header.addAll(row.keySet()));
        return ResultRows.of(List.copyOf(header), rows);
    }

    private static Map<String, Object> row(
            Map<String, Object> shared, Outcome outcome, TestResult finding, Inference inference) {
        Map<String, Object> row = row(shared, outcome.name(), outcome.value());
        row.put("tail", Names.of(outcome.tail()));
        if (outcome.isFollowUp() && inference.replications() > 0) {
            row.put("p_value", outcome.asymptoticPValue());
            row.put("p_value_method", Output.ASYMPTOTIC);
        }
        outcome.pValue().ifPresent(p -> {
            row.put("p_value", p.value());
            row.put("p_value_se", p.se());
            row.put(
                    "p_value_method",
                    finding.scheme().map(scheme -> scheme + " bootstrap").orElse("simulated"));
            row.put("p_value_bound", outcome.bound());
            row.put("replications", p.replications());
            row.put("failed", p.failed());
            row.put("seed", inference.seed().number());
        });
        outcome.criticalValues().forEach((level, critical) -> {
            String name = "cv_" + digits(level);
            row.put(name, critical.value());
            row.put(name + "_se", critical.se());
        });
        if (inference.asymptotic()) {
            row.put("p_value_asymptotic", outcome.asymptoticPValue());
        }
        if (!outcome.flaw().isEmpty()) {
            row.put("no_meaning", outcome.flaw());
        }
        return row;
    }

    private static Map<String, Object> row(Map<String, Object> shared, TestResult finding, Episodes.Episode episode) {
        Map<String, Object> row = row(shared, episode.isLasting() ? "episode" : "brief_episode", episode.atPeak());
        Series dates = finding.sample().first();
        row.put("start", (long) episode.first());
        row.put("end", (long) episode.last());
        row.put("start_date", Sample.dateOf(dates, episode.first()).orElse(""));
        row.put("end_date", Sample.dateOf(dates, episode.last()).orElse(""));
        return row;
    }

    /** Returns 05 for 0.05, and 10 for 0.1. */
    private static String digits(double level) {
        String decimals =
                BigDecimal.valueOf(level).stripTrailingZeros().toPlainString().substring(2);
        return decimals + (decimals.length() == 1 ? "0" : "");
    }

    private static Map<String, Object> row(Map<String, Object> shared, String statistic, double value) {
        Map<String, Object> row = new LinkedHashMap<>(shared);
        row.put("statistic", statistic);
        row.put("value", value);
        return row;
    }

    private static Map<String, Object> shared(TestResult finding) {
        Sample sample = finding.sample();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("column", sample.name());
        row.put("test", finding.test().definition().name());
        row.put("options", finding.options());
        row.put("T", (long) sample.dimensions().length());
        row.put("N", (long) sample.units().size());
        row.put("from", sample.from());
        row.put("to", sample.to());
        finding.estimates().forEach((name, estimate) -> {
            String column = FIRST.contains(name) || LAST.contains(name) ? "estimated_" + name : name;
            row.put(column, Double.isFinite(estimate) ? ResultRows.typed(Numbers.text(estimate)) : "");
            if (finding.dates().contains(name)) {
                row.put(name + "_date", sample.dateOf(estimate).orElse(""));
            }
        });
        return row;
    }
}
