package org.tauforge.io.internal.jobs.reproduce;

import java.util.List;
import java.util.stream.Stream;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * The figures of a published table, one to a row of a CSV file.
 *
 * @param keyColumns the columns that say what a figure is of
 */
public record PublishedFile(String name, List<String> keyColumns, List<Printed> figures) {
    private static final String BUILT_IN = "builtin:";

    /** Reads the file that a key of a study names: one beside the study, or {@code builtin:NAME}. */
    static PublishedFile named(StudyFile study, Settings settings, String key) {
        String name = settings.requiredText(key);
        String text = settings.at(
                key,
                () -> name.startsWith(BUILT_IN)
                        ? BuiltInStudies.resource(name.substring(BUILT_IN.length()))
                        : study.file(name));
        return PublishedCsv.read(name, text);
    }

    boolean isBuiltIn() {
        return name.startsWith(BUILT_IN);
    }

    /** Returns the file's name without its folder and ending. */
    String id() {
        return name.replaceFirst("^.*[:/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }

    /** Returns the columns that tell figures apart. */
    List<String> selectable() {
        return Stream.concat(keyColumns.stream(), Stream.of(Printed.SOURCE)).toList();
    }

    /** Returns the median number of decimals. */
    int usualDecimals() {
        return usualDecimals(figures);
    }

    static int usualDecimals(List<Printed> figures) {
        int[] decimals = figures.stream()
                .mapToInt(figure -> figure.value().scale())
                .sorted()
                .toArray();
        return decimals[decimals.length / 2];
    }
}
