package org.tauforge.io.internal.jobs;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;

/**
 * What a job fitted to data, for a caller who wants it as data too. The rows are made only when they are asked for.
 *
 * @param keys the columns that tell one fit from another
 */
public record Extracts(
        List<String> keys, Supplier<List<ResultRow>> ofCoefficients, Supplier<List<ResultRow>> ofObservations) {
    public static final Extracts NONE = new Extracts(List.of(), List::of, List::of);

    private static final List<String> OF_COEFFICIENT = List.of("term", "value", "se", "t_ratio");
    private static final List<String> OF_OBSERVATION = List.of("t", "date", "fitted", "residual");

    /** Returns a row for each observation of a series. */
    public static List<ResultRow> dates(Series series, ResultRow keys) {
        return IntStream.rangeClosed(1, series.length())
                .mapToObj(t -> keys.copy().set("t", t).set("date", series.label(t)))
                .toList();
    }

    /** Says whether every observation has a column of this name. */
    public static boolean isTaken(String column) {
        return OF_OBSERVATION.contains(column);
    }

    public ResultRows coefficients() {
        return rows(OF_COEFFICIENT, ofCoefficients.get());
    }

    public ResultRows observations() {
        return rows(OF_OBSERVATION, ofObservations.get());
    }

    private ResultRows rows(List<String> columns, List<ResultRow> rows) {
        return ResultRows.of(Stream.concat(keys.stream(), columns.stream()).toList(), rows, List.of());
    }
}
