package org.tauforge.io.internal.data.sheet;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tauforge.io.internal.data.notation.Field;

/** Gives a merged cell's value to the cells that it covers, as pandas means by one name beside all the rows of a panel's unit. */
final class MergedCells {
    private final NavigableMap<Integer, Line> rows = new TreeMap<>();
    private final int width;

    MergedCells(List<Line> lines) {
        lines.forEach(line -> rows.put(line.number(), line));
        width = lines.stream().mapToInt(line -> line.fields().size()).max().orElse(0);
    }

    /** Fills a range such as A2:A41, and returns the number of cells that it adds or changes. */
    long fill(String range) {
        String[] corners = range.split(":", 2);
        String last = corners[corners.length - 1];
        int left = WorkbookCells.column(corners[0]);
        Line top = rows.get(row(corners[0]));
        // What stands alone in its row is a title or a note. Spread over the columns, it would pass for their header.
        if (top == null || top.get(left - 1).isBlank() || top.filled() == 1 || row(last) < top.number()) {
            return 0;
        }
        Field value = top.get(left - 1);
        int right = Math.min(width, WorkbookCells.column(last));
        long written = 0;
        for (Line line : rows.subMap(top.number(), true, row(last), true).values()) {
            List<Field> fields = line.fields();
            for (int column = Math.min(left, fields.size() + 1); column <= right; column++) {
                if (column > fields.size()) {
                    fields.add(line.get(column - 1));
                }
                if (column >= left) {
                    fields.set(column - 1, value.at(line.number(), column));
                }
                Sheet.requireFewCells(++written);
            }
        }
        return written;
    }

    private static int row(String reference) {
        return Integer.parseInt(reference.replaceAll("\\D", ""));
    }
}
