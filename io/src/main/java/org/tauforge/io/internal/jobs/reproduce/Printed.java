package org.tauforge.io.internal.jobs.reproduce;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.tauforge.internal.compare.Precision;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;

/**
 * One figure of a published table.
 *
 * @param place its file and line
 * @param keys what it is a figure of, in the spelling of {@link #normal}; a blank field is left out
 * @param source who computed it; may be empty
 * @param value with the decimals that were printed
 * @param precision its standard error if that is stated, or else its replications if they are
 */
public record Printed(
        String place, Map<String, String> keys, String source, BigDecimal value, Optional<Precision> precision) {
    static final String SOURCE = "source";

    /** Gives all spellings of a number one text, so that 0.10 matches 0.1. */
    static String normal(String text) {
        OptionalDouble number = Numbers.parse(text);
        return number.isPresent() ? Numbers.text(number.getAsDouble()) : text;
    }

    static boolean same(String one, String other) {
        return Names.fold(normal(one)).equals(Names.fold(normal(other)));
    }

    /** Words some keys for a message. */
    static String describe(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey() + " = " + key.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Returns a key or the source, or the empty string. */
    String get(String column) {
        return column.equals(SOURCE) ? source : keys.getOrDefault(column, "");
    }

    Printed withDecimals(int decimals) {
        return new Printed(place, keys, source, value.setScale(decimals, RoundingMode.UNNECESSARY), precision);
    }
}
