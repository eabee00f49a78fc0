package org.tauforge.internal.table;

import java.util.Locale;
import org.tauforge.internal.numerics.Numbers;

/**
 * One place in a table: a number, text, or nothing.
 *
 * @param text shown if there is no number
 * @param value NaN if there is no number
 * @param se NaN unless the number was simulated
 * @param mark a footnote sign after the number; may be empty
 * @param bold whether it stands out, as the best test does
 */
public record Entry(String text, double value, double se, int decimals, String mark, boolean bold) {
    public static final Entry EMPTY = text("");

    private static final double TOO_LONG_TO_WRITE_OUT = 1e15;

    public static Entry text(String text) {
        return new Entry(text, Double.NaN, Double.NaN, 0, "", false);
    }

    public static Entry number(double value, int decimals) {
        return simulated(value, Double.NaN, decimals);
    }

    public static Entry simulated(double value, double se, int decimals) {
        return Double.isFinite(value) ? new Entry("", value, se, decimals, "", false) : text("n/a");
    }

    /** Returns the decimals that show the first digit of a standard error, or its first two if it starts below 1.5. */
    public static int decimalsFor(double se) {
        return se > 0 && Double.isFinite(se)
                ? (int) Math.max(0, Math.min(12, Math.ceil(-StrictMath.log10(se / 1.5))))
                : 3;
    }

    /** Shows four decimals, or more for three significant digits, however small the units of the data. */
    public static Entry significant(double value) {
        double magnitude = value == 0 || !Double.isFinite(value) ? 0 : StrictMath.log10(Math.abs(value));
        return number(value, Math.max(4, 2 - (int) Math.floor(magnitude)));
    }

    /** Returns an asymptotic p-value, which is never shown as zero. */
    public static Entry pValue(double p) {
        return p < 1e-4 ? text("<0.0001") : number(p, 4);
    }

    public Entry withDecimals(int places) {
        return new Entry(text, value, se, places, mark, bold);
    }

    public Entry withMark(String sign) {
        return new Entry(text, value, se, decimals, sign, bold);
    }

    /** Returns it without its standard error, which a journal gives in a note. */
    Entry forJournal(boolean stressed) {
        return new Entry(text, value, Double.NaN, decimals, mark, stressed);
    }

    public boolean hasNumber() {
        return !Double.isNaN(value);
    }

    public boolean hasError() {
        return hasNumber() && !Double.isNaN(se);
    }

    /** Returns the number or text, without the mark. */
    public String shown() {
        return hasNumber() ? written(value, decimals) : text;
    }

    /** Returns the standard error in parentheses, or the empty string. */
    public String shownError() {
        return hasError() ? "(" + written(se, errorDecimals()) + ")" : "";
    }

    /** Returns the number's decimals, or more if its standard error would round to zero, or none if it is zero. */
    public int errorDecimals() {
        int enough = Math.max(decimals, decimalsFor(1.5 * se));
        return roundsToZero(decimals) ? (roundsToZero(enough) ? 0 : enough) : decimals;
    }

    private boolean roundsToZero(int places) {
        return se <= 0.5 / StrictMath.pow(10, places);
    }

    private static String written(double number, int decimals) {
        return Math.abs(number) >= TOO_LONG_TO_WRITE_OUT
                ? String.format(Locale.ROOT, "%.3e", number)
                : Numbers.fixed(number, decimals);
    }
}
