package org.tauforge.internal.statistic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SideRun;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;

/**
 * Simulates, on independent Gaussian random walks, the moments and distributions that a panel test is defined by.
 *
 * <p>It draws the equivalent of 4,000 panels, which leaves a standardised statistic with a standard error of
 * 1 / sqrt(4000) = 0.016. Past 100,000 observations or 500 units to a panel it draws fewer, down to 200. The draws have
 * streams of their own, and depend on the seed, N and T alone.
 */
public final class Calibration {
    private static final int USUAL_PANELS = 4000;
    private static final int FEWEST_PANELS = 200;
    private static final long USUAL_OBSERVATIONS = 400_000_000;
    private static final int FEWEST_UNITS = 5;
    private static final int USUAL_MOST_SERIES = 2_000_000;
    private static final int MOST_SERIES = 10_000_000;

    public static final Option<Integer> PANELS = Option.whole(
            "calibration",
            "panels simulated for the test's own moments or p-values; by default 4,000, or fewer if they are large",
            null,
            20,
            MOST_SERIES / FEWEST_UNITS);

    private record Distribution(UnitTest test, int length, int count, Seed seed) {}

    private record Summary(Distribution of) {}

    private final Units units;
    private final int panels;
    private final int mostSeries;

    public Calibration(Units units, Options options) {
        this.units = units;
        long fitting = USUAL_OBSERVATIONS / units.panel().dimensions().observations();
        panels = options.find(PANELS).orElse((int) Math.max(FEWEST_PANELS, Math.min(USUAL_PANELS, fitting)));
        mostSeries = options.find(PANELS).isPresent() ? MOST_SERIES : USUAL_MOST_SERIES;
        if (options.find(PANELS).isPresent() && (long) panels * units.count() > MOST_SERIES) {
            throw new InvalidInputException("calibration x N is limited to " + Numbers.grouped(MOST_SERIES));
        }
    }

    /** Returns how many series are drawn for the units of one length. */
    public int draws(Batch unit) {
        return (int) Math.min(mostSeries, (long) panels * Math.max(FEWEST_UNITS, units.countLike(unit)));
    }

    /** Returns the null distribution of a test on the units of one length, turned so that it rejects on the left. */
    Supplier<NullTable> distribution(Batch unit, UnitTest test) {
        Distribution key = key(unit, test);
        Tail tail = test.statisticOn(unit).tail();
        return onFirstUse(
                unit,
                key,
                NullTable.class,
                () -> new NullTable(DoubleStream.of(simulate(key))
                        .map(value -> Tails.leftward(tail, value))
                        .toArray()));
    }

    /** Returns the null moments of a test on the units of one length. */
    public Supplier<NullMoments> moments(Batch unit, UnitTest test) {
        Distribution key = key(unit, test);
        return onFirstUse(unit, new Summary(key), NullMoments.class, () -> NullMoments.of(simulate(key)));
    }

    /** Returns some values on each of many panels of this size. */
    public double[][] onPanels(String test, Function<Batch, List<Values>> wiring) {
        return simulate(test, UnitTest.WALKS, units.panel().dimensions(), panels, wiring);
    }

    /** Returns a table that all threads share, which is not worked out until some thread asks for it. */
    public static <T> Supplier<T> onFirstUse(Batch batch, Object key, Class<T> type, Supplier<T> table) {
        return once(() -> batch.precomputed().get(key, type, table));
    }

    /** Returns a value that one thread works out when it first asks. */
    public static <T> Supplier<T> once(Supplier<T> value) {
        List<T> found = new ArrayList<>(1);
        return () -> {
            if (found.isEmpty()) {
                found.add(value.get());
            }
            return found.get(0);
        };
    }

    private Distribution key(Batch unit, UnitTest test) {
        return new Distribution(test, unit.length(), draws(unit), unit.draws().seed());
    }

    private double[] simulate(Distribution key) {
        UnitTest test = key.test();
        Function<Batch, List<Values>> wiring =
                walk -> List.of(test.statisticOn(walk).nullValues());
        Dimensions size = new Dimensions(key.length(), test.series());
        return simulate(test.test().toString(), test.walks(), size, key.count(), wiring)[0];
    }

    private double[][] simulate(
            String test, String walks, Dimensions size, int count, Function<Batch, List<Values>> wiring) {
        Batch panel = units.panel();
        return new SideRun(
                        "calibrating " + test + " at T = " + size.length(),
                        ProcessTemplate.process(walks),
                        Purpose.CALIBRATION,
                        size,
                        panel.draws().seed(),
                        count,
                        wiring)
                .simulate(panel.precomputed());
    }
}
