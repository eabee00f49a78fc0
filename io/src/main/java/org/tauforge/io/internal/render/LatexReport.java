package org.tauforge.io.internal.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
            \\raggedbottom
            \\begin{document}
            """;

    private final List<String> blocks = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();

    private LatexReport(Document document, List<Gallery.Picture> pictures) {
        for (Section section : document.outline(pictures.size())) {
            section.prose(Format.LATEX).forEach(blocks::add);
            for (Table table : section.tablesOf(document)) {
                blocks.add(LatexTable.write(table.isForPaper() ? table.withLabel(unique(table.label())) : table));
            }
            section.plotsAmong(pictures).forEach(this::figure);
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
                + "\\end{document}\n";
    }

    private void figure(Gallery.Picture picture) {
        blocks.add("\\begin{figure}[H]\n\\centering\n\\includegraphics{" + ResultFiles.PLOTS + "/" + picture.name()
                + ".pdf}\n\\caption{" + LatexText.escape(picture.caption()) + "}\\label{fig:" + picture.name()
                + "}\n\\end{figure}\n");
    }

    private String unique(String label) {
        String free = label;
        for (int copy = 2; !labels.add(free); copy++) {
            free = label + "-" + copy;
        }
        return free;
    }
}
