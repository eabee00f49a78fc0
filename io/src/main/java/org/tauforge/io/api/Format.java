package org.tauforge.io.api;

/** The output formats. */
public enum Format {
    /** Tables for a terminal. */
    TEXT("table.txt"),
    /** A row for each figure, at full precision. */
    CSV("results.csv"),
    /** The same rows, with the manifest. */
    JSON("results.json"),
    /** Tables in Markdown. */
    MARKDOWN("table.md"),
    /** Tables in LaTeX, for the packages that their first line names. */
    LATEX("table.tex"),
    /** One page with the tables and the plots. */
    HTML("report.html"),
    /** A workbook with the tables and the rows. */
    XLSX("results.xlsx"),
    /**
     * A Word document with the tables and the plots.
     *
     * @since 1.2.0
     */
    DOCX("report.docx");

    private final String fileName;

    Format(String fileName) {
        this.fileName = fileName;
    }

    /** Returns the name of this format's file in a run's folder. */
    public String fileName() {
        return fileName;
    }

    /** Says whether the format can be printed; one that cannot needs a folder. */
    public boolean isText() {
        return this != XLSX && this != DOCX;
    }
}
