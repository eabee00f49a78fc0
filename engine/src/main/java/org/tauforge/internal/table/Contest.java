package org.tauforge.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Versus;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/** The rates of several tests on the same samples: which is best, and which are not significantly worse. */
final class Contest {
    /** Two-sided at 5%, since the figures themselves chose the best. */
    static final double SIGNIFICANT = 1.96;

    private final List<Figure> rates;
    private final Map<Map<String, String>, Figure> differences;

    private Contest(List<Figure> rates, Map<Map<String, String>, Figure> differences) {
        this.rates = rates;
        this.differences = differences;
    }

    /**
     * Returns the leading figures of every contest.
     *
     * @param ownKeys those that tell the tests apart, and not the conditions that they meet under
     */
    static Set<Figure> leaders(List<Figure> figures, Set<String> ownKeys) {
        Map<Map<String, String>, Figure> differences = new HashMap<>();
        figures.stream().filter(Contest::isDifference).forEach(each -> differences.put(rateOf(each), each));
        Set<Figure> leaders = new HashSet<>();
        figures.stream()
                .filter(figure -> !isDifference(figure) && Double.isFinite(figure.value()))
                .filter(figure -> !isEnvelope(figure.key(Cell.TEST)))
                .collect(Collectors.groupingBy(figure -> Assignments.of(figure.keys())
                        .without(Cell.TEST, Cell.STATISTIC)
                        .without(ownKeys.toArray(String[]::new))))
                .values()
                .stream()
                .filter(rates -> rates.size() > 1)
                .forEach(rates -> leaders.addAll(new Contest(rates, differences).leaders()));
        return leaders;
    }

    /** An envelope bounds the power of tests, and is no rival of theirs. */
    static boolean isEnvelope(String test) {
        return test.equals(Envelope.NAME);
    }

    static boolean isDifference(Figure figure) {
        return figure.key(Cell.MEASURE).equals(Versus.DIFFERENCE);
    }

    private List<Figure> leaders() {
        Figure best = Collections.min(rates, Comparator.comparingDouble(rate -> Math.abs(excess(rate))));
        return rates.stream()
                .filter(rate -> Math.abs(excess(rate)) - Math.abs(excess(best)) <= SIGNIFICANT * se(rate, best)
                        || rate.equals(best))
                .toList();
    }

    /** Returns how far a rate lies above its ideal: the nominal level for size, and one for power. */
    private static double excess(Figure rate) {
        boolean size = rate.key(Cell.MEASURE).equals(Names.of(Measure.SIZE));
        return rate.value() - (size ? Double.parseDouble(rate.key(Cell.LEVEL)) : 1);
    }

    /**
     * Returns the standard error of the gap between two rates' distances from the ideal. On opposite sides of it the
     * gap moves with their sum, and var(a + b) = 2 var(a) + 2 var(b) - var(a - b).
     */
    private double se(Figure one, Figure other) {
        double independent = one.se() * one.se() + other.se() * other.se();
        List<Figure> rivals = rates.stream()
                .filter(rate -> !differences.containsKey(rateOf(rate)))
                .toList();
        Figure paired = rivals.equals(List.of(one))
                ? differences.get(rateOf(other))
                : rivals.equals(List.of(other)) ? differences.get(rateOf(one)) : null;
        double ofDifference = paired == null ? independent : paired.se() * paired.se();
        return Math.sqrt(excess(one) * excess(other) < 0 ? Math.max(0, 2 * independent - ofDifference) : ofDifference);
    }

    private static Map<String, String> rateOf(Figure figure) {
        return Assignments.of(figure.keys()).without(Cell.MEASURE);
    }
}
