package org.tauforge.experiments.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.jobs.reproduce.Publication;
import org.tauforge.io.internal.jobs.reproduce.Reproduction;
import org.tauforge.io.internal.jobs.reproduce.Summary;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.StudyFile;

/** Fails if {@code results/} is not what this code writes. */
class StoredResultsTest {
    private static final String REMEDY =
            "results/ is stale; run: ./tauforge reproduce all --both --force --out results";

    static Stream<String> tables() {
        return BuiltInStudies.ids().stream().filter(id -> Reproduction.describes(BuiltInStudies.get(id)));
    }

    @ParameterizedTest
    @CsvSource({"thesis-t05, false", "thesis-t05, true", "thesis-t08, false"})
    void aTableComesBackByteForByte(String id, boolean asPublished, @TempDir Path folder) throws IOException {
        Cli.run("reproduce", id, "--as-published=" + asPublished, "--out", folder)
                .succeeded();
        for (String name : List.of("results.csv", "table.md", "manifest.json")) {
            assertThat(Files.readString(folder.resolve(name))).as(REMEDY).isEqualTo(stored(id, asPublished, name));
        }
    }

    /** A figure does not depend on the others, so the smallest sample of a costly table stands for it. */
    @ParameterizedTest
    @CsvSource({
        "thesis-t16, 50,",
        "thesis-t13, 100,",
        "hegy-1990, 48,",
        "narayan-2005, 30,",
        "panel-t06, 25, 10",
        "panel-t08, 25, 10"
    })
    void theCheapPartOfATableComesBack(String id, String length, @Nullable String units) throws IOException {
        List<String> line = new ArrayList<>(List.of("run", id, "--as-published", "--format", "csv", "-T", length));
        if (units != null) {
            line.addAll(List.of("-N", units));
        }
        assertThat(Cli.run(line.toArray()).rows())
                .as(REMEDY)
                .isNotEmpty()
                .isSubsetOf(Cli.csv(stored(id, true, "results.csv")));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void eachTableWasMadeFromTodaysStudyAndFigures(String id) throws IOException {
        StudyFile study = BuiltInStudies.get(id);
        List<Double> printed = new Publication(study)
                .file().figures().stream()
                        .map(figure -> figure.value().doubleValue())
                        .toList();
        for (boolean asPublished : List.of(false, true)) {
            StudyFile inMode = asPublished ? study.with(study.settings().with(Keys.AS_PUBLISHED, true)) : study;
            String manifest = Json.write(Manifest.of("reproduction", study.seed(), inMode.specification()));
            assertThat(Json.read(stored(id, asPublished, "manifest.json"), id))
                    .as(REMEDY)
                    .isEqualTo(Json.read(manifest, id));
            assertThat(Cli.csv(stored(id, asPublished, "results.csv")))
                    .extracting(row -> Double.valueOf(row.get("published")))
                    .as(REMEDY)
                    .isEqualTo(printed);
        }
    }

    @Test
    void theFrontPageCountsTheStoredVerdicts() throws IOException {
        Summary summary = new Summary();
        for (String id : tables().toList()) {
            for (boolean asPublished : List.of(false, true)) {
                ResultRows data = ResultRows.of(
                        List.of("level", "source", "verdict", "note", "true_size"),
                        Cli.csv(stored(id, asPublished, "results.csv")).stream()
                                .map(ResultRow::of)
                                .toList(),
                        List.of());
                summary.add(id, BuiltInStudies.get(id).settings().requiredText("title"), asPublished, data);
            }
        }
        String page = Files.readString(Cli.project("results/README.md"));
        assertThat(page).as(REMEDY).isEqualTo(summary.readme(Optional.of(page), true));
    }

    @Test
    void aRowOfTheRobustSizesComesBack() throws IOException {
        List<String> today = Cli.run(
                        "size",
                        "kruse(lags=aic)",
                        "--process",
                        "random-walk(drift=0.5)",
                        "-R",
                        2000,
                        "--format",
                        "csv",
                        "--critical-values",
                        "simulated, bootstrap(method=auto, resamples=99)")
                .rows()
                .stream()
                .map(row -> row.get("value"))
                .toList();
        assertThat(Cli.csv(stored("robust-size", false, "results.csv")))
                .as("results/robust-size is stale; take its files from: ./tauforge run robust-size --out DIR")
                .filteredOn(row ->
                        row.get("test").equals("kruse") && row.get("drift").equals("0.5"))
                .map(row -> row.get("value"))
                .isEqualTo(today);
    }

    private static String stored(String id, boolean asPublished, String name) throws IOException {
        return Files.readString(Cli.project("results/" + (asPublished ? "as-published/" : "") + id + "/" + name));
    }
}
