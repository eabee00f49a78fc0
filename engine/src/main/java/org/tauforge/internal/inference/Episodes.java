package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.api.Tail;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Target;

/**
 * Dates the spells in which a recursive statistic passes its own critical value (Phillips, Shi and Yu 2015).
 *
 * <p>A test asks for this with a curve named {@link #SEQUENCE}, whose value at t uses the data up to t and rejects in the
 * tail of the main statistic. Its null distribution changes with t, so the critical values are a curve too. That curve is
 * smooth: a long one is simulated at {@link #MOST_DATES} dates, closer where it bends at the start, and is linear between them.
 */
public final class Episodes {
    public static final String SEQUENCE = "sequence";
    public static final String CRITICAL = "critical value of the sequence";
    public static final double LEVEL = 0.05;
    private static final int MOST_DATES = 400;

    /**
     * A run of observations, counted from 1, at all of which the sequence rejects.
     *
     * @param peak the one at which the sequence is most extreme
     * @param isLasting whether it has at least ln T observations, the paper's rule against chance crossings
     * @param isFall whether the series ends it lower than it stood before
     */
    public record Episode(int first, int last, int peak, double atPeak, boolean isLasting, boolean isFall) {
        public int length() {
            return last - first + 1;
        }
    }

    private Episodes() {}

    /** Says whether a result has a sequence and its critical values. */
    public static boolean areDated(TestResult result) {
        return result.curves().containsKey(CRITICAL);
    }

    /** Returns a result's episodes in order of time; none unless they {@link #areDated}. */
    public static List<Episode> of(TestResult result) {
        List<Double> critical = result.curves().getOrDefault(CRITICAL, List.of());
        Tail tail = result.main().tail();
        IntToDoubleFunction extremity =
                t -> -Tails.leftward(tail, sequence(result).get(t - 1));
        IntPredicate rejects =
                t -> t <= critical.size() && extremity.applyAsDouble(t) > -Tails.leftward(tail, critical.get(t - 1));
        double[] y = result.sample().first().values();
        List<Episode> episodes = new ArrayList<>();
        for (int first = 1, end = 1; first <= critical.size(); first = ++end) {
            int peak = first;
            for (; rejects.test(end); end++) {
                peak = extremity.applyAsDouble(end) > extremity.applyAsDouble(peak) ? end : peak;
            }
            if (end > first) {
                boolean isLasting = end - first >= leastLength(result);
                episodes.add(new Episode(
                        first,
                        end - 1,
                        peak,
                        sequence(result).get(peak - 1),
                        isLasting,
                        y[end - 2] < y[Math.max(0, first - 2)]));
            }
        }
        return episodes;
    }

    /** Returns the fewest observations of a lasting episode. */
    public static int leastLength(TestResult result) {
        return (int) Math.ceil(StrictMath.log(result.sample().dimensions().length()));
    }

    /** Returns the cells that give the sequence's critical values on a null process; none if there is no sequence. */
    static List<Cell> cells(TestResult result, DataProcess process) {
        Target target = new Target.CriticalValue(result.main().tail(), LEVEL);
        Map<String, String> keys = Map.of(Cell.TEST, result.test().toString());
        Observable curve = new Observable(process, Purpose.NULL, result.test(), SEQUENCE);
        return IntStream.of(simulatedDates(result))
                .mapToObj(t -> new Cell(keys, result.sample().dimensions(), curve.at(t), target))
                .toList();
    }

    /** Returns the curve of critical values, if those cells are among a result's. */
    static Optional<List<Double>> criticalValues(TestResult result, List<Cell> cells, Function<Cell, Figure> figures) {
        List<Double> critical =
                new ArrayList<>(Collections.nCopies(sequence(result).size(), Double.NaN));
        int from = 0;
        for (Cell cell : cells) {
            if (cell.reading().time().isPresent()) {
                int to = cell.reading().time().getAsInt();
                critical.set(to - 1, figures.apply(cell).value());
                for (int t = from + 1; from > 0 && t < to; t++) {
                    double slope = (critical.get(to - 1) - critical.get(from - 1)) / (to - from);
                    critical.set(t - 1, critical.get(from - 1) + slope * (t - from));
                }
                from = to;
            }
        }
        return from == 0 ? Optional.empty() : Optional.of(critical);
    }

    private static int[] simulatedDates(TestResult result) {
        List<Double> sequence = sequence(result);
        int[] defined = IntStream.rangeClosed(1, sequence.size())
                .filter(t -> Double.isFinite(sequence.get(t - 1)))
                .toArray();
        if (defined.length <= MOST_DATES) {
            return defined;
        }
        long spare = (long) defined.length - MOST_DATES;
        long gaps = MOST_DATES - 1;
        return IntStream.range(0, MOST_DATES)
                .map(j -> defined[j + (int) (spare * j * j / (gaps * gaps))])
                .toArray();
    }

    private static List<Double> sequence(TestResult result) {
        return result.curves().getOrDefault(SEQUENCE, List.of());
    }
}
