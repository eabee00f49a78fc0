package org.tauforge.internal.statistic.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.StreamKey;

/**
 * Values that rest on simulated tables, and so share their error in every replication. A study adds that error to the
 * standard error of each figure that is read from them.
 *
 * @param table equal for values that rest on the very same table
 * @param shaken the same values with the table moved by one standard deviation, in each of the independent ways that it
 *     errs; none if those are not known
 * @param redrawn wires the same values with every table in error as it might be under another seed, {@link #EXAGGERATION}
 *     times over. It takes the number of the redraw, and tables that share their random draws err together
 */
public record Calibrated(Values values, Object table, List<Values> shaken, IntFunction<Values> redrawn)
        implements Values {
    /** One for each bit of a word of random signs. */
    public static final int REDRAWS = Long.SIZE;

    /** Enough for a short pilot to see decisions change, and so little that a figure still moves in proportion. */
    public static final double EXAGGERATION = 2;

    /** Takes values with a table of their own, and a function of the way that it is moved, from 0. */
    public static Calibrated of(Values values, int ways, IntFunction<Values> shaken, IntFunction<Values> redrawn) {
        return new Calibrated(
                values, values, IntStream.range(0, ways).mapToObj(shaken).toList(), redrawn);
    }

    /**
     * Wires some outputs that may be computed from calibrated values, and makes them calibrated if they are.
     *
     * @param wiring passes whatever it reads from another test through the operator that it is given
     */
    public static List<Output> through(Batch batch, Function<UnaryOperator<Values>, List<Output>> wiring) {
        Map<Object, Integer> ways = new HashMap<>();
        List<Output> outputs = wiring.apply(values -> {
            if (values instanceof Calibrated read) {
                ways.put(read.table, read.shaken.size());
            }
            return values;
        });
        if (ways.isEmpty()) {
            return outputs;
        }
        // The delta method suits what a panel's units sum to, from one table. It needs fewer passes than the redraws.
        boolean isSum = ways.size() == 1 && batch.dimensions().units() > 1;
        List<List<Output>> shaken = IntStream.range(0, isSum ? Collections.max(ways.values()) : 0)
                .mapToObj(way ->
                        wiring.apply(values -> values instanceof Calibrated read ? read.shaken.get(way) : values))
                .toList();
        Map<Integer, List<Output>> redrawn = new HashMap<>();
        List<Output> calibrated = new ArrayList<>();
        for (Output output : outputs) {
            int place = calibrated.size();
            Values values = new Calibrated(
                    output.values(),
                    output.values(),
                    shaken.stream()
                            .filter(all -> output.isStatistic())
                            .map(all -> all.get(place).values())
                            .toList(),
                    redraw -> redrawn.computeIfAbsent(redraw, unused -> wiring.apply(read -> redrawn(read, redraw)))
                            .get(place)
                            .values());
            calibrated.add(output.role() == Output.Role.CURVE ? output : output.withValues(values));
        }
        return calibrated;
    }

    /** Returns some values under a redraw of their tables, if they have any. */
    public static Values redrawn(Values values, int redraw) {
        return values instanceof Calibrated calibrated ? calibrated.redrawn.apply(redraw) : values;
    }

    /** Returns a sign for each redraw, as the bits of a word, for the draw with this number in any table. */
    public static long signs(int draw) {
        return StreamKey.child(StreamKey.root(0), draw);
    }

    public static int sign(long signs, int redraw) {
        return 2 * (int) (signs >>> redraw & 1) - 1;
    }

    /** Passes some values through a step that would lose their error, if they have one. */
    public static Values keeping(Values values, UnaryOperator<Values> step) {
        return values instanceof Calibrated all
                ? new Calibrated(
                        step.apply(all.values),
                        all.table,
                        all.shaken.stream().map(step).toList(),
                        redraw -> step.apply(all.redrawn.apply(redraw)))
                : step.apply(values);
    }

    @Override
    public double[] get() {
        return values.get();
    }

    /** Like {@link Batch#map}, which would lose the error. */
    public Values map(Batch batch, DoubleUnaryOperator function) {
        return keeping(this, each -> batch.map(each, function));
    }
}
