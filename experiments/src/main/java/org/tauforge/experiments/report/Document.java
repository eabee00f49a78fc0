package org.tauforge.experiments.report;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tauforge.internal.table.Table;

/**
 * What a command found, ready for any format.
 *
 * @param equations the process in the process language; may be empty
 * @param plots asked only by the formats that show them, since some take simulation
 */
public record Document(
        String title,
        List<Table> tables,
        Tidy data,
        Map<String, Object> manifest,
        String equations,
        Supplier<List<Plot>> plots) {

    /** Returns a document with no equations and no plots. */
    public static Document of(String title, List<Table> tables, Tidy data, Map<String, Object> manifest) {
        return new Document(title, tables, data, manifest, "", List::of);
    }

    public Document withEquations(String text) {
        return new Document(title, tables, data, manifest, text, plots);
    }

    public Document withPlots(Supplier<List<Plot>> source) {
        return new Document(title, tables, data, manifest, equations, source);
    }

    public Document withDecimals(int decimals) {
        return new Document(
                title,
                tables.stream().map(table -> table.withDecimals(decimals)).toList(),
                data,
                manifest,
                equations,
                plots);
    }
}
