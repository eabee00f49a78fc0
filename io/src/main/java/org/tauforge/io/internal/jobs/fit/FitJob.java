package org.tauforge.io.internal.jobs.fit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.star.ModelRequest;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.io.api.NotConvergedException;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** A smooth transition model of one series. It simulates nothing. */
public final class FitJob implements Job {

    private final Map<String, Object> specification = new LinkedHashMap<>();
    private final String source;
    private final FitReport report;
    private final Optional<Path> processFile;

    public FitJob(StudyFile file, Consumer<String> notices) {
        Settings settings = file.settings();
        int iterations = settings.get(Keys.MAX_ITERATIONS);
        OptionalInt holdout = settings.find(Keys.HOLDOUT).map(OptionalInt::of).orElseGet(OptionalInt::empty);
        String model = settings.get(Keys.MODEL);
        List<String> zeroed = settings.get(Keys.ZERO).stream()
                .flatMap(names -> Stream.of(names.split(",")))
                .map(String::strip)
                .toList();
        ModelRequest request = ModelRequest.parse(model, zeroed);
        StudyData data = StudyData.read(file, notices);
        Series series = data.only("a model is of one series");
        source = data.source();

        String place = source + ", column " + Names.quote(series.name());
        report = Refusals.within(place, () -> new FitReport(series, request, holdout, iterations));
        report.failure().ifPresent(reason -> {
            throw new NotConvergedException(place + ": " + reason);
        });
        processFile = settings.find(Keys.SAVE_PROCESS);
        processFile.ifPresent(path -> requireReplaceable(path, report.process(), settings));
        report.warnings().forEach(warning -> notices.accept("warning: " + warning));
        specification.put(Keys.DATA.key(), data.specification());
        specification.put(Keys.MODEL.key(), model);
        specification.put(Keys.ZERO.key(), zeroed);
        specification.put(Keys.HOLDOUT.key(), report.holdout());
        specification.put(Keys.MAX_ITERATIONS.key(), iterations);
    }

    @Override
    public List<Plan> plans() {
        return List.of();
    }

    @Override
    public Document document(List<Figure> figures) {
        return report.document(source, Manifest.of("fit", Seed.of(Plan.DEFAULT_SEED), specification));
    }

    @Override
    public void saveExtras(List<Figure> figures) {
        processFile.ifPresent(path -> {
            Objects.requireNonNull(path.toAbsolutePath().getParent()).toFile().mkdirs();
            AtomicFiles.write(path, report.process());
        });
    }

    private static void requireReplaceable(Path file, String text, Settings settings) {
        if (!Files.exists(file)) {
            return;
        }
        if (!Files.isRegularFile(file)) {
            throw settings.error(Keys.SAVE_PROCESS, file + " is not an ordinary file");
        }
        if (!settings.get(Keys.FORCE) && !holds(file, text.getBytes(StandardCharsets.UTF_8))) {
            throw settings.error(
                    Keys.SAVE_PROCESS, file + " holds something else; add " + Keys.FORCE + " to replace it");
        }
    }

    private static boolean holds(Path file, byte[] bytes) {
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
