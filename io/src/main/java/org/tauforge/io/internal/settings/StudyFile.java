package org.tauforge.io.internal.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.PluginDefinition;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Layout;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.files.TextFiles;

/**
 * A study's settings together with the files that they name, so that it can be rebuilt anywhere: after a crash, from
 * shards, or on a cluster's executors.
 */
public final class StudyFile {
    public static final int FORMAT_VERSION = 1;
    private static final int MAX_PLUGIN_BYTES = 512 << 20;

    private final Settings settings;
    private final UnaryOperator<String> loader;
    private final InMemoryInputs supplied;

    /** What the figures depend on besides the settings, by name: the text of a file, or else a digest. */
    private final Map<String, String> files;

    private final Map<String, byte[]> binaryFiles;

    private StudyFile(Settings settings, UnaryOperator<String> loader) {
        this(settings, loader, InMemoryInputs.NOTHING, new TreeMap<>(), new TreeMap<>());
    }

    private StudyFile(
            Settings settings,
            UnaryOperator<String> loader,
            InMemoryInputs supplied,
            Map<String, String> files,
            Map<String, byte[]> binaryFiles) {
        this.settings = settings;
        this.loader = loader;
        this.supplied = supplied;
        this.files = files;
        this.binaryFiles = binaryFiles;
    }

    /** Returns a study with no settings yet, whose files are relative to the working directory. */
    public static StudyFile empty() {
        return new StudyFile(Settings.of(Map.of()), name -> TextFiles.read(Path.of(name)));
    }

    /** Reads a study, in which the files to read are relative to its own folder. */
    public static StudyFile read(Path file) {
        StudyFile study =
                parse(TextFiles.read(file), file.toString(), name -> TextFiles.read(file.resolveSibling(name)));
        Settings settings = study.settings;
        UnaryOperator<String> beside = name -> file.resolveSibling(name).toString();
        if (settings.has("plugin")) {
            settings = settings.with(
                    "plugin", settings.texts("plugin").stream().map(beside).toList(), settings.place("plugin"));
        }
        String input = settings.has("measure") && study.command() == Command.SURFACE ? "from" : "data";
        if (settings.has(input)) {
            settings = settings.with(input, beside.apply(settings.requiredText(input)), settings.place(input));
        }
        return study.with(settings);
    }

    /** Parses a study's text. {@code loader} gives the text of a file that it names. */
    public static StudyFile parse(String text, String name, UnaryOperator<String> loader) {
        Settings settings = Toml.parse(text, name);
        if (settings.whole("format-version", 1, Integer.MAX_VALUE).orElse(1L) > FORMAT_VERSION) {
            throw settings.error("format-version", "this study needs a newer Tauforge");
        }
        for (String key : List.of("rows", "columns")) {
            if (settings.has(key)) {
                throw settings.error(key, key + " belongs under [table]");
            }
        }
        settings.allowOnly(Stream.concat(Command.allKeys().stream(), Stream.of(Cell.LENGTH, Cell.UNITS))
                .toList());
        for (String size : List.of(Cell.LENGTH, Cell.UNITS)) {
            if (settings.has(size)) {
                if (settings.table("grid").has(size)) {
                    throw settings.error(size, size + " is set both here and in [grid]");
                }
                settings = settings.with("grid", size, settings.texts(size), settings.place(size))
                        .without(List.of(size));
            }
        }
        return new StudyFile(settings, loader);
    }

    /** Rebuilds a study from {@link #specification}. */
    public static StudyFile ofSpecification(Map<String, Object> specification) {
        Settings all = Settings.of(specification);
        return new StudyFile(all.without(List.of("files")), all.table("files")::requiredText);
    }

    public Settings settings() {
        return settings;
    }

    public StudyFile with(Settings changed) {
        return new StudyFile(changed, loader, supplied, files, binaryFiles);
    }

    public InMemoryInputs supplied() {
        return supplied;
    }

    public StudyFile supplying(UnaryOperator<InMemoryInputs> change) {
        return new StudyFile(settings, loader, change.apply(supplied), files, binaryFiles);
    }

    public Command command() {
        String written = settings.requiredText("measure");
        return settings.at("measure", () -> Names.require("measure", written, Command.class));
    }

    /** Refuses a key, or a format, that belongs to another command. */
    public void requireOwnKeys() {
        Command command = settings.has("published") && !settings.has("measure") ? Command.CRITICAL_VALUES : command();
        String reason = "this does not apply to " + Names.of(command);
        settings.without(command.keys()).tree().forEach((key, value) -> {
            // A table that flags have filled, as -T fills the grid, has its places at its entries.
            if (value instanceof Map<?, ?> entries) {
                Settings table = settings.table(key);
                entries.keySet().stream()
                        .map(Object::toString)
                        .filter(entry -> !table.place(entry).isEmpty())
                        .forEach(entry -> table.refuse(reason, entry));
            }
            throw settings.place(key).isEmpty()
                    ? new InvalidInputException("--" + key + ": " + reason)
                    : settings.error(key, reason);
        });
        if (!command.readsData() && !supplied.series().isEmpty()) {
            throw new InvalidInputException("--data: " + reason);
        }
        if (command == Command.GENERATE) {
            settings.text("format").ifPresent(name -> Names.require("format", name, List.of("csv")));
        }
    }

    /** Returns the text of a file that the study names, and remembers it for {@link #specification}. */
    public String file(String name) {
        return files.computeIfAbsent(name, loader);
    }

    /** Returns the content of a data file or a jar, and remembers it for {@link #binaryFiles}. */
    byte[] bytes(String name, int limit) {
        return binaryFiles.computeIfAbsent(name, unused -> {
            byte[] given = supplied.files().get(name);
            byte[] content =
                    given == null ? TextFiles.bytes(Path.of(name), limit) : TextFiles.within(limit, name, given);
            depend(name, Digests.of(content));
            return content;
        });
    }

    /** Returns the data files and jars read so far, which the specification names but does not hold. */
    public Map<String, byte[]> binaryFiles() {
        return Collections.unmodifiableMap(binaryFiles);
    }

    /** Adds an input's digest to the specification, so that a run is not resumed with other data or code. */
    public void depend(String name, String digest) {
        files.put(name, digest);
    }

    /** Returns the lasting settings, with the replications and seed spelt out, and the files read so far. */
    public Map<String, Object> specification() {
        Map<String, Object> specification =
                new LinkedHashMap<>(settings.without(Command.INVOCATION).tree());
        specification.put("replications", replications());
        specification.put("seed", seed().number());
        if (!files.isEmpty()) {
            specification.put("files", new TreeMap<>(files));
        }
        return specification;
    }

    public long replications() {
        Command command = settings.has("measure") ? command() : Command.CRITICAL_VALUES;
        long count = settings.whole("replications", command.readsData() ? 0 : 2, Plan.MAX_REPLICATIONS)
                .orElse(settings.has("target-se") ? Plan.MAX_REPLICATIONS : command.usualReplications());
        if (count == 1) {
            throw settings.error("replications", "give at least 2, or 0 for the statistics alone");
        }
        return count;
    }

    /** Returns how the p-values of tests on data are to be found. */
    public Inference inference() {
        long count = replications();
        Seed seed = seed();
        String bootstrap =
                settings.text("bootstrap").filter(name -> !name.isEmpty()).orElse(null);
        boolean asymptotic = settings.flag("asymptotic");
        List<Double> levels = settings.has("levels") ? settings.numbers("levels") : Inference.USUAL_LEVELS;
        return settings.at("levels", () -> new Inference(count, seed, bootstrap, levels, asymptotic));
    }

    public Seed seed() {
        return Seed.of(settings.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(Plan.DEFAULT_SEED));
    }

    public Layout layout() {
        Settings table = settings.table("table");
        table.allowOnly(List.of("rows", "columns"));
        return new Layout(table.texts("rows"), table.texts("columns"));
    }

    /** Returns the built-in tests and the study's own. */
    public Catalogue catalogue() {
        Catalogue catalogue = Definitions.addTo(Catalogue.standard(), settings.table("define"));
        for (String jar : settings.texts("plugin")) {
            byte[] content = bytes(jar, MAX_PLUGIN_BYTES);
            catalogue = Plugins.addTo(
                    catalogue, supplied.files().containsKey(jar) ? Plugins.temporary(content) : Path.of(jar));
        }
        for (TestPlugin plugin : supplied.plugins()) {
            // Code in memory has no digest, so a saved run of it matches no other.
            if (settings.has("out")) {
                files.putIfAbsent(
                        "the code of " + plugin.name(), UUID.randomUUID().toString());
            }
            catalogue = catalogue.with(PluginDefinition.of(plugin));
        }
        return catalogue;
    }

    public Study study() {
        String written = settings.requiredText("measure");
        return study(settings.at("measure", () -> Names.require("measure", written, Measure.class)));
    }

    public Study study(Measure measure) {
        Study study = Study.of(measure, settings.texts("tests"))
                .withProcess(process("process"))
                .withNullProcess(process("null-process"))
                .withTrueValue(settings.text("true-value").orElse(null))
                .withCriticalValues(String.join(",", settings.texts("critical-values")));
        Settings grid = settings.table("grid");
        for (String variable : grid.tree().keySet()) {
            study = study.withVariable(variable, grid.values(variable));
        }
        if (settings.has(ProcessTemplate.BURN_IN)) {
            study = study.withVariable(ProcessTemplate.BURN_IN, settings.values(ProcessTemplate.BURN_IN));
        }
        List<Double> levels = settings.numbers("levels");
        Study whole = study;
        return settings.at("levels", () -> whole.withLevels(levels));
    }

    /** Returns the call or equations under a key, reading them from a file if they are written as {@code @file}. */
    public String process(String key) {
        String text = settings.text(key).orElse("");
        return text.startsWith("@") ? settings.at(key, () -> file(text.substring(1))) : text;
    }
}
