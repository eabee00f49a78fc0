package org.tauforge.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tauforge.api.Series;
import org.tauforge.io.internal.data.DataFile;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.SettingChecks;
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
                Map.of(Keys.COLUMN.key(), columns),
                notice -> System.getLogger("org.tauforge").log(System.Logger.Level.WARNING, notice));
    }

    /**
     * Reads series under the data keys of a study file, such as {@code column}, {@code from} and {@code log}.
     *
     * @param notices is told of whatever is skipped or reordered
     */
    public static List<Series> read(Path file, Map<String, ?> settings, Consumer<String> notices) {
        StudyFile study = Overrides.set(StudyFile.empty(), Keys.DATA, file.toString());
        for (Map.Entry<String, ?> setting : settings.entrySet()) {
            study = Overrides.set(study, setting.getKey(), PlainValues.of(setting.getKey(), setting.getValue()));
        }
        SettingChecks.requireOnly(study.with(study.settings().without(Keys.DATA)), Keys.READING, "reading a file");
        return StudyData.read(study, notices).series();
    }

    /**
     * Returns the keys of the settings that say how to read a file.
     *
     * @since 1.2.0
     */
    public static List<String> keys() {
        return Keys.READING.stream().map(Setting::key).toList();
    }
}
