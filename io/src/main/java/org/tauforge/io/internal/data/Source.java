package org.tauforge.io.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.table.Column;
import org.tauforge.io.internal.data.table.DatedTable;
import org.tauforge.io.internal.data.table.Row;
import org.tauforge.io.internal.data.table.Timeline;
import org.tauforge.io.internal.settings.Keys;

/**
 * Where a series comes from: a column, and the rows of it that belong to the series, oldest first.
 *
 * @param transforms what its own request asks for, innermost first
 * @param asked whether it was named, so that it cannot be left out
 */
record Source(String name, Column column, List<Row> rows, List<Transform> transforms, boolean asked) {
    /** Says whether there is anything to test between the chosen dates: two values that differ. */
    boolean varies(Selection selection, Timeline timeline) {
        return within(selection, timeline).stream()
                        .map(this::field)
                        .filter(field -> !field.isAbsent())
                        .map(Field::bare)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Cuts to the chosen dates, trims what is missing at both ends and tells {@code trimmed} so, and reads the numbers. */
    DatedSeries read(
            Selection selection,
            Timeline timeline,
            NumberReader numbers,
            Consumer<String> notices,
            Consumer<String> trimmed) {
        List<Row> chosen = within(selection, timeline);
        timeline.requireDistinct(chosen);
        List<Row> kept = withoutGaps(chosen, timeline, selection.closeGaps(), notices, trimmed);
        double[] values = kept.stream()
                .mapToDouble(row -> numbers.read(column, field(row)))
                .toArray();
        NotationChange.find(name, kept.stream().map(this::field).toList(), values)
                .ifPresent(notices);
        List<Transform> all = new ArrayList<>(transforms);
        all.addAll(Collections.nCopies(selection.log() ? 1 : 0, Transform.LOG));
        all.addAll(Collections.nCopies(selection.differences(), Transform.DIFF));
        String shown = name;
        for (Transform transform : all) {
            if (transform instanceof Transform.Diff diff) {
                values = differences(shown, values, diff.lag());
                kept = kept.subList(diff.lag(), kept.size());
            } else {
                values = logarithms(shown, values, kept);
            }
            shown = transform.around(shown);
        }
        return new DatedSeries(shown, values, kept, timeline);
    }

    private Field field(Row row) {
        return column.get(row.index());
    }

    private List<Row> within(Selection selection, Timeline timeline) {
        Stream<Row> kept = rows.stream();
        if (selection.from().isPresent()) {
            Period from =
                    timeline.require(Keys.FROM.toString(), selection.from().get());
            kept = kept.filter(row -> row.period().end().isAfter(from.start()));
        }
        if (selection.to().isPresent()) {
            Period to = timeline.require(Keys.TO.toString(), selection.to().get());
            kept = kept.filter(row -> row.period().start().isBefore(to.end()));
        }
        return kept.toList();
    }

    private List<Row> withoutGaps(
            List<Row> chosen, Timeline timeline, boolean close, Consumer<String> notices, Consumer<String> trimmed) {
        List<Row> present =
                chosen.stream().filter(row -> !field(row).isAbsent()).toList();
        if (present.isEmpty()) {
            throw new InvalidInputException(Names.quote(name) + " has no values"
                    + (chosen.size() < rows.size()
                            ? " between " + Keys.FROM + " and " + Keys.TO + "; its rows run from "
                                    + rows.get(0).label() + " to "
                                    + rows.get(rows.size() - 1).label()
                            : ""));
        }
        List<Row> inside =
                chosen.subList(chosen.indexOf(present.get(0)), chosen.indexOf(present.get(present.size() - 1)) + 1);
        if (inside.size() < chosen.size()) {
            trimmed.accept(
                    Names.quote(name) + " has values only from " + inside.get(0).label() + " to "
                            + inside.get(inside.size() - 1).label());
        }
        Optional<Row> hole =
                inside.stream().filter(row -> field(row).isAbsent()).findFirst();
        OptionalInt skip = Gaps.first(inside);
        OptionalInt change = timeline.isCalendar()
                ? Cadence.change(inside.stream().map(Row::period).toList())
                : OptionalInt.empty();
        if (close) {
            if (hole.isPresent() || skip.isPresent() || change.isPresent()) {
                notices.accept("the gaps in " + Names.quote(name) + " were closed: its " + present.size()
                        + " values count as consecutive");
            }
            return present;
        }
        if (hole.isPresent()) {
            Field field = field(hole.get());
            throw field.error(
                    name,
                    "a gap inside the series: the value for " + hole.get().label() + " is "
                            + (field.isBlank() ? "empty" : Names.quote(field.text())) + "; " + DatedTable.gapRemedy());
        }
        if (change.isPresent()) {
            Row turn = inside.get(change.getAsInt());
            throw field(turn)
                    .error(
                            name,
                            "the dates change their frequency at " + turn.label() + "; keep to one side with "
                                    + Keys.FROM + " or " + Keys.TO + ", or add " + Keys.CLOSE_GAPS);
        }
        if (skip.isPresent()) {
            Row after = inside.get(skip.getAsInt());
            throw field(after)
                    .error(
                            name,
                            "a gap inside the series: the dates go from "
                                    + inside.get(skip.getAsInt() - 1).label() + " to " + after.label() + "; "
                                    + DatedTable.gapRemedy());
        }
        return present;
    }

    private double[] logarithms(String shown, double[] values, List<Row> kept) {
        for (int t = 0; t < values.length; t++) {
            if (values[t] <= 0) {
                throw field(kept.get(t))
                        .error(shown, Numbers.text(values[t]) + " has no logarithm; it must be above 0");
            }
        }
        return DoubleStream.of(values).map(StrictMath::log).toArray();
    }

    private static double[] differences(String shown, double[] values, int lag) {
        if (values.length <= lag) {
            throw new InvalidInputException(
                    Names.quote(shown) + " has too few values (" + values.length + ") for a difference at lag " + lag);
        }
        return IntStream.range(lag, values.length)
                .mapToDouble(t -> values[t] - values[t - lag])
                .toArray();
    }
}
