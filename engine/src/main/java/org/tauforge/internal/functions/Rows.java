package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Moves series among rows. A signal runs to the end of its batch, so a series that ends early, such as a window or a
 * lead, lives in a shorter batch.
 */
public final class Rows {
    /** The recipe of a signal whose row r is row r + shift of another. */
    private record Moved(Signal of, int shift) {}

    private record Gathered(Signal of, Value.Formula index) {}

    private record Chosen(Signal of, Signal index) {}

    private record OnDates(Signal unit) {}

    private record Length(int rows) {}

    private record Spread(Values values) {}

    private record Padded(Signal of) {}

    private record Run(Model model, List<Value> inputs) {}

    private record Period(Term wave, int length) {}

    private final Batch sample;
    private final boolean rearranges;

    public Rows(Batch sample, boolean rearranges) {
        this.sample = sample;
        this.rearranges = rearranges;
    }

    /** Says whether a regression may be rearranged in ways that change only its rounding. The short form's never is. */
    boolean rearranges() {
        return rearranges;
    }

    /** Returns the batch of the whole sample. */
    public Batch sample() {
        return sample;
    }

    /** Returns a series of the data, counted from 0. In an unbalanced panel it has the rows of its own dates. */
    public Signal unit(int number) {
        Signal x = sample.series(number);
        if (sample.dimensions().isBalanced()) {
            return x;
        }
        Dimensions.Extent dates = sample.dimensions().extent(number);
        int from = dates.start() * sample.width();
        return ofLength(dates.end())
                .derive(
                        new OnDates(x),
                        dates.start(),
                        out -> System.arraycopy(x.get(), 0, out, from, out.length - from));
    }

    static int count(Signal signal) {
        return length(signal) - signal.firstRow();
    }

    public static int length(Signal signal) {
        return signal.batch().length();
    }

    /** Says whether a signal is some rows of the data, as they were given. */
    static boolean isData(Signal signal) {
        return signal.isData() || (signal.recipe() instanceof Moved moved && isData(moved.of()));
    }

    static boolean isReordered(Signal signal) {
        return signal.recipe() instanceof Gathered;
    }

    public Signal signal(Value value) {
        return aligned(List.of(value)).get(0);
    }

    /** Returns numbers and series as signals that end where the first of them to end does. Waves span the first. */
    public List<Signal> aligned(List<Value> values) {
        int length = sample.length();
        for (Value value : values) {
            length = value instanceof Value.Series series ? Math.min(length, length(series.signal())) : length;
        }
        int period = !values.isEmpty() && values.get(0) instanceof Value.Series fitted
                ? length(fitted.signal())
                : sample.length();
        List<Signal> signals = new ArrayList<>();
        for (Value value : values) {
            signals.add(value instanceof Value.Wave wave ? wave(wave.term(), period, length) : signal(value, length));
        }
        return signals;
    }

    /** Returns the rows that all of some aligned signals have, renumbered from the first. */
    List<Signal> common(List<Signal> signals) {
        int first = firstRow(signals);
        return signals.stream()
                .map(signal -> moved(signal, first, length(signal) - first))
                .toList();
    }

    public static int firstRow(List<Signal> signals) {
        return signals.stream().mapToInt(Signal::firstRow).max().orElse(0);
    }

    /** Returns x[t - periods], which is a lead if they are negative. */
    public Signal lag(Signal x, int periods) {
        return moved(x, -periods, Math.min(sample.length(), length(x) + periods));
    }

    /** Returns x from a row on. */
    Signal from(Signal x, int first) {
        return moved(moved(x, first, length(x) - first), -first, length(x));
    }

    /** Returns a signal of some length whose row r is row r + shift of x. */
    Signal moved(Signal x, int shift, int length) {
        int first = Math.max(0, x.firstRow() - shift);
        requireAny(length - first);
        if (shift <= 0 && length == length(x)) {
            return x.lag(-shift);
        }
        if (shift == 0 && x.recipe() instanceof Moved earlier) {
            return moved(earlier.of(), earlier.shift(), length);
        }
        int from = first * sample.width();
        return ofLength(length)
                .derive(
                        new Moved(x, shift),
                        first,
                        out -> System.arraycopy(x.get(), x.at(first + shift), out, from, out.length - from));
    }

    /** Returns x[index(t)] from the first t at which that exists to the last, with NaN in any gap. */
    public Signal gathered(Signal x, Value.Formula index) {
        int[] sources = IntStream.rangeClosed(1, sample.length())
                .map(t -> rowOf(x, index.at(t, sample.length())))
                .toArray();
        IntSummaryStatistics found = IntStream.range(0, sources.length)
                .filter(row -> sources[row] >= 0)
                .summaryStatistics();
        requireAny((int) found.getCount());
        int width = sample.width();
        return ofLength(found.getMax() + 1).derive(new Gathered(x, index), found.getMin(), out -> {
            for (int row = found.getMin(); row <= found.getMax(); row++) {
                if (sources[row] < 0) {
                    Arrays.fill(out, row * width, (row + 1) * width, Double.NaN);
                } else {
                    System.arraycopy(x.get(), x.at(sources[row]), out, row * width, width);
                }
            }
        });
    }

    /** Returns x[g(t)] in the rows of a series g, with NaN where x has no such row. */
    public Signal chosen(Signal x, Signal g) {
        int width = sample.width();
        return g.batch().derive(new Chosen(x, g), g.firstRow(), out -> {
            double[] all = x.get();
            double[] times = g.get();
            for (int at = g.firstRow() * width; at < out.length; at++) {
                int row = rowOf(x, times[g.at(0) + at]);
                out[at] = row < 0 ? Double.NaN : all[x.at(row) + at % width];
            }
        });
    }

    /** Returns each lane's value at its own t, or NaN if the series has no such row. */
    public Values at(Signal x, Values times) {
        return sample.values(out -> {
            double[] all = x.get();
            double[] t = times.get();
            for (int lane = 0; lane < out.length; lane++) {
                int row = rowOf(x, t[lane]);
                out[lane] = row < 0 ? Double.NaN : all[x.at(row) + lane];
            }
        });
    }

    /** Returns the row of a time t, or -1 if the series has none. */
    public static int rowOf(Signal x, double t) {
        return t == Math.rint(t) && t > x.firstRow() && t <= length(x) ? (int) t - 1 : -1;
    }

    /** Returns a signal over the whole sample, NaN where the series has no row. */
    public Signal padded(Signal x) {
        int width = sample.width();
        return sample.derive(new Padded(x), 0, out -> {
            Arrays.fill(out, Double.NaN);
            System.arraycopy(
                    x.get(), x.at(x.firstRow()), out, x.firstRow() * width, (length(x) - x.firstRow()) * width);
        });
    }

    public Batch ofLength(int length) {
        return length == sample.length()
                ? sample
                : sample.share(new Length(length), Batch.class, () -> sample.follower(length));
    }

    public static void requireAny(int rows) {
        if (rows < 1) {
            throw new SampleTooShortException("one of its series would have no rows");
        }
    }

    /**
     * Runs equations that read their own past, as a process does. The result has the rows where all its inputs exist, and
     * reads as 0 before them.
     */
    public Value run(Model model, List<Value> inputs) {
        List<Signal> aligned = aligned(inputs);
        int length = aligned.isEmpty() ? sample.length() : length(aligned.get(0));
        int first = firstRow(aligned);
        List<Signal> series = common(aligned);
        List<Values> arrays = IntStream.range(0, inputs.size())
                .mapToObj(j -> inputs.get(j).isSeries()
                        ? series.get(j)
                        : inputs.get(j).inLanes(sample).values())
                .toList();
        Batch batch = ofLength(length - first);
        DataProcess.Generator[] compiled = new DataProcess.Generator[1];
        Signal result = batch.derive(new Run(model, inputs), 0, out -> {
            if (compiled[0] == null) {
                compiled[0] = new EquationProcess(model)
                        .open(
                                batch.kernels(),
                                batch.length(),
                                j -> arrays.get(j).get());
            }
            compiled[0].fill(new double[][] {out});
        });
        return new Value.Series(moved(result, -first, length));
    }

    private Signal wave(Term wave, int period, int length) {
        // Refuses a frequency that is too high now, and not when the first replication runs.
        wave.at(1, period);
        return ofLength(length).fixed(new Period(wave, period), row -> wave.at(row + 1, period));
    }

    /** Returns a formula of t that moves with a grid, and so is written again at each point. */
    private static Signal moving(Batch batch, Value.Formula formula) {
        return batch.derive(formula, 0, out -> {
            double[] column = formula.column(batch.length());
            for (int row = 0; row < batch.length(); row++) {
                Arrays.fill(
                        out, row * batch.width(), (row + 1) * batch.width(), column[Math.min(row, column.length - 1)]);
            }
        });
    }

    private Signal signal(Value value, int length) {
        if (value instanceof Value.Series series) {
            return moved(series.signal(), 0, length);
        }
        Batch batch = ofLength(length);
        if (value instanceof Value.Known known) {
            return known.number() == 1 ? batch.ones() : batch.fixed(known, row -> known.number());
        }
        if (value instanceof Value.Formula formula && formula.isSeries()) {
            return (rearranges ? StepDummies.of(batch, formula) : Optional.<Signal>empty())
                    .orElseGet(() -> formula.point() == null
                            ? batch.fixedColumn(formula, () -> formula.column(length))
                            : moving(batch, formula));
        }
        Values values = value.inLanes(sample).values();
        return batch.derive(new Spread(values), 0, out -> {
            double[] row = values.get();
            for (int at = 0; at < out.length; at += row.length) {
                System.arraycopy(row, 0, out, at, row.length);
            }
        });
    }
}
