package org.tauforge.io.internal.jobs.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Critical values taken from another table: for each figure, the row that has the same keys, but for some fixed ones. */
final class CriticalValueLookup {
    private final PublishedFile table;
    private final Map<String, String> fixed = new LinkedHashMap<>();

    CriticalValueLookup(StudyFile study, Settings settings) {
        table = PublishedFile.named(study, settings, Publication.FIGURES);
        Settings keys = settings.without(List.of(Publication.FIGURES));
        keys.allowOnly(table.selectable());
        keys.tree().keySet().forEach(column -> fixed.put(column, Printed.normal(keys.requiredText(column))));
    }

    /** Finds the critical value for a cell. The keys as printed count, not those that a departure simulates. */
    double find(Printed figure, Cell cell) {
        Assignments wanted = cell.keys()
                .with(figure.keys())
                .without(Cell.MEASURE)
                .with(fixed)
                .only(table.selectable());
        List<Printed> found = table.figures().stream()
                .filter(row -> wanted.entrySet().stream()
                        .allMatch(key -> row.get(key.getKey()).isEmpty()
                                || row.get(key.getKey()).equalsIgnoreCase(key.getValue())))
                .toList();
        if (found.size() != 1) {
            throw new InvalidInputException(table.name() + " has " + (found.isEmpty() ? "no" : "more than one")
                    + " critical value for " + Printed.describe(wanted)
                    + "; fix the columns that differ, as in { figures = \"...\", T = 1000, source = \"...\" }");
        }
        return found.get(0).value().doubleValue();
    }
}
