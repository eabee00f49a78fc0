package org.tauforge.io.internal.data.notation;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A month, quarter or half that is named without its year, as Aug, M08, Q3 and III are.
 *
 * @param number which part it is, from 1
 * @param perYear how many such parts a year has
 */
public record PartOfYear(int number, int perYear) {
    private static final Pattern AVERAGE =
            Pattern.compile("(?i)(?:\\d{4}\\W?)?(?:m13|q0?5|s0?3|a01|an|annual.*|avg\\.?|average|year|total)");

    public static Optional<PartOfYear> of(String text) {
        return Optional.of(text)
                .filter(Words::hasLetter)
                .flatMap(word -> DateNotation.USUAL.parse("2000 " + word))
                .filter(period -> period.months() > 0
                        && period.months() < 12
                        && period.start().getYear() == 2000)
                .map(period -> new PartOfYear(
                        (period.start().getMonthValue() - 1) / (int) period.months() + 1, 12 / (int) period.months()));
    }

    /** Says whether a label, with or without its year, stands for the average of the parts, as M13 and Q05 do. */
    public static boolean isAverage(String label) {
        return AVERAGE.matcher(label).matches();
    }

    /** Returns the date of this part in a year, with a label such as 2006-08 or 2006Q3. */
    public Field in(Field year) {
        String mark = switch (perYear) {
            case 12 -> number < 10 ? "-0" : "-";
            case 4 -> "Q";
            case 2 -> "H";
            default -> "-W";
        };
        return in(year, year.bare() + mark + number);
    }

    /** Returns that date under another label. If there is no such date, the label stays as text, to be skipped or refused. */
    public Field in(Field year, String label) {
        if (!DateNotation.isYear(year.bare()) || number < 1 || number > perYear) {
            return year.saying(label);
        }
        int whole = Integer.parseInt(year.bare());
        return year.dating(
                label, perYear > 12 ? Period.week(whole, number) : Period.months(whole, number, 12 / perYear));
    }
}
