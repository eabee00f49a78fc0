package org.tauforge.internal.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;

/** Holds the units of a panel or a system to the same dates. */
final class Balance {
    private Balance() {}

    /** Refuses series that differ in their dates, and says how to cut them to the dates that they share. */
    static void require(List<Series> units, String test) {
        Series first = units.get(0);
        for (Series other : units) {
            Optional<String> unshared = firstUnshared(first, other);
            if (other.length() != first.length() || unshared.isPresent()) {
                String hidden = Sample.span(first).equals(Sample.span(other))
                        ? unshared.map(date -> ", without " + date).orElse("")
                        : "";
                throw new InvalidInputException(
                        "the panel is unbalanced: " + describe(first) + ", but " + describe(other) + hidden + ", and "
                                + test + " needs every unit on the same dates; " + remedy(units));
            }
        }
    }

    private static Optional<String> firstUnshared(Series first, Series other) {
        return IntStream.rangeClosed(1, Math.min(first.length(), other.length()))
                .filter(t -> !first.label(t).equals(other.label(t))
                        && other.observationAt(first.label(t)).orElse(0) != t)
                .mapToObj(first::label)
                .findFirst();
    }

    private static String describe(Series series) {
        return Names.quote(series.name()) + " has " + series.length() + " observations from " + Sample.span(series);
    }

    private static String remedy(List<Series> units) {
        Optional<String> from = heldByAll(units, unit -> unit.label(1));
        Optional<String> to = heldByAll(units, unit -> unit.label(unit.length()));
        boolean sameEnds = units.stream().map(Sample::span).distinct().count() == 1;
        return sameEnds || from.isEmpty() || to.isEmpty() || from.equals(to)
                ? "choose series with the same dates with " + EngineSetting.COLUMN
                : "all have data from " + from.get() + " to " + to.get() + ": cut to that with " + EngineSetting.FROM
                        + " and " + EngineSetting.TO + ", or choose series with " + EngineSetting.COLUMN;
    }

    private static Optional<String> heldByAll(List<Series> units, Function<Series, String> end) {
        return units.stream()
                .map(end)
                .distinct()
                .filter(date ->
                        units.stream().allMatch(unit -> unit.observationAt(date).isPresent()))
                .findFirst();
    }
}
