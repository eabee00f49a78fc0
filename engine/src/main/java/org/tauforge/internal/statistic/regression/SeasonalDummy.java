package org.tauforge.internal.statistic.regression;

import java.util.List;
import java.util.stream.IntStream;

/** A centred dummy: 1 - 1/S in one of S seasons, numbered from 0 at t = 1, and -1/S in the others. */
public record SeasonalDummy(int period, int season) implements Term.Named {
    /** The longest period: weeks in a year. */
    public static final int MAX_PERIOD = 52;

    /** Returns S - 1 dummies. What they span does not depend on the season in which the sample starts. */
    public static List<Term> all(int period) {
        return IntStream.range(0, period - 1)
                .<Term>mapToObj(season -> new SeasonalDummy(period, season))
                .toList();
    }

    @Override
    public String name() {
        return "season_" + season;
    }

    @Override
    public double at(int t, int length) {
        return ((t - 1) % period == season ? 1 : 0) - 1.0 / period;
    }
}
