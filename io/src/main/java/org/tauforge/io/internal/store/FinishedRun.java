package org.tauforge.io.internal.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.SavedRun;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** What a folder's manifest says of the run that made it, in this release or an earlier one. */
public final class FinishedRun {
    private static final Set<String> WITHOUT_STUDY_FILE = Set.of("1.0.0", "1.1.0");
    private static final String SPECIFICATION = "specification";

    private final Path folder;
    private final Settings manifest;

    public FinishedRun(Path folder) {
        this.folder = folder;
        manifest = Settings.of(SavedRun.manifest(folder));
        if (manifest.whole("format-version", 1, Integer.MAX_VALUE).orElse(1L) > Manifest.FORMAT_VERSION) {
            throw new InvalidInputException(folder + " needs a newer Tauforge");
        }
    }

    public String release() {
        return manifest.text("version").orElse("");
    }

    /** Returns the folders within, by name, if it holds several reproduced tables. */
    public List<String> reproductions() {
        return kind().equals("reproductions")
                ? List.copyOf(manifest.table(SPECIFICATION).tree().keySet())
                : List.of();
    }

    /** Returns its study, without any setting that writes. Its data are looked for wherever they may have moved with it. */
    public StudyFile study() {
        StudyFile study = FolderStudy.in(folder)
                .filter(file -> !WITHOUT_STUDY_FILE.contains(release()))
                .map(StudyFile::read)
                .orElseGet(() -> StudyFile.ofSpecification(specification()));
        Settings settings = study.settings().without(Keys.affecting(Setting.Effect.INVOCATION));
        Setting<String> input = study.input();
        Optional<String> found = Stream.of(
                        settings.find(input), Settings.of(specification()).find(input))
                .flatMap(Optional::stream)
                .flatMap(this::places)
                .findFirst();
        settings = found.isPresent() ? settings.with(input, found.get()) : settings.without(input);
        return study.with(
                settings.has(Keys.PLUGIN)
                        ? settings.with(
                                Keys.PLUGIN,
                                settings.get(Keys.PLUGIN).stream()
                                        .flatMap(jar -> places(jar).limit(1))
                                        .toList())
                        : settings);
    }

    /** Returns the checksum of its data, if it read any. */
    public Optional<String> dataDigest() {
        Settings stated = manifest.table(SPECIFICATION);
        if (stated.tree().get(Keys.DATA.key()) instanceof Map) {
            return stated.table(Keys.DATA.key()).text("digest");
        }
        return stated.table("files").text(stated.find(Keys.DATA).orElse(StudyFile.DATA_IN_MEMORY));
    }

    public boolean isLookUp() {
        return kind().equals("surface-lookup");
    }

    /** Returns the settings in the form of {@link StudyFile#specification}, from which those of some commands depart. */
    Map<String, Object> specification() {
        Map<String, Object> stated =
                new LinkedHashMap<>(manifest.table(SPECIFICATION).tree());
        if (isLookUp()) {
            if (Files.exists(folder.resolve(RunRecord.FILE))) {
                return RunRecord.read(folder).specification();
            }
            stated.remove("surface");
            stated.put(
                    Keys.GRID.key(),
                    Map.of(Cell.LENGTH, Objects.requireNonNullElse(stated.remove(Cell.LENGTH), List.of())));
            stated.putAll(Map.of(Keys.MEASURE.key(), "surface", Keys.EXTRAPOLATE.key(), true));
        } else if (kind().equals("surface")) {
            // Release 1.0.0 recorded a surface as the critical values that it was fitted to.
            stated.put(Keys.MEASURE.key(), kind());
        } else if (stated.get(Keys.DATA.key()) instanceof Map) {
            Settings data = Settings.of(stated).table(Keys.DATA.key());
            stated.remove(Keys.DATA.key());
            data.text("file").ifPresent(name -> stated.put(Keys.DATA.key(), name));
            stated.putAll(data.only(Keys.READING));
            stated.put(Keys.MEASURE.key(), kind());
            stated.remove(Keys.BOOTSTRAP.key(), "");
            stated.putAll(manifest.only(List.of(Keys.SEED)));
            if (manifest.text("stream")
                    .filter(Generator.FAST.streamName()::equals)
                    .isPresent()) {
                stated.put(Keys.GENERATOR.key(), Names.of(Generator.FAST));
            }
        }
        return stated;
    }

    private String kind() {
        return manifest.text("kind").orElse("");
    }

    private Stream<String> places(String name) {
        String bare = name.replaceFirst(".*[/\\\\]", "");
        return Stream.of(
                        name,
                        new File(folder.toFile(), bare).getPath(),
                        new File(folder.toFile(), "../" + bare).getPath())
                .filter(FolderStudy::isThere);
    }
}
