package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;

/**
 * The replications that one thread has in its lanes, and all that tests derive from them.
 *
 * <p>Tests wire themselves to a batch once. Whatever two of them ask for under the same key, such as a detrended series,
 * exists once and is computed once for each {@link #load}.
 */
public final class Batch {
    record Unit(int number) {}

    private record Borrowed(Signal signal) {}

    /** Counts the loads of a batch, and of those that follow it. */
    private static final class Clock {
        private long loads;
    }

    private final Dimensions dimensions;
    private final Draws draws;
    private final Precomputed precomputed;
    private final Budget budget;
    private final Inputs inputs;
    private final Searches searches;
    private final Clock clock;
    private final boolean follows;
    private final Map<Object, Object> shared = new HashMap<>();
    private double[][] input = new double[0][];
    private IntFunction<double[]> data = unit -> input[unit];

    public Batch(Draws draws, Precomputed precomputed) {
        dimensions = draws.dimensions();
        this.draws = draws;
        this.precomputed = precomputed;
        budget = new Budget(draws.kernels().width());
        inputs = new Inputs(draws.kernels().width());
        searches = new Searches();
        clock = new Clock();
        follows = false;
    }

    private Batch(Batch parent, Dimensions dimensions, boolean follows) {
        this.dimensions = dimensions;
        this.follows = follows;
        draws = parent.draws;
        precomputed = parent.precomputed;
        budget = parent.budget;
        inputs = parent.inputs;
        searches = parent.searches;
        clock = follows ? parent.clock : new Clock();
    }

    /** Returns an empty batch one lane wide, on the standard generator. */
    public static Batch single(Dimensions dimensions, long seed) {
        return single(dimensions, Seed.of(seed));
    }

    public static Batch single(Dimensions dimensions, Seed seed) {
        Draws draws = new Draws(seed, dimensions, Kernels.plain(1));
        draws.start(Purpose.SAMPLE, 0, 1);
        return new Batch(draws, new Precomputed());
    }

    /** Returns a batch one lane wide that holds real data, an array for each series. */
    public static Batch ofData(long seed, double[]... series) {
        Batch batch = single(new Dimensions(series[0].length, series.length), seed);
        batch.load(series);
        batch.searches.markAsData();
        return batch;
    }

    /** Returns a batch with the same lanes, for running a statistic on something else: one unit, or a resample. */
    public Batch child(Dimensions size) {
        return new Batch(this, size, false);
    }

    /** Returns a batch for series of another length, which goes stale whenever this one does. */
    public Batch follower(int length) {
        return new Batch(this, Dimensions.series(length), true);
    }

    /** Returns a follower whose data are some signals, all of one length and defined in every row. */
    public Batch showing(List<Signal> series) {
        Batch view = new Batch(this, new Dimensions(series.get(0).batch().length(), series.size()), true);
        view.data = unit -> series.get(unit).get();
        return view;
    }

    /** Returns a follower with a row for each date of an unbalanced panel. Its series still begin in their first rows. */
    public Batch byDate() {
        Batch view =
                new Batch(this, new Dimensions(dimensions.dates(), dimensions.units(), dimensions.extents()), true);
        view.data = unit -> series(unit).get();
        return view;
    }

    /** Takes a lane array for each series, without copying, and makes all that was derived stale. */
    public void load(double[][] series) {
        input = series;
        clock.loads++;
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    /** Returns T. */
    public int length() {
        return dimensions.length();
    }

    public int width() {
        return draws.kernels().width();
    }

    public Kernels kernels() {
        return draws.kernels();
    }

    public Draws draws() {
        return draws;
    }

    public Precomputed precomputed() {
        return budget.isPassing() ? precomputed.inPassing() : precomputed;
    }

    public Budget budget() {
        return budget;
    }

    public Inputs inputs() {
        return inputs;
    }

    public Searches searches() {
        return searches;
    }

    /** Says whether this batch holds series that equations derived from another's. */
    public boolean isFollower() {
        return follows;
    }

    /** Returns the only series, or the first. */
    public Signal series() {
        return series(0);
    }

    public Signal series(int unit) {
        Unit key = new Unit(unit);
        return share(key, Signal.class, () -> new Signal(this, key, 0, () -> data.apply(unit)));
    }

    /** Returns a parent's signal, defined in every row, as a signal of this batch. Load this batch anew when it changes. */
    public Signal borrow(Signal signal) {
        return view(new Borrowed(signal), signal);
    }

    /** Returns the shared signal under a key whose lane array, defined in every row, is kept elsewhere. */
    public Signal view(Object key, Values rows) {
        return share(key, Signal.class, () -> new Signal(this, key, 0, rows));
    }

    /** Returns the one object of this batch under a key, which must be a value that determines it. */
    public <T> T share(Object key, Class<T> type, Supplier<T> factory) {
        Object known = shared.get(key);
        if (known == null) {
            known = factory.get();
            shared.put(key, known);
            budget.add(1, 0);
            if (budget.isPassing()) {
                budget.onRelease(() -> shared.remove(key));
            }
        }
        return type.cast(known);
    }

    /**
     * Reads what {@code factory} wires. It is shared while memory allows; past that it is wired for this reading and
     * dropped, so that a search holds no more however many points it has. Either way it gives the same digits.
     */
    public <T> void visit(Object key, Class<T> type, Supplier<T> factory, Consumer<T> reader) {
        if (budget.hasRoom() || shared.containsKey(key)) {
            reader.accept(share(key, type, factory));
        } else {
            budget.inPassing(() -> reader.accept(factory.get()));
        }
    }

    /** Wraps work so that it runs at most once for each load. */
    public Runnable once(Runnable work) {
        return new Once(work);
    }

    /** Returns one number for each lane, which {@code fill} writes once for each load. */
    public Values values(Consumer<double[]> fill) {
        return lazy(width(), fill);
    }

    /** Returns a lane array of a few rows, which {@code fill} writes once for each load. */
    public Values rows(int count, Consumer<double[]> fill) {
        return lazy(count * width(), fill);
    }

    /** Returns the same number in every lane. */
    public Values constant(double value) {
        return values(out -> Arrays.fill(out, value));
    }

    public Values map(Values values, DoubleUnaryOperator function) {
        return combine(values, values, (value, same) -> function.applyAsDouble(value));
    }

    public Values combine(Values first, Values second, DoubleBinaryOperator function) {
        return values(out -> {
            double[] a = first.get();
            double[] b = second.get();
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = function.applyAsDouble(a[lane], b[lane]);
            }
        });
    }

    /** Returns the shared signal under a key. {@code fill} writes its lane array from {@code firstRow} on. */
    public Signal derive(Object key, int firstRow, Consumer<double[]> fill) {
        return share(key, Signal.class, () -> new Signal(this, key, firstRow, lazy(length() * width(), fill)));
    }

    /** Like {@link #derive}, for a signal that regressions use without reading it, and that so costs no work. */
    Signal deriveUnread(Object key, int firstRow, Consumer<double[]> fill) {
        double before = budget.work();
        Signal signal = derive(key, firstRow, fill);
        budget.spend(before - budget.work());
        return signal;
    }

    /** Returns a signal that is the same in every replication. */
    public Signal fixed(Object key, IntToDoubleFunction byRow) {
        return fixedColumn(
                key, () -> IntStream.range(0, length()).mapToDouble(byRow).toArray());
    }

    /** Like {@link #fixed}, from a column of a value for each row or of one for all. */
    public Signal fixedColumn(Object key, Supplier<double[]> column) {
        Signal.Fixed recipe = new Signal.Fixed(key);
        boolean[] filled = {false};
        return derive(recipe, 0, out -> {
            if (!filled[0]) {
                double[] values = column.get();
                for (int row = 0; row < length(); row++) {
                    Arrays.fill(out, row * width(), (row + 1) * width(), values[Math.min(row, values.length - 1)]);
                }
                filled[0] = true;
            }
        });
    }

    public Signal ones() {
        return fixed(1, row -> 1);
    }

    private Values lazy(int size, Consumer<double[]> fill) {
        budget.add(0, size / width());
        budget.spend((double) size / width());
        return new Lazy(size, fill);
    }

    private final class Once extends Inputs.Memo implements Runnable {
        private final Runnable work;

        Once(Runnable work) {
            inputs.super();
            this.work = work;
        }

        @Override
        void compute() {
            work.run();
        }

        @Override
        public void run() {
            refresh(clock.loads);
        }
    }

    private final class Lazy extends Inputs.Memo implements Values {
        private final int size;
        private final Consumer<double[]> fill;
        private double[] values = new double[0];

        Lazy(int size, Consumer<double[]> fill) {
            inputs.super();
            this.size = size;
            this.fill = fill;
        }

        @Override
        void compute() {
            values = values.length == size ? values : new double[size];
            fill.accept(values);
        }

        @Override
        public double[] get() {
            refresh(clock.loads);
            return values;
        }
    }
}
