package org.tauforge.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a table from entries that each name their line and column. Both keep the order in which they first appear. */
public final class Crosstab {
    private final List<String> stubs;
    private final Map<Object, Line> lines = new LinkedHashMap<>();
    private final Set<List<String>> columns = new LinkedHashSet<>();

    /** One row of the table. A place that gets no entry stays empty. */
    public final class Line {
        private final List<String> labels;
        private final Map<List<String>, Entry> entries = new HashMap<>();

        private Line(List<String> labels) {
            this.labels = labels;
        }

        public Line put(String head, Entry entry) {
            return put(List.of(head), entry);
        }

        /** Takes the column's heads from the top down. */
        public Line put(List<String> heads, Entry entry) {
            columns.add(heads);
            entries.put(heads, entry);
            return this;
        }
    }

    /** Takes the heads of the columns that label the lines. */
    public Crosstab(List<String> stubs) {
        this.stubs = stubs;
    }

    /** Returns the line with these labels, which is added if it is new. */
    public Line line(List<String> labels) {
        return line(labels, labels);
    }

    /** Returns the line of a key, for labels that may not tell lines apart. */
    public Line line(Object key, List<String> labels) {
        return lines.computeIfAbsent(key, unused -> new Line(labels));
    }

    public Table table(String title, List<String> notes) {
        List<Table.Row> rows = lines.values().stream()
                .map(line -> new Table.Row(
                        line.labels,
                        columns.stream()
                                .map(heads -> line.entries.getOrDefault(heads, Entry.EMPTY))
                                .toList()))
                .toList();
        return new Table(title, stubs, List.copyOf(columns), rows, notes);
    }
}
