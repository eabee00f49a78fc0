package org.tauforge.io.internal.data.notation;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;

/** The stretch of time that a date label stands for, up to but not including its end. */
public record Period(LocalDateTime start, LocalDateTime end) {
    /** Returns a year. An observation's number is held as the year of that number, which orders and spaces it rightly. */
    public static Period year(int year) {
        return months(year, 1, 12);
    }

    /** Returns the {@code part}, from 1, of a year that is cut into parts of so many months. */
    public static Period months(int year, int part, int monthsEach) {
        LocalDateTime start = LocalDate.of(year, (part - 1) * monthsEach + 1, 1).atStartOfDay();
        return new Period(start, start.plusMonths(monthsEach));
    }

    public static Period days(LocalDate first, int count) {
        return new Period(first.atStartOfDay(), first.plusDays(count).atStartOfDay());
    }

    /** Returns an ISO week. */
    public static Period week(int year, int week) {
        return days(
                LocalDate.of(year, 1, 4)
                        .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, week)
                        .with(DayOfWeek.MONDAY),
                7);
    }

    public static Period instant(LocalDateTime time) {
        return new Period(time, time.plusNanos(1));
    }

    /** Returns the length in whole months, which is 0 for a week, a day or an instant. */
    public long months() {
        return ChronoUnit.MONTHS.between(start, end);
    }

    public Period plusYears(long years) {
        LocalDateTime moved = start.plusYears(years);
        return new Period(moved, months() > 0 ? end.plusYears(years) : moved.plus(Duration.between(start, end)));
    }

    public boolean overlaps(Period other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }
}
