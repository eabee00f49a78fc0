package org.tauforge.io.internal.jobs.applied;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Bounds;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;

/**
 * The rows of one test on one sample, of which the CSV and every table are views: one for each statistic, each episode, and
 * each estimate of several series or of one of their units. All repeat what was tested, and the test's estimates.
 */
public final class TestRows {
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
    private static final List<String> OF_CHECKS =
            List.of("caution", "robust_p_value", "robust_p_value_se", "robust_method");
    private static final int DECIMALS = 3;

    private final TestResult result;
    private final ResultRow shared = new ResultRow();
    private final List<ResultRow> all = new ArrayList<>();
    private final Map<String, ResultRow> statistics = new LinkedHashMap<>();
    private final List<ResultRow> episodes = new ArrayList<>();
    private final Map<List<String>, ResultRow> ofUnits = new HashMap<>();

    private TestRows(TestResult result, Inference inference, Map<Outcome, Bounds> bounds) {
        this.result = result;
        Sample sample = result.sample();
        shared.set("column", sample.name())
                .set("test", name())
                .set("options", result.options())
                .set("T", sample.dimensions().length())
                .set("N", sample.units().size())
                .set("from", sample.from())
                .set("to", sample.to());
        result.estimates().forEach((name, value) -> {
            shared.set(column(name), Double.isFinite(value) ? ResultRows.typed(Numbers.text(value)) : "")
                    .show(column(name), estimate(sample.first(), name, value));
            if (result.dates().contains(name)) {
                shared.set(name + "_date", Sample.dateOf(sample.first(), value).orElse(""));
            }
        });
        result.outcomes()
                .forEach(outcome -> addStatistic(outcome, inference, Optional.ofNullable(bounds.get(outcome))));
        Episodes.of(result).forEach(this::addEpisode);
        if (result.test().definition().scope() != TestDefinition.Scope.SERIES) {
            result.estimates().entrySet().stream()
                    .filter(estimate -> !COMMON.contains(estimate.getKey()))
                    .forEach(estimate -> add(estimate.getKey(), estimate.getValue()));
        }
        result.unitEstimates()
                .forEach((name, byUnit) -> sample.units()
                        .forEach(unit -> Optional.ofNullable(byUnit.get(unit.name()))
                                .ifPresent(value -> addUnit(unit, name, value))));
    }

    public static List<TestRows> of(List<TestResult> results, Inference inference) {
        Map<Outcome, Bounds> bounds = new HashMap<>();
        Bounds.among(results)
                .forEach(pair -> List.of(pair.lower(), pair.upper()).forEach(outcome -> bounds.put(outcome, pair)));
        return results.stream()
                .map(result -> new TestRows(result, inference, bounds))
                .toList();
    }

    /** Returns rows under the columns that every file has, and then their own, then those that a command has added, and last those of the checks. */
    public static ResultRows csv(Stream<ResultRow> rows, List<String> added, Inference inference) {
        return ResultRows.of(
                Stream.of(FIRST, COMMON, LAST).flatMap(List::stream).toList(),
                rows.toList(),
                inference.runsChecks()
                        ? Stream.concat(added.stream(), OF_CHECKS.stream()).toList()
                        : added);
    }

    public TestResult result() {
        return result;
    }

    /** Returns the name of the test. */
    public String name() {
        return result.test().definition().name();
    }

    public List<ResultRow> all() {
        return all;
    }

    public Collection<ResultRow> statistics() {
        return statistics.values();
    }

    public ResultRow main() {
        return statistic(result.main().name());
    }

    ResultRow statistic(String name) {
        return Objects.requireNonNull(statistics.get(name));
    }

    ResultRow ofUnit(String estimate, Series unit) {
        return Objects.requireNonNull(ofUnits.get(List.of(estimate, unit.name())));
    }

    /** Returns a new row that only says what was tested. */
    ResultRow blank() {
        return shared.copy();
    }

    List<ResultRow> episodes() {
        return episodes;
    }

    /** Returns the value of one of the test's options, or the empty string. */
    public String option(String name) {
        return result.test().options().values().getOrDefault(name, "");
    }

    /** Returns an estimate as a table shows it, which is as nothing if the test has none of that name. */
    public Entry estimate(String name) {
        return result.estimates().containsKey(name) ? shared.entry(column(name)) : Entry.EMPTY;
    }

    Entry estimate(String name, Series unit) {
        ResultRow row = ofUnits.get(List.of(name, unit.name()));
        return row == null ? Entry.EMPTY : row.entry("value");
    }

    /** Shows a date with its index, and any other number with at most four significant digits. */
    private Entry estimate(Series unit, String name, double value) {
        Optional<String> date = result.dateOf(unit, name, value);
        if (date.isPresent()) {
            return Entry.text(date.get() + " (" + Numbers.text(value) + ")");
        }
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return Entry.number(value, 0);
        }
        int fourDigits = Math.max(0, 3 - (int) Math.floor(StrictMath.log10(Math.abs(value))));
        return Entry.number(
                value,
                Math.min(Math.min(12, fourDigits), BigDecimal.valueOf(value).scale()));
    }

    /** Returns the column of a level, such as cv_05 for 0.05, and cv_10 for 0.1. */
    static String column(String prefix, double level) {
        String decimals =
                BigDecimal.valueOf(level).stripTrailingZeros().toPlainString().substring(2);
        return prefix + "_" + decimals + (decimals.length() == 1 ? "0" : "");
    }

    private static String column(String estimate) {
        return FIRST.contains(estimate) || LAST.contains(estimate) ? "estimated_" + estimate : estimate;
    }

    private ResultRow add(String statistic, double value) {
        ResultRow row =
                shared.copy().set("statistic", statistic).set("value", value, number -> Entry.number(number, DECIMALS));
        all.add(row);
        return row;
    }

    private void addStatistic(Outcome outcome, Inference inference, Optional<Bounds> bounds) {
        ResultRow row = add(outcome.name(), outcome.value())
                .set("tail", Names.of(outcome.tail()))
                .show("p_value", PValues.of(outcome));
        statistics.put(outcome.name(), row);
        if (inference.replications() > 0 || !outcome.flaw().isEmpty()) {
            row.show("value", row.entry("value").withMark(PValues.mark(outcome)));
        }
        if (outcome.isFollowUp() && inference.replications() > 0) {
            row.set("p_value", outcome.asymptoticPValue()).set("p_value_method", Output.ASYMPTOTIC);
        }
        outcome.pValue()
                .ifPresent(p -> row.set("p_value", p.value())
                        .set("p_value_se", p.se())
                        .set(
                                "p_value_method",
                                result.scheme()
                                        .map(scheme -> scheme + " bootstrap")
                                        .orElse("simulated"))
                        .set("p_value_bound", outcome.bound())
                        .set("replications", p.replications())
                        .set("failed", p.failed())
                        .set("seed", inference.seed().number()));
        if (result.caution().isRaised()) {
            row.set("caution", result.caution().words());
        }
        outcome.robustPValue()
                .ifPresent(p -> row.set("robust_p_value", p.value(), unused -> PValues.of(outcome.robust()))
                        .set("robust_p_value_se", p.se())
                        .set("robust_method", result.caution().remedy().orElseThrow() + " bootstrap"));
        int decimals = Entry.decimalsFor(inference.levels().stream()
                .flatMap(level -> Stream.ofNullable(outcome.criticalValues().get(level)))
                .mapToDouble(Figure::se)
                .min()
                .orElse(0));
        outcome.criticalValues()
                .forEach((level, critical) -> row.set(
                                column("cv", level),
                                critical.value(),
                                value -> Entry.simulated(value, critical.se(), decimals))
                        .set(column("cv", level) + "_se", critical.se()));
        if (inference.asymptotic()) {
            row.set("p_value_asymptotic", outcome.asymptoticPValue(), Entry::pValue);
        }
        bounds.ifPresent(pair -> outcome.criticalValues()
                .keySet()
                .forEach(level ->
                        row.set(column("verdict", level), pair.at(level).toString())));
        if (!outcome.flaw().isEmpty()) {
            row.set("no_meaning", outcome.flaw());
        }
    }

    private void addEpisode(Episodes.Episode episode) {
        Series series = result.sample().first();
        episodes.add(add(episode.isLasting() ? "episode" : "brief_episode", episode.atPeak())
                .set("start", episode.first())
                .show("start", date(episode.first()))
                .set("end", episode.last())
                .show("end", date(episode.last()))
                .set("start_date", Sample.dateOf(series, episode.first()).orElse(""))
                .set("end_date", Sample.dateOf(series, episode.last()).orElse(""))
                .show("length", Entry.number(episode.length(), 0))
                .show("lasting", Entry.text(episode.isLasting() ? "yes" : "no"))
                .show("move", Entry.text(episode.isFall() ? "fall" : "rise"))
                .show("peak", date(episode.peak())));
    }

    private void addUnit(Series unit, String name, double value) {
        ResultRow row = add(name + "_" + unit.name(), value)
                .show("value", estimate(unit, name, value))
                .set("T", unit.length())
                .set("from", unit.label(1))
                .set("to", unit.label(unit.length()));
        if (result.dates().contains(name)) {
            row.set("break_date", Sample.dateOf(unit, value).orElse(""));
        }
        ofUnits.put(List.of(name, unit.name()), row);
    }

    private Entry date(int t) {
        return Sample.dateOf(result.sample().first(), t)
                .filter(date -> !date.equals(Integer.toString(t)))
                .map(date -> Entry.text(date + " (" + t + ")"))
                .orElseGet(() -> Entry.number(t, 0));
    }
}
