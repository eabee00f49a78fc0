package org.tauforge.io.internal.jobs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.DataFile;
import org.tauforge.io.internal.data.DataSet;
import org.tauforge.io.internal.data.Dialect;
import org.tauforge.io.internal.data.Selection;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * The series that a study names or was handed.
 *
 * @param source what titles and messages call them
 * @param specification what a manifest records: the file, its digest, and the keys that were set
 */
public record StudyData(String source, List<Series> series, Map<String, Object> specification) {

    private static final String IN_MEMORY = StudyFile.DATA_IN_MEMORY;

    public static StudyData read(StudyFile study, Consumer<String> notices) {
        if (!study.supplied().series().isEmpty()) {
            return handedOver(study);
        }
        Settings settings = study.settings();
        return read(study, settings.get(Keys.COLUMN), settings.get(Keys.LOG), settings.get(Keys.DIFF), notices);
    }

    /** Returns one more column of the same data, without their logarithms or differences. */
    public static Series column(StudyFile study, String name, Consumer<String> notices) {
        List<Series> supplied = study.supplied().series();
        if (supplied.isEmpty()) {
            return read(study, List.of(name), false, 0, notices).only(Names.quote(name) + " must be one series");
        }
        List<String> names = supplied.stream().map(Series::name).toList();
        return supplied.get(names.indexOf(Names.require("column", name, names)));
    }

    private static StudyData read(
            StudyFile study, List<String> columns, boolean log, int differences, Consumer<String> notices) {
        Settings settings = study.settings();
        String name = settings.find(Keys.DATA)
                .orElseThrow(() -> settings.error(Keys.DATA, "there are no data; name a file with " + Keys.DATA));
        Dialect dialect = new Dialect(
                text(settings, Keys.ENCODING),
                text(settings, Keys.SEPARATOR),
                text(settings, Keys.DECIMAL),
                text(settings, Keys.SHEET),
                text(settings, Keys.HEADER),
                text(settings, Keys.DATE_COLUMN),
                text(settings, Keys.DATE_ORDER),
                text(settings, Keys.UNIT_COLUMN));
        Selection selection = new Selection(
                columns,
                text(settings, Keys.FROM),
                text(settings, Keys.TO),
                log,
                differences,
                settings.get(Keys.CLOSE_GAPS),
                settings.get(Keys.MISSING));
        DataSet data = DataFile.read(name, study.bytes(name, DataFile.MAX_BYTES), dialect, selection, notices);
        // A client's columns have a digest of their own, which is not that of their bytes.
        study.depend(name, data.digest());

        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put("file", name);
        specification.put("digest", data.digest());
        specification.putAll(settings.only(Keys.READING));
        return new StudyData(data.source(), List.copyOf(data.series()), specification);
    }

    /** Returns these data with only some of their series. */
    public StudyData keeping(Predicate<Series> wanted) {
        return new StudyData(source, series.stream().filter(wanted).toList(), specification);
    }

    /** Returns the one series, or refuses several. {@code reason} says why one is needed. */
    public Series only(String reason) {
        if (series.size() > 1) {
            throw new InvalidInputException(source + ": " + reason + ", but " + series.size()
                    + " were taken; choose one with " + Keys.COLUMN + ", such as "
                    + Names.quote(series.get(0).name()));
        }
        return series.get(0);
    }

    private static StudyData handedOver(StudyFile study) {
        Keys.READING.forEach(setting ->
                study.settings().refuse("this applies to a data file; series are tested as they are given", setting));
        List<Series> series = study.supplied().series();
        StringBuilder digests = new StringBuilder();
        Set<String> names = new HashSet<>();
        for (Series each : series) {
            if (!names.add(each.name())) {
                throw new InvalidInputException("two series are named " + Names.quote(each.name()));
            }
            digests.append(each.name()).append(Digests.of(checkedBytes(each)));
        }
        String digest = Digests.of(digests.toString().getBytes(StandardCharsets.UTF_8));
        study.depend(IN_MEMORY, digest);
        return new StudyData(IN_MEMORY, series, Map.of("digest", digest));
    }

    private static byte[] checkedBytes(Series series) {
        double[] values = series.values();
        if (values.length == 0) {
            throw new InvalidInputException("the series " + Names.quote(series.name()) + " is empty");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        for (int t = 1; t <= values.length; t++) {
            if (!Double.isFinite(values[t - 1])) {
                throw new InvalidInputException("the series " + Names.quote(series.name()) + " has " + values[t - 1]
                        + " at observation " + series.label(t) + "; fill it, or keep to one side of it");
            }
            bytes.putDouble(values[t - 1]);
        }
        return bytes.array();
    }

    private static Optional<String> text(Settings settings, Setting<String> setting) {
        return settings.find(setting).filter(text -> !text.isEmpty());
    }
}
