package org.tauforge.internal.inference;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests of the ranks 0 to N - 1 of a system by one statistic, whose names end in _r0, _r1 and so on. */
public record RankSequence(String statistic, List<Outcome> tests) {
    private static final String FIRST = "_r0";

    /** Returns those of which every test has a p-value. */
    public static List<RankSequence> of(TestResult result) {
        Map<String, Outcome> judged = result.outcomes().stream()
                .filter(outcome -> !Double.isNaN(outcome.probability()))
                .collect(Collectors.toMap(Outcome::name, Function.identity(), (first, again) -> first));
        int series = result.sample().units().size();
        return result.outcomes().stream()
                .map(Outcome::name)
                .filter(name -> series > 1 && name.endsWith(FIRST))
                .map(name -> name.substring(0, name.length() - FIRST.length()))
                .map(stem -> new RankSequence(
                        stem,
                        IntStream.range(0, series)
                                .mapToObj(rank -> stem + "_r" + rank)
                                .filter(judged::containsKey)
                                .map(judged::get)
                                .toList()))
                .filter(sequence -> sequence.tests.size() == series)
                .toList();
    }

    /** Returns the first rank that is not rejected, or N if all are. */
    public int rank(double level) {
        return (int)
                tests.stream().takeWhile(test -> test.probability() <= level).count();
    }

    public RankSequence robust() {
        return new RankSequence(statistic, tests.stream().map(Outcome::robust).toList());
    }
}
