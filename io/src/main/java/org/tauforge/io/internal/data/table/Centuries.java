package org.tauforge.io.internal.data.table;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.notation.WrittenDate;

/**
 * Gives two-digit years their centuries. Alone, such a year is read as 1940 to 2039. In a run of dates the order of the rows says
 * more: the 39 before 40 is 1939. The latest date of each run keeps the reading that it has alone.
 */
final class Centuries {
    private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
    private static final long CENTURY = 100 * Cadence.YEAR;
    private static final long LONGEST_STEP = Cadence.YEAR + Cadence.MONTH;

    /** A run of dates may skip this long, as over a war, to a date that it has not had. */
    private static final long LONGEST_GAP = 10 * Cadence.YEAR + Cadence.MONTH;

    private Centuries() {}

    static boolean hasFullYear(String label) {
        return FULL_YEAR.matcher(label).find();
    }

    /** Reads counts as years if they step by one from 99 to 0, or back. A panel that counts each unit's rows so has a number twice. */
    static Optional<List<Period>> yearsOf(List<Period> counts) {
        int[] years = counts.stream().mapToInt(count -> count.start().getYear()).toArray();
        Set<Integer> steps = IntStream.range(1, years.length)
                .mapToObj(row -> years[row] - years[row - 1])
                .collect(Collectors.toSet());
        boolean wraps = steps.equals(Set.of(1, -99)) || steps.equals(Set.of(-1, 99));
        return wraps
                        && IntStream.of(years)
                                        .filter(year -> year >= 0 && year < 100)
                                        .distinct()
                                        .count()
                                == years.length
                ? Optional.of(IntStream.of(years)
                        .map(WrittenDate::fullYear)
                        .mapToObj(Period::year)
                        .toList())
                : Optional.empty();
    }

    /** Returns the periods of some labels, in the file's order, given what each label stands for alone. */
    static List<Period> settle(Column labels, List<Period> alone, Consumer<String> notices) {
        if (labels.count(field -> hasFullYear(field.bare())) > 0) {
            return alone;
        }
        List<Period> settled = new ArrayList<>();
        while (settled.size() < alone.size()) {
            settled.addAll(firstRun(alone.subList(settled.size(), alone.size())));
        }
        if (!settled.equals(alone)) {
            IntSummaryStatistics years = settled.stream()
                    .mapToInt(period -> period.start().getYear())
                    .summaryStatistics();
            notices.accept("the two-digit years are read as " + years.getMin() + " to " + years.getMax()
                    + ", which keeps the rows in their order");
        }
        return settled;
    }

    /** Settles the dates up to the first long step, such as that to a panel's next unit. */
    private static List<Period> firstRun(List<Period> alone) {
        List<Long> centuries = new ArrayList<>(List.of(0L));
        Set<Period> seen = new HashSet<>(alone.subList(0, 1));
        for (int row = 1; row < alone.size(); row++) {
            long step = ChronoUnit.SECONDS.between(
                    alone.get(row - 1).start(), alone.get(row).start());
            long crossed = Math.round((double) step / CENTURY);
            if (Math.abs(step - crossed * CENTURY) > (seen.add(alone.get(row)) ? LONGEST_GAP : LONGEST_STEP)) {
                break;
            }
            centuries.add(centuries.get(row - 1) - crossed);
        }
        long latest = Collections.max(centuries);
        return IntStream.range(0, centuries.size())
                .mapToObj(row -> alone.get(row).plusYears(100 * (centuries.get(row) - latest)))
                .toList();
    }
}
