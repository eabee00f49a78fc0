package org.tauforge.io.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/**
 * Writes a table with booktabs' rules. One that fits a page is a float. A longer one breaks across pages under repeated
 * heads, and a wider one is cut into panels of whole column groups, each with the row labels.
 */
final class LatexTable {
    static final String REQUIREMENTS = "% Needs \\usepackage{booktabs,longtable}, and a text width of 16 cm.\n";

    /** Lengths are in points, estimated for Computer Modern at {@code \small}. */
    private static final double PAGE_WIDTH = 450;

    private static final double CHARACTER = 4.8;
    private static final double GAP = 10;
    private static final double NARROWEST_NOTE = 300;

    /** What the next smaller type leaves of a width. */
    private static final double SHRINKAGE = 0.9;

    /** What the smallest type, with narrow gaps, leaves of a width. */
    private static final double DENSE_SHRINKAGE = 0.7;

    /** Text longer than this wraps within its column. */
    private static final int LONGEST_CELL = 32;

    private static final int LONGEST_FLOAT = 36;

    private final Table table;
    private final StringBuilder text = new StringBuilder();

    private LatexTable(Table table) {
        this.table = table;
    }

    static String write(Table table) {
        Table compact = withNameAbove(table);
        LatexTable whole = new LatexTable(compact);
        List<Table> panels =
                whole.width() * SHRINKAGE <= PAGE_WIDTH || whole.isDense() ? List.of(compact) : panels(compact);
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < panels.size(); j++) {
            LatexTable panel = new LatexTable(panels.get(j));
            boolean floats = panels.size() == 1 && panel.lines() <= LONGEST_FLOAT;
            text.append(floats ? panel.asFloat() : panel.asLongTable(j > 0, j == panels.size() - 1));
        }
        return text.toString();
    }

    /** Wraps tables in a document of their own. */
    static String document(String tables) {
        return """
                \\documentclass[a4paper]{article}
                \\usepackage[margin=2.5cm]{geometry}
                \\usepackage{booktabs,longtable}
                \\begin{document}
                """ + tables + "\\end{document}\n";
    }

    /** Turns the lowest heads "k = 1" and "k = 2" into 1 and 2 under k, which takes less width. */
    private static Table withNameAbove(Table table) {
        List<List<String>> columns = new ArrayList<>();
        for (List<String> heads : table.columns()) {
            List<String> parts = List.of(heads.get(heads.size() - 1).split(" = ", 2));
            if (parts.size() < 2) {
                return table;
            }
            columns.add(Stream.concat(heads.stream().limit(heads.size() - 1L), parts.stream())
                    .toList());
        }
        return new Table(table.title(), table.stubs(), columns, table.rows(), table.notes());
    }

    private static List<Table> panels(Table table) {
        List<Table> panels = new ArrayList<>();
        int count = table.columns().size();
        int from = 0;
        do {
            int most = Math.min(count, from + 1);
            while (most < count && new LatexTable(table.slice(from, most + 1)).width() <= PAGE_WIDTH) {
                most++;
            }
            int to = most == count ? count : groupEnd(table, from, most);
            panels.add(table.slice(from, to));
            from = to;
        } while (from < count);
        return panels;
    }

    /** Returns the last place, up to {@code most}, where a group ends, preferring the outer groups. */
    private static int groupEnd(Table table, int from, int most) {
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

    private String asFloat() {
        line("\\begin{table}[htbp]");
        line("\\centering" + type());
        line("\\caption{" + LatexText.escape(table.title()) + "}\\medskip");
        line("\\begin{tabular}{" + columnTypes() + "}");
        header();
        body();
        line("\\bottomrule");
        line("\\end{tabular}\\par\\smallskip");
        line(notes());
        line("\\end{table}");
        return text.toString();
    }

    private String asLongTable(boolean continues, boolean last) {
        String title = LatexText.escape(table.title());
        String again = "\\caption[]{" + title + " (continued)}\\\\";
        line("\\begingroup" + type());
        if (continues) {
            line("\\addtocounter{table}{-1}");
        }
        line("\\begin{longtable}{" + columnTypes() + "}");
        line(continues ? again : "\\caption{" + title + "}\\\\");
        header();
        line("\\endfirsthead");
        line(again);
        header();
        line("\\endhead");
        line("\\bottomrule");
        line("\\endfoot");
        if (last && !table.notes().isEmpty()) {
            line("\\bottomrule\\addlinespace");
            line("\\multicolumn{" + (table.stubs().size() + table.columns().size()) + "}{c}{" + notes() + "}\\\\");
            line("\\endlastfoot");
        }
        body();
        line("\\end{longtable}");
        line("\\endgroup");
        return text.toString();
    }

    private void header() {
        line("\\toprule");
        int stubs = table.stubs().size();
        for (int depth = 0; depth < table.headerDepth() - 1; depth++) {
            List<Table.Head> heads = table.heads(depth);
            row(
                    blanks(),
                    heads.stream()
                            .map(head ->
                                    "\\multicolumn{" + head.count() + "}{c}{" + LatexText.escape(head.text()) + "}"),
                    "");
            line(heads.stream()
                    .filter(head -> !head.text().isEmpty())
                    .map(head -> "\\cmidrule(lr){" + (stubs + head.first() + 1) + "-"
                            + (stubs + head.first() + head.count()) + "}")
                    .collect(Collectors.joining()));
        }
        row(
                table.stubs(),
                table.heads(table.headerDepth() - 1).stream().map(head -> LatexText.escape(head.text())),
                "");
        line("\\midrule");
    }

    private void body() {
        for (int r = 0; r < table.rows().size(); r++) {
            List<Entry> entries = table.rows().get(r).entries();
            boolean errors = table.rows().get(r).hasErrors();
            if (table.startsGroup(r)) {
                line("\\addlinespace");
            }
            // The star keeps a figure on the page of its standard error.
            row(table.shownLabels(r), entries.stream().map(LatexTable::figure), errors ? "*" : "");
            if (errors) {
                row(blanks(), entries.stream().map(entry -> entry.shownError().replace(")", "\\rlap{)}")), "");
            }
        }
    }

    /** A table without standard errors is read along its rows, and so takes the smallest type sooner than be cut. */
    private boolean isDense() {
        return width() * SHRINKAGE > PAGE_WIDTH
                && width() * DENSE_SHRINKAGE <= PAGE_WIDTH
                && table.rows().stream().noneMatch(Table.Row::hasErrors);
    }

    private String type() {
        if (isDense()) {
            return "\\scriptsize\\setlength{\\tabcolsep}{2pt}";
        }
        return width() > PAGE_WIDTH
                ? "\\footnotesize\\setlength{\\tabcolsep}{4pt}"
                : "\\small\\setlength{\\tabcolsep}{5pt}";
    }

    /** The outer box has no width, so that the notes stretch no column. */
    private String notes() {
        long width = Math.round(Math.min(PAGE_WIDTH, Math.max(NARROWEST_NOTE, width())));
        return table.notes().isEmpty()
                ? ""
                : table.notes().stream()
                        .map(LatexText::escape)
                        .collect(Collectors.joining(
                                "\\newline\n",
                                "\\makebox[0pt]{\\parbox[t]{" + width + "pt}{"
                                        + (isDense() ? "\\scriptsize{}" : "\\footnotesize{}"),
                                "}}"));
    }

    private static String figure(Entry entry) {
        String shown = entry.hasNumber() ? "$" + entry.shown() + "$" : LatexText.escape(entry.text());
        return entry.mark().isEmpty() ? shown : shown + "\\rlap{" + LatexText.escape(entry.mark()) + "}";
    }

    private String columnTypes() {
        StringBuilder types = new StringBuilder();
        for (int j = 0; j < table.stubs().size(); j++) {
            types.append(columnType(stubLength(j), "l"));
        }
        for (int j = 0; j < table.columns().size(); j++) {
            types.append(columnType(columnLength(j), table.isNumeric(j) ? "r" : "l"));
            if (table.longestMark(j) > 1) {
                types.append("@{\\hspace{"
                        + Math.round(
                                isDense()
                                        ? 2 + DENSE_SHRINKAGE * CHARACTER * table.longestMark(j)
                                        : GAP + CHARACTER * table.longestMark(j))
                        + "pt}}");
            }
        }
        return types.toString();
    }

    private static String columnType(int length, String alignment) {
        return length > LONGEST_CELL ? "p{" + Math.round(CHARACTER * LONGEST_CELL) + "pt}" : alignment;
    }

    private double width() {
        double[] widths = IntStream.range(0, table.columns().size())
                .mapToDouble(j ->
                        points(columnLength(j)) + (table.longestMark(j) > 1 ? CHARACTER * table.longestMark(j) : 0))
                .toArray();
        for (int depth = table.headerDepth() - 2; depth >= 0; depth--) {
            for (Table.Head head : table.heads(depth)) {
                double below = Arrays.stream(widths, head.first(), head.first() + head.count())
                        .sum();
                widths[head.first()] +=
                        Math.max(0, GAP + CHARACTER * head.text().length() - below);
            }
        }
        return DoubleStream.of(widths).sum()
                + IntStream.range(0, table.stubs().size())
                        .mapToDouble(j -> points(stubLength(j)))
                        .sum();
    }

    private static double points(int length) {
        return GAP + CHARACTER * Math.min(length, LONGEST_CELL);
    }

    /** Counts a wrapping row as the lines that it will take. */
    private int lines() {
        return table.rows().stream()
                .mapToInt(row -> (row.hasErrors() ? 2 : 1)
                        + Stream.concat(
                                        row.labels().stream(),
                                        row.entries().stream().map(Entry::text))
                                .mapToInt(cell -> cell.length() / LONGEST_CELL)
                                .sum())
                .sum();
    }

    private int stubLength(int stub) {
        return longest(table.stubs().get(stub), row -> row.labels().get(stub));
    }

    private int columnLength(int column) {
        return longest(table.columns().get(column).get(table.headerDepth() - 1), row -> {
            Entry entry = row.entries().get(column);
            // The space allows for a wide minus sign, or for the parenthesis of the standard error.
            return entry.hasNumber() ? entry.shown() + " " : entry.text();
        });
    }

    private int longest(String head, Function<Table.Row, String> cell) {
        return table.rows().stream().map(cell).mapToInt(String::length).reduce(head.length(), Math::max);
    }

    private List<String> blanks() {
        return Collections.nCopies(table.stubs().size(), "");
    }

    /** A rule that is followed by a parenthesis would read it as an argument, hence the braces. */
    private void row(List<String> labels, Stream<String> cells, String ending) {
        String row =
                Stream.concat(labels.stream().map(LatexText::escape), cells).collect(Collectors.joining(" & "));
        line((row.stripLeading().startsWith("(") ? "{}" : "") + row + " \\\\" + ending);
    }

    private void line(String line) {
        if (!line.isEmpty()) {
            text.append(line).append('\n');
        }
    }
}
