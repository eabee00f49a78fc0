package org.tauforge.internal.statistic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;

/**
 * An option of a test.
 *
 * @param byDefault the value in simulations when none is given; null if the option is then unset
 * @param onData the same for real data
 * @param spellings the usual form of each other accepted spelling of a value, keyed by {@link Names#fold}
 * @param needs what the other options must be for this one to have an effect
 */
public record Option<T>(
        String name,
        String description,
        Role role,
        @Nullable String byDefault,
        @Nullable String onData,
        Map<String, String> spellings,
        Function<String, T> parser,
        List<Need> needs) {
    /** What an option means to data, whatever its name. */
    public enum Role {
        PLAIN,
        /** The seasons in a year, which the data's dates give when the user does not. */
        SEASONS,
        /** The number of an observation, which a user may give as its date. */
        DATE,
        /** Names columns of the data. A list of them is one value. */
        COLUMNS,
        /** Picks one of two nulls, upper and lower, between which the true one lies. Data are judged by both. */
        BOUND
    }

    /** A condition on a test's options, and its words, which follow "has no effect unless". */
    public record Need(String words, Predicate<Options> isMet) {}

    public static <T> Option<T> of(
            String name, String description, @Nullable String byDefault, Function<String, T> parser) {
        return new Option<>(name, description, Role.PLAIN, byDefault, byDefault, Map.of(), parser, List.of());
    }

    public static Option<Integer> whole(
            String name, String description, @Nullable String byDefault, int least, int most) {
        return of(name, description, byDefault, text -> parseWhole(name, text, least, most));
    }

    /** Returns an option whose value lies strictly between two bounds. */
    public static Option<Double> number(
            String name, String description, @Nullable String byDefault, double above, double below) {
        return of(name, description, byDefault, text -> parseNumber(name, text, above, below));
    }

    /** Returns an option whose words are an enum's constants. */
    public static <E extends Enum<E>> Option<E> choice(String name, String description, E byDefault) {
        return choice(
                name,
                description,
                byDefault,
                List.of(byDefault.getDeclaringClass().getEnumConstants()));
    }

    /** Returns an option whose words are some of an enum's constants. */
    public static <E extends Enum<E>> Option<E> choice(String name, String description, E byDefault, List<E> allowed) {
        List<String> words = allowed.stream().map(Names::of).toList();
        return of(
                        name,
                        description + ": " + String.join(", ", words),
                        Names.of(byDefault),
                        text -> allowed.get(words.indexOf(Names.require(name, text, words))))
                .spelled(words.stream().collect(Collectors.toMap(word -> word, word -> word)));
    }

    public Option<T> spelled(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(spellings);
        all.putAll(more);
        return new Option<>(name, description, role, byDefault, onData, Map.copyOf(all), parser, needs);
    }

    /** Returns this option with one more condition for it to have an effect. A user who sets it in vain is told so. */
    public Option<T> needs(String words, Predicate<Options> isMet) {
        List<Need> more =
                Stream.concat(needs.stream(), Stream.of(new Need(words, isMet))).toList();
        return new Option<>(name, description, role, byDefault, onData, spellings, parser, more);
    }

    /** Says whether a test's options give this one a value that is not a default. */
    boolean isChangedIn(Options options) {
        String value = options.values().get(name);
        return value != null && !value.equals(byDefault) && !value.equals(onData);
    }

    public Option<T> withName(String other) {
        return new Option<>(other, description, role, byDefault, onData, spellings, parser, List.of());
    }

    public Option<T> withDescription(String words) {
        return new Option<>(name, words, role, byDefault, onData, spellings, parser, needs);
    }

    public Option<T> withRole(Role meaning) {
        return new Option<>(name, description, meaning, byDefault, onData, spellings, parser, needs);
    }

    public Option<T> withDefault(@Nullable String value) {
        return new Option<>(name, description, role, value, value, spellings, parser, needs);
    }

    public Option<T> withDefaultOnData(String value) {
        return new Option<>(name, description, role, byDefault, value, spellings, parser, needs);
    }

    /** Returns a value's usual spelling, such as trend for ct. */
    public String usual(String text) {
        return spellings.getOrDefault(Names.fold(text), text);
    }

    /** Checks a value, and returns its usual spelling. */
    public String accept(String text) {
        String usual = usual(text);
        Objects.requireNonNull(parser.apply(usual));
        return usual;
    }

    public boolean accepts(String text) {
        try {
            accept(text);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    public static int parseWhole(String name, String text, int least, int most) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        if (value != Math.rint(value) || value < least || value > most) {
            throw new InvalidInputException(name + " must be a whole number from " + least + " to "
                    + Numbers.grouped(most) + ", not " + Names.quote(text));
        }
        return (int) value;
    }

    public static double parseNumber(String name, String text, double above, double below) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        if (!(value > above && value < below)) {
            throw new InvalidInputException(name + " must be a number"
                    + (Double.isFinite(above) ? " above " + Numbers.text(above) : "")
                    + (Double.isFinite(above) && Double.isFinite(below) ? " and" : "")
                    + (Double.isFinite(below) ? " below " + Numbers.text(below) : "") + ", not " + Names.quote(text));
        }
        return value;
    }
}
