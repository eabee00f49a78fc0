package org.tauforge.internal.inference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Names;

/** A column of the data as a deterministic term, which so stays as it is in every replication and every resample. */
record Exogenous(String name, List<Double> values) implements Term.Named {
    /** Takes a column on the dates of a tested series, or refuses one that lacks any of them or does not vary. */
    static Term on(Series tested, Series column) {
        Map<String, Double> byDate = new HashMap<>();
        double[] all = column.values();
        IntStream.range(0, all.length).forEach(row -> byDate.put(column.label(row + 1), all[row]));
        List<Double> values = IntStream.rangeClosed(1, tested.length())
                .mapToObj(tested::label)
                .map(date -> byDate.computeIfAbsent(date, unused -> {
                    throw new InvalidInputException("exog " + Names.quote(column.name()) + " has no value at " + date);
                }))
                .toList();
        if (values.stream().distinct().count() == 1) {
            throw new InvalidInputException(
                    "exog " + Names.quote(column.name()) + " does not vary from " + Sample.span(tested));
        }
        return new Exogenous(column.name(), values);
    }

    /** A longer sample is only ever wired, to tell a user what T would do. */
    @Override
    public double at(int t, int length) {
        return values.get(Math.min(t, values.size()) - 1);
    }
}
