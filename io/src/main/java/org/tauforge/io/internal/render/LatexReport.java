package org.tauforge.io.internal.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;

/** Writes a report's sections and tables in LaTeX: to input, or with its plots as a document of their own. */
final class LatexReport {
    private static final String REQUIREMENTS = "% Needs \\usepackage{booktabs,longtable}, and a text width of 16 cm.\n";
    private static final String PREAMBLE = """
            \\documentclass[a4paper]{article}
            \\usepackage[margin=2.5cm]{geometry}
            \\usepackage{booktabs,longtable,graphicx,float}
            % Each table stays where it is written, within its section.
            \\let\\floatingtable\\table
            \\renewcommand{\\table}[1][]{\\floatingtable[H]}
            % A section starts a new page unless it fits on this one.
            \\let\\plainsection\\section
            \\renewcommand{\\section}{\\filbreak\\plainsection}
            \\raggedbottom
            \\begin{document}
            """;

    /** So many plots fill a page, two abreast. */
    private static final int PANELS = 8;

    private final List<String> blocks = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();

    private LatexReport(Document document, List<Gallery.Picture> pictures) {
        for (Section section : document.outline(pictures.size())) {
            section.prose(Format.LATEX).forEach(blocks::add);
            for (Table table : section.tablesOf(document)) {
                blocks.add(LatexTable.write(table.isForPaper() ? table.withLabel(unique(table.label())) : table));
            }
            List<Gallery.Picture> own = section.plotsAmong(pictures);
            if (document.sections().isEmpty() || own.size() < 2) {
                own.forEach(this::figure);
            } else {
                String title = section.tablesOf(document).stream()
                        .findFirst()
                        .map(Table::title)
                        .orElse("Plots");
                for (int from = 0; from < own.size(); from += PANELS) {
                    panels(title, own.subList(from, Math.min(own.size(), from + PANELS)));
                }
            }
        }
    }

    static String tables(Document document) {
        return REQUIREMENTS + String.join("\n", new LatexReport(document, List.of()).blocks);
    }

    /** The pictures are to be saved as PDF beside it. */
    static String document(Document document, List<Gallery.Picture> pictures) {
        String title = document.sections().isEmpty()
                ? ""
                : "\\begin{center}\\LARGE{}" + LatexText.escape(document.title()) + "\\end{center}\n\n";
        return PREAMBLE + title + REQUIREMENTS + String.join("\n", new LatexReport(document, pictures).blocks)
                + appendix(document) + "\\end{document}\n";
    }

    private void figure(Gallery.Picture picture) {
        blocks.add("\\begin{figure}[H]\n\\centering\n\\includegraphics{" + ResultFiles.PLOTS + "/" + picture.name()
                + ".pdf}\n\\caption{" + LatexText.escape(picture.caption()) + "}\\label{fig:" + picture.name()
                + "}\n\\end{figure}\n");
    }

    private void panels(String title, List<Gallery.Picture> pictures) {
        StringBuilder figure = new StringBuilder("\\begin{figure}[H]\n\\centering\n");
        for (int j = 0; j < pictures.size(); j++) {
            Gallery.Picture picture = pictures.get(j);
            figure.append(
                    "\\begin{minipage}[t]{0.48\\linewidth}\\centering\n\\includegraphics[width=0.95\\linewidth]{%s/%s.pdf}\\par\n\\scriptsize(%c) %s\n\\end{minipage}%s\n"
                            .formatted(
                                    ResultFiles.PLOTS,
                                    picture.name(),
                                    'a' + j,
                                    LatexText.escape(picture.plot().title()),
                                    j % 2 == 0 ? "\\hfill" : "\\par\\medskip"));
        }
        String caption = title + (pictures.stream().anyMatch(Gallery.Picture::hasBands) ? ". " + Gallery.BANDS : "");
        blocks.add(figure + "\\caption{" + LatexText.escape(caption) + "}\\label{fig:"
                + pictures.get(0).name() + "}\n\\end{figure}\n");
    }

    /** Lists the tests and processes of a report of several parts. They are users' text, which a verbatim block could not hold. */
    private static String appendix(Document document) {
        if (document.appendix().isEmpty()) {
            return "";
        }
        return document.appendix().stream()
                .map(block -> block.stream()
                        .map(line -> LatexText.typewritten(line) + "\\par\n")
                        .collect(Collectors.joining("", "\\medskip\n", "")))
                .collect(Collectors.joining(
                        "", "\n\\plainsection*{Equations}\n{\\footnotesize\\ttfamily\\raggedright\n", "}\n"));
    }

    private String unique(String label) {
        String free = label;
        for (int copy = 2; !labels.add(free); copy++) {
            free = label + "-" + copy;
        }
        return free;
    }
}
