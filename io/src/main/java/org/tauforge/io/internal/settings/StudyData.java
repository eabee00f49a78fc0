package org.tauforge.io.internal.settings;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.DataFile;
import org.tauforge.io.internal.data.DataSet;
import org.tauforge.io.internal.data.Dialect;
import org.tauforge.io.internal.data.Selection;
import org.tauforge.io.internal.files.Digests;

/**
 * The series that a study names or was handed.
 *
 * @param source what titles and messages call them
 * @param specification what a manifest records: the file, its digest, and the keys that were set
 */
public record StudyData(String source, List<Series> series, Map<String, Object> specification) {
    /** The keys that say which data to read, and how. */
    public static final List<String> KEYS = List.of(
            "data",
            "column",
            "from",
            "to",
            "log",
            "diff",
            "close-gaps",
            "missing",
            "decimal",
            "separator",
            "encoding",
            "sheet",
            "header",
            "date-column",
            "date-order",
            "unit-column");

    private static final String IN_MEMORY = "the data";
    private static final int MOST_DIFFERENCES = 100;

    public static StudyData read(StudyFile study, Consumer<String> notices) {
        if (!study.supplied().series().isEmpty()) {
            return handedOver(study);
        }
        Settings settings = study.settings();
        String name = settings.text("data")
                .orElseThrow(() -> settings.error("data", "there are no data; name a file with --data"));
        Dialect dialect = new Dialect(
                text(settings, "encoding"),
                text(settings, "separator"),
                text(settings, "decimal"),
                text(settings, "sheet"),
                text(settings, "header"),
                text(settings, "date-column"),
                text(settings, "date-order"),
                text(settings, "unit-column"));
        Selection selection = new Selection(
                settings.texts("column"),
                text(settings, "from"),
                text(settings, "to"),
                settings.flag("log"),
                differences(settings),
                settings.flag("close-gaps"),
                settings.texts("missing"));
        DataSet data = DataFile.read(name, study.bytes(name, DataFile.MAX_BYTES), dialect, selection, notices);

        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put("file", name);
        specification.put("digest", data.digest());
        KEYS.stream()
                .skip(1)
                .forEach(key -> Optional.ofNullable(settings.tree().get(key))
                        .ifPresent(value -> specification.put(key, value)));
        return new StudyData(data.source(), List.copyOf(data.series()), specification);
    }

    /** Returns the one series, or refuses several. {@code reason} says why one is needed. */
    public Series only(String reason) {
        if (series.size() > 1) {
            throw new InvalidInputException(source + ": " + reason + ", but " + series.size()
                    + " were taken; choose one with --column, such as "
                    + Names.quote(series.get(0).name()));
        }
        return series.get(0);
    }

    private static StudyData handedOver(StudyFile study) {
        for (String key : KEYS) {
            if (study.settings().has(key) && !key.equals("data")) {
                throw study.settings().error(key, "this applies to a data file; series are tested as they are given");
            }
        }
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

    private static int differences(Settings settings) {
        if (settings.tree().get("diff") instanceof Boolean once) {
            return once ? 1 : 0;
        }
        return settings.whole("diff", 0, MOST_DIFFERENCES).orElse(0L).intValue();
    }

    private static Optional<String> text(Settings settings, String key) {
        return settings.text(key).filter(text -> !text.isEmpty());
    }
}
