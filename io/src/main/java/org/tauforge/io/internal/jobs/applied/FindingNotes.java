package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** The words under one test's table: its hypotheses, its conventions, and where its p-values come from. */
final class FindingNotes {
    static final String ASYMPTOTIC_MARK = "a";
    static final String FAILURE_MARK = "!";
    static final String FLAW_MARK = "?";

    /** What a reader of any figure needs to know, and several tests may share. */
    enum Topic {
        HYPOTHESES,
        CONVENTIONS,
        METHOD,
        STARS
    }

    private FindingNotes() {}

    static List<String> on(Topic topic, List<TestResult> findings, Inference inference) {
        String counts = PValues.replications(findings);
        return findings.stream()
                .filter(finding -> topic.compareTo(Topic.METHOD) < 0 || PValues.replications(finding) > 0)
                .flatMap(finding -> switch (topic) {
                    case HYPOTHESES ->
                        Stream.of("Null: " + finding.test().definition().nullHypothesis() + ". Alternative: "
                                + finding.test().alternative() + ".");
                    case CONVENTIONS -> conventions(finding).stream();
                    case METHOD -> Stream.of(method(finding, counts, inference));
                    case STARS -> Stream.of("*, ** and *** reject at 10%, 5% and 1%.");
                })
                .distinct()
                .toList();
    }

    static List<String> of(List<TestResult> findings, Inference inference) {
        TestDefinition test = findings.get(0).test().definition();
        List<Outcome> outcomes = findings.stream()
                .flatMap(finding -> finding.outcomes().stream())
                .toList();
        Set<String> notes = new LinkedHashSet<>();
        notes.addAll(on(Topic.HYPOTHESES, findings, inference));
        notes.addAll(meanings(outcomes));
        notes.addAll(on(Topic.CONVENTIONS, findings, inference));
        if (findings.stream().anyMatch(finding -> finding.estimates().containsKey("n"))) {
            notes.add("n counts the observations that the test's regression uses.");
        }
        if (findings.stream()
                .anyMatch(finding ->
                        !finding.dates().isEmpty() && finding.sample().first().isDated())) {
            notes.add("After a date, its index from 1 is in parentheses.");
        }
        notes.addAll(on(Topic.METHOD, findings, inference));
        if (outcomes.stream().anyMatch(outcome -> outcome.pValue().isPresent())) {
            notes.add("Monte Carlo standard errors are in parentheses under p-values and critical values (cv).");
            notes.add(tails(outcomes));
        }
        notes.addAll(on(Topic.STARS, findings, inference));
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
                    + " replications failed; the figures rest on the others.");
        }
        notes.add(test.remark());
        notes.remove("");
        return List.copyOf(notes);
    }

    /** Returns what some statistics are, and where they have no meaning. */
    static List<String> meanings(List<Outcome> outcomes) {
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

    private static List<String> conventions(TestResult finding) {
        List<String> notes = new ArrayList<>();
        Stream.of(finding.test().caveat()).filter(line -> !line.isEmpty()).forEach(notes::add);
        Map<String, String> options = finding.test().options().values();
        String rule = options.getOrDefault(Options.LAGS.name(), "0");
        if (Numbers.parse(rule).isEmpty() && Options.LAGS.accepts(rule)) {
            notes.add("Lags are chosen by " + rule + " among 0 to "
                    + options.getOrDefault(Options.MAX_LAGS.name(), "a maximum that depends on T")
                    + switch (finding.test().options().find(Options.LAG_SAMPLE).orElse(LagSample.REFIT)) {
                        case REFIT -> ", all compared on one common sample.";
                        case COMMON -> ", on one common sample that the statistic keeps.";
                        case OWN -> ", each on its own sample.";
                    });
        }
        Sample sample = finding.sample();
        if (!sample.dimensions().isBalanced()) {
            notes.add("The panel is unbalanced, with " + sample.shortest().length() + " to "
                    + sample.dimensions().length()
                    + " observations in a unit. Each unit is tested, and simulated, on its own dates.");
        }
        if (!finding.dates().isEmpty()) {
            notes.add("A break is the last observation of the old regime"
                    + (finding.sample().first().isDated() ? "." : ", counted from 1."));
        }
        return notes;
    }

    private static String method(TestResult finding, String counts, Inference inference) {
        boolean panel = finding.test().definition().scope() == TestDefinition.Scope.PANEL;
        String source = finding.scheme().isEmpty()
                ? " replications of the null at the sample's own " + (panel ? "T and N" : "T")
                : " resamples by the " + finding.scheme().get() + " bootstrap";
        return "p-values and critical values: " + counts + source + ", each tested as the data were; seed "
                + inference.seed() + ".";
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
