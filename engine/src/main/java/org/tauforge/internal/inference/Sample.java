package org.tauforge.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.Series;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Precomputed;

/**
 * What one test is applied to: a series, or the units of a panel or a system.
 *
 * @param dimensions which also place the units of an unbalanced panel in time
 */
public record Sample(List<Series> units, Dimensions dimensions) {
    private static final int MOST_NAMED = 4;

    /** Each unit has rows that repeat its panel's name, so a name that grew without limit would make the output quadratic. */
    private static final int MOST_LISTED = 1000;

    public Sample(List<Series> units) {
        this(units, Alignment.of(units));
    }

    /** Returns the first series, which has the dates of all unless the panel is unbalanced. */
    public Series first() {
        return units.get(0);
    }

    /** Returns the earliest label of any unit. */
    public String from() {
        return unitWithLeast(Dimensions.Extent::start).label(1);
    }

    /** Returns the latest label of any unit. */
    public String to() {
        Series last = unitWithLeast(extent -> -extent.end());
        return last.label(last.length());
    }

    public Series shortest() {
        return unitWithLeast(Dimensions.Extent::length);
    }

    /** Returns how many times the series were differenced for this sample. */
    public int differences() {
        return first() instanceof Differenced changes ? changes.order() : 0;
    }

    /** Returns the series before they were differenced. */
    public List<Series> levels() {
        return units.stream()
                .map(unit -> unit instanceof Differenced changes ? changes.level() : unit)
                .toList();
    }

    /** Returns the names of the series, joined by bars; of very many, the first and the last. */
    public String name() {
        if (units.size() > MOST_LISTED) {
            return first().name() + "|...|" + units.get(units.size() - 1).name();
        }
        return units.stream().map(Series::name).collect(Collectors.joining("|"));
    }

    /** Returns a name short enough for a table or a message. */
    public String shortName() {
        return units.size() > MOST_NAMED
                ? "diff(".repeat(differences()) + units.size() + " series" + ")".repeat(differences())
                : units.stream().map(Series::name).collect(Collectors.joining(", "));
    }

    /** Returns the date of an index from 1 in one unit, if there is one. */
    public static Optional<String> dateOf(Series unit, double index) {
        boolean inside = index == Math.rint(index) && index >= 1 && index <= unit.length();
        return inside && unit.isDated() ? Optional.of(unit.label((int) index)) : Optional.empty();
    }

    /** Returns a series' first and last labels, as in "1959Q1 to 2009Q3". */
    public static String span(Series series) {
        return series.label(1) + " to " + series.label(series.length());
    }

    /** Returns a batch one lane wide that holds the data. */
    Batch asBatch(Seed seed, Precomputed tables) {
        Draws draws = new Draws(seed, dimensions(), Kernels.plain(1));
        draws.start(Purpose.SAMPLE, 0, 1);
        Batch batch = new Batch(draws, tables);
        batch.load(values());
        batch.searches().markAsData();
        return batch;
    }

    /** Returns each unit's values, padded to the length of the longest. */
    double[][] values() {
        return units.stream()
                .map(unit -> Arrays.copyOf(unit.values(), dimensions.length()))
                .toArray(double[][]::new);
    }

    private Series unitWithLeast(ToIntFunction<Dimensions.Extent> measure) {
        return units.get(IntStream.range(0, units.size())
                .boxed()
                .min(Comparator.comparingInt(i -> measure.applyAsInt(dimensions.extent(i))))
                .orElseThrow());
    }
}
