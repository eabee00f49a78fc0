package org.tauforge.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A table ready for any format.
 *
 * @param stubs the heads of the columns that label the rows
 * @param columns for each column of entries its heads from the top down, all equally many; equal neighbours are merged
 * @param layoutNotes those of the notes that hold for this layout and style alone
 * @param lowestName what the lowest heads are values of, if they all read "name = value"; or else empty
 * @param label what a paper refers to it by; may be empty
 */
public record Table(
        String title,
        List<String> stubs,
        List<List<String>> columns,
        List<Row> rows,
        List<String> notes,
        List<String> layoutNotes,
        String lowestName,
        String label) {
    /** The most decimals that a user may ask for. */
    public static final int MOST_DIGITS = 15;

    /** Every column has room for a mark this long, such as three stars. A longer one widens its own column. */
    public static final int SHORT_MARK = 3;

    /** Enough for the smallest double. */
    private static final int MOST_DECIMALS = 340;

    /** What stands between a name and its value in a head. */
    public static final String EQUALS = " = ";

    private static final int LONGEST_SLUG = 63;

    /** A label for each stub, and an entry for each column. */
    public record Row(List<String> labels, List<Entry> entries) {
        public boolean hasErrors() {
            return entries.stream().anyMatch(Entry::hasError);
        }
    }

    /** A head over {@code count} neighbouring columns. */
    public record Head(String text, int first, int count) {}

    public Table(String title, List<String> stubs, List<List<String>> columns, List<Row> rows, List<String> notes) {
        this(title, stubs, columns, rows, notes, List.of(), "", "");
    }

    /** Returns a title's letters and digits, joined by hyphens: a name that any file system and LaTeX take. */
    public static String slug(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return words.substring(0, Math.min(words.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
    }

    /** Says whether a paper will refer to it, as to any in the journal style. */
    public boolean isForPaper() {
        return !label.isEmpty();
    }

    /** Turns the lowest heads "k = 1" and "k = 2" into 1 and 2 under k, which takes less width. */
    public Table withNameAbove() {
        if (lowestName.isEmpty()) {
            return this;
        }
        List<List<String>> split = columns.stream()
                .map(heads -> Stream.concat(
                                heads.stream().limit(heads.size() - 1L),
                                Stream.of(
                                        lowestName,
                                        heads.get(heads.size() - 1).substring((lowestName + EQUALS).length())))
                        .toList())
                .toList();
        return new Table(title, stubs, split, rows, notes, layoutNotes, "", label);
    }

    public int headerDepth() {
        return columns.isEmpty() ? 1 : columns.get(0).size();
    }

    /** Says whether every row and column has the length that the heads give it. */
    public boolean wellFormed() {
        return columns.stream()
                        .allMatch(heads -> !heads.isEmpty()
                                && heads.size() == headerDepth()
                                && (lowestName.isEmpty()
                                        || heads.get(heads.size() - 1).startsWith(lowestName + EQUALS)))
                && rows.stream()
                        .allMatch(row -> row.labels().size() == stubs.size()
                                && row.entries().size() == columns.size()
                                && row.entries().stream()
                                        .allMatch(entry -> entry.decimals() >= 0 && entry.decimals() <= MOST_DECIMALS));
    }

    /** Says whether a column holds any number, and so aligns right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.entries().get(column).hasNumber());
    }

    public int longestMark(int column) {
        return rows.stream()
                .mapToInt(row -> row.entries().get(column).mark().length())
                .max()
                .orElse(0);
    }

    /** Returns the columns from {@code from} up to, not including, {@code to}, with all the row labels. */
    public Table slice(int from, int to) {
        List<Row> cut = rows.stream()
                .map(row -> new Row(row.labels(), row.entries().subList(from, to)))
                .toList();
        return new Table(title, stubs, columns.subList(from, to), cut, notes, layoutNotes, lowestName, label);
    }

    /** Returns the heads of one header row. Those of the lowest row are never merged. */
    public List<Head> heads(int depth) {
        List<Head> heads = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= columns.size(); next++) {
            if (next == columns.size()
                    || depth == headerDepth() - 1
                    || !columns.get(next)
                            .subList(0, depth + 1)
                            .equals(columns.get(first).subList(0, depth + 1))) {
                heads.add(new Head(columns.get(first).get(depth), first, next - first));
                first = next;
            }
        }
        return heads;
    }

    /** Returns a row's labels, blank where they repeat the row above. The last is always shown. */
    public List<String> shownLabels(int row) {
        List<String> labels = new ArrayList<>(rows.get(row).labels());
        for (int j = 0;
                row > 0
                        && j < labels.size() - 1
                        && labels.get(j).equals(rows.get(row - 1).labels().get(j));
                j++) {
            labels.set(j, "");
        }
        return labels;
    }

    /** Says whether a row, other than the first, begins a new value of the outermost of several stubs. */
    public boolean startsGroup(int row) {
        return row > 0
                && stubs.size() > 1
                && !rows.get(row)
                        .labels()
                        .get(0)
                        .equals(rows.get(row - 1).labels().get(0));
    }

    /** Shows every number that has decimals or a standard error with this many decimals. */
    public Table withDecimals(int decimals) {
        UnaryOperator<Entry> change =
                entry -> entry.hasError() || entry.decimals() > 0 ? entry.withDecimals(decimals) : entry;
        List<Row> changed = rows.stream()
                .map(row ->
                        new Row(row.labels(), row.entries().stream().map(change).toList()))
                .toList();
        return new Table(title, stubs, columns, changed, notes, layoutNotes, lowestName, label);
    }

    public Table withNotes(List<String> more) {
        return new Table(
                title,
                stubs,
                columns,
                rows,
                Stream.concat(notes.stream(), more.stream()).toList(),
                layoutNotes,
                lowestName,
                label);
    }

    /** Adds notes that another layout or style would not keep. */
    Table withLayoutNotes(List<String> more) {
        List<String> own = Stream.concat(layoutNotes.stream(), more.stream()).toList();
        return new Table(title, stubs, columns, rows, notes, own, lowestName, label).withNotes(more);
    }

    public Table withLabel(String name) {
        return new Table(title, stubs, columns, rows, notes, layoutNotes, lowestName, name);
    }

    /** Returns it for a format that has no {@link Maths}. */
    public Table plain() {
        UnaryOperator<List<String>> plain =
                texts -> texts.stream().map(Maths::plain).toList();
        return new Table(
                Maths.plain(title),
                plain.apply(stubs),
                columns.stream().map(plain).toList(),
                rows.stream()
                        .map(row -> new Row(plain.apply(row.labels()), row.entries()))
                        .toList(),
                plain.apply(notes));
    }
}
