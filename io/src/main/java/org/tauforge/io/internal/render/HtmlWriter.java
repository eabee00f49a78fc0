package org.tauforge.io.internal.render;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.render.drawing.Plot;

/** Writes one page that needs no other file, script or network; its own security policy forbids them. */
final class HtmlWriter {
    private static final String TABLE_STYLE = """
            .scroll { overflow-x: auto; margin-top: 1.5rem; }
            table { border-collapse: collapse; border-top: 2px solid; border-bottom: 2px solid; font-variant-numeric: tabular-nums; }
            caption { text-align: left; font-weight: 600; padding-bottom: .4rem; }
            th, td { padding: .15rem .7rem; text-align: left; vertical-align: baseline; }
            thead { border-bottom: 1px solid; }
            thead th { white-space: nowrap; }
            tbody th { font-weight: normal; }
            tbody tr:hover { background: #f2f6fa; }
            th.span { text-align: center; background: linear-gradient(#888, #888) bottom / calc(100% - 1rem) 1px no-repeat; }
            tr.group { border-top: 1px solid #ddd; }
            .number { text-align: right; white-space: nowrap; }
            table:has(.mark) .number { padding-right: 1.6rem; }
            .mark { display: inline-block; width: 0; white-space: pre; }
            .se { display: block; font-size: .78em; line-height: 1.1; color: #595959; }
            .note { font-size: .875rem; color: #595959; margin: .3rem 0; }
            """;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1.5rem; }
            h1 { font-size: 1.7rem; margin-bottom: 0; overflow-wrap: anywhere; }
            h2 { font-size: 1.2rem; margin-top: 2.2rem; border-bottom: 1px solid #ddd; }
            """ + TABLE_STYLE + """
            .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(32rem, 100%), 1fr)); gap: 1.5rem; }
            .prose { max-width: 48rem; }
            figure { margin: 0; break-inside: avoid; }
            figure.wide { grid-column: 1 / -1; }
            img { max-width: 100%; height: auto; }
            pre { background: #f6f6f6; padding: .8rem 1rem; white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85rem; max-height: 32rem; overflow-y: auto; }
            @media print { .scroll, pre { overflow: visible; max-height: none; } tr { break-inside: avoid; } }
            </style>
            """;

    private static final String FRAGMENT =
            """
            <div class="tauforge"><style>
            .tauforge { color: #1a1a1a; background: #fff; padding: 1px 1rem .5rem; }
            """ + TABLE_STYLE.replaceAll("(?m)^(?=.)|(?<=th, )", ".tauforge ") + "</style>\n";

    private final StringBuilder html = new StringBuilder();

    private HtmlWriter(String opening) {
        html.append(opening);
    }

    /** Writes the tables alone, as one element for another page, whose own tables it leaves as they are. */
    static String tables(Document document) {
        HtmlWriter part = new HtmlWriter(FRAGMENT);
        if (document.sections().isEmpty()) {
            document.tables().forEach(table -> part.table(table, true));
        }
        document.sections().forEach(section -> part.section(section, document, List.of()));
        part.line("</div>");
        return part.html.toString();
    }

    static String write(Document document, Gallery gallery) {
        HtmlWriter page = new HtmlWriter(HEAD);
        page.element("title", "", document.title());
        page.line("</head>\n<body>");
        page.element("h1", "", document.title());
        page.element("p", " class=\"note\"", "Tauforge " + document.manifest().getOrDefault("version", ""));
        if (document.sections().isEmpty()) {
            document.tables()
                    .forEach(table ->
                            page.table(table, !Maths.plain(table.title()).equals(document.title())));
            page.plots(gallery);
        } else {
            document.sections()
                    .forEach(section -> page.section(section, document, section.plotsAmong(gallery.pictures())));
            gallery.absence().ifPresent(reason -> page.element("p", "", reason));
        }
        page.listing("Process", document.equations());
        page.listing("Manifest", Json.write(document.manifest()));
        page.line("</body>\n</html>");
        return page.html.toString();
    }

    private void section(Section section, Document document, List<Gallery.Picture> pictures) {
        if (!section.heading().isEmpty()) {
            element("h2", "", section.heading());
        }
        section.paragraphs().forEach(paragraph -> element("p", " class=\"prose\"", paragraph));
        section.tablesOf(document).forEach(table -> table(table, true));
        if (!pictures.isEmpty()) {
            pictures(pictures);
        }
    }

    /** A table for a paper is cut as it is there. Any other scrolls sideways. */
    private void table(Table table, boolean captioned) {
        List<Table> panels = table.isForPaper() ? new TableWidth(table).panels() : List.of(table);
        for (int j = 0; j < panels.size(); j++) {
            panel(panels.get(j), captioned && j == 0);
        }
        table.notes().forEach(note -> element("p", " class=\"note\"", note));
    }

    private void panel(Table table, boolean captioned) {
        line("<div class=\"scroll\"><table>");
        if (captioned) {
            element("caption", "", table.title());
        }
        header(table);
        List<String> attributes = IntStream.range(0, table.columns().size())
                .mapToObj(j -> alignment(table, j)
                        + (table.longestMark(j) > Table.SHORT_MARK
                                ? " style=\"padding-right: " + table.longestMark(j) + "ch\""
                                : ""))
                .toList();
        line("<tbody>");
        for (int r = 0; r < table.rows().size(); r++) {
            line(table.startsGroup(r) ? "<tr class=\"group\">" : "<tr>");
            table.shownLabels(r).forEach(label -> element("th", " scope=\"row\"", signed(table, label)));
            List<Entry> entries = table.rows().get(r).entries();
            for (int j = 0; j < entries.size(); j++) {
                Entry entry = entries.get(j);
                line("<td" + attributes.get(j) + ">" + figure(table, entry) + span("mark", entry.mark())
                        + span("se", entry.shownError()) + "</td>");
            }
            line("</tr>");
        }
        line("</tbody></table></div>");
    }

    private void header(Table table) {
        line("<thead>");
        for (int depth = 0; depth < table.headerDepth(); depth++) {
            boolean lowest = depth == table.headerDepth() - 1;
            line("<tr>");
            table.stubs().forEach(stub -> element("th", " scope=\"col\"", lowest ? stub : ""));
            for (Table.Head head : table.heads(depth)) {
                String attributes = lowest
                        ? " scope=\"col\"" + alignment(table, head.first())
                        : " colspan=\"" + head.count() + "\"" + (head.text().isEmpty() ? "" : " class=\"span\"");
                element("th", attributes, head.text());
            }
            line("</tr>");
        }
        line("</thead>");
    }

    private void plots(Gallery gallery) {
        if (gallery.pictures().isEmpty() && gallery.absence().isEmpty()) {
            return;
        }
        element("h2", "", "Plots");
        gallery.absence().ifPresent(reason -> element("p", "", reason));
        pictures(gallery.pictures());
    }

    /** As an image, a plot keeps its ids to itself, and can be saved from the browser. */
    private void pictures(List<Gallery.Picture> pictures) {
        line("<div class=\"plots\">");
        for (Gallery.Picture picture : pictures) {
            line("<figure" + (picture.plot() instanceof Plot.HeatMap ? " class=\"wide\"" : "") + "><img alt=\""
                    + escape(picture.plot().title()) + "\" src=\"data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(picture.image()) + "\"></figure>");
        }
        line("</div>");
        if (pictures.stream().anyMatch(Gallery.Picture::hasBands)) {
            element("p", " class=\"note\"", Gallery.BANDS);
        }
    }

    private void listing(String heading, String text) {
        if (!text.isBlank()) {
            element("h2", "", heading);
            element("pre", "", text.strip());
        }
    }

    private void element(String tag, String attributes, String text) {
        line("<" + tag + attributes + ">" + withMaths(text) + "</" + tag + ">");
    }

    private void line(String markup) {
        html.append(markup).append('\n');
    }

    private static String figure(Table table, Entry entry) {
        String shown = escape(signed(table, entry.shown()));
        return entry.bold() ? "<b>" + shown + "</b>" : shown;
    }

    /** A table for a paper has true minus signs. Any other keeps the hyphens that a spreadsheet reads. */
    private static String signed(Table table, String text) {
        return table.isForPaper() ? Maths.withMinus(text) : text;
    }

    private static String withMaths(String text) {
        return Maths.runs(text).stream()
                .map(run -> {
                    String letters = run.isItalic() ? "<i>" + escape(run.text()) + "</i>" : escape(run.text());
                    return switch (run.kind()) {
                        case TEXT, SYMBOL -> letters;
                        case SUBSCRIPT -> "<sub>" + letters + "</sub>";
                        case SUPERSCRIPT -> "<sup>" + letters + "</sup>";
                    };
                })
                .collect(Collectors.joining());
    }

    private static String alignment(Table table, int column) {
        return table.isNumeric(column) ? " class=\"number\"" : "";
    }

    private static String span(String style, String text) {
        return text.isEmpty() ? "" : "<span class=\"" + style + "\">" + escape(text) + "</span>";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
