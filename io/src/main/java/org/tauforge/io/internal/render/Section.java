package org.tauforge.io.internal.render;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;

/**
 * A stretch of a report of several parts: its prose, then its tables, then its plots.
 *
 * @param heading empty if it goes on from the section before
 * @param tables places in the document's list of tables
 * @param plots places in its list of plots
 */
public record Section(String heading, List<String> paragraphs, List<Integer> tables, List<Integer> plots) {
    private static final int TEXT_WIDTH = 100;

    public List<Table> tablesOf(Document document) {
        return tables.stream().map(document.tables()::get).toList();
    }

    /** Picks its own from all the plots, or from their pictures, of which some may have been left out. */
    public <T> List<T> plotsAmong(List<T> all) {
        return plots.stream().filter(place -> place < all.size()).map(all::get).toList();
    }

    /** Returns its heading and paragraphs in a text format, each as a block that ends its line. */
    Stream<String> prose(Format format) {
        Stream<String> head = Stream.of(heading).filter(text -> !text.isEmpty());
        return switch (format) {
            case MARKDOWN ->
                Stream.concat(
                        head.map(text -> "## " + MarkdownWriter.escape(text) + "\n"),
                        paragraphs.stream().map(text -> MarkdownWriter.paragraph(text) + "\n"));
            case LATEX ->
                Stream.concat(
                        head.map(text -> "\\section{" + LatexText.escape(text) + "}\n"),
                        paragraphs.stream().map(text -> LatexText.escape(text) + "\n"));
            default ->
                Stream.concat(head.map(text -> "== " + text + " =="), paragraphs.stream())
                        .map(text ->
                                WordUtils.wrap(Maths.plain(text).replaceAll("\\p{Cntrl}", " "), TEXT_WIDTH, "\n", false)
                                        + "\n");
        };
    }
}
