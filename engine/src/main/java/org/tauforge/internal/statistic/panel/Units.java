package org.tauforge.internal.statistic.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The units of a panel, shown one at a time to a batch of one series. Units of another length have another such batch.
 *
 * <p>Anything that can be wired to that batch can be read for every unit, and only one unit's derived series are ever
 * held. The first column read from a panel sweeps the units for itself and for the columns that have followed it before.
 * So tests on one process share a unit's series while it is in the cache, and tests on other processes cost nothing.
 */
public final class Units {
    private enum Demean {
        NO,
        YES
    }

    public static final Option<Demean> DEMEAN = Option.choice(
                    "demean", "whether each date's mean over the units is removed first", Demean.NO)
            .withDefault(null);

    private record Key(int count, boolean demeaned) {}

    private record Mean(int count) {}

    private record Present(Units units, boolean ofChanges) {}

    private final Batch panel;
    private final Map<Integer, Batch> byLength = new LinkedHashMap<>();
    private final List<Batch> batches = new ArrayList<>();
    private final List<Signal> members;
    private final @Nullable CommonPath common;
    private final double[][] loaded = new double[1][];
    private final Map<Batch, double[]> copies = new HashMap<>();
    private final Runnable noticeNewPanel;
    private List<Column> readTogether = List.of();
    private long panels;

    /** The unit that is loaded. */
    private int current;

    private Units(Batch panel, Key key) {
        this.panel = panel;
        members = IntStream.range(0, key.count()).mapToObj(panel::series).toList();
        for (int i = 0; i < key.count(); i++) {
            batches.add(byLength.computeIfAbsent(
                    panel.dimensions().extent(i).length(), length -> panel.child(Dimensions.series(length))));
        }
        common = key.demeaned() ? new CommonPath(panel, members) : null;
        noticeNewPanel = panel.once(() -> {
            panels++;
            readTogether = List.of();
        });
    }

    public static Units of(Batch panel, Options options) {
        return first(panel, panel.dimensions().units(), options);
    }

    /** Takes only the first series of the sample as units. */
    public static Units first(Batch panel, int count, Options options) {
        Key key = new Key(count, areDemeaned(options));
        return panel.share(key, Units.class, () -> new Units(panel, key));
    }

    public static boolean areDemeaned(Options options) {
        return options.find(DEMEAN).orElse(Demean.NO) == Demean.YES;
    }

    public Batch panel() {
        return panel;
    }

    /** Returns the batch that holds each unit of a balanced panel in turn. */
    public Batch unit() {
        if (!panel.dimensions().isBalanced()) {
            throw new IllegalStateException("the units have different dates");
        }
        return batches.get(0);
    }

    /** Returns the batch of each length. */
    public List<Batch> lengths() {
        return List.copyOf(byLength.values());
    }

    /** Wires something once to the batch of each length, and returns how to find it again. */
    public <T> Function<Batch, T> forEachLength(Function<Batch, T> wiring) {
        Map<Batch, T> wired = new HashMap<>();
        byLength.values().forEach(unit -> wired.put(unit, wiring.apply(unit)));
        return unit -> Objects.requireNonNull(wired.get(unit));
    }

    public int count() {
        return members.size();
    }

    /** Counts the units of one length. */
    int countLike(Batch unit) {
        return Collections.frequency(batches, unit);
    }

    public double shareLike(Batch unit) {
        return (double) countLike(unit) / count();
    }

    /** Returns the mean over the units at each date, as a signal of the panel. */
    public Signal crossSectionMean() {
        if (count() < 2) {
            throw new InvalidInputException("cross-section means need at least 2 units");
        }
        double[][] series = new double[count()][];
        return panel.derive(new Mean(count()), 0, out -> {
            Arrays.setAll(series, i -> members.get(i).get());
            System.arraycopy(series[0], 0, out, 0, out.length);
            int added = 1;
            for (; added + 4 <= count(); added += 4) {
                panel.kernels().addFour(series, added, out);
            }
            for (; added < count(); added++) {
                panel.kernels().add(out, 0, series[added], 0, out, 0, out.length);
            }
            for (int at = 0; at < out.length; at++) {
                out[at] /= count();
            }
        });
    }

    /**
     * Returns the mean at each date of the levels, or of the changes, of the units that have one there. It is a signal of a
     * unit's batch, on the dates of the unit that this holds.
     */
    public Signal meanOfThosePresent(Batch unit, boolean ofChanges) {
        Dimensions size = panel.dimensions();
        int width = panel.width();
        int skipped = ofChanges ? 1 : 0;
        Present key = new Present(this, ofChanges);
        Values means = panel.share(
                key,
                Values.class,
                () -> panel.rows(size.dates(), out -> {
                    int[] present = new int[size.dates()];
                    Arrays.fill(out, 0);
                    for (int i = 0; i < count(); i++) {
                        double[] y = members.get(i).get();
                        Dimensions.Extent dates = size.extent(i);
                        IntStream.range(dates.start() + skipped, dates.end()).forEach(date -> present[date]++);
                        for (int at = skipped * width; at < dates.length() * width; at++) {
                            out[dates.start() * width + at] += y[at] - (ofChanges ? y[at - width] : 0);
                        }
                    }
                    Arrays.setAll(out, at -> out[at] / present[at / width]);
                }));
        return unit.derive(
                key,
                skipped,
                out -> System.arraycopy(means.get(), size.extent(current).start() * width, out, 0, out.length));
    }

    /** Reads values of {@link #unit()} for every unit. */
    public Column each(Values values) {
        return each(unit -> values);
    }

    /** Reads for every unit the values that are wired to the batch of its length. */
    public Column each(Function<Batch, Values> wiring) {
        return new Column(batches.stream().map(forEachLength(wiring)).toArray(Values[]::new));
    }

    private void sweep(List<Column> columns, int from) {
        for (int i = 0; i < count(); i++) {
            load(i);
            for (int j = from; j < columns.size(); j++) {
                columns.get(j).record(i);
            }
        }
    }

    private void load(int number) {
        current = number;
        Batch unit = batches.get(number);
        loaded[0] = members.get(number).get();
        if (common != null || unit.length() < panel.length()) {
            double[] copy = copies.computeIfAbsent(unit, own -> new double[own.length() * own.width()]);
            System.arraycopy(loaded[0], 0, copy, 0, copy.length);
            loaded[0] = copy;
        }
        if (common != null) {
            common.removeFrom(loaded[0], number);
        }
        unit.load(loaded);
    }

    /** One number for each unit and lane. Nothing is computed or held until it is read. */
    public final class Column {
        private final Values[] sources;
        private final List<Column> group = new ArrayList<>(List.of(this));
        private double[] rows = new double[0];
        private long swept = -1;

        private Column(Values[] sources) {
            this.sources = sources;
        }

        /** Returns the value of one unit, counted from 0. */
        public Values of(int number) {
            return panel.values(out -> System.arraycopy(rows(), number * out.length, out, 0, out.length));
        }

        public Values sum() {
            return panel.values(out -> panel.kernels().sum(rows(), count(), out));
        }

        public Values mean() {
            return panel.map(sum(), sum -> sum / count());
        }

        /** Returns each unit's test statistic as an estimate of the panel, named {@code name_1}, {@code name_2} and so on. */
        public List<Output> statistics(String name, Tail tail) {
            return estimates(Output.main(name, tail, sources[0]));
        }

        public List<Output> estimates(Output ofUnit) {
            return IntStream.range(0, count())
                    .mapToObj(i -> ofUnit.forUnit(i, of(i)))
                    .toList();
        }

        private double[] rows() {
            noticeNewPanel.run();
            if (rows.length == 0) {
                rows = new double[count() * panel.width()];
            }
            if (readTogether.isEmpty()) {
                readTogether = group;
                sweep(group, 0);
            } else if (swept != panels) {
                readTogether.add(this);
                sweep(readTogether, readTogether.size() - 1);
            }
            return rows;
        }

        private void record(int number) {
            System.arraycopy(sources[number].get(), 0, rows, number * panel.width(), panel.width());
            swept = panels;
        }
    }
}
