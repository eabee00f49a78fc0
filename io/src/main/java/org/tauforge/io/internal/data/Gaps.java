package org.tauforge.io.internal.data;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.table.Row;

/** Finds a date that a series skips. */
final class Gaps {
    private static final long SHORTEST_MONTH = 28 * Cadence.DAY;

    private Gaps() {}

    /**
     * Returns the position of the first row that does not follow the one before it. Weeks, months and anything longer must
     * be evenly spaced, but for a holiday. Days and hours may skip weekends and holidays, but not more than two weeks.
     */
    static OptionalInt first(List<Row> rows) {
        if (rows.size() < 3) {
            return OptionalInt.empty();
        }
        long[] seconds = steps(rows, time -> time.toEpochSecond(ZoneOffset.UTC));
        long usual = median(seconds);
        if (usual >= SHORTEST_MONTH) {
            // A time zone can move a month's first day into the month before, so the months are also counted two days
            // later.
            long[] months = steps(rows, time -> 12L * time.getYear() + time.getMonthValue());
            long[] shifted = steps(
                    rows,
                    time -> 12L * time.plusDays(2).getYear() + time.plusDays(2).getMonthValue());
            boolean even = uneven(shifted).isEmpty() || uneven(seconds).isEmpty();
            return even ? OptionalInt.empty() : uneven(months);
        }
        if (usual >= Cadence.WEEK && LongStream.of(seconds).allMatch(step -> step % Cadence.WEEK == 0)) {
            return uneven(seconds);
        }
        long longest = usual >= Cadence.WEEK ? 3 * usual / 2 : 2 * Cadence.WEEK;
        return IntStream.range(1, rows.size())
                .filter(row -> seconds[row - 1] > longest)
                .findFirst();
    }

    /** Returns the usual steps in a year, which is exact where a step is whole months. */
    static OptionalDouble perYear(List<Row> rows) {
        if (rows.size() < 3) {
            return OptionalDouble.empty();
        }
        long usual = median(steps(rows, time -> time.toEpochSecond(ZoneOffset.UTC)));
        double perYear = 365.25 * Cadence.DAY / usual;
        return OptionalDouble.of(usual < SHORTEST_MONTH ? perYear : 12 / Math.rint(12 / perYear));
    }

    private static long[] steps(List<Row> rows, ToLongFunction<LocalDateTime> scale) {
        return IntStream.range(1, rows.size())
                .mapToLong(row -> scale.applyAsLong(rows.get(row).period().start())
                        - scale.applyAsLong(rows.get(row - 1).period().start()))
                .toArray();
    }

    private static OptionalInt uneven(long[] steps) {
        long usual = median(steps);
        return IntStream.rangeClosed(1, steps.length)
                .filter(row -> steps[row - 1] != usual)
                .findFirst();
    }

    private static long median(long[] steps) {
        return LongStream.of(steps).sorted().toArray()[(steps.length - 1) / 2];
    }
}
