package org.tauforge.internal.inference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.syntax.Names;

/** A series' differences of some order from 1, each under the date of its later observation. */
record Differenced(Series level, int order) implements Series {
    Differenced {
        if (level.length() <= order) {
            throw new InvalidInputException(Names.quote(level.name()) + " is too short to take differences of");
        }
    }

    @Override
    public String name() {
        return "diff(".repeat(order) + level.name() + ")".repeat(order);
    }

    @Override
    public double[] values() {
        double[] values = level.values();
        for (int pass = 1; pass <= order; pass++) {
            for (int t = 0; t < values.length - pass; t++) {
                values[t] = values[t + 1] - values[t];
            }
        }
        return Arrays.copyOf(values, length());
    }

    @Override
    public int length() {
        return level.length() - order;
    }

    @Override
    public boolean isDated() {
        return level.isDated();
    }

    @Override
    public String label(int observation) {
        return level.label(observation + order);
    }

    @Override
    public OptionalInt observationAt(String date) {
        return level.observationAt(date).stream()
                .map(t -> t - order)
                .filter(t -> t >= 1)
                .findAny();
    }

    @Override
    public OptionalDouble observationsPerYear() {
        return level.observationsPerYear();
    }

    /** Returns a call whose breaks, where they are numbers of observations up to {@code length}, stay at the same dates. */
    static TestCall shifted(TestCall call, int order, int length) {
        Map<String, String> settings = new LinkedHashMap<>(call.settings());
        settings.replaceAll((name, value) -> call.definition().option(name).role() == Option.Role.DATE
                        && value.matches("\\d{1,9}")
                        && Integer.parseInt(value) <= length
                ? Integer.toString(Integer.parseInt(value) - order)
                : value);
        return new TestCall(call.definition(), settings, call.statistics(), call.exogenous());
    }
}
