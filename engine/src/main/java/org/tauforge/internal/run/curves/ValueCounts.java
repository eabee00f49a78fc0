package org.tauforge.internal.run.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.run.StatisticStream;
import org.tauforge.internal.run.StatisticStream.Source;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Assignments;

/**
 * How often a whole-numbered estimate, such as a lag or a date, took each value in a study of moments.
 *
 * @param keys those of its moments, without the measure
 * @param counts by value; a failed replication has none
 */
public record ValueCounts(Assignments keys, SortedMap<Long, Long> counts) {
    public static final int MOST_ESTIMATES = 12;
    private static final long MOST_REPLICATIONS = Plan.DEFAULT_REPLICATIONS;
    private static final int MOST_VALUES = 1000;
    private static final double ROUNDING = 1e-14;

    /** Returns the estimates that may be whole-numbered, because their sum over the replications is. That takes no simulation. */
    public static List<Source> candidates(Plan run, Function<Cell, Figure> figure) {
        return Source.of(
                run.cells().stream()
                        .filter(cell -> cell.target() == Target.Moment.MEAN && hasWholeSum(figure.apply(cell)))
                        .toList(),
                figure);
    }

    /** Counts the values of the first few candidates in their first replications, and returns those that are whole. */
    public static List<ValueCounts> of(Plan run, List<Source> candidates, int threads) {
        List<Source> sources = candidates.stream()
                .limit(MOST_ESTIMATES)
                .map(source -> source.limitedTo(MOST_REPLICATIONS))
                .toList();
        List<Map<Double, Long>> counts = Stream.<Map<Double, Long>>generate(ConcurrentHashMap::new)
                .limit(sources.size())
                .toList();
        new StatisticStream(run, sources, threads)
                .forEach(
                        () -> counts,
                        (all, source, replication, value) -> all.get(source).merge(value, 1L, Long::sum),
                        all -> {});
        List<ValueCounts> found = new ArrayList<>();
        for (int j = 0; j < sources.size(); j++) {
            Map<Double, Long> own = counts.get(j);
            own.keySet().removeIf(value -> !Double.isFinite(value));
            if (!own.isEmpty()
                    && own.size() <= MOST_VALUES
                    && own.keySet().stream().allMatch(value -> value == value.intValue())) {
                SortedMap<Long, Long> whole = new TreeMap<>();
                own.forEach((value, count) -> whole.merge(value.longValue(), count, Long::sum));
                found.add(new ValueCounts(sources.get(j).keys(), whole));
            }
        }
        return found;
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the share of the replications that gave a value. */
    public Estimate share(long value) {
        return Estimate.share(counts.getOrDefault(value, 0L), total(), 0, 0);
    }

    private static boolean hasWholeSum(Figure mean) {
        double sum = mean.value() * (double) (mean.replications() - mean.failed());
        return Math.abs(sum - Math.rint(sum)) <= ROUNDING * Math.abs(sum);
    }
}
