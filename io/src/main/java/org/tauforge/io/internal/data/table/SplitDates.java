package org.tauforge.io.internal.data.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.PartOfYear;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.notation.Words;

/** Joins dates that are spread over several columns: a year, a part of it and a day, or a day and a time. */
final class SplitDates {
    private static final Map<String, Integer> PARTS_NAMED =
            Map.of("month", 12, "ay", 12, "aylar", 12, "quarter", 4, "qtr", 4, "ceyrek", 4, "week", 53, "hafta", 53);
    private static final Set<String> DAYS = Set.of("day", "gun");
    private static final Map<Integer, Integer> PARTS_UP_TO = Map.of(2, 2, 4, 4, 12, 12, 13, 12, 52, 53, 53, 53);
    private static final Pattern SMALL = Pattern.compile("(\\d\\d?)(?:\\.0)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?( ?[AaPp][Mm])?");

    /** A file may list its years newest first and their halves oldest first. Only half of its steps are then alike. */
    private static final double HALF_STEADY = 0.45;

    /**
     * A column of dates, and the columns that it was made from.
     *
     * @param guessed a column of small numbers that is taken for parts of the year by its values alone
     */
    record Joined(Column dates, List<Column> parts, Optional<Column> guessed) {
        static Joined of(Column dates) {
            return new Joined(dates, List.of(dates), Optional.empty());
        }

        /** Makes the dates finer with one more column. {@code finer} joins a date to that column's cell. */
        private Joined with(Column part, BinaryOperator<Field> finer) {
            List<Field> joined = IntStream.range(0, part.fields().size())
                    .mapToObj(row -> finer.apply(dates.get(row), part.get(row)))
                    .toList();
            return new Joined(
                    dates.with(joined),
                    Stream.concat(parts.stream(), Stream.of(part)).toList(),
                    guessed);
        }
    }

    private SplitDates() {}

    static boolean namesPart(String name) {
        return PARTS_NAMED.containsKey(Words.fold(name)) || DAYS.contains(Words.fold(name));
    }

    /** Joins years to the other column that dates the most rows within them, if any does. A year holds until the next is given. */
    static Joined withinYears(Column years, List<Column> others) {
        List<Field> filled = new ArrayList<>();
        for (Field field : years.fields()) {
            boolean carried = field.isBlank() && !filled.isEmpty();
            filled.add(carried ? filled.get(filled.size() - 1).at(field.row(), field.column()) : field);
        }
        return others.stream()
                .flatMap(part -> join(years.with(filled), part).stream())
                .max(Comparator.comparing((Joined joined) -> joined.guessed().isEmpty())
                        .thenComparingLong(joined -> joined.dates().distinct()))
                .map(months -> withDays(months, others))
                .or(() -> fewMonths(years.with(filled), others))
                .orElseGet(() -> Joined.of(years));
    }

    /** Daily data over a few months never reach month 12, so a column counts as their months only if a column of days fits it. */
    private static Optional<Joined> fewMonths(Column years, List<Column> others) {
        return others.stream()
                .filter(months -> largestSmall(months) > 0 && largestSmall(months) <= 12)
                .map(months -> Joined.of(years).with(months, (year, month) -> partOf(year, month, 12)))
                .map(months -> withDays(months, others))
                .filter(days -> days.parts().size() > 2)
                .findFirst();
    }

    static Joined withTimes(Column days, List<Column> others) {
        return others.stream()
                .filter(times -> times.position() == days.position() + 1)
                .filter(times -> times.fields().stream().map(Field::text).allMatch(TIME_OF_DAY.asMatchPredicate()))
                .findFirst()
                // The two are joined as text, since the order of the day and the month is not yet settled.
                .map(times -> Joined.of(days).with(times, (day, time) -> day.saying(day.bare() + " " + time.bare())))
                .orElseGet(() -> Joined.of(days));
    }

    private static Optional<Joined> join(Column years, Column part) {
        int largest = largestSmall(part);
        Integer named = PARTS_NAMED.get(Words.fold(part.name()));
        boolean spelled = largest == 0
                && 2 * part.count(field -> PartOfYear.of(field.bare()).isPresent())
                        > part.fields().size();
        Integer perYear = named != null ? named : PARTS_UP_TO.get(largest);
        if (!spelled && perYear == null) {
            return Optional.empty();
        }
        boolean sure = spelled || named != null || DateColumns.isDateWord(part.name());
        Joined joined = new Joined(years, List.of(years), sure ? Optional.empty() : Optional.of(part))
                .with(part, (year, within) -> partOf(year, within, perYear == null ? 12 : perYear));
        Cadence cadence = DateReading.of(joined.dates().fields()).cadence();
        boolean likely = !LongPanel.namesUnits(part)
                && cadence.length() < Cadence.YEAR
                && cadence.share() >= HALF_STEADY
                && !years.isMostlyDistinct();
        return sure || likely ? Optional.of(joined) : Optional.empty();
    }

    private static Field partOf(Field year, Field within, int perYear) {
        int number = small(within);
        if (number < 0) {
            String label = year.bare() + "-" + within.bare();
            return PartOfYear.of(within.bare())
                    .map(part -> part.in(year, label))
                    .orElseGet(() -> year.saying(label));
        }
        return perYear == 12 && number == 13
                ? year.saying(year.bare() + "-M13")
                : new PartOfYear(number, perYear).in(year);
    }

    private static Joined withDays(Joined months, List<Column> others) {
        for (Column days : others) {
            if (!months.parts().contains(days) && (days.isNamed(DAYS) || largestSmall(days) >= 28)) {
                Joined joined = months.with(days, SplitDates::dayOf);
                DateReading reading = DateReading.of(joined.dates().fields());
                boolean daily = reading.runs() && reading.cadence().length() < Cadence.MONTH;
                if (days.isNamed(DAYS) || (daily && !LongPanel.namesUnits(days))) {
                    return joined;
                }
            }
        }
        return months;
    }

    private static Field dayOf(Field month, Field day) {
        String label = month.bare() + "-" + day.bare();
        return month.date()
                .filter(period -> period.months() == 1)
                .map(period -> YearMonth.from(period.start()))
                .filter(within -> within.isValidDay(small(day)))
                .map(within -> month.dating(label, Period.days(within.atDay(small(day)), 1)))
                .orElseGet(() -> month.saying(label));
    }

    /** Returns the largest value of a column of whole numbers below 100, and 0 for any other column. */
    private static int largestSmall(Column column) {
        boolean allSmall = column.fields().stream().allMatch(field -> small(field) >= 0);
        return allSmall
                ? column.fields().stream().mapToInt(SplitDates::small).max().orElse(0)
                : 0;
    }

    /** Returns a whole number below 100, or -1 for any other cell. */
    private static int small(Field field) {
        Matcher small = SMALL.matcher(field.bare());
        return small.matches() ? Integer.parseInt(small.group(1)) : -1;
    }
}
