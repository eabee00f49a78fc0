package org.tauforge.io.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;

/** How wide a table is on paper, and where to cut one that is too wide. Lengths are in points, estimated for nine-point type. */
record TableWidth(Table table) {
    static final double PAGE = 450;
    static final double CHARACTER = 4.8;
    static final double GAP = 10;

    /** Text longer than this wraps within its column. */
    static final int LONGEST_CELL = 32;

    /** Capitals, as in the name of a test, are wider than figures by this share. */
    private static final double CAPITAL = 0.45;

    /** What the next smaller type leaves of a width. */
    private static final double SHRINKAGE = 0.9;

    /** What the smallest type, with narrow gaps, leaves of a width. */
    static final double DENSE_SHRINKAGE = 0.7;

    /** Returns the table, or else panels of whole column groups that each fit a page. */
    List<Table> panels() {
        if (fits()) {
            return List.of(table);
        }
        List<Table> panels = new ArrayList<>();
        int count = table.columns().size();
        int from = 0;
        do {
            int most = Math.min(count, from + 1);
            while (most < count && new TableWidth(table.slice(from, most + 1)).fitsAsPanel()) {
                most++;
            }
            int to = most == count ? count : groupEnd(from, most);
            panels.add(table.slice(from, to));
            from = to;
        } while (from < count);
        return panels;
    }

    private boolean fits() {
        return total() * SHRINKAGE <= PAGE || isDense();
    }

    /** A paper would sooner have small type than many panels. */
    private boolean fitsAsPanel() {
        return table.isForPaper() ? fits() : total() <= PAGE;
    }

    /** A table without standard errors is read along its rows, and so takes the smallest type sooner than be cut. */
    boolean isDense() {
        return total() * SHRINKAGE > PAGE
                && total() * DENSE_SHRINKAGE <= PAGE
                && table.rows().stream().noneMatch(Table.Row::hasErrors);
    }

    double total() {
        return DoubleStream.of(columns()).sum();
    }

    /** Returns the widths of the stubs, and then of the columns. */
    double[] columns() {
        double[] widths = IntStream.range(0, table.columns().size())
                .mapToDouble(j ->
                        points(columnLength(j)) + (table.longestMark(j) > 1 ? CHARACTER * table.longestMark(j) : 0))
                .toArray();
        for (int depth = table.headerDepth() - 2; depth >= 0; depth--) {
            for (Table.Head head : table.heads(depth)) {
                int end = head.first() + head.count();
                double lack = GAP
                        + CHARACTER * length(head.text())
                        - Arrays.stream(widths, head.first(), end).sum();
                IntStream.range(head.first(), end).forEach(j -> widths[j] += Math.max(0, lack) / head.count());
            }
        }
        return DoubleStream.concat(
                        IntStream.range(0, table.stubs().size()).mapToDouble(j -> points(stubLength(j))),
                        DoubleStream.of(widths))
                .toArray();
    }

    int stubLength(int stub) {
        return longest(table.stubs().get(stub), row -> row.labels().get(stub));
    }

    int columnLength(int column) {
        return longest(table.columns().get(column).get(table.headerDepth() - 1), row -> {
            Entry entry = row.entries().get(column);
            // The space allows for a wide minus sign, or for the parenthesis of the standard error.
            return entry.hasNumber() ? entry.shown() + " " : entry.text();
        });
    }

    /** Returns the last place, up to {@code most}, where a group ends, preferring the outer groups. */
    private int groupEnd(int from, int most) {
        for (int depth = 0; depth < table.headerDepth() - 1; depth++) {
            for (int end = most; end > from; end--) {
                if (!table.columns()
                        .get(end)
                        .get(depth)
                        .equals(table.columns().get(end - 1).get(depth))) {
                    return end;
                }
            }
        }
        return most;
    }

    private int longest(String head, Function<Table.Row, String> cell) {
        return Stream.concat(Stream.of(head), table.rows().stream().map(cell))
                .mapToInt(this::length)
                .max()
                .orElse(0);
    }

    private int length(String text) {
        String plain = Maths.plain(text);
        long capitals = table.isForPaper()
                ? plain.chars().filter(Character::isUpperCase).count()
                : 0;
        return plain.length() + (int) (CAPITAL * capitals);
    }

    private static double points(int length) {
        return GAP + CHARACTER * Math.min(length, LONGEST_CELL);
    }
}
