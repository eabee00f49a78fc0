package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.sheet.Sheet;
import org.tauforge.io.internal.settings.Keys;

/**
 * The named columns of a file, with a date for each row.
 *
 * @param taken the positions of the columns that date or number the rows, and so are not data
 */
public record DatedTable(List<Column> columns, Timeline timeline, Set<Integer> taken) {

    /**
     * What a user said that bears on the layout. What is absent is detected, and "none" denies that there is such a row or column.
     *
     * @param date the first or last date that was asked for, which shows the frequency that is wanted
     * @param asked the series that were asked for
     */
    public record Layout(
            Optional<String> header,
            Optional<String> dateColumn,
            Optional<String> dateOrder,
            Optional<String> unitColumn,
            Optional<String> date,
            List<String> asked,
            boolean closeGaps) {}

    public static DatedTable of(Sheet sheet, Layout layout, Consumer<String> notices) {
        Optional<DatesAcross> across =
                layout.dateColumn().isPresent() ? Optional.empty() : DatesAcross.find(sheet, layout.header());
        List<Column> columns =
                across.map(found -> found.columns(notices)).orElseGet(() -> down(sheet, layout, notices));
        Optional<SplitDates.Joined> dates = across.isPresent()
                ? Optional.of(SplitDates.Joined.of(columns.get(0)))
                : dates(columns, layout, notices);
        Optional<List<Column>> unfolded =
                dates.flatMap(years -> YearGrid.unfold(years.dates(), columns, layout.asked(), notices));
        DatedTable table = unfolded.isPresent()
                ? dated(unfolded.get(), SplitDates.Joined.of(unfolded.get().get(0)), layout, notices)
                : dates.map(found -> dated(columns, found, layout, notices))
                        .orElseGet(() -> new DatedTable(columns, Timeline.undated(sheet.frequency()), Set.of()));
        if (layout.dateColumn().isEmpty() && !table.timeline.isCalendar()) {
            columns.stream().filter(column -> !column.isNumeric()).forEach(DateColumns::requireNotBackwards);
        }
        return across.isPresent() || dates.isEmpty() ? table : table.withoutLabels(notices);
    }

    public int height() {
        return columns.get(0).fields().size();
    }

    public boolean isTaken(Column column) {
        return taken.contains(column.position());
    }

    static boolean isNone(String told) {
        return Names.fold(told).equals("none");
    }

    private static List<Column> down(Sheet sheet, Layout layout, Consumer<String> notices) {
        Frame frame = new Frame(sheet, layout.header());
        frame.reportSkipped(notices);
        if (!layout.closeGaps()) {
            frame.requireNoEmptyRow();
        }
        return frame.columns();
    }

    private static Optional<SplitDates.Joined> dates(List<Column> columns, Layout layout, Consumer<String> notices) {
        List<Column> free = new ArrayList<>(columns);
        layout.unitColumn().filter(name -> !isNone(name)).ifPresent(name -> free.remove(Column.require(name, columns)));
        if (layout.dateColumn().isPresent()) {
            return layout.dateColumn()
                    .filter(name -> !isNone(name))
                    .map(name -> Column.require(name, columns))
                    .map(column -> DateColumns.completed(column, DateReading.of(column.fields()), free));
        }
        Optional<SplitDates.Joined> found = DateColumns.find(free, notices);
        found.filter(joined -> joined.parts().size() == 1)
                .ifPresent(joined -> DateColumns.requireOneTimeline(joined.dates(), columns));
        return found;
    }

    private static DatedTable dated(
            List<Column> columns, SplitDates.Joined dates, Layout layout, Consumer<String> notices) {
        Column labels = dates.dates();
        Set<Integer> taken = dates.parts().stream().map(Column::position).collect(Collectors.toSet());
        DateReading reading = DateReading.of(labels.fields());
        DateNotation notation = DayOrder.settle(labels, reading.notation(), layout.dateOrder());
        if (!reading.isReadable()) {
            DateColumns.requireNotBackwards(labels);
            notices.accept("the labels in " + Names.quote(labels.name())
                    + " are not dates that can be read, so the rows are taken in the file's order");
            return new DatedTable(columns, new Timeline(labels, List.of(), notation, false), taken);
        }
        SortedMap<Integer, Period> kept = Frequencies.choose(labels, notation, layout.date(), notices);
        UnaryOperator<Column> cut = column -> kept.size() == labels.fields().size()
                ? column
                : column.with(kept.keySet().stream().map(column.fields()::get).toList());
        List<Period> alone = List.copyOf(kept.values());
        Optional<List<Period>> dated = reading.isCalendar() ? Optional.of(alone) : Centuries.yearsOf(alone);
        List<Period> periods =
                dated.map(each -> Centuries.settle(labels, each, notices)).orElse(alone);
        Timeline timeline = new Timeline(cut.apply(labels), periods, notation, dated.isPresent());
        return new DatedTable(columns.stream().map(cut).toList(), timeline, taken);
    }

    private DatedTable withoutLabels(Consumer<String> notices) {
        List<Column> labels = columns.stream()
                .filter(column -> !isTaken(column) && column.isNumeric() && DateColumns.isLabel(column))
                .toList();
        if (!labels.isEmpty()) {
            notices.accept("left out, as numbering the rows or repeating their dates: "
                    + Words.some(labels.stream().map(Column::name).toList()));
        }
        return new DatedTable(
                columns,
                timeline,
                Stream.concat(taken.stream(), labels.stream().map(Column::position))
                        .collect(Collectors.toSet()));
    }

    /** Returns what to do about a gap inside a series. */
    public static String gapRemedy() {
        return "fill it, keep to one side with " + Keys.FROM + " or " + Keys.TO + ", or add " + Keys.CLOSE_GAPS;
    }
}
