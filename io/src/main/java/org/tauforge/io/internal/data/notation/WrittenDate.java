package org.tauforge.io.internal.data.notation;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date that is written in parts, such as 2006Q3, 31.08.2006 or "Aug 31, 2006 9:30 am", by the shape of its parts. */
public final class WrittenDate {
    private static final int FIRST_SHORT_YEAR = 1940;
    private static final int MOST_PARTS = 3;
    private static final Pattern ASIDES = Pattern.compile(
            "^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun),? | \\[yr\\d{4}\\w*]$");
    private static final Pattern TIMED = Pattern.compile(
            "(.{6,}?)[t ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(\\.\\d{1,9})?)? ?([ap]m)? ?(z|utc|[+-]\\d\\d:?\\d\\d)?");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,4}+(?!\\d)|[\\p{L}\\p{M}]+|[^-–/.,:'_°() ]");

    private final StringBuilder shape = new StringBuilder();
    private final int[] value = new int[MOST_PARTS];

    private WrittenDate() {}

    static Optional<Period> parse(String label, DateNotation notation) {
        String text = ASIDES.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher timed = TIMED.matcher(text);
        return text.indexOf(':') > 0 && timed.matches()
                ? new WrittenDate().read(timed.group(1), notation).map(day -> at(day, timed))
                : new WrittenDate().read(text, notation);
    }

    public static int fullYear(int year) {
        return year >= 100 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    /** In a shape Y is four digits, n fewer, M a month's name, P the mark of a part of a year, R a Roman numeral. */
    private Optional<Period> read(String label, DateNotation notation) {
        for (Matcher token = TOKEN.matcher(label); token.find(); ) {
            if (!add(token.group())) {
                return Optional.empty();
            }
        }
        int a = value[0];
        int b = value[1];
        int c = value[2];
        boolean monthFirst = notation == DateNotation.MONTH_FIRST;
        boolean yearFirst = notation == DateNotation.YEAR_FIRST;
        return Optional.ofNullable(
                switch (shape.toString()) {
                    case "Y" -> DateNotation.isYear(Integer.toString(a)) ? Period.year(a) : null;
                    case "Yn" -> part(a, b, notation == DateNotation.QUARTERS ? 3 : 1);
                    case "YM" -> part(a, b, 1);
                    case "nY" -> part(b, a, notation == DateNotation.QUARTERS ? 3 : 1);
                    case "MY" -> part(b, a, 1);
                    case "Mn" -> part(fullYear(b), a, 1);
                    case "nM" -> yearFirst ? part(fullYear(a), b, 1) : null;
                    case "YR" -> part(a, b, 3);
                    case "RY" -> part(b, a, 3);
                    case "YPn", "YPR" -> part(a, c, b);
                    case "YnP", "YRP" -> part(a, b, c);
                    case "PnY", "Pnn" -> part(fullYear(c), b, a);
                    case "nPY", "RPY" -> part(c, a, b);
                    case "nPn" -> yearFirst ? part(fullYear(a), c, b) : part(fullYear(c), a, b);
                    case "YWn" -> c < 1 || c > 53 ? null : Period.week(a, c);
                    case "Ynn", "YMn" -> day(a, b, c);
                    case "nMY", "nMn" -> day(fullYear(c), b, a);
                    case "MnY", "Mnn" -> day(fullYear(c), a, b);
                    case "nnY", "nnn" -> day(fullYear(c), monthFirst ? a : b, monthFirst ? b : a);
                    default -> null;
                });
    }

    /** Adds a token to the shape, and says whether it can be part of a date. */
    private boolean add(String token) {
        if (token.charAt(0) >= '0' && token.charAt(0) <= '9') {
            return token.length() != 3 && add(token.length() == 4 ? 'Y' : 'n', Integer.parseInt(token));
        }
        String word = Words.fold(token);
        return (!shape.isEmpty() && CalendarWords.isFiller(word))
                || addKnown('P', CalendarWords.monthsInPart(word))
                || addKnown('M', CalendarWords.month(word))
                || addKnown('R', CalendarWords.roman(word))
                || (word.equals("w") && add('W', 0));
    }

    private boolean addKnown(char letter, int number) {
        return number > 0 && add(letter, number);
    }

    private boolean add(char letter, int number) {
        if (shape.length() == MOST_PARTS) {
            return false;
        }
        value[shape.length()] = number;
        shape.append(letter);
        return true;
    }

    private static @Nullable Period part(int year, int part, int monthsEach) {
        return part >= 1 && part * monthsEach <= 12 ? Period.months(year, part, monthsEach) : null;
    }

    private static @Nullable Period day(int year, int month, int day) {
        return month > 12 ? null : Period.days(LocalDate.of(year, month, day), 1);
    }

    private static Period at(Period day, Matcher timed) {
        int hour = Integer.parseInt(timed.group(2));
        if (timed.group(6) != null) {
            hour = hour % 12 + (timed.group(6).equals("pm") ? 12 : 0);
        }
        LocalTime time = LocalTime.of(
                hour,
                Integer.parseInt(timed.group(3)),
                Integer.parseInt(Objects.requireNonNullElse(timed.group(4), "0")),
                (int) Math.round(1e9 * Double.parseDouble(Objects.requireNonNullElse(timed.group(5), "0"))));
        String zone = Objects.requireNonNullElse(timed.group(7), "z");
        int offset =
                Character.isLetter(zone.charAt(0)) ? 0 : ZoneOffset.of(zone).getTotalSeconds();
        return Period.instant(day.start().with(time).minusSeconds(offset));
    }
}
