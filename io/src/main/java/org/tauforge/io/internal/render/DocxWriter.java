package org.tauforge.io.internal.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.tauforge.internal.syntax.Resources;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.drawing.Drawing;

/** Writes a Word document: a zip of the text in WordprocessingML, its styles and its pictures (ECMA-376). */
final class DocxWriter {
    private static final int EMUS_PER_POINT = 12_700;

    /** Where a PNG gives its width and then its height. */
    private static final int PNG_SIZE = 16;

    private final StringBuilder body = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final Map<String, byte[]> images = new LinkedHashMap<>();
    private int tables;

    private DocxWriter() {}

    static byte[] write(Document document, List<Gallery.Picture> pictures) {
        DocxWriter writer = new DocxWriter();
        if (!document.sections().isEmpty()) {
            writer.paragraph("Title", document.title());
        }
        for (Section section : document.outline(pictures.size())) {
            if (!section.heading().isEmpty()) {
                writer.paragraph("Heading1", section.heading());
            }
            section.paragraphs().forEach(text -> writer.paragraph("BodyText", text));
            section.tablesOf(document).forEach(writer::table);
            section.plotsAmong(pictures).forEach(writer::picture);
        }
        if (!document.appendix().isEmpty()) {
            writer.paragraph("Heading1", "Equations");
        }
        document.appendix().forEach(writer::code);
        return writer.zipped();
    }

    private void paragraph(String style, String text) {
        body.append(DocxTable.paragraph(style, "", DocxTable.runs(text, "")));
    }

    /** Equations keep their hyphens, so that they can be pasted into a study. */
    private void code(List<String> lines) {
        body.append(DocxTable.paragraph(
                "Code",
                "",
                lines.stream()
                        .map(line -> "<w:t xml:space=\"preserve\">" + StringEscapeUtils.escapeXml10(line) + "</w:t>")
                        .collect(Collectors.joining("<w:br/>", "<w:r>", "</w:r>"))));
    }

    private void table(Table table) {
        caption("Table", ++tables, table.title(), DocxTable.KEEP);
        List<Table> panels = new TableWidth(table.withNameAbove()).panels();
        for (int j = 0; j < panels.size(); j++) {
            if (j > 0) {
                String again = "Table " + tables + ". " + table.title() + " (continued)";
                body.append(DocxTable.paragraph("Caption", DocxTable.KEEP, DocxTable.runs(again, "")));
            }
            body.append(DocxTable.write(panels.get(j), j == panels.size() - 1));
        }
        paragraph("TableNote", String.join(" ", table.notes()));
    }

    private void picture(Gallery.Picture picture) {
        int number = images.size() + 1;
        images.put("word/media/" + picture.name() + ".png", picture.image());
        links.append(part("image").replace("@ID", "plot" + number).replace("@NAME", picture.name()));
        ByteBuffer size = ByteBuffer.wrap(picture.image(), PNG_SIZE, 2 * Integer.BYTES);
        int columns = size.getInt();
        int rows = size.getInt();
        double scale = EMUS_PER_POINT * Drawing.pointsPerPixel(columns, rows);
        body.append(part("picture")
                .replace("@SIZE", "cx=\"" + Math.round(scale * columns) + "\" cy=\"" + Math.round(scale * rows) + "\"")
                .replace("@NUMBER", Integer.toString(number))
                .replace("@NAME", picture.name()));
        caption("Figure", number, picture.caption(), "");
    }

    /** The number is a field, which Word counts anew in the paper that it is pasted into. */
    private void caption(String kind, int number, String text, String layout) {
        body.append(DocxTable.paragraph(
                "Caption",
                layout,
                DocxTable.runs(kind + " ", "") + "<w:fldSimple w:instr=\"SEQ " + kind + "\">"
                        + DocxTable.runs(Integer.toString(number), "") + "</w:fldSimple>"
                        + DocxTable.runs(". " + text, "")));
    }

    private byte[] zipped() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("[Content_Types].xml", utf8(part("types")));
        files.put("_rels/.rels", utf8(part("package")));
        files.put("word/document.xml", utf8(part("document").replace("@BODY", body)));
        files.put("word/styles.xml", utf8(part("styles")));
        files.put("word/_rels/document.xml.rels", utf8(part("links").replace("@IMAGES", links)));
        files.putAll(images);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                // With a fixed date, the same run writes the same bytes.
                entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String part(String name) {
        return Resources.text("docx/" + name + ".xml");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
