package org.tauforge.io.internal.render;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/**
 * Writes a table with booktabs' rules. One that fits a page is a float. A longer one breaks across pages under repeated
 * heads, and a wider one is cut into panels of whole column groups, each with the row labels.
 */
final class LatexTable {
    private static final double NARROWEST_NOTE = 300;
    private static final int LONGEST_FLOAT = 36;

    private final Table table;
    private final TableWidth width;
    private final StringBuilder text = new StringBuilder();

    private LatexTable(Table table) {
        this.table = table;
        width = new TableWidth(table);
    }

    static String write(Table table) {
        List<Table> panels = new TableWidth(table.withNameAbove()).panels();
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < panels.size(); j++) {
            LatexTable panel = new LatexTable(panels.get(j));
            boolean last = j == panels.size() - 1;
            boolean floats = (panels.size() == 1 || table.isForPaper()) && panel.lines() <= LONGEST_FLOAT;
            text.append(floats ? panel.asFloat(j > 0, last) : panel.asLongTable(j > 0, last));
        }
        return text.toString();
    }

    private String asFloat(boolean continues, boolean last) {
        line("\\begin{table}[htbp]");
        line("\\centering" + type());
        String title = LatexText.escape(table.title());
        line((continues
                        ? "\\addtocounter{table}{-1}\\caption[]{" + title + " (continued)}"
                        : "\\caption{" + title + "}" + label())
                + "\\medskip");
        line("\\begin{tabular}{" + columnTypes() + "}");
        header();
        body();
        line("\\bottomrule");
        line("\\end{tabular}\\par\\smallskip");
        line(last ? notes() : "");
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
        line(continues ? again : "\\caption{" + title + "}" + label() + "\\\\");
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

    private String label() {
        return table.label().isEmpty() ? "" : "\\label{" + table.label().replaceAll("[^\\w:.-]", "-") + "}";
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

    private String type() {
        if (width.isDense()) {
            return "\\scriptsize\\setlength{\\tabcolsep}{2pt}";
        }
        return width.total() > TableWidth.PAGE
                ? "\\footnotesize\\setlength{\\tabcolsep}{4pt}"
                : "\\small\\setlength{\\tabcolsep}{5pt}";
    }

    /** The outer box has no width, so that the notes stretch no column. */
    private String notes() {
        long points = Math.round(Math.min(TableWidth.PAGE, Math.max(NARROWEST_NOTE, width.total())));
        return table.notes().isEmpty()
                ? ""
                : table.notes().stream()
                        .map(LatexText::escape)
                        .collect(Collectors.joining(
                                "\\newline\n",
                                "\\makebox[0pt]{\\parbox[t]{" + points + "pt}{"
                                        + (width.isDense() ? "\\scriptsize{}" : "\\footnotesize{}"),
                                "}}"));
    }

    private static String figure(Entry entry) {
        String number = entry.bold() ? "\\mathbf{" + entry.shown() + "}" : entry.shown();
        String shown = entry.hasNumber() ? "$" + number + "$" : LatexText.escape(entry.text());
        return entry.mark().isEmpty() ? shown : shown + "\\rlap{" + LatexText.escape(entry.mark()) + "}";
    }

    private String columnTypes() {
        StringBuilder types = new StringBuilder();
        for (int j = 0; j < table.stubs().size(); j++) {
            types.append(columnType(width.stubLength(j), "l"));
        }
        for (int j = 0; j < table.columns().size(); j++) {
            types.append(columnType(width.columnLength(j), table.isNumeric(j) ? "r" : "l"));
            if (table.longestMark(j) > 1) {
                types.append("@{\\hspace{"
                        + Math.round(
                                width.isDense()
                                        ? 2 + TableWidth.DENSE_SHRINKAGE * TableWidth.CHARACTER * table.longestMark(j)
                                        : TableWidth.GAP + TableWidth.CHARACTER * table.longestMark(j))
                        + "pt}}");
            }
        }
        return types.toString();
    }

    private static String columnType(int length, String alignment) {
        return length > TableWidth.LONGEST_CELL
                ? "p{" + Math.round(TableWidth.CHARACTER * TableWidth.LONGEST_CELL) + "pt}"
                : alignment;
    }

    /** Counts a wrapping row as the lines that it will take. */
    private int lines() {
        return table.rows().stream()
                .mapToInt(row -> (row.hasErrors() ? 2 : 1)
                        + Stream.concat(
                                        row.labels().stream(),
                                        row.entries().stream().map(Entry::text))
                                .mapToInt(cell -> cell.length() / TableWidth.LONGEST_CELL)
                                .sum())
                .sum();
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
