package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/**
 * One statistic judged by two nulls between which the true one lies (Pesaran, Shin and Smith 2001).
 *
 * @param result the test's result at the upper bound
 */
public record Bounds(TestResult result, Outcome lower, Outcome upper) {
    /** The values of an option whose role is {@link Option.Role#BOUND}. */
    static final String LOWER = "lower";

    static final String UPPER = "upper";

    /** What the two nulls say together. */
    public enum Verdict {
        REJECT,
        INCONCLUSIVE,
        DO_NOT_REJECT;

        @Override
        public String toString() {
            return Names.of(this).replace('-', ' ');
        }
    }

    /** Pairs the simulated statistics of those results that differ in their bound alone. */
    public static List<Bounds> among(List<TestResult> results) {
        Map<List<Object>, Outcome> lowers = new HashMap<>();
        forEachAt(LOWER, results, (result, outcome) -> lowers.put(key(result, outcome), outcome));
        List<Bounds> pairs = new ArrayList<>();
        forEachAt(
                UPPER,
                results,
                (result, upper) -> Optional.ofNullable(lowers.get(key(result, upper)))
                        .ifPresent(lower -> pairs.add(new Bounds(result, lower, upper))));
        return pairs;
    }

    /** Returns a filter against results at the lower bound that are there at the upper too: what that rejects, the lower does. */
    public static Predicate<TestResult> preferringUpper(List<TestResult> results) {
        Set<List<Object>> uppers = results.stream()
                .filter(result -> isAt(UPPER, result))
                .map(result -> key(result, result.main()))
                .collect(Collectors.toSet());
        return result -> !isAt(LOWER, result) || !uppers.contains(key(result, result.main()));
    }

    /** Returns the name of the option that picks a test's bound, if it has one. */
    public static Optional<String> optionOf(TestDefinition test) {
        return test.options().stream()
                .filter(option -> option.role() == Option.Role.BOUND && option.accepts(LOWER) && option.accepts(UPPER))
                .map(Option::name)
                .findFirst();
    }

    /** Judges at one of the levels that were simulated. */
    public Verdict at(double level) {
        boolean byLower = rejects(lower, level);
        return byLower != rejects(upper, level)
                ? Verdict.INCONCLUSIVE
                : byLower ? Verdict.REJECT : Verdict.DO_NOT_REJECT;
    }

    private static boolean rejects(Outcome outcome, double level) {

        return Tails.leftward(outcome.tail(), outcome.value())
                < Tails.leftward(outcome.tail(), outcome.criticalValue(level));
    }

    private static void forEachAt(String bound, List<TestResult> results, BiConsumer<TestResult, Outcome> reader) {
        for (TestResult result : results) {
            if (isAt(bound, result)) {
                result.outcomes().stream()
                        .filter(outcome -> outcome.pValue().isPresent())
                        .forEach(outcome -> reader.accept(result, outcome));
            }
        }
    }

    private static boolean isAt(String bound, TestResult result) {
        return optionOf(result.test().definition())
                .map(result.test().options().values()::get)
                .equals(Optional.of(bound));
    }

    private static List<Object> key(TestResult result, Outcome outcome) {
        TestDefinition test = result.test().definition();
        Assignments options = result.test().options().values();
        Assignments others = optionOf(test).map(options::without).orElse(options);
        return List.of(result.sample(), test.name(), others, outcome.name());
    }
}
