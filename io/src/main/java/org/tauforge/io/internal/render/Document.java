package org.tauforge.io.internal.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;
import org.tauforge.internal.table.TextTable;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * What a command found, ready for any format.
 *
 * @param equations the process in the process language; may be empty
 * @param plots asked only when they are shown or saved, since some take simulation
 * @param attachments the text of further files for the run's folder, by name
 * @param sections the outline of a report of several parts; empty for any other
 */
public record Document(
        String title,
        List<Table> tables,
        ResultRows data,
        Map<String, Object> manifest,
        String equations,
        Supplier<List<Plot>> plots,
        Map<String, String> attachments,
        List<Section> sections) {

    /** Returns a document with no equations and no plots. */
    public static Document of(String title, List<Table> tables, ResultRows data, Map<String, Object> manifest) {
        return new Document(title, tables, data, manifest, "", List::of, Map.of(), List.of());
    }

    public Document withTitle(String text) {
        return new Document(Maths.plain(text), tables, data, manifest, equations, plots, attachments, sections);
    }

    public Document withEquations(String text) {
        return new Document(title, tables, data, manifest, text, plots, attachments, sections);
    }

    /** Takes a source of plots, which is asked at most once. Plots too large to read are cut down. */
    public Document withPlots(Supplier<List<Plot>> source) {
        return new Document(title, tables, data, manifest, equations, new ReadablePlots(source), attachments, sections);
    }

    public Document withTables(List<Table> others) {
        return new Document(title, others, data, manifest, equations, plots, attachments, sections);
    }

    public Document withSections(List<Section> outline) {
        return new Document(title, tables, data, manifest, equations, plots, attachments, outline);
    }

    public Document withAttachment(String name, String text) {
        Map<String, String> more = new TreeMap<>(attachments);
        more.put(name, text);
        return new Document(title, tables, data, manifest, equations, plots, more, sections);
    }

    public Document withDecimals(int decimals) {
        return withTables(
                tables.stream().map(table -> table.withDecimals(decimals)).toList());
    }

    public byte[] render(Format format) {
        return switch (format) {
            case TEXT -> utf8(eachTable(format, TextTable::render));
            case CSV -> utf8(CsvWriter.write(data));
            case JSON -> utf8(JsonWriter.write(this));
            case MARKDOWN -> utf8(eachTable(format, MarkdownWriter::write));
            case LATEX -> utf8(LatexReport.tables(this));
            case HTML -> utf8(HtmlWriter.write(this, Gallery.draw(this, Gallery.Image.SVG)));
            case XLSX -> XlsxWriter.write(this);
            case DOCX ->
                DocxWriter.write(
                        this, Gallery.draw(this, Gallery.Image.PRINTED_PNG).pictures());
        };
    }

    public String htmlTables() {
        return HtmlWriter.tables(this);
    }

    /** Writes CSV row by row, since sample paths may be too many to hold as text. */
    public void write(Format format, OutputStream out) throws IOException {
        if (format != Format.CSV) {
            out.write(render(format));
            return;
        }
        out.write(utf8(CsvWriter.line(data.header())));
        for (List<Object> row : data.rows()) {
            out.write(utf8(CsvWriter.line(row)));
        }
    }

    /** Returns the lines of each test and process that a report of several parts ends with. */
    List<List<String>> appendix() {
        return sections.isEmpty() || equations.isBlank()
                ? List.of()
                : Stream.of(equations.strip().split("\n\\s*\n", -1))
                        .map(block -> block.lines().toList())
                        .toList();
    }

    /** Returns the sections, or else one without prose that holds every table and so many plots. */
    List<Section> outline(int plotCount) {
        return sections.isEmpty()
                ? List.of(new Section("", List.of(), places(tables.size()), places(plotCount)))
                : sections;
    }

    private static List<Integer> places(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private String eachTable(Format format, Function<Table, String> writer) {
        return outline(0).stream()
                .flatMap(section -> Stream.concat(
                        section.prose(format), section.tablesOf(this).stream().map(writer)))
                .collect(Collectors.joining("\n"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
