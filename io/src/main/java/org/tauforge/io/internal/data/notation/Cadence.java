package org.tauforge.io.internal.data.notation;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How some dates move from one to the next. This is what tells dates from data: they keep a step, forwards or backwards.
 *
 * @param step the commonest step in seconds, which is negative if the dates run backwards. Steps that a calendar makes alike
 *     are one step: every month is {@link #MONTH}, and a weekend between two working days is a day
 * @param share the share of all steps that are that one
 */
public record Cadence(long step, double share) {
    public static final long DAY = 86_400;
    public static final long WEEK = 7 * DAY;
    public static final long MONTH = 2_629_746;
    public static final long YEAR = 12 * MONTH;

    private static final double STEADY = 0.75;
    private static final long LONG_WEEKEND = 4 * DAY;

    /** This many like steps in a row are a frequency, and not a few missing dates. Fewer do at either end of a series. */
    private static final int SHORTEST_RUN = 10;

    private static final int SHORTEST_END_RUN = 3;

    /** Measures periods in the order given. A date that repeats the one before, as in a panel, makes no step. */
    public static Cadence of(List<Period> periods) {
        long[] steps = LongStream.of(steps(periods)).filter(step -> step != 0).toArray();
        if (steps.length < 2) {
            return new Cadence(0, 0);
        }
        Map<Long, Integer> counts = new TreeMap<>();
        LongStream.of(steps).forEach(step -> counts.merge(step, 1, Integer::sum));
        Map.Entry<Long, Integer> commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
        return new Cadence(commonest.getKey(), (double) commonest.getValue() / steps.length);
    }

    /**
     * Finds where dates that kept one step start to keep another, as from weekly to daily, and returns the position of that date.
     * Dates that mostly keep no step, such as the times of trades, have no frequency to change.
     */
    public static OptionalInt change(List<Period> periods) {
        long[] steps = steps(periods);
        List<Integer> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= steps.length; end++) {
            if (end == steps.length || steps[end] != steps[start]) {
                if (end - start >= (start == 0 || end == steps.length ? SHORTEST_END_RUN : SHORTEST_RUN)) {
                    runs.add(start);
                }
                start = end;
            }
        }
        Set<Long> kept = runs.stream().map(at -> steps[at]).collect(Collectors.toSet());
        boolean regular = LongStream.of(steps).filter(kept::contains).count() >= STEADY * steps.length;
        return runs.stream()
                .mapToInt(at -> at)
                .filter(at -> regular && steps[at] != steps[runs.get(0)])
                .findFirst();
    }

    /** Measures the distinct periods in calendar order. */
    public static Cadence ofSorted(List<Period> periods) {
        return of(periods.stream().sorted(Comparator.comparing(Period::start)).toList());
    }

    public boolean isSteady() {
        return share >= STEADY;
    }

    public long length() {
        return Math.abs(step);
    }

    private static long[] steps(List<Period> periods) {
        return IntStream.range(1, periods.size())
                .mapToLong(at -> ChronoUnit.SECONDS.between(
                        periods.get(at - 1).start(), periods.get(at).start()))
                .map(seconds -> Long.signum(seconds) * rounded(Math.abs(seconds)))
                .toArray();
    }

    private static long rounded(long seconds) {
        long months = MONTH * Math.round((double) seconds / MONTH);
        long weeks = WEEK * Math.round((double) seconds / WEEK);
        if (months > 0 && Math.abs(seconds - months) < LONG_WEEKEND) {
            return months;
        }
        if (weeks > 0 && Math.abs(seconds - weeks) <= DAY) {
            return weeks;
        }
        return seconds >= DAY && seconds <= LONG_WEEKEND ? DAY : seconds;
    }
}
