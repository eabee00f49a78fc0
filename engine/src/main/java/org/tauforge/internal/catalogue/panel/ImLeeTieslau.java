package org.tauforge.internal.catalogue.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.panel.BrokenLm.Lagged;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Factor;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;

/**
 * The mean of the units' {@code lee-strazicich} ratios. With {@code rescale} or {@code factor}, that test only finds each
 * unit's dates and lags, and the ratio is that of a {@link BrokenLm} at them.
 *
 * <p>The proxy adds the cross-section means of dy[t], S[t-1] and the lags of dS, as Table 9 of Nazlioglu and Karul
 * (2017) does. The ratios then share those means, so their average is not normal and is not standardised.
 */
public final class ImLeeTieslau {
    private enum Rescale {
        NO,
        YES
    }

    private static final Option<Rescale> RESCALE = Option.choice(
                    "rescale", "whether S is divided by each regime's share of the sample", Rescale.NO)
            .withDefault(null)
            .needs("model=C", ImLeeTieslau::slopeBreaks);

    private static final Option<Factor> FACTOR = Option.choice(
                    "factor",
                    "whether cross-section means stand for a common factor",
                    Factor.NONE,
                    List.of(Factor.NONE, Factor.PROXY))
            .withDefault(null);

    /** One series, with what {@code lee-strazicich} found in it. */
    private record Unit(Signal series, Values rows, Values lags, List<Values> dates) {
        static Unit of(Signal series, Options options, Function<String, Values> found) {
            return new Unit(
                    series,
                    found.apply("n"),
                    found.apply("lags"),
                    Stream.of("break", "break2")
                            .limit(breaks(options))
                            .map(found)
                            .toList());
        }

        boolean isFound(int lane) {
            return !Double.isNaN(dates.get(0).get()[lane]);
        }

        BrokenLm detrended(int lane, Options options) {
            double[] y = new double[series.batch().length()];
            series.copyLane(lane, y);
            int[] edges = new int[dates.size() + 2];
            Arrays.setAll(
                    edges,
                    j -> j == 0
                            ? 0
                            : j > dates.size()
                                    ? y.length
                                    : (int) dates.get(j - 1).get()[lane]);
            return new BrokenLm(y, edges, slopeBreaks(options), isRescaled(options));
        }

        int order(int lane) {
            return (int) lags.get()[lane];
        }

        double tau(int lane, BrokenLm detrended, List<Lagged> further) {
            return detrended.tau((int) rows.get()[lane], order(lane), further);
        }
    }

    private ImLeeTieslau() {}

    public static TestDefinition over(TestDefinition search) {
        Option<?>[] ofSearch = search.options().toArray(Option<?>[]::new);
        TestDefinition rescaled = TestDefinition.named("rescaled " + search.name(), search.title())
                .options(ofSearch)
                .options(RESCALE)
                .statistic((options, unit) -> rescaled(UnitTest.of(search, options), options, unit));
        return PanelDefinition.declare("im-lee-tieslau", "Panel LM with sharp breaks")
                .by("Im, Lee and Tieslau (2005, 2012)")
                .against("some units are stationary around broken trends")
                .checkedAgainst("lee-strazicich on each unit; no published panel figure")
                .papersOptions("rescale=yes")
                .neverCompared()
                .remark("Adaptation: lee-strazicich finds each unit's dates and lags, and the null is simulated for the"
                        + " same search and without breaks.")
                .options(ofSearch)
                .options(RESCALE, FACTOR, Units.DEMEAN)
                .options(Calibration.PANELS.needs("factor=none", options -> !hasProxy(options)))
                .takesUnbalanced(options -> !hasProxy(options))
                .statistic((options, batch) -> hasProxy(options)
                        ? besideMeans(UnitTest.of(search, withRoomForMeans(options, batch.length())), options, batch)
                        : AveragedTests.average(
                                UnitTest.of(isRescaled(options) ? rescaled : search, options), options, batch));
    }

    private static int breaks(Options options) {
        return Integer.parseInt(options.values().getOrDefault("breaks", "1"));
    }

    private static boolean slopeBreaks(Options options) {
        return "C".equals(options.values().get("model"));
    }

    private static boolean isRescaled(Options options) {
        return slopeBreaks(options) && options.find(RESCALE).orElse(Rescale.NO) == Rescale.YES;
    }

    private static boolean hasProxy(Options options) {
        return options.find(FACTOR).orElse(Factor.NONE) == Factor.PROXY;
    }

    private static List<Output> rescaled(UnitTest search, Options options, Batch batch) {
        List<Output> found = search.outputsOn(batch);
        Unit unit = Unit.of(
                batch.series(), options, name -> Output.named(name, found).values());
        Values tau = batch.values(out -> Arrays.setAll(
                out,
                lane -> lane < batch.draws().count() && unit.isFound(lane)
                        ? unit.tau(lane, unit.detrended(lane, options), List.of())
                        : Double.NaN));
        return Outputs.of(Output.main("tau", Tail.LEFT, tau))
                .and(found.stream()
                        .filter(output -> output.role() == Output.Role.ESTIMATE)
                        .toList())
                .outputs();
    }

    /** The means add two regressors, and one more for each lag, which the search alone would not leave rows for. */
    private static Options withRoomForMeans(Options options, int length) {
        int withoutLags = 4 + breaks(options) * (slopeBreaks(options) ? 2 : 1);
        int most = options.lagRule().most(length, length - 1, withoutLags, 2);
        return new Options(options.values().with(Options.MAX_LAGS.name(), Integer.toString(most)));
    }

    private static List<Output> besideMeans(UnitTest search, Options options, Batch batch) {
        Units units = Units.of(batch, options);
        if (Units.areDemeaned(options)) {
            throw new InvalidInputException("demean and factor are two ways to remove what the units share; set one");
        }
        Signal level = units.crossSectionMean();
        List<Output> found = search.outputsOn(units.unit());
        int count = units.count();
        int width = batch.width();
        List<Unit> members = members(units, options, found);
        Values ratios = batch.rows(count, out -> {
            Arrays.fill(out, Double.NaN);
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                double[] own = ratios(members, level, lane, options);
                for (int i = 0; i < own.length; i++) {
                    out[i * width + lane] = own[i];
                }
            }
        });
        Values sum = batch.values(out -> batch.kernels().sum(ratios.get(), count, out));
        List<Output> byUnit = IntStream.range(0, count)
                .mapToObj(i -> Output.main("tau", Tail.LEFT, sum)
                        .forUnit(i, batch.values(out -> System.arraycopy(ratios.get(), i * width, out, 0, width))))
                .toList();
        return Outputs.of(Output.main("t_bar", Tail.LEFT, batch.map(sum, total -> total / count)))
                .and(PanelDefinition.estimates(units, byUnit, search::outputsOn))
                .outputs();
    }

    private static List<Unit> members(Units units, Options options, List<Output> found) {
        Map<String, Units.Column> columns = new HashMap<>();
        Function<String, Units.Column> column = name -> columns.computeIfAbsent(
                name, unused -> units.each(Output.named(name, found).values()));
        return IntStream.range(0, units.count())
                .mapToObj(i -> Unit.of(
                        units.panel().series(i),
                        options,
                        name -> column.apply(name).of(i)))
                .toList();
    }

    /** Returns one replication's ratios beside the means, or none if a unit's search failed. */
    private static double[] ratios(List<Unit> units, Signal meanLevel, int lane, Options options) {
        if (!units.stream().allMatch(unit -> unit.isFound(lane))) {
            return new double[0];
        }
        List<BrokenLm> detrended =
                units.stream().map(unit -> unit.detrended(lane, options)).toList();
        double[] path = mean(detrended, BrokenLm::path);
        double[] changes = mean(detrended, BrokenLm::changes);
        double[] level = new double[path.length];
        meanLevel.copyLane(lane, level);
        // The regressions hold a drift, so taking it from dy changes nothing but the rounding.
        double[] growth = new BrokenLm(level, new int[] {0, level.length}, false, false).changes();
        double[] ratios = new double[units.size()];
        for (int i = 0; i < ratios.length; i++) {
            List<Lagged> means = new ArrayList<>(List.of(new Lagged(growth, 0), new Lagged(path, 1)));
            IntStream.rangeClosed(1, units.get(i).order(lane)).forEach(lag -> means.add(new Lagged(changes, lag)));
            ratios[i] = units.get(i).tau(lane, detrended.get(i), means);
        }
        return ratios;
    }

    private static double[] mean(List<BrokenLm> units, Function<BrokenLm, double[]> series) {
        double[] mean = new double[units.get(0).path().length];
        for (BrokenLm unit : units) {
            double[] own = series.apply(unit);
            Arrays.setAll(mean, row -> mean[row] + own[row] / units.size());
        }
        return mean;
    }
}
