package org.tauforge.experiments.report;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tauforge.internal.table.Table;
import org.tauforge.internal.table.TextTable;

/** The output formats. */
public enum Format {
    TEXT("table.txt"),
    CSV("results.csv"),
    JSON("results.json"),
    MARKDOWN("table.md");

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
        return true;
    }

    public byte[] render(Document document) {
        String text = switch (this) {
            case TEXT -> eachTable(document, TextTable::render);
            case CSV -> CsvWriter.write(document.data());
            case JSON -> JsonWriter.write(document);
            case MARKDOWN -> eachTable(document, MarkdownWriter::write);
        };
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String eachTable(Document document, Function<Table, String> writer) {
        return document.tables().stream().map(writer).collect(Collectors.joining("\n"));
    }
}
