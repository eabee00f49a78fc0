package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tauforge.io.internal.data.notation.Period;

/**
 * A row of data with its date.
 *
 * @param index its place among the table's rows, from 0
 */
public record Row(int index, String label, Period period) {
    /** Dates some rows of a table and puts them in order. */
    public static List<Row> inOrder(List<Integer> indices, Timeline timeline, Consumer<String> notices) {
        List<Row> rows = new ArrayList<>();
        for (int index : indices) {
            int count = rows.size() + 1;
            Period period = timeline.periods().isEmpty()
                    ? Period.year(count)
                    : timeline.periods().get(index);
            String label =
                    timeline.labels().map(column -> column.get(index).text()).orElseGet(() -> Integer.toString(count));
            rows.add(new Row(index, label, period));
        }
        List<Row> sorted = rows.stream()
                .sorted(Comparator.comparing(row -> row.period().start()))
                .toList();
        if (!sorted.equals(rows)) {
            boolean falling = IntStream.range(1, rows.size())
                    .noneMatch(row -> rows.get(row)
                            .period()
                            .start()
                            .isAfter(rows.get(row - 1).period().start()));
            notices.accept("the dates " + (falling ? "run newest first" : "are out of order")
                    + "; the rows were put in order, oldest first");
        }
        return sorted;
    }
}
