package org.tauforge.io.internal.data.notation;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ways to read a date label. One label seldom shows which is meant, so {@link DateReading} tries each on a whole column.
 * Where several do equally well the earliest here is taken.
 */
public enum DateNotation {
    /** 1990-91, 1990/1991 and FY90/91, each as the year in which it begins. */
    FISCAL,
    /** 2006, 200608, 20060831, and all that is written in parts, with the day before the month. */
    USUAL,
    /** The same, with 01/02/2006 in January. */
    MONTH_FIRST,
    /** 2006:3, 20063 and 200603 as quarters. */
    QUARTERS,
    /** 200635 as a week. */
    WEEKS,
    /** 1901.01 to 1901.12, where a spreadsheet has shortened October to 1901.1. */
    HUNDREDTHS,
    /** 90Q1, and the 14-Jan that Excel makes of January 2014. */
    YEAR_FIRST,
    /** A date with the letters that R or Stata put before a name that would begin with a digit: X1995, yr1995. */
    PREFIXED,
    /** 2006.75, for the start or the middle of a quarter. */
    QUARTER_FRACTION,
    /** 2006.917, for the start or the middle of a month. */
    MONTH_FRACTION,
    /** A spreadsheet's count of days. */
    SERIAL,
    /** Unix time, in seconds or in thousandths, millionths or billionths of them. */
    EPOCH,
    /** Any whole number, or a year with any fraction, which gives the rows an order and no more. */
    COUNT;

    private static final int LONGEST = 40;
    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);
    private static final double ROUNDING = 0.07;
    private static final String YEARS = "((?:1[5-9]|2[01])\\d\\d)";
    private static final Pattern YEAR = Pattern.compile(YEARS);
    private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,19})(?:[.,]0+)?");
    private static final Pattern COMPACT = Pattern.compile("((?:1[89]|20)\\d\\d)(\\d\\d?)(\\d\\d)?");
    private static final Pattern FRACTION = Pattern.compile(YEARS + "(?:[.,](\\d+))?");
    private static final Pattern TWO_YEARS = Pattern.compile("(?i)(?:FY ?)?(\\d\\d|\\d{4}) ?[-–/] ?(\\d\\d|\\d{4})");
    private static final Pattern PREFIX = Pattern.compile("(?i)(?:(?:fy|cy|year) |[\\p{L}_]+\\.?)(" + YEARS + ".*)");

    /** Says whether a text that is no number is a date whatever its column holds. */
    static boolean isDate(String text) {
        return Stream.of(USUAL, MONTH_FIRST, FISCAL, YEAR_FIRST)
                .anyMatch(notation -> notation.parse(text).isPresent());
    }

    public static boolean isYear(String text) {
        return YEAR.matcher(text).matches();
    }

    /** Reads a date that a user typed: as the file writes its own, or in the usual way, which 2006 and 200608 always are. */
    public Optional<Period> parseTyped(String date) {
        Optional<Period> usual = USUAL.parse(date);
        return usual.isPresent() && WHOLE.matcher(date).matches() && this != WEEKS
                ? usual
                : parse(date).or(() -> usual);
    }

    public Optional<Period> parse(Field label) {
        return label.date().or(() -> parse(label.bare()));
    }

    public Optional<Period> parse(String label) {
        try {
            return label.length() > LONGEST ? Optional.empty() : read(label);
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private Optional<Period> read(String label) {
        Optional<String> whole = match(WHOLE, label).map(digits -> digits.group(1));
        if (this != EPOCH && whole.filter(DateNotation::isYear).isPresent() && !isFraction()) {
            return whole.map(year -> Period.year(Integer.parseInt(year)));
        }
        return switch (this) {
            case FISCAL -> match(TWO_YEARS, label).flatMap(DateNotation::fiscal);
            case USUAL, QUARTERS -> whole.isPresent() ? compact(whole.get()) : WrittenDate.parse(label, this);
            case MONTH_FIRST, YEAR_FIRST -> whole.isPresent() ? Optional.empty() : WrittenDate.parse(label, this);
            case WEEKS -> whole.flatMap(this::compact);
            case HUNDREDTHS ->
                match(FRACTION, label).map(year -> Period.months(year(year), (int) Math.rint(100 * fraction(year)), 1));
            case PREFIXED -> match(PREFIX, label).flatMap(prefixed -> USUAL.parse(prefixed.group(1)));
            case QUARTER_FRACTION -> match(FRACTION, label).flatMap(year -> part(year, 3));
            case MONTH_FRACTION -> match(FRACTION, label).flatMap(year -> part(year, 1));
            case SERIAL ->
                whole.filter(digits -> digits.matches("[1-7]\\d{4}"))
                        .map(days -> Period.days(SERIAL_ORIGIN.plusDays(Long.parseLong(days)), 1));
            case EPOCH -> whole.flatMap(DateNotation::epoch);
            case COUNT ->
                whole.map(count -> Period.year(Integer.parseInt(count)))
                        .or(() -> match(FRACTION, label).map(DateNotation::moment));
        };
    }

    private boolean isFraction() {
        return this == HUNDREDTHS || this == QUARTER_FRACTION || this == MONTH_FRACTION;
    }

    private static Optional<MatchResult> match(Pattern pattern, String label) {
        Matcher matcher = pattern.matcher(label);
        return matcher.matches() ? Optional.of(matcher) : Optional.empty();
    }

    private static Optional<Period> fiscal(MatchResult years) {
        int first = WrittenDate.fullYear(year(years));
        int second = Integer.parseInt(years.group(2));
        return second == first + 1 || second == (first + 1) % 100 ? Optional.of(Period.year(first)) : Optional.empty();
    }

    private Optional<Period> compact(String digits) {
        return match(COMPACT, digits)
                .filter(parts -> digits.length() == 6 || digits.length() == (this == USUAL ? 8 : 5))
                .flatMap(parts -> WrittenDate.parse(
                        parts.group(1)
                                + (this == WEEKS ? "w" : "-")
                                + parts.group(2)
                                + (parts.group(3) == null ? "" : "-" + parts.group(3)),
                        this));
    }

    private static int year(MatchResult label) {
        return Integer.parseInt(label.group(1));
    }

    private static double fraction(MatchResult year) {
        return year.group(2) == null ? 0 : Double.parseDouble("0." + year.group(2));
    }

    private static Optional<Period> part(MatchResult year, int monthsEach) {
        double halves = 24 * fraction(year) / monthsEach;
        return Math.abs(halves - Math.rint(halves)) < 2 * ROUNDING / monthsEach
                ? Optional.of(Period.months(year(year), (int) Math.rint(halves) / 2 + 1, monthsEach))
                : Optional.empty();
    }

    private static Period moment(MatchResult year) {
        LocalDate first = LocalDate.of(year(year), 1, 1);
        return Period.instant(
                first.atStartOfDay().plusSeconds(Math.round(fraction(year) * first.lengthOfYear() * Cadence.DAY)));
    }

    /** Seconds have nine or ten digits from 1973 to 2286, and each finer unit three more. */
    private static Optional<Period> epoch(String digits) {
        if (digits.length() < 9) {
            return Optional.empty();
        }
        long perSecond = BigInteger.TEN.pow((digits.length() - 8) / 3 * 3).longValueExact();
        long ticks = Long.parseLong(digits);
        return Optional.of(Period.instant(LocalDateTime.ofEpochSecond(
                Math.floorDiv(ticks, perSecond),
                (int) (Math.floorMod(ticks, perSecond) * (1_000_000_000 / perSecond)),
                ZoneOffset.UTC)));
    }
}
