package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tauforge.api.Series;
import org.tauforge.internal.statistic.ConfiguredTest;

/**
 * The orders of integration that some tests give one series. Each test gives the fewest differences after which it finds the
 * series stationary at 5%: by rejecting a unit root, or by not rejecting stationarity.
 *
 * @param orders one for each test, in which {@code most + 1} stands for any order beyond the differences that were tested
 */
public record Integration(List<Integer> orders, int most) {
    public static final double LEVEL = 0.05;

    /** A test's hypotheses are declared in words, in Java and in the test language alike, so the words say what it tests. */
    private static final Pattern UNIT_ROOT =
            Pattern.compile("(the series|every unit|some units) ha(s|ve) a unit root(?! at).*");

    /** Returns that of the series of each sample, from results in levels and differences. Tests of anything else have no say. */
    public static Map<List<Series>, Integration> of(List<TestResult> all, int most) {
        Map<List<Series>, Integration> found = new HashMap<>();
        all.stream()
                .collect(Collectors.groupingBy(result -> List.of(result.sample().levels(), result.call())))
                .values()
                .forEach(results -> {
                    TestResult any = results.get(0);
                    Integration own = found.computeIfAbsent(
                            any.sample().levels(), unused -> new Integration(new ArrayList<>(), most));
                    if (hasSay(any.test())
                            && results.stream()
                                    .noneMatch(
                                            result -> Double.isNaN(result.main().probability()))) {
                        own.orders.add(results.stream()
                                .filter(Integration::findsStationary)
                                .mapToInt(result -> result.sample().differences())
                                .min()
                                .orElse(most + 1));
                    }
                });
        return found;
    }

    /** Says whether a test decides between a unit root and stationarity, whichever is its null. */
    public static boolean hasSay(ConfiguredTest test) {
        return UNIT_ROOT.matcher(test.alternative()).matches()
                || (hasUnitRootNull(test) && !test.definition().otherNull() && !isAgainstBubbles(test));
    }

    public static boolean isAgainstBubbles(ConfiguredTest test) {
        return test.alternative().matches(".*(explosive|bubble).*");
    }

    public boolean isDisputed() {
        return Set.copyOf(orders).size() > 1;
    }

    /**
     * Returns the commonest order, such as "I(1)", with "?" if the tests disagree. Equally common orders are all given, as in
     * "I(0)/I(1)?", and ">I(1)" is any order above 1. It is empty if no test has a say.
     */
    @Override
    public String toString() {
        return commonest().stream()
                        .map(order -> order > most ? ">I(" + most + ")" : "I(" + order + ")")
                        .collect(Collectors.joining("/"))
                + (isDisputed() ? "?" : "");
    }

    public List<Integer> commonest() {
        int votes = orders.stream()
                .mapToInt(order -> Collections.frequency(orders, order))
                .max()
                .orElse(0);
        return orders.stream()
                .filter(order -> Collections.frequency(orders, order) == votes)
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean hasUnitRootNull(ConfiguredTest test) {
        return UNIT_ROOT.matcher(test.definition().nullHypothesis()).matches();
    }

    private static boolean findsStationary(TestResult result) {
        return hasUnitRootNull(result.test()) == (result.main().probability() <= LEVEL);
    }
}
