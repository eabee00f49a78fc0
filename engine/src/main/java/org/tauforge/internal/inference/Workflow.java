package org.tauforge.internal.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.statistic.bootstrap.Traits;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * The tests that a diagnosis runs.
 *
 * @param det the deterministic terms of every test, as written; {@code auto} takes a trend for a series that has one
 * @param lags the lag rule of the tests that have one, as written
 * @param level that of every decision
 */
public record Workflow(String det, String lags, double level, Inference inference) {
    public static final String AUTO = "auto";

    private static final int LEAST_LENGTH = 30;
    private static final int LONGEST_ORDER = 6;
    private static final int ROWS_PER_LAG = 20;

    /** Only the statistics that are read are simulated. */
    private static final Map<String, List<String>> STATISTICS = Map.of(
            "terasvirta", List.of("F", "F_cubic", "F_square", "F_linear"),
            "adf", List.of("tau"),
            "fadf", List.of("t", Diagnosis.FOURIER_F),
            "fkss", List.of("t"),
            "sollis", List.of("F"),
            "fsollis", List.of("F"),
            "fkruse", List.of("tau"));

    public Workflow {
        det = usualDet(det);
        Catalogue.standard().get("adf").accept(Map.of("lags", lags));
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException(EngineSetting.LEVEL + " must lie between 0 and 1, as 0.05 does");
        }
        long least = leastReplications(level);
        if (inference.replications() < least) {
            throw new InvalidInputException("a diagnosis rests on p-values, and at the level " + Numbers.text(level)
                    + " these need at least " + Numbers.grouped(least) + " replications");
        }
    }

    /** Returns the replications that an adjusted p-value needs to reach a level. */
    public static long leastReplications(double level) {
        return (long) Math.ceil(Dynamics.ESTAR.tests().size() / level);
    }

    /** Applies the tests to each series. {@code source} heads refusals. */
    public Examination examine(String source, List<? extends Series> data) {
        Examination examination = new Examination(source, inference);
        for (Series series : data) {
            Sample sample = new Sample(List.of(series));
            Refusals.within(examination.place(sample), () -> calls(series))
                    .forEach(call -> examination.add(call, call, sample));
        }
        return examination;
    }

    /** Reads the results of {@link #examine}, series by series. */
    public List<Diagnosis> read(List<TestResult> results) {
        return results.stream()
                .collect(Collectors.groupingBy(TestResult::sample, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Diagnosis(own, level))
                .toList();
    }

    private List<TestCall> calls(Series series) {
        if (series.length() < LEAST_LENGTH) {
            throw new InvalidInputException("T = " + series.length()
                    + " is too short for a diagnosis; the least T that would do is " + LEAST_LENGTH);
        }
        Degeneracy.refuse(series);
        Deterministic terms = det.equals(AUTO)
                ? (Traits.trends(series.values()) ? Deterministic.TREND : Deterministic.CONSTANT)
                : Names.require("det", det, Deterministic.class);
        double[] detrended =
                terms.removeFrom(Batch.ofData(0, series.values()).series()).get();
        int order = StarFit.bestLinearOrder(
                LagCriterion.BIC, detrended, Math.min(LONGEST_ORDER, series.length() / ROWS_PER_LAG), true);
        Assignments wanted = Assignments.NONE
                .with("d", "auto")
                .with("det", Names.of(terms))
                .with("lags", lags)
                .with("p", String.valueOf(order));
        return Stream.of(Stage.values())
                .flatMap(step -> step.tests().stream())
                .map(Catalogue.standard()::get)
                .map(test -> new TestCall(
                        test, wanted.only(test.optionNames()), STATISTICS.getOrDefault(test.name(), List.of())))
                .toList();
    }

    private static String usualDet(String written) {
        return switch (Names.require("det", written, List.of(AUTO, "constant", "trend", "c", "ct"))) {
            case AUTO -> AUTO;
            case "constant", "c" -> "constant";
            default -> "trend";
        };
    }
}
