package org.tauforge.io.internal.render;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.Keys;

/** All that is needed to render a finished run again: the content of {@code report.json}. */
public record SavedRun(
        String title,
        Map<String, Object> manifest,
        String equations,
        List<Table> tables,
        ResultRows data,
        List<Plot> plots,
        List<Section> sections) {
    public static final String NAME = "report.json";

    private static final StoredFormat<SavedRun> FORMAT = new StoredFormat<>("report", 1, SavedRun.class);

    /** Reads the manifest of a folder, refusing one that holds no finished run. */
    public static Map<String, Object> manifest(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(folder + " is not a folder; give the one that " + Keys.OUT + " named");
        }
        Path manifest = folder.resolve(ResultFiles.MANIFEST);
        if (!Files.exists(manifest)) {
            throw new InvalidInputException(folder + " holds no finished run: it has no " + ResultFiles.MANIFEST
                    + ". If a run was interrupted, give its command again");
        }
        return Json.read(TextFiles.read(manifest), manifest.toString());
    }

    /** Reads the finished run in a folder, refusing one whose files do not belong together. */
    public static Document read(Path folder) {
        Map<String, Object> manifest = manifest(folder);
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            throw new InvalidInputException(
                    folder + " has no " + NAME + "; if it holds several reproduced tables, name the folder of one");
        }
        SavedRun run = FORMAT.read(file, SavedRun::complete);
        if (!run.isWellFormed()) {
            throw new InvalidInputException(file + " is damaged: its rows or lines differ in length");
        }
        if (!manifest.equals(run.manifest)) {
            throw new InvalidInputException(
                    file + " and " + folder.resolve(ResultFiles.MANIFEST) + " are not of the same run");
        }
        return Document.of(run.title, run.tables, run.data, run.manifest)
                .withEquations(run.equations)
                .withSections(run.sections)
                .withPlots(run::plots);
    }

    static String write(Document document, List<Plot> plots) {
        // JSON has no NaN, and among a row's mixed values the string "NaN" would read back as text.
        List<List<Object>> rows = document.data().rows().stream()
                .map(row -> row.stream()
                        .map(value -> value instanceof Double number && !Double.isFinite(number) ? "" : value)
                        .toList())
                .toList();
        return FORMAT.write(new SavedRun(
                document.title(),
                document.manifest(),
                document.equations(),
                document.tables(),
                new ResultRows(document.data().header(), rows),
                plots,
                document.sections()));
    }

    /** Release 1.0.0 stored no keys with a line. Before 1.2.0 there were no sections, labels or bold figures, and only its first word marked the note that depends on the layout. */
    private static void complete(JsonNode run) {
        run.withArrayProperty("sections");
        run.path("tables").forEach(table -> {
            if (table instanceof ObjectNode fields && !fields.has("label")) {
                fields.put("label", "");
                table.findParents("mark").forEach(entry -> ((ObjectNode) entry).put("bold", false));
            }
            if (table instanceof ObjectNode fields && !fields.has("lowest-name")) {
                Set<String> names = new HashSet<>();
                for (JsonNode heads : table.path("columns")) {
                    String lowest = heads.path(heads.size() - 1).asText();
                    names.add(lowest.substring(0, Math.max(0, lowest.indexOf(Table.EQUALS))));
                }
                fields.put("lowest-name", names.size() == 1 ? names.iterator().next() : "");
            }
            if (table instanceof ObjectNode fields && !fields.has("layout-notes")) {
                String first = table.path("notes").path(0).asText();
                Stream.of(first)
                        .filter(note -> note.startsWith("Throughout: "))
                        .forEach(fields.putArray("layout-notes")::add);
            }
        });
        run.path("plots")
                .forEach(plot -> plot.path("lines").forEach(line -> {
                    if (line instanceof ObjectNode fields && !fields.has("keys")) {
                        fields.putArray("keys");
                    }
                }));
    }

    private boolean isWellFormed() {
        return tables.stream().allMatch(Table::wellFormed)
                && sections.stream()
                        .allMatch(section ->
                                section.tables().stream().allMatch(place -> place >= 0 && place < tables.size()))
                && data.rows().stream()
                        .allMatch(row -> row.size() == data.header().size())
                && plots.stream().allMatch(SavedRun::isWellFormed);
    }

    private static boolean isWellFormed(Plot plot) {
        if (plot instanceof Plot.Bars bars) {
            return !bars.x().isEmpty() && bars.x().size() == bars.y().size();
        }
        if (plot instanceof Plot.HeatMap map) {
            return map.values().size() == map.rows().size()
                    && map.values().stream()
                            .allMatch(row -> row.size() == map.columns().size());
        }
        return ((Plot.Lines) plot)
                .lines().stream()
                        .allMatch(line -> line.y().size() == line.x().size()
                                && (line.se().isEmpty()
                                        || line.se().size() == line.x().size()));
    }
}
