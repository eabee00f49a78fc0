package org.tauforge.io.internal.store;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.settings.TomlWriter;

/**
 * The study file in a run's folder, which states the run wherever the folder goes. Definitions stand in it, and the
 * process files, published figures and jars that it names are copied beside it. Data are not.
 */
public final class FolderStudy {
    public static final String FILE = "study.toml";

    /** Takes its place where the user's own study.toml states something else. */
    static final String AS_RUN = "study-as-run.toml";

    private static final String COMMENT = "# %s";
    private static final String FILES = "files";

    private final Path folder;
    private final Map<String, byte[]> copies = new LinkedHashMap<>();
    private final String text;
    private String dataNote = "";

    FolderStudy(Path folder, Map<String, Object> specification) {
        this.folder = folder;
        Settings files = Settings.of(specification).table(FILES);
        StudyFile study = StudyFile.ofSpecification(specification);
        Settings settings = study.settings();
        if (settings.has(Keys.PLUGIN)) {
            settings = settings.with(
                    Keys.PLUGIN,
                    settings.get(Keys.PLUGIN).stream().map(this::jar).toList());
        }
        Setting<String> input = study.input();
        if (settings.has(input)) {
            String name = settings.get(input);
            dataNote = "# The run read " + name.replaceAll("\\p{Cntrl}", " ") + ", which is not copied: "
                    + files.text(name).orElse("") + "\n";
            settings = isThere(name) ? settings.with(input, fromFolder(name)) : settings.without(input);
        }
        Map<String, String> renamed = new HashMap<>();
        files.tree().keySet().stream()
                .filter(name -> StudyFile.isText(name, files.requiredText(name)))
                .forEach(name ->
                        renamed.put(name, copy(name, files.requiredText(name).getBytes(StandardCharsets.UTF_8))));
        Map<String, Object> tree = new LinkedHashMap<>(Map.of(Keys.FORMAT_VERSION.key(), StudyFile.FORMAT_VERSION));
        settings.tree().forEach((key, value) -> tree.put(key, portable(key, value, renamed)));
        text = TomlWriter.write(tree);
    }

    /** Returns the file that states a folder's run, if it has one. */
    public static Optional<Path> in(Path folder) {
        return Stream.of(AS_RUN, FILE)
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    boolean isSameAs(Map<String, Object> specification) {
        return text.equals(new FolderStudy(folder, specification).text);
    }

    /** Writes it, unless a file of the user's states this very run. */
    void write(Consumer<String> notices) {
        copies.forEach((name, content) -> {
            Objects.requireNonNull(folder.resolve(name).toAbsolutePath().getParent())
                    .toFile()
                    .mkdirs();
            AtomicFiles.write(folder.resolve(name), content);
        });
        SignedFile usual = new SignedFile(folder.resolve(FILE), COMMENT);
        SignedFile spare = new SignedFile(folder.resolve(AS_RUN), COMMENT);
        boolean isFree = usual.isReplaceable();
        boolean usualServes = isFree || isStatedBy(usual.path());
        if (!spare.isReplaceable() && (usualServes || !isStatedBy(spare.path()))) {
            Path kept = RunFolder.unused(folder, AS_RUN + ".edited");
            spare.path().toFile().renameTo(kept.toFile());
            notices.accept("your edited " + AS_RUN + " is kept as " + kept);
        }
        if (usualServes) {
            spare.deleteIfReplaceable();
        } else if (spare.isReplaceable()) {
            spare.write(heading(AS_RUN) + text);
            notices.accept(usual.path() + " is yours, and is left as it is; this run is stated in " + spare.path());
        }
        if (isFree) {
            usual.write(heading(FILE) + text);
        }
    }

    private String heading(String name) {
        return "# The study of this folder. 'tauforge verify .' checks its results; after an edit, 'tauforge run "
                + name + " --out .'\n" + dataNote;
    }

    private boolean isStatedBy(Path file) {
        try {
            return isSameAs(StudyFile.read(file).specification());
        } catch (InvalidInputException anotherKindOfFile) {
            return false;
        }
    }

    private String jar(String name) {
        Path jar = Path.of(name);
        return isThere(name)
                ? copy(String.valueOf(jar.getFileName()), TextFiles.bytes(jar, StudyFile.MAX_PLUGIN_BYTES))
                : name;
    }

    /** Returns the name of a file's copy: its own, if that lies inside the folder and nothing else has it. */
    private String copy(String name, byte[] content) {
        Path given = Path.of(name).normalize();
        String inside = given.isAbsolute() || given.startsWith("..") ? String.valueOf(given.getFileName()) : name;
        for (int number = 1; ; number++) {
            String local = number == 1 ? inside : TextFiles.numbered(inside, number);
            if (holds(folder.resolve(local), content)) {
                return local;
            }
            if (!Files.exists(folder.resolve(local))
                    && !ResultFiles.names(folder).contains(local)
                    && copies.putIfAbsent(local, content) == null) {
                return local;
            }
        }
    }

    /** A text was read with its line ends and encoding made plain, so it is compared in the same way. */
    private static boolean holds(Path file, byte[] content) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        byte[] found = TextFiles.bytes(file, StudyFile.MAX_PLUGIN_BYTES);
        return Arrays.equals(found, content)
                || TextFiles.unicode(found)
                        .filter(new String(content, StandardCharsets.UTF_8)::equals)
                        .isPresent();
    }

    /** Data from memory have a name that need not be a path. */
    static boolean isThere(String name) {
        return new File(name).exists();
    }

    private String fromFolder(String name) {
        try {
            Path file = Path.of(name).toRealPath();
            Path here = folder.toRealPath();
            return Objects.equals(file.getRoot(), here.getRoot())
                    ? here.relativize(file).toString().replace(File.separatorChar, '/')
                    : file.toString();
        } catch (IOException e) {
            return name;
        }
    }

    /** Points a setting at the copies of its files, and spells out the numbers that a flag gave as one word. */
    private static Object portable(String key, Object value, Map<String, String> renamed) {
        if (value instanceof Map<?, ?> table) {
            Map<Object, Object> changed = new LinkedHashMap<>();
            table.forEach((name, item) ->
                    changed.put(name, portable(key.equals(Keys.PART.key()) ? name.toString() : key, item, renamed)));
            return changed;
        }
        if (key.equals(Keys.GRID.key()) || key.equals(Keys.LEVELS.key())) {
            return numbers(value);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> portable(key, item, renamed)).toList();
        }
        if (value instanceof String written) {
            int from = written.indexOf('@') + 1;
            return key.equals(Keys.PUBLISHED.key())
                    ? renamed.getOrDefault(written, written)
                    : from == 0
                            ? written
                            : written.substring(0, from)
                                    + renamed.getOrDefault(written.substring(from), written.substring(from));
        }
        return value;
    }

    private static Object numbers(Object value) {
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        List<String> words = items.stream()
                .flatMap(item -> Stream.of(item.toString().split(",", -1)))
                .toList();
        boolean plain = words.stream()
                .allMatch(word -> Numbers.parse(word).stream()
                        .anyMatch(number -> Numbers.text(number).equals(word)));
        return plain ? words.stream().map(ResultRows::typed).toList() : value;
    }
}
