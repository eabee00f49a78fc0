package org.tauforge.io.internal.data.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;

/**
 * One cell of a file, with the place that a refusal will name.
 *
 * @param bare the text without the status flag that may follow a number or a date, as in "12.5 p"
 * @param date what it stands for, if the reader made it from the parts of a date and so need not read its text
 */
public record Field(String text, String bare, Kind kind, Storage storage, Optional<Period> date, int row, int column) {
    private static final Set<String> MISSING = Set.of(
            ("na|n/a|n.a.|n.a|n. a.|nan|nat|nd|n.d.|n/d|null|none|#na|<na>|(na)|(d)|(s)|(x)|no data|not available|missing"
                            + "|-|--|---|–|—|.|..|...|…|:")
                    .split("\\|"));

    /** A spreadsheet's error in any language, such as #DIV/0!, #NAME? or #YOK, or one of Stata's .a to .z. */
    private static final Pattern FAILED =
            Pattern.compile("#[\\p{Lu}¡¿][\\p{Lu}/0_. ]*[!?]|#(?:N/A|N/D|NV|YOK)(?: .*)?|Err:\\d{3}|\\.[a-z]");

    /** The letters are those of statistical offices. K, M, B and T are left out where they may be magnitudes. */
    private static final Pattern FLAGGED = Pattern.compile(
            "(.*?[\\d:%])(?: ?[*†‡]{1,3}| ?[(\\[](?:\\p{L}{1,4}\\.?|\\d)[)\\]]"
                    + "| [a-fijnpr-vxz]{1,3}| [A-FPRUV]|[efprEPR]|(?<=:)[a-z]{1,3}|(?: [a-z]{1,3})? ?[@|][A-Z]| \\d\\))");

    /** Words for thousands, millions and so on, some of which are spelt with the letters of flags. */
    private static final Pattern MAGNITUDE = Pattern.compile(
            "(?i).*\\d ?[(\\[]?(?:tsd|ths|bin|lakh|lac|cr|mn|mm|mln|mio|mil|mill|bn|bln|bil|bill|mrd|mld|tn|tr|trn|tln)\\.?[)\\]]?");

    private static final int LONGEST_FLAGGED = 40;

    /** What a cell looks like, before its column is understood. */
    public enum Kind {
        BLANK,
        MISSING,
        NUMBER,
        DATE,
        TEXT
    }

    /** How its source holds it. A percentage is a number that a workbook shows with that sign. */
    public enum Storage {
        TEXT,
        NUMBER,
        PERCENTAGE
    }

    public static Field of(String written, int row, int column) {
        String text = clean(written);
        Kind kind = kindOf(text);
        if ((kind == Kind.TEXT || kind == Kind.DATE) && text.length() <= LONGEST_FLAGGED) {
            Matcher flagged = FLAGGED.matcher(text);
            Kind bare = flagged.matches() && !MAGNITUDE.matcher(text).matches() ? kindOf(flagged.group(1)) : Kind.TEXT;
            // In "2006 jan" the letters are the month.
            if (bare != Kind.TEXT
                    && PartOfYear.of(text.substring(flagged.end(1)))
                            .filter(unused -> kind == Kind.DATE)
                            .isEmpty()) {
                return new Field(text, flagged.group(1), bare, Storage.TEXT, Optional.empty(), row, column);
            }
        }
        return new Field(text, text, kind, Storage.TEXT, Optional.empty(), row, column);
    }

    public static Field stored(String text, Storage storage, int row, int column) {
        return new Field(text, text, Kind.NUMBER, storage, Optional.empty(), row, column);
    }

    /** Returns a cell at the same place with another text. */
    public Field saying(String other) {
        return of(other, row, column);
    }

    /** Returns a date at the same place. */
    public Field dating(String label, Period period) {
        return new Field(label, label, Kind.DATE, Storage.TEXT, Optional.of(period), row, column);
    }

    /** Returns the same cell at another place. */
    public Field at(int otherRow, int otherColumn) {
        return new Field(text, bare, kind, storage, date, otherRow, otherColumn);
    }

    public Field asMissing() {
        return new Field(text, text, Kind.MISSING, storage, date, row, column);
    }

    /** Says whether its source holds it as a number, so that its text has a decimal point in every locale. */
    public boolean stored() {
        return storage != Storage.TEXT;
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isMissing() {
        return kind == Kind.MISSING;
    }

    public boolean isAbsent() {
        return isBlank() || isMissing();
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isDate() {
        return kind == Kind.DATE;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isValue() {
        return isNumber() || isDate();
    }

    public boolean isFlagged() {
        return bare.length() < text.length();
    }

    /** Says whether it is a number with a word for its size, as "1.02 bn" is. */
    public boolean hasMagnitude() {
        return MAGNITUDE.matcher(text).matches();
    }

    /** Says whether it is a formula with no value. */
    public boolean isFormula() {
        return text.startsWith("=");
    }

    public boolean hasDigit() {
        return Words.hasDigit(text);
    }

    public String place() {
        return "row " + row + ", column " + column;
    }

    public InvalidInputException error(String columnName, String message) {
        return new InvalidInputException(place() + " (" + Names.quote(columnName) + "): " + message);
    }

    private static Kind kindOf(String text) {
        if (text.isEmpty()) {
            return Kind.BLANK;
        }
        boolean digits = Words.hasDigit(text);
        if (digits && DecimalMark.isNumber(text)) {
            return Kind.NUMBER;
        }
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))
                || FAILED.matcher(text).matches()) {
            return Kind.MISSING;
        }
        return digits && DateNotation.isDate(text) ? Kind.DATE : Kind.TEXT;
    }

    private static boolean isPlain(String written) {
        for (int at = 0; at < written.length(); at++) {
            if (written.charAt(at) <= ' ' || written.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Trims, shrinks white space, drops invisible marks, composes accents, and narrows full-width characters. */
    private static String clean(String written) {
        if (isPlain(written)) {
            return written;
        }
        StringBuilder text = new StringBuilder(written.length());
        for (int at = 0; at < written.length(); at++) {
            char c = written.charAt(at);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
                    text.append(' ');
                }
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
            }
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).stripTrailing();
    }
}
