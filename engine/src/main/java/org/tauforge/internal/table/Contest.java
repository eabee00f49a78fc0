package org.tauforge.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.run.curves.Pairing.Pair;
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
    private final Figure best;

    private Contest(List<Figure> rates) {
        this.rates = rates;
        best = Collections.min(rates, Comparator.comparingDouble(rate -> Math.abs(excess(rate))));
    }

    /**
     * Returns the leading figures of every contest.
     *
     * @param ownKeys those that tell the tests apart, and not the conditions that they meet under
     * @param pairing gives the standard errors of differences; a pair that it leaves out counts as independent
     */
    static Set<Figure> leaders(
            List<Figure> figures, Set<String> ownKeys, Function<List<Pair>, Map<Pair, Double>> pairing) {
        List<Contest> contests = figures.stream()
                .filter(figure -> !isDifference(figure) && Double.isFinite(figure.value()))
                .filter(figure -> !isEnvelope(figure.key(Cell.TEST)))
                .collect(Collectors.groupingBy(
                        figure -> Assignments.of(figure.keys())
                                .without(Cell.TEST, Cell.STATISTIC)
                                .without(ownKeys.toArray(String[]::new)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(rates -> rates.size() > 1)
                .map(Contest::new)
                .toList();
        Map<Map<String, String>, Figure> differences = new HashMap<>();
        figures.stream().filter(Contest::isDifference).forEach(each -> differences.put(rateOf(each), each));
        Map<Pair, Double> errors = new HashMap<>();
        contests.forEach(contest -> contest.addListed(differences, errors));
        errors.putAll(pairing.apply(contests.stream()
                .flatMap(Contest::pairs)
                .filter(pair -> !errors.containsKey(pair) && isClose(pair))
                .toList()));
        return contests.stream()
                .flatMap(Contest::pairs)
                .filter(pair -> keepsUp(pair, errors.getOrDefault(pair, Double.NaN)))
                .map(Pair::one)
                .collect(Collectors.toSet());
    }

    /** An envelope bounds the power of tests, and is no rival of theirs. */
    static boolean isEnvelope(String test) {
        return test.equals(Envelope.NAME);
    }

    static boolean isDifference(Figure figure) {
        return figure.key(Cell.MEASURE).equals(Versus.DIFFERENCE);
    }

    /** Pairs each rate with the best. */
    private Stream<Pair> pairs() {
        return rates.stream().map(rate -> new Pair(rate, best));
    }

    /** Adds the errors that the study's own differences give. Their rival is the one rate that has none. */
    private void addListed(Map<Map<String, String>, Figure> differences, Map<Pair, Double> errors) {
        List<Figure> rivals = rates.stream()
                .filter(rate -> !differences.containsKey(rateOf(rate)))
                .toList();
        for (Figure rate : rates) {
            Figure listed = rivals.equals(List.of(best))
                    ? differences.get(rateOf(rate))
                    : rivals.equals(List.of(rate)) ? differences.get(rateOf(best)) : null;
            if (listed != null
                    && listed.replications() == rate.replications()
                    && listed.replications() == best.replications()) {
                errors.put(new Pair(rate, best), listed.se());
            }
        }
    }

    /** Says whether the verdict turns on the correlation of the two rates. Only then is it worth measuring. */
    private static boolean isClose(Pair pair) {
        return keepsUp(pair, pair.one().se() + pair.other().se())
                != keepsUp(pair, Math.abs(pair.one().se() - pair.other().se()));
    }

    /** Returns how far a rate lies above its ideal: the nominal level for size, and one for power. */
    private static double excess(Figure rate) {
        boolean size = rate.key(Cell.MEASURE).equals(Names.of(Measure.SIZE));
        return rate.value() - (size ? Double.parseDouble(rate.key(Cell.LEVEL)) : 1);
    }

    /**
     * Says whether a rate is not significantly further from the ideal than the best. On opposite sides of the ideal that
     * gap moves with their sum, and var(a + b) = 2 var(a) + 2 var(b) - var(a - b).
     *
     * @param paired the standard error of their difference; NaN if it is not known
     */
    private static boolean keepsUp(Pair pair, double paired) {
        Figure rate = pair.one();
        Figure best = pair.other();
        double independent = rate.se() * rate.se() + best.se() * best.se();
        double ofDifference = Double.isNaN(paired) ? independent : paired * paired;
        double variance = excess(rate) * excess(best) < 0 ? Math.max(0, 2 * independent - ofDifference) : ofDifference;
        return Math.abs(excess(rate)) - Math.abs(excess(best)) <= SIGNIFICANT * Math.sqrt(variance)
                || rate.equals(best);
    }

    private static Map<String, String> rateOf(Figure figure) {
        return Assignments.of(figure.keys()).without(Cell.MEASURE);
    }
}
