package org.tauforge.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tauforge.api.Series;
import org.tauforge.io.internal.data.DataFile;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.StudyData;
import org.tauforge.io.internal.settings.StudyFile;

/** Reads series from a CSV, TSV or xlsx file, by the rules of the command line. */
public final class DataFiles {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = DataFile.MAX_BYTES;

    private DataFiles() {}

    /**
     * Reads columns by name or number, perhaps as {@code "diff(log(gdp))"}; with none, all that hold numbers. Whatever is
     * skipped or reordered is logged as a warning.
     */
    public static List<Series> read(Path file, String... columns) {
        return read(
                file,
                Map.of("column", columns),
                notice -> System.getLogger("org.tauforge").log(System.Logger.Level.WARNING, notice));
    }

    /**
     * Reads series under the data keys of a study file, such as {@code column}, {@code from} and {@code log}.
     *
     * @param notices is told of whatever is skipped or reordered
     */
    public static List<Series> read(Path file, Map<String, ?> settings, Consumer<String> notices) {
        SettingNames names = SettingNames.USUAL;
        return names.rewording(() -> {
            StudyFile study = Overrides.set(StudyFile.empty(), "data", file.toString());
            for (Map.Entry<String, ?> setting : settings.entrySet()) {
                study = Overrides.set(study, setting.getKey(), PlainValues.of(setting.getKey(), setting.getValue()));
            }
            study.settings().allowOnly(StudyData.KEYS);
            return StudyData.read(study, notice -> notices.accept(names.reword(notice)))
                    .series();
        });
    }
}
