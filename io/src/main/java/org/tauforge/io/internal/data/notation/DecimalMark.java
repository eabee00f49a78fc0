package org.tauforge.io.internal.data.notation;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;

/** The two ways to write a number: 1,234.5 and 1.234,5. Either may group its thousands by blanks or apostrophes. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;
    private static final Pattern UNIT = Pattern.compile("^[%\\p{Sc}] ?| ?(?:[%\\p{Sc}]|TL)$");

    private final char mark;
    private final String grouping;
    private final Pattern grouped;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        grouping = "[" + thousands + " '’]";
        grouped = Pattern.compile("[1-9]\\d{0,2}(" + grouping + ")\\d{3}(?:\\1\\d{3})*(?:[" + mark + "]\\d*)?");
    }

    /** Reads a user's name for a mark, or the mark itself. */
    public static DecimalMark named(String written) {
        return written.equals(".")
                ? POINT
                : written.equals(",") ? COMMA : Names.require("decimal mark", written, DecimalMark.class);
    }

    static boolean isNumber(String text) {
        DecimalMark likelier = text.lastIndexOf(',') > text.lastIndexOf('.') ? COMMA : POINT;
        return likelier.parse(text).isPresent()
                || (likelier == POINT ? COMMA : POINT).parse(text).isPresent();
    }

    /** Reads a number, which may have a currency or percent sign, and may be negative as (5) or 5- is. */
    public OptionalDouble parse(String text) {
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        OptionalDouble plain = ungrouped(text);
        if (plain.isPresent()) {
            return plain;
        }
        String digits = text.replace('−', '-').replace('–', '-');
        int sign = -1;
        if (digits.startsWith("(") && digits.endsWith(")")) {
            digits = digits.substring(1, digits.length() - 1);
        } else if (digits.startsWith("-")) {
            digits = digits.substring(1);
        } else if (digits.endsWith("-")) {
            digits = digits.substring(0, digits.length() - 1);
        } else {
            sign = 1;
            digits = digits.startsWith("+") ? digits.substring(1) : digits;
        }
        digits = UNIT.matcher(digits).replaceFirst("");
        if (sign == 1 && digits.startsWith("-")) {
            sign = -1;
            digits = digits.substring(1);
        }
        OptionalDouble size = ungrouped(grouped.matcher(digits).matches() ? digits.replaceAll(grouping, "") : digits);
        boolean unsigned = size.isPresent() && !digits.startsWith("-") && !digits.startsWith("+");
        return unsigned ? OptionalDouble.of(sign * size.getAsDouble()) : OptionalDouble.empty();
    }

    private OptionalDouble ungrouped(String text) {
        return this == COMMA && text.indexOf('.') >= 0
                ? OptionalDouble.empty()
                : Numbers.parse(text.replace(mark, '.'));
    }
}
