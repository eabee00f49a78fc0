package org.tauforge.internal.statistic.panel;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;

/**
 * Each unit's p-value: (1 + draws at least as extreme) / (1 + draws), from a simulation at the unit's own T.
 *
 * <p>All units share the error of those M draws. In terms of e = -ln p, the error in ln p has the variance
 * (1 - p) / (M p) = (exp(e) - 1) / M, and independent increments, as the Nelson-Aalen estimate has (Aalen 1978). So the
 * range of e is cut into steps, and a step from a to b is one way to err: by sqrt((exp(b) - exp(a)) / M) for a unit past
 * it, and in proportion for a unit inside it.
 */
public final class UnitPValues {
    private final Units units;
    private final Function<Batch, DoubleUnaryOperator> tables;
    private final Function<Batch, Values> pValues;
    private final double draws;
    private final double[] steps;

    public UnitPValues(Units units, UnitTest test, Calibration calibration) {
        this.units = units;
        tables = units.forEachLength(unit -> {
            Tail tail = test.statisticOn(unit).tail();
            Supplier<double[]> sorted = calibration.distribution(unit, test);
            return value -> pValue(sorted.get(), Tails.leftward(tail, value));
        });
        pValues = units.forEachLength(unit -> unit.map(test.statisticOn(unit).values(), tables.apply(unit)));
        // Lengths are simulated apart, so their errors in a sum over the units add in quadrature.
        draws = 1
                / units.lengths().stream()
                        .mapToDouble(unit -> units.shareLike(unit) * units.shareLike(unit) / calibration.draws(unit))
                        .sum();
        steps = DoubleStream.concat(
                        DoubleStream.of(0, 1.0 / 64, 1.0 / 16, 1.0 / 4),
                        IntStream.rangeClosed(1, (int) StrictMath.log(draws)).asDoubleStream())
                .toArray();
    }

    /** Returns the sum over the units of a function of their p-values. */
    public Calibrated sum(DoubleUnaryOperator score) {
        return Calibrated.of(
                plainSum(score),
                steps.length - 1,
                step -> plainSum(shaking(step).andThen(score)));
    }

    /** Returns the p-value of the statistic on some series as long as the units, kept below 1. */
    public Calibrated of(Batch batch, Values statistic) {
        Values p =
                batch.map(statistic, tables.apply(units.unit()).andThen(value -> Math.min(value, draws / (draws + 1))));
        return Calibrated.of(p, steps.length - 1, step -> batch.map(p, shaking(step)));
    }

    private Values plainSum(DoubleUnaryOperator score) {
        return units.each(unit -> unit.map(pValues.apply(unit), score)).sum();
    }

    private DoubleUnaryOperator shaking(int step) {
        double from = steps[step];
        double to = steps[step + 1];
        double error = Math.sqrt((StrictMath.exp(to) - StrictMath.exp(from)) / draws);
        return p -> p * StrictMath.exp(-error * Math.max(0, Math.min(1, (-StrictMath.log(p) - from) / (to - from))));
    }

    private static double pValue(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Double.isNaN(value) ? value : (1.0 + low) / (1 + sorted.length);
    }
}
