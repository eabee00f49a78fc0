package org.tauforge.io.internal.jobs.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.StatisticStream;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;

/**
 * A test's nearest relatives: those whose statistics move most closely with its own, by rank correlation over the same
 * samples of its null. That needs nothing but the statistic, so it serves a user's test as well as a built-in one.
 */
final class Relatives {
    private static final int SAMPLES = 500;

    /** A closer one is the same test under another name. */
    private static final double CLOSEST = 0.9999;

    private Relatives() {}

    /** Returns the candidates, the nearest first. */
    static List<Entrant> of(Entrant subject, List<Entrant> candidates, Catalogue catalogue) {
        List<Entrant> all =
                Stream.concat(Stream.of(subject), candidates.stream()).toList();
        List<StatisticStream.Source> sources = all.stream()
                .map(each -> Grid.cells(
                                Study.of(Measure.MOMENTS, List.of(each.call())).withProcess(subject.ownNull()),
                                catalogue)
                        .get(0))
                .map(cell -> new StatisticStream.Source(cell.keys(), cell.dimensions(), cell.reading(), SAMPLES))
                .toList();
        double[][] values = new double[all.size()][SAMPLES];
        List<Cell> own = Grid.cells(Study.of(Measure.MOMENTS, List.of(subject.call())), catalogue);
        new StatisticStream(new Plan(own, SAMPLES, Seed.of(Plan.DEFAULT_SEED)), sources, 1)
                .forEach(
                        () -> values,
                        (table, source, replication, value) ->
                                table[source][(int) replication] = Double.isNaN(value) ? 0 : value,
                        filled -> {});
        double[] nearness = Stream.of(values)
                .mapToDouble(other -> Math.abs(new SpearmansCorrelation().correlation(values[0], other)))
                .toArray();
        return IntStream.range(1, all.size())
                .filter(j -> nearness[j] < CLOSEST)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -nearness[j]))
                .map(all::get)
                .toList();
    }
}
