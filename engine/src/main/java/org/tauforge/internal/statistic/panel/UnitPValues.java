package org.tauforge.internal.statistic.panel;

import java.util.List;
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
 * it, and in proportion for a unit inside it. That serves a sum under one law for all the units; {@link NullTable} the rest.
 */
public final class UnitPValues {
    private final Units units;
    private final UnitTest test;
    private final Function<Batch, Supplier<NullTable>> tables;
    private final Function<Batch, Values> pValues;
    private final double draws;
    private final double[] steps;

    public UnitPValues(Units units, UnitTest test, Calibration calibration) {
        this.units = units;
        tables = units.forEachLength(unit -> calibration.distribution(unit, test));
        this.test = test;
        pValues = units.forEachLength(unit -> unit.map(test.statisticOn(unit).values(), pValue(unit)));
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
        return new Calibrated(
                plainSum(unit -> score),
                this,
                IntStream.range(0, steps.length - 1)
                        .mapToObj(step -> plainSum(unit -> shaking(step).andThen(score)))
                        .toList(),
                redraw -> plainSum(unit -> redrawing(unit, redraw).andThen(score)));
    }

    /** Returns the p-value of the statistic on some series as long as the units, kept below 1. */
    public Calibrated of(Batch batch, Values statistic) {
        Batch unit = units.unit();
        Values p = batch.map(statistic, pValue(unit).andThen(value -> Math.min(value, draws / (draws + 1))));
        return new Calibrated(
                p,
                List.of(test, unit.length()),
                IntStream.range(0, steps.length - 1)
                        .mapToObj(step -> batch.map(p, shaking(step)))
                        .toList(),
                redraw -> batch.map(p, redrawing(unit, redraw)));
    }

    private Values plainSum(Function<Batch, DoubleUnaryOperator> score) {
        return units.each(unit -> unit.map(pValues.apply(unit), score.apply(unit)))
                .sum();
    }

    private DoubleUnaryOperator pValue(Batch unit) {
        Tail tail = test.statisticOn(unit).tail();
        Supplier<NullTable> table = tables.apply(unit);
        return value -> table.get().pValue(Tails.leftward(tail, value));
    }

    private DoubleUnaryOperator redrawing(Batch unit, int redraw) {
        Supplier<NullTable> table = tables.apply(unit);
        return p -> table.get().redrawn(p, redraw);
    }

    private DoubleUnaryOperator shaking(int step) {
        double from = steps[step];
        double to = steps[step + 1];
        double error = Math.sqrt((StrictMath.exp(to) - StrictMath.exp(from)) / draws);
        return p -> p * StrictMath.exp(-error * Math.max(0, Math.min(1, (-StrictMath.log(p) - from) / (to - from))));
    }
}
