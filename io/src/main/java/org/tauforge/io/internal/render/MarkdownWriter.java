package org.tauforge.io.internal.render;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;

/** Writes tables as GitHub-flavoured Markdown, with standard errors beside their figures. */
public final class MarkdownWriter {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*\\[\\]<>|&~$#]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

    /** What makes a list, a rule or a heading's underline of a line that it starts.  */
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d+(?=[.)](?: |$))|(?=[-+=]))");

    private MarkdownWriter() {}

    public static String write(Table table) {
        StringBuilder text = new StringBuilder(table.title().isEmpty() ? "" : "### " + escape(table.title()) + "\n\n");
        Stream<String> heads = table.columns().stream()
                .map(column -> column.stream().filter(head -> !head.isEmpty()).collect(Collectors.joining(", ")));
        text.append(row(Stream.concat(table.stubs().stream(), heads).map(MarkdownWriter::escape)));
        text.append('|')
                .append(":--|".repeat(table.stubs().size()))
                .append("--:|".repeat(table.columns().size()))
                .append('\n');
        for (int r = 0; r < table.rows().size(); r++) {
            Stream<String> entries = table.rows().get(r).entries().stream().map(entry -> {
                String cell = escape((entry.shown() + entry.mark() + " " + entry.shownError()).strip());
                return entry.bold() ? "**" + cell + "**" : cell;
            });
            text.append(row(Stream.concat(table.shownLabels(r).stream().map(MarkdownWriter::escape), entries)));
        }
        table.notes().forEach(note -> text.append('\n').append(paragraph(note)).append('\n'));
        return text.toString();
    }

    public static String escape(String text) {
        return SPECIAL.matcher(Maths.plain(text).replaceAll("\\p{Cntrl}", " ")).replaceAll("\\\\$0");
    }

    /** Leading blanks would make it code. */
    static String paragraph(String text) {
        return BLOCK_START.matcher(escape(text).stripLeading()).replaceFirst("$1\\\\");
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
