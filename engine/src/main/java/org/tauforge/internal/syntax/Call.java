package org.tauforge.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tauforge.api.InvalidInputException;

/**
 * A test, process or rule as users name it: {@code name} or {@code name(option=value, ...)}.
 *
 * @param arguments for each option its values, more than one if it was given a list or a range; numbers are normalised
 */
public record Call(String name, Map<String, List<String>> arguments) {
    /** The most values in a list or a range, wherever it is written. */
    public static final int MAX_VALUES = 10_000;

    public Call {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    public static Call parse(String text) {
        return parse(text, option -> false);
    }

    /** Parses a call, keeping the numbers of some options as they were typed: the date 2002.10 is not 2002.1. */
    public static Call parse(String text, Predicate<String> verbatim) {
        return new CallParser(text).call(verbatim);
    }

    /** Parses what may follow {@code option=}, where the brackets of a list are optional: {@code 50,100} or {@code 1..5}. */
    public static List<String> parseValues(String text) {
        return new CallParser(text).bareList();
    }

    /** Writes a call whose options have one value each. */
    public static String text(String name, Map<String, String> settings) {
        return settings.isEmpty()
                ? name
                : settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** Returns the one value of each option, refusing lists. */
    public Assignments settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        arguments.forEach((option, values) -> {
            if (values.size() != 1) {
                throw new InvalidInputException(name + ": " + option + " takes one value here, not a list");
            }
            settings.put(option, values.get(0));
        });
        return Assignments.of(settings);
    }

    /** Returns one set of settings for each combination of the listed values, the last option varying fastest. */
    public List<Assignments> expand() {
        return Combinations.of(arguments);
    }

    @Override
    public String toString() {
        Map<String, String> written = new LinkedHashMap<>();
        arguments.forEach(
                (option, values) -> written.put(option, values.size() == 1 ? values.get(0) : values.toString()));
        return text(name, written);
    }
}
