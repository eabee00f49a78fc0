package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;

/** Places the units of a panel in time, by the dates that they share. They may begin and end where they like. */
final class Alignment {
    private Alignment() {}

    /** Refuses two units that disagree on the dates of the period that both cover. */
    static Dimensions of(List<Series> units) {
        Map<Integer, Integer> starts = new LinkedHashMap<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, units.size()).boxed().toList());
        int end = 0;
        while (!left.isEmpty()) {
            // Units that share no date with those before come after them; which is really first makes no difference.
            Map<Integer, Integer> linked = linkedTo(left.remove(0), left, units);
            int shift = end
                    - linked.values().stream().mapToInt(start -> start).min().orElse(0);
            for (Map.Entry<Integer, Integer> unit : linked.entrySet()) {
                starts.put(unit.getKey(), unit.getValue() + shift);
                end = Math.max(
                        end, unit.getValue() + shift + units.get(unit.getKey()).length());
            }
        }
        return Dimensions.of(IntStream.range(0, units.size())
                .mapToObj(i -> new Dimensions.Extent(
                        starts.getOrDefault(i, 0), units.get(i).length()))
                .toList());
    }

    /** Takes from {@code left} the units that a chain of shared dates links to one, and returns their starts beside it. */
    private static Map<Integer, Integer> linkedTo(int first, List<Integer> left, List<Series> units) {
        Map<Integer, Integer> starts = new LinkedHashMap<>(Map.of(first, 0));
        List<Integer> anchors = new ArrayList<>(List.of(first));
        int searchedFrom = 0;
        int searchedTo = 0;
        for (int j = 0; j < anchors.size(); j++) {
            int anchor = anchors.get(j);
            int start = starts.getOrDefault(anchor, 0);
            int end = start + units.get(anchor).length();
            // Only a unit with dates that were not searched yet can link further ones.
            if (start >= searchedFrom && end <= searchedTo) {
                continue;
            }
            searchedFrom = Math.min(searchedFrom, start);
            searchedTo = Math.max(searchedTo, end);
            left.removeIf(other -> {
                OptionalInt lag = lag(units.get(anchor), units.get(other));
                lag.ifPresent(periods -> {
                    starts.put(other, start + periods);
                    anchors.add(other);
                });
                return lag.isPresent();
            });
        }
        return starts;
    }

    /** Returns how many periods after one series another begins, if they overlap. */
    private static OptionalInt lag(Series one, Series other) {
        OptionalInt later = position(one, other.label(1));
        OptionalInt earlier = later.isPresent() ? later : position(other, one.label(1));
        if (earlier.isEmpty()) {
            return earlier;
        }
        int lag = later.isPresent() ? later.getAsInt() - 1 : 1 - earlier.getAsInt();
        for (int t = Math.max(1, 1 + lag); t <= Math.min(one.length(), other.length() + lag); t++) {
            if (!one.label(t).equals(other.label(t - lag))
                    && other.observationAt(one.label(t)).orElse(0) != t - lag) {
                throw new InvalidInputException(
                        "the units of a panel may begin and end on different dates, but must agree"
                                + " in between: " + Names.quote(one.name()) + " has " + one.label(t) + " where "
                                + Names.quote(other.name()) + " has " + other.label(t - lag)
                                + "; choose series with the same dates with " + EngineSetting.COLUMN);
            }
        }
        return OptionalInt.of(lag);
    }

    private static OptionalInt position(Series series, String label) {
        OptionalInt same = IntStream.rangeClosed(1, series.length())
                .filter(t -> series.label(t).equals(label))
                .findFirst();
        return same.isPresent() ? same : series.observationAt(label);
    }
}
