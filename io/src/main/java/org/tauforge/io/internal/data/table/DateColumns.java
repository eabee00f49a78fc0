package org.tauforge.io.internal.data.table;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.PartOfYear;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.settings.Keys;

/** Finds the column that dates a table's rows, by its values. A header only settles what the values leave open. */
final class DateColumns {
    private static final Set<String> DATE_WORDS = Set.of(
            "year yil yillar yr date dates time timestamp datetime period timeperiod observationdate tarih donem zaman"
                    .split(" "));
    private static final Set<String> COUNTERS = Set.of("t", "obs", "index", "no", "#", "row", "sira", "gozlem");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    /** A column that repeats no more dates than this says when the data were published, and does not date the rows. */
    private static final int MOST_STAMPS = 4;

    /** How well a column shows that it holds the dates, from best to worst. */
    private enum Evidence {
        /** Its values step as dates do, or are all different dates. */
        DATES,
        /** Plain numbers that step as years or days do, as the codes of a panel's units also may. */
        STEPPING,
        /** Its header says so, or it holds dates at no steady step. */
        CLAIMED,
        /** It counts the rows. */
        COUNTER,
        NONE
    }

    private record Candidate(SplitDates.Joined joined, Evidence evidence) {}

    private DateColumns() {}

    static boolean isDateWord(String name) {
        return DATE_WORDS.contains(Words.fold(name));
    }

    /** Returns the dates. Of several, it takes the first that is about as fine as any: months, say, and not their years. */
    static Optional<SplitDates.Joined> find(List<Column> columns, Consumer<String> notices) {
        List<Column> filled =
                columns.stream().filter(column -> !column.isEmpty()).toList();
        if (filled.size() < 2) {
            return Optional.empty();
        }
        List<Candidate> candidates =
                filled.stream().map(column -> candidate(column, filled)).toList();
        Evidence best = candidates.stream()
                .map(Candidate::evidence)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (best == Evidence.NONE) {
            return Optional.of(filled.get(0))
                    .filter(column -> !column.isNumeric() && column.isMostlyDistinct())
                    .map(SplitDates.Joined::of);
        }
        List<SplitDates.Joined> equals = candidates.stream()
                .filter(candidate -> candidate.evidence() == best)
                .map(Candidate::joined)
                .toList();
        if (best == Evidence.COUNTER) {
            return Optional.of(
                    counter(equals.stream().map(SplitDates.Joined::dates).toList(), notices));
        }
        if (best == Evidence.STEPPING
                && equals.stream().noneMatch(joined -> joined.dates().isMostlyDistinct())) {
            // A panel's units come before its dates.
            return Optional.of(equals.get(equals.size() - 1));
        }
        long finest = equals.stream()
                .mapToLong(joined -> joined.dates().distinct())
                .max()
                .orElseThrow();
        Optional<SplitDates.Joined> found = equals.stream()
                .filter(joined -> joined.dates().distinct() > 0.6 * finest)
                .findFirst();
        found.ifPresent(joined -> joined.guessed()
                .ifPresent(part -> notices.accept(Names.quote(part.name())
                        + " is read as the part of the year in "
                        + Names.quote(joined.dates().name())
                        + "; if it numbers a panel's units, add " + Keys.UNIT_COLUMN + " " + (part.position() + 1))));
        return found;
    }

    /** Completes a column that may hold dates with the columns that hold the rest of them. */
    static SplitDates.Joined completed(Column column, DateReading reading, List<Column> columns) {
        if (!reading.isCalendar()) {
            return SplitDates.Joined.of(column);
        }
        List<Column> others = columns.stream()
                .filter(other -> other.position() != column.position())
                .toList();
        // Data can have values such as 1995 too. Years step evenly, are named so, or repeat a few values in long runs.
        boolean years = reading.sample().get(0).months() == 12
                && (isDateWord(column.name())
                        || reading.runs()
                        || reading.sample().size() <= MOST_STAMPS);
        return years ? SplitDates.withinYears(column, others) : SplitDates.withTimes(column, others);
    }

    /** Says whether a column says again what the dates say, or numbers the rows, and so is not data. */
    static boolean isLabel(Column column) {
        DateReading reading = DateReading.of(column.fields());
        return (reading.runs() && (reading.cadence().share() == 1 || isDateWord(column.name()) || isCounter(column)))
                || (column.count(field -> !field.isAbsent()
                                        && !DIGITS.matcher(field.text()).matches())
                                == 0
                        && (SplitDates.namesPart(column.name())
                                || (isDateWord(column.name()) && reading.isCalendar())));
    }

    /** Refuses tables set side by side, each with its own dates, unless those agree. */
    static void requireOneTimeline(Column labels, List<Column> columns) {
        IntSummaryStatistics numeric = columns.stream()
                .skip(labels.position() + 1L)
                .filter(Column::isNumeric)
                .mapToInt(Column::position)
                .summaryStatistics();
        for (Column other : columns) {
            boolean between = numeric.getMin() < other.position() && other.position() < numeric.getMax();
            boolean alike = between
                    && (labels.isWrittenDates()
                            ? other.isWrittenDates()
                            : DateReading.of(other.fields()).runs()
                                    && DateReading.of(other.fields()).notation()
                                            == DateReading.of(labels.fields()).notation());
            if (alike && other.isMostlyDistinct()) {
                requireSame(labels, other);
            }
        }
    }

    /** Labels that cannot be read cannot be sorted, but the numbers in them still show rows that run backwards. */
    static void requireNotBackwards(Column column) {
        List<List<Integer>> numbers = column.fields().stream()
                .filter(field -> !field.isAbsent())
                .map(field -> numbersIn(field.text()))
                .toList();
        boolean backwards = numbers.stream().noneMatch(List::isEmpty)
                && (falls(numbers.stream().map(each -> each.get(0)).toList())
                        || falls(numbers.stream()
                                .map(each -> each.get(each.size() - 1))
                                .toList()));
        if (backwards) {
            throw column.get(0)
                    .error(
                            column.name(),
                            "the labels seem to run newest first, but are not dates that can be read; put the oldest row"
                                    + " first, or write dates such as 2006, 2006Q3 or 2006-08; " + Keys.DATE_COLUMN
                                    + " none takes the"
                                    + " rows as they stand");
        }
    }

    private static List<Integer> numbersIn(String label) {
        return PartOfYear.of(label)
                .map(part -> List.of(part.number()))
                .orElseGet(() -> DIGITS.matcher(label)
                        .results()
                        .map(digits -> Integer.parseInt(digits.group()))
                        .toList());
    }

    /** Says whether numbers mostly fall. In dates that run backwards, a month or a day still rises at each change of year or month. */
    private static boolean falls(List<Integer> numbers) {
        long down = IntStream.range(1, numbers.size())
                .filter(at -> numbers.get(at) < numbers.get(at - 1))
                .count();
        long up = IntStream.range(1, numbers.size())
                .filter(at -> numbers.get(at) > numbers.get(at - 1))
                .count();
        return down > 1 && down > 2.5 * up;
    }

    private static Candidate candidate(Column column, List<Column> columns) {
        DateReading reading = DateReading.of(column.fields());
        boolean claimed = isDateWord(column.name()) || SplitDates.namesPart(column.name());
        boolean written = column.isWrittenDates();
        SplitDates.Joined joined = completed(column, reading, columns);
        Column dates = joined.dates();
        if (joined.parts().size() > 1) {
            return new Candidate(joined, Evidence.DATES);
        }
        if ((!reading.isReadable() && !claimed && !written) || column.distinct() < 2) {
            return new Candidate(joined, Evidence.NONE);
        }
        if (!reading.isCalendar()
                || !(claimed || written || reading.runs() || isCompact(reading) || isShuffledYears(reading))) {
            boolean counts = reading.runs() && column.isNumeric();
            return new Candidate(
                    joined, claimed || written ? Evidence.CLAIMED : counts ? Evidence.COUNTER : Evidence.NONE);
        }
        boolean stamps = !dates.isMostlyDistinct()
                && (dates.distinct() <= MOST_STAMPS
                        || !Cadence.ofSorted(reading.sample()).isSteady());
        boolean plain = !claimed
                && !written
                && (reading.notation() == DateNotation.SERIAL
                        || reading.sample().get(0).months() == 12);
        return new Candidate(joined, stamps ? Evidence.CLAIMED : plain ? Evidence.STEPPING : Evidence.DATES);
    }

    /** A column in which every number reads as a date such as 20060831 holds dates, even if they keep no step. */
    private static boolean isCompact(DateReading reading) {
        return reading.notation() == DateNotation.USUAL
                && reading.readShare() == 1
                && reading.sample().stream().allMatch(period -> period.months() < 12);
    }

    private static boolean isShuffledYears(DateReading reading) {
        return reading.readShare() == 1
                && Set.copyOf(reading.sample()).size() == reading.sample().size()
                && Cadence.ofSorted(reading.sample()).equals(new Cadence(Cadence.YEAR, 1));
    }

    /** Of columns that count, the last is likeliest to be time: row numbers and a panel's units come before it. */
    private static SplitDates.Joined counter(List<Column> counters, Consumer<String> notices) {
        Column column = counters.stream()
                .max(Comparator.comparing((Column each) -> !LongPanel.namesUnits(each))
                        .thenComparing(each -> each.isNamed(COUNTERS) && !each.isMostlyDistinct())
                        .thenComparing(
                                each -> DateReading.of(each.fields()).cadence().step() < 0)
                        .thenComparing(Column::position))
                .orElseThrow();
        if (!column.isNamed(COUNTERS)) {
            notices.accept(Names.quote(column.name()) + " counts the rows, and is read as their dates; "
                    + Keys.DATE_COLUMN + " none makes it data");
        }
        return SplitDates.Joined.of(column);
    }

    private static boolean isCounter(Column column) {
        return column.isNamed(COUNTERS)
                || column.name().equals("column1")
                || column.name().startsWith("Unnamed:");
    }

    private static void requireSame(Column labels, Column other) {
        for (int row = 0; row < labels.fields().size(); row++) {
            Field first = labels.get(row);
            Field second = other.get(row);
            if (!second.isAbsent() && !second.text().equals(first.text())) {
                throw second.error(
                        other.name(),
                        Names.quote(second.text()) + " is not the row's first date, " + Names.quote(first.text())
                                + "; name the dates that count with " + Keys.DATE_COLUMN + ", and their series with "
                                + Keys.COLUMN);
            }
        }
    }
}
