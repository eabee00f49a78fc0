package org.tauforge.io.internal.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.text.StringEscapeUtils;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;

/** Writes a Word table with three rules, whose heads are repeated on every page. Lengths are in twentieths of a point. */
final class DocxTable {
    static final String KEEP = "<w:keepNext/>";

    private static final int TWENTIETHS = 20;
    private static final int USUAL_HALF_POINTS = 19;

    /** Word's fonts differ between machines, so a column has this much more room than it should need. */
    private static final double ROOMIEST = 1.15;

    private static final int MOST_KEPT_TOGETHER = 30;
    private static final String RULE = " w:val=\"single\" w:color=\"000000\" w:sz=";
    private static final String UNDERLINED = "<w:tcBorders><w:bottom" + RULE + "\"4\"/></w:tcBorders>";

    private final Table table;
    private final boolean hasNotes;
    private final long[] widths;
    private final String size;
    private final StringBuilder xml = new StringBuilder();

    private DocxTable(Table table, boolean hasNotes) {
        this.table = table;
        this.hasNotes = hasNotes;
        TableWidth natural = new TableWidth(table);
        double scale = Math.min(ROOMIEST, TableWidth.PAGE / natural.total());
        widths = DoubleStream.of(natural.columns())
                .mapToLong(points -> Math.round(TWENTIETHS * scale * points))
                .toArray();
        size = "<w:sz w:val=\"" + (int) (USUAL_HALF_POINTS * scale / ROOMIEST) + "\"/>";
    }

    /** Takes whether the table's notes will follow this panel of it. */
    static String write(Table table, boolean hasNotes) {
        return new DocxTable(table, hasNotes).write();
    }

    static String paragraph(String style, String layout, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + layout + "</w:pPr>" + runs + "</w:p>";
    }

    /** Writes text with its mathematics. {@code type} holds further properties of its letters. */
    static String runs(String text, String type) {
        return Maths.runs(text.replaceAll("\\p{Cc}", " ")).stream()
                .map(run -> "<w:r><w:rPr>" + (run.isItalic() ? "<w:i/>" : "") + type
                        + switch (run.kind()) {
                            case TEXT, SYMBOL -> "";
                            case SUBSCRIPT -> "<w:vertAlign w:val=\"subscript\"/>";
                            case SUPERSCRIPT -> "<w:vertAlign w:val=\"superscript\"/>";
                        }
                        + "</w:rPr><w:t xml:space=\"preserve\">"
                        + StringEscapeUtils.escapeXml10(Maths.withMinus(run.text())) + "</w:t></w:r>")
                .collect(Collectors.joining());
    }

    private String write() {
        xml.append("<w:tbl><w:tblPr><w:jc w:val=\"center\"/><w:tblBorders><w:top" + RULE + "\"8\"/><w:bottom" + RULE
                + "\"8\"/></w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"40\" w:type=\"dxa\"/>"
                + "<w:right w:w=\"40\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>");
        for (long width : widths) {
            xml.append("<w:gridCol w:w=\"").append(width).append("\"/>");
        }
        xml.append("</w:tblGrid>");
        for (int depth = 0; depth < table.headerDepth(); depth++) {
            header(depth);
        }
        for (int r = 0; r < table.rows().size(); r++) {
            row(r);
        }
        return xml.append("</w:tbl>").toString();
    }

    private void header(int depth) {
        boolean lowest = depth == table.headerDepth() - 1;
        xml.append("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        table.stubs()
                .forEach(
                        stub -> cell(lowest ? UNDERLINED : "", KEEP + aligned("left"), runs(lowest ? stub : "", size)));
        for (Table.Head head : table.heads(depth)) {
            cell(
                    "<w:gridSpan w:val=\"" + head.count() + "\"/>"
                            + (lowest || !head.text().isEmpty() ? UNDERLINED : ""),
                    KEEP + (lowest ? inColumn(head.first()) : aligned("center")),
                    runs(head.text(), size));
        }
        xml.append("</w:tr>");
    }

    private void row(int r) {
        // A short table stays on one page, with its notes. A long one breaks between its groups.
        boolean keeps = r == table.rows().size() - 1
                ? hasNotes
                : table.rows().size() <= MOST_KEPT_TOGETHER || (table.stubs().size() > 1 && !table.startsGroup(r + 1));
        String space = (keeps ? KEEP : "") + (table.startsGroup(r) ? "<w:spacing w:before=\"100\"/>" : "");
        xml.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
        table.shownLabels(r).forEach(label -> cell("", space + aligned("left"), runs(label, size)));
        List<Entry> entries = table.rows().get(r).entries();
        for (int j = 0; j < entries.size(); j++) {
            Entry entry = entries.get(j);
            cell(
                    "",
                    space + inColumn(j),
                    runs(entry.shown() + entry.mark(), (entry.bold() ? "<w:b/>" : "") + size)
                            + (entry.hasError() ? "<w:r><w:br/></w:r>" + runs(entry.shownError(), size) : ""));
        }
        xml.append("</w:tr>");
    }

    private void cell(String properties, String layout, String runs) {
        xml.append("<w:tc><w:tcPr>" + properties + "</w:tcPr>" + paragraph("TableText", layout, runs) + "</w:tc>");
    }

    /** Words stand off from the figures on their left. */
    private String inColumn(int column) {
        return table.isNumeric(column) ? aligned("right") : "<w:ind w:left=\"100\"/>" + aligned("left");
    }

    private static String aligned(String side) {
        return "<w:jc w:val=\"" + side + "\"/>";
    }
}
