package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.Tail;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.regression.LagSample;

/** The words under the tables of tests on data. Each is said once: under the summary, or else where it first applies. */
final class TestNotes {
    static final String ASYMPTOTIC_MARK = "a";
    static final String FAILURE_MARK = "!";
    static final String FLAW_MARK = "?";

    private final Inference inference;
    private final Set<String> said = new HashSet<>(Set.of(""));

    TestNotes(Inference inference) {
        this.inference = inference;
    }

    /** Returns what a reader of any figure needs to know. A note that does not hold for every test names those that it does. */
    List<String> ofSummary(List<Outcome> shown, Collection<List<TestRows>> byTest) {
        Map<String, Set<String>> tests = new LinkedHashMap<>();
        List<Function<List<TestResult>, List<String>>> topics = List.of(
                TestNotes::hypotheses,
                results -> each(results, TestNotes::conventions),
                this::method,
                TestNotes::stars);
        topics.forEach(topic -> byTest.forEach(own -> topic.apply(
                        own.stream().map(TestRows::result).toList())
                .forEach(note -> tests.computeIfAbsent(note, unused -> new LinkedHashSet<>())
                        .add(own.get(0).name()))));
        List<String> notes = new ArrayList<>(meanings(shown));
        said.addAll(notes);
        said.addAll(tests.keySet());
        tests.forEach((note, names) ->
                notes.add((names.size() < byTest.size() ? "For " + String.join(", ", names) + ". " : "") + note));
        return notes;
    }

    /** Returns what has yet to be said of one test. */
    List<String> of(List<TestResult> results) {
        TestDefinition test = results.get(0).test().definition();
        List<Outcome> outcomes =
                results.stream().flatMap(result -> result.outcomes().stream()).toList();
        List<String> notes = new ArrayList<>(CautionNotes.of(results));
        notes.addAll(hypotheses(results));
        notes.addAll(meanings(outcomes));
        notes.addAll(each(results, TestNotes::conventions));
        if (results.stream().anyMatch(result -> result.estimates().containsKey("n"))) {
            notes.add("n counts the observations that the test's regression uses.");
        }
        if (results.stream()
                .anyMatch(result ->
                        !result.dates().isEmpty() && result.sample().first().isDated())) {
            notes.add("After a date, its index from 1 is in parentheses.");
        }
        notes.addAll(method(results));
        if (outcomes.stream().anyMatch(outcome -> outcome.pValue().isPresent())) {
            notes.add("Monte Carlo standard errors are in parentheses under p-values and critical values (cv).");
            notes.add(tails(outcomes));
        }
        notes.addAll(stars(results));
        if (inference.replications() > 0 && outcomes.stream().anyMatch(Outcome::isFollowUp)) {
            notes.add(ASYMPTOTIC_MARK + ": an asymptotic p-value, since this statistic has a null of its own.");
        }
        if (outcomes.stream().anyMatch(outcome -> !outcome.bound().isEmpty())) {
            notes.add("A p-value with < or > is a bound: the statistic lies beyond every replication.");
        }
        long failed = outcomes.stream()
                .flatMap(outcome -> outcome.pValue().stream())
                .mapToLong(Figure::failed)
                .max()
                .orElse(0);
        if (failed > 0) {
            notes.add(FAILURE_MARK + ": up to " + Numbers.grouped(failed)
                    + " replications failed, and are left out. A figure is n/a if too few succeeded.");
        }
        notes.add(test.remark());
        return notes.stream().filter(said::add).toList();
    }

    private static List<String> each(List<TestResult> results, Function<TestResult, List<String>> notes) {
        return results.stream().map(notes).flatMap(List::stream).distinct().toList();
    }

    private static List<String> hypotheses(List<TestResult> results) {
        return each(
                results,
                result -> List.of("Null: " + result.test().definition().nullHypothesis() + ". Alternative: "
                        + result.test().alternative() + "."));
    }

    private static List<String> stars(List<TestResult> results) {
        return results.stream().anyMatch(result -> PValues.replications(result) > 0)
                ? List.of("*, ** and *** reject at 10%, 5% and 1%.")
                : List.of();
    }

    /** Returns what some statistics are, and where they have no meaning. */
    private static List<String> meanings(List<Outcome> outcomes) {
        Set<String> notes = new LinkedHashSet<>();
        for (Outcome outcome : outcomes) {
            if (!outcome.description().isEmpty()) {
                notes.add(outcome.name() + " " + outcome.description() + ".");
            }
            if (!outcome.flaw().isEmpty()) {
                notes.add(FLAW_MARK + ": " + outcome.name() + " has no meaning there, since " + outcome.flaw() + ".");
            }
        }
        return List.copyOf(notes);
    }

    private static List<String> conventions(TestResult result) {
        List<String> notes = new ArrayList<>();
        Stream.of(result.test().caveat()).filter(line -> !line.isEmpty()).forEach(notes::add);
        Map<String, String> options = result.test().options().values();
        String rule = options.getOrDefault(Options.LAGS.name(), "0");
        if (Numbers.parse(rule).isEmpty() && Options.LAGS.accepts(rule)) {
            notes.add("Lags are chosen by " + rule + " among 0 to "
                    + options.getOrDefault(Options.MAX_LAGS.name(), "a maximum that depends on T")
                    + switch (result.test().options().find(Options.LAG_SAMPLE).orElse(LagSample.REFIT)) {
                        case REFIT -> ", all compared on one common sample.";
                        case COMMON -> ", on one common sample that the statistic keeps.";
                        case OWN -> ", each on its own sample.";
                    });
        }
        Sample sample = result.sample();
        if (!sample.dimensions().isBalanced()) {
            notes.add("The panel is unbalanced, with " + sample.shortest().length() + " to "
                    + sample.dimensions().length()
                    + " observations in a unit. Each unit is tested, and simulated, on its own dates.");
        }
        if (!result.dates().isEmpty()) {
            notes.add("A break is the last observation of the old regime"
                    + (result.sample().first().isDated() ? "." : ", counted from 1."));
        }
        return notes;
    }

    private List<String> method(List<TestResult> results) {
        String counts = PValues.replications(results);
        String size = results.get(0).test().definition().scope() == TestDefinition.Scope.PANEL ? "T and N" : "T";
        return results.stream()
                .filter(result -> PValues.replications(result) > 0)
                .map(result -> result.scheme()
                        .map(scheme -> " resamples by the " + scheme + " bootstrap")
                        .orElse(" replications of the null at the sample's own " + size))
                .distinct()
                .map(source -> "p-values and critical values: " + counts + source
                        + ", each tested as the data were; seed " + inference.seed() + ".")
                .toList();
    }

    private static String tails(List<Outcome> outcomes) {
        Map<Tail, Set<String>> names = new EnumMap<>(Tail.class);
        outcomes.forEach(outcome -> names.computeIfAbsent(outcome.tail(), unused -> new LinkedHashSet<>())
                .add(outcome.name()));
        return names.entrySet().stream()
                .map(side -> switch (side.getKey()) {
                            case LEFT -> "Small";
                            case RIGHT -> "Large";
                            case BOTH -> "Large absolute";
                        }
                        + " values of " + String.join(", ", side.getValue()) + " reject.")
                .collect(Collectors.joining(" "));
    }
}
