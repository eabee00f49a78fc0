package org.tauforge.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a table for a terminal: three rules, no vertical lines, standard errors under their figures. */
public final class TextTable {
    private static final String BOLD = "+";
    private static final int GAP = 2;
    private static final int NOTE_WIDTH = 100;

    private final Table table;
    private final int[] stubWidths;
    private final int[] widths;

    /** The room to the right of a figure, for a mark or for the parenthesis below. */
    private final int[] hangs;

    private final List<Boolean> numeric;

    private final StringBuilder text = new StringBuilder();

    private TextTable(Table table) {
        this.table = table;
        numeric = IntStream.range(0, table.columns().size())
                .mapToObj(table::isNumeric)
                .toList();
        int[] marks = IntStream.range(0, table.columns().size())
                .map(table::longestMark)
                .toArray();
        int hang = Math.min(Table.SHORT_MARK, IntStream.of(marks).reduce(1, Math::max));
        hangs = IntStream.of(marks).map(mark -> Math.max(mark, hang)).toArray();
        stubWidths = new int[table.stubs().size()];
        Arrays.setAll(
                stubWidths,
                j -> table.rows().stream()
                        .mapToInt(row -> width(row.labels().get(j)))
                        .reduce(width(table.stubs().get(j)), Math::max));
        widths = new int[table.columns().size()];
        Arrays.setAll(
                widths,
                j -> table.rows().stream()
                        .map(row -> row.entries().get(j))
                        .mapToInt(entry -> Math.max(width(entry.shown()), width(entry.shownError()) - 1) + hangs[j])
                        .reduce(1, Math::max));
        for (int depth = table.headerDepth() - 1; depth >= 0; depth--) {
            for (Table.Head head : table.heads(depth)) {
                for (int j = 0; span(head) < width(head.text()) + hang; j++) {
                    widths[head.first() + j % head.count()]++;
                }
            }
        }
    }

    public static String render(Table table) {
        Table plain = table.plain();
        List<Table.Row> marked = plain.rows().stream()
                .map(row -> new Table.Row(
                        row.labels(),
                        row.entries().stream()
                                .map(entry -> entry.bold() ? entry.withMark(entry.mark() + BOLD) : entry)
                                .toList()))
                .toList();
        return new TextTable(new Table(plain.title(), plain.stubs(), plain.columns(), marked, plain.notes())
                        .withNotes(marked.equals(plain.rows()) ? List.of() : List.of(BOLD + " stands for bold.")))
                .render();
    }

    private String render() {
        int total = IntStream.concat(IntStream.of(stubWidths), IntStream.of(widths))
                        .map(width -> width + GAP)
                        .sum()
                - GAP;
        String rule = "-".repeat(Math.max(total, 1));
        if (!table.title().isEmpty()) {
            line(printable(table.title()));
        }
        line(rule.replace('-', '='));
        header();
        line(rule);
        for (int r = 0; r < table.rows().size(); r++) {
            row(r);
        }
        line(rule.replace('-', '='));
        table.notes().forEach(note -> wrap(printable(note), Math.max(total, NOTE_WIDTH)));
        return text.toString();
    }

    private void header() {
        for (int depth = 0; depth < table.headerDepth() - 1; depth++) {
            List<Table.Head> heads = table.heads(depth);
            line(stub(List.of())
                    + join(heads.stream()
                            .map(head -> " ".repeat((span(head) - width(head.text())) / 2)
                                    + printable(head.text())
                                    + " ".repeat((span(head) - width(head.text()) + 1) / 2))));
            line(stub(List.of())
                    + join(heads.stream().map(head -> (head.text().isEmpty() ? " " : "-").repeat(span(head)))));
        }
        List<Table.Head> lowest = table.heads(table.headerDepth() - 1);
        line(stub(table.stubs())
                + columns(j -> printable(lowest.get(j).text())
                        + " "
                                .repeat(Math.min(
                                        hangs[j],
                                        widths[j] - width(lowest.get(j).text())))));
    }

    private void row(int r) {
        List<Entry> entries = table.rows().get(r).entries();
        if (table.startsGroup(r)) {
            line("");
        }
        line(stub(table.shownLabels(r))
                + columns(j -> printable(entries.get(j).shown())
                        + padded(entries.get(j).mark(), hangs[j])));
        if (table.rows().get(r).hasErrors()) {
            line(stub(List.of()) + columns(j -> entries.get(j).shownError() + " ".repeat(hangs[j] - 1)));
        }
    }

    private String stub(List<String> labels) {
        return IntStream.range(0, stubWidths.length)
                .mapToObj(j -> padded(labels.isEmpty() ? "" : printable(labels.get(j)), stubWidths[j] + GAP))
                .collect(Collectors.joining());
    }

    /** Columns of numbers align right, and columns of words left. */
    private String columns(IntFunction<String> content) {
        return join(IntStream.range(0, widths.length).mapToObj(j -> {
            String shown = content.apply(j);
            return numeric.get(j) ? " ".repeat(widths[j] - width(shown)) + shown : padded(shown, widths[j]);
        }));
    }

    private int span(Table.Head head) {
        return Arrays.stream(widths, head.first(), head.first() + head.count()).sum() + GAP * (head.count() - 1);
    }

    private void wrap(String note, int limit) {
        int from = 0;
        while (note.length() - from > limit && note.lastIndexOf(' ', from + limit) > from) {
            int cut = note.lastIndexOf(' ', from + limit);
            line(note.substring(from, cut));
            from = cut + 1;
        }
        line(note.substring(from));
    }

    private void line(String line) {
        text.append(line.stripTrailing()).append('\n');
    }

    private static String join(Stream<String> parts) {
        return parts.collect(Collectors.joining(" ".repeat(GAP)));
    }

    private static String padded(String shown, int width) {
        return shown + " ".repeat(Math.max(0, width - width(shown)));
    }

    /** A user's text must not steer the terminal. */
    private static String printable(String shown) {
        StringBuilder safe = new StringBuilder();
        shown.codePoints().forEach(point -> safe.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
        return safe.toString();
    }

    private static int width(String shown) {
        return shown.codePointCount(0, shown.length());
    }
}
