package org.tauforge.internal.search.dates;

import java.util.List;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.SampleTooShortException;

/** The dates that a break may take, from the first to the last; and the options that set them. */
public record Dates(int first, int last) {
    /** The fewest observations in a regime. */
    public static final int SHORTEST_REGIME = 2;

    public static final Option<Integer> BREAK = Option.whole(
                    "break", "a known break: the last observation of the old regime", null, 1, Dimensions.MAX_LENGTH)
            .withRole(Option.Role.DATE);

    public static final Option<Double> LAMBDA =
            Option.number("lambda", "a known break as a share of T: break = floor(lambda T)", null, 0, 1);

    public static final Option<Integer> BREAK2 = Option.whole(
                    "break2", "the later of two known breaks", null, 1, Dimensions.MAX_LENGTH)
            .withRole(Option.Role.DATE);

    public static final Option<Double> LAMBDA2 =
            Option.number("lambda2", "the later of two known breaks, as a share of T", null, 0, 1);

    /** Returns the option that trims a search, which known dates leave idle. */
    public static Option<Double> trim(String byDefault) {
        return Options.TRIM
                .withDefault(byDefault)
                .needs(
                        "the breaks are searched for",
                        options -> options.find(BREAK).isEmpty()
                                && options.find(LAMBDA).isEmpty());
    }

    /** Returns floor(trim T) + 1..T - floor(trim T), less the dates that leave a regime too short. */
    public static Dates trimmed(double trim, int length) {
        int cut = share(trim, length);
        Dates dates = new Dates(Math.max(SHORTEST_REGIME, cut + 1), length - Math.max(SHORTEST_REGIME, cut));
        if (dates.first > dates.last) {
            throw new SampleTooShortException("trimming leaves no break date");
        }
        return dates;
    }

    /** Returns floor(fraction T), taking 0.29 of 100 as 29 although the product of the doubles falls just short. */
    public static int share(double fraction, int length) {
        return (int) (fraction * length + 1e-9);
    }

    /** Reads a known date, which is mid-sample unless set, with room for so many observations on either side. */
    public static int known(Options options, int length, int before, int after) {
        return known(options, BREAK, LAMBDA, length, before, after);
    }

    /** Reads the known dates of a test that otherwise searches: all its breaks, or none. */
    static List<Integer> allKnown(Options options, int breaks, int length) {
        boolean first = options.find(BREAK).isPresent() || options.find(LAMBDA).isPresent();
        boolean second =
                options.find(BREAK2).isPresent() || options.find(LAMBDA2).isPresent();
        if (!first && !second) {
            return List.of();
        }
        if (!first || second != (breaks == 2)) {
            throw new InvalidInputException(
                    breaks == 2
                            ? "two known breaks need break (or lambda), and also break2 (or lambda2)"
                            : "one known break is break (or lambda); break2 and lambda2 need breaks=2");
        }
        int date = known(options, length, SHORTEST_REGIME, SHORTEST_REGIME);
        if (!second) {
            return List.of(date);
        }
        int later = known(options, BREAK2, LAMBDA2, length, SHORTEST_REGIME, SHORTEST_REGIME);
        if (later < date + SHORTEST_REGIME) {
            throw new InvalidInputException("the second break, at " + later + ", must come at least " + SHORTEST_REGIME
                    + " observations after the first, at " + date);
        }
        return List.of(date, later);
    }

    private static int known(
            Options options, Option<Integer> index, Option<Double> fraction, int length, int before, int after) {
        Optional<Integer> given = options.find(index);
        if (given.isPresent() && options.find(fraction).isPresent()) {
            throw new InvalidInputException("set " + index.name() + " or " + fraction.name() + ", not both");
        }
        int date = given.orElseGet(() -> share(options.find(fraction).orElse(0.5), length));
        if (date < before) {
            String cause = "a break at " + date + " is too early: the old regime needs " + before + " observations";
            throw given.isPresent() ? new InvalidInputException(cause) : new SampleTooShortException(cause);
        }
        if (date > length - after) {
            throw new SampleTooShortException(
                    "a break at " + date + " is too late: the new regime needs " + after + " observations");
        }
        return date;
    }

    static Dates only(int date) {
        return new Dates(date, date);
    }
}
