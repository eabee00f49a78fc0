package org.tauforge.io.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.PluginDefinition;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Persistence;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.surface.SurfaceDesign;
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
    public static final int MAX_PLUGIN_BYTES = 512 << 20;

    /** The name of series that were handed over. */
    public static final String DATA_IN_MEMORY = "the data";

    private static final String CODE = "the code of ";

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
        if (settings.has(Keys.PLUGIN)) {
            settings = settings.with(
                    Keys.PLUGIN, settings.get(Keys.PLUGIN).stream().map(beside).toList());
        }
        Setting<String> input = study.input();
        return study.with(settings.has(input) ? settings.with(input, beside.apply(settings.get(input))) : settings);
    }

    /** Parses a study's text. {@code loader} gives the text of a file that it names. */
    public static StudyFile parse(String text, String name, UnaryOperator<String> loader) {
        Settings settings = Toml.parse(text, name);
        if (settings.get(Keys.FORMAT_VERSION) > FORMAT_VERSION) {
            throw settings.error(Keys.FORMAT_VERSION, "this study needs a newer Tauforge");
        }
        return new StudyFile(withSizesInGrid(settings), loader);
    }

    /** Moves T and N, which a file may set beside the other keys, into the grid. */
    static Settings withSizesInGrid(Settings written) {
        Settings settings = written;
        for (String key : List.of(Keys.ROWS.key(), Keys.COLUMNS.key())) {
            if (settings.has(key)) {
                throw settings.error(key, key + " belongs under [table]");
            }
        }
        for (Setting<?> size : List.of(Keys.LENGTHS, Keys.UNITS)) {
            String key = size.key();
            if (settings.has(key)) {
                if (settings.has(size)) {
                    throw settings.error(key, key + " is set both here and in [grid]");
                }
                settings = settings.with(Keys.GRID.key(), key, settings.texts(key), settings.placeOf(key))
                        .without(List.of(key));
            }
        }
        return settings;
    }

    /** Rebuilds a study from {@link #specification}. */
    public static StudyFile ofSpecification(Map<String, Object> specification) {
        Settings all = Settings.of(specification);
        StudyFile study = new StudyFile(all.without(List.of("files")), all.table("files")::requiredText);
        // Every specification spells out the seed and the replications, which a fit and a look-up do not take.
        boolean draws = !study.states(Command.FIT) && !(study.states(Command.SURFACE) && all.has(Keys.SAVED_SURFACES));
        return draws ? study : study.with(study.settings.without(Keys.SEED, Keys.REPLICATIONS));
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
        String written = settings.get(Keys.MEASURE);
        List<String> measures = Command.MEASURES.stream().map(Names::of).toList();
        return Names.require(
                "measure", settings.at(Keys.MEASURE, () -> Names.require("measure", written, measures)), Command.class);
    }

    /** Returns the setting that names what the command reads and does not keep: data, or saved surfaces. */
    public Setting<String> input() {
        return states(Command.SURFACE) ? Keys.SAVED_SURFACES : Keys.DATA;
    }

    /** Says whether this study was read from a file. */
    public boolean isReadFrom(Path file) {
        try {
            return Files.isSameFile(Path.of(settings.placeOf("").source()), file);
        } catch (IOException e) {
            return false;
        }
    }

    /** Says whether an entry among the files of a {@link #specification} is the file's text, and not what stands for it. */
    public static boolean isText(String name, String entry) {
        return !name.startsWith(CODE) && !entry.matches("sha256:\\p{XDigit}+");
    }

    public boolean states(Command command) {
        return settings.has(Keys.MEASURE) && command() == command;
    }

    /** Returns the text of a file that the study names, and remembers it for {@link #specification}. */
    public String file(String name) {
        return files.computeIfAbsent(name, loader);
    }

    /** Returns the content of a data file or a jar, and remembers it for {@link #binaryFiles}. */
    public byte[] bytes(String name, int limit) {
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
        Map<String, Object> specification = new LinkedHashMap<>(
                settings.without(Keys.affecting(Setting.Effect.INVOCATION)).tree());
        specification.put(Keys.REPLICATIONS.key(), replications());
        specification.put(Keys.SEED.key(), seed().number());
        // A run that names the standard generator is the same run as one that names none.
        specification.computeIfPresent(
                Keys.GENERATOR.key(),
                (key, given) -> seed().generator() == Generator.STANDARD ? null : Names.of(seed().generator()));
        if (!files.isEmpty()) {
            specification.put("files", new TreeMap<>(files));
        }
        return specification;
    }

    public long replications() {
        boolean onData = states(Command.TEST) || states(Command.DIAGNOSE) || states(Command.FIT);
        long usual = onData
                ? Inference.DEFAULT_REPLICATIONS
                : states(Command.PERSISTENCE)
                        ? Persistence.USUAL_REPLICATIONS
                        : states(Command.SURFACE) ? SurfaceDesign.USUAL_REPLICATIONS : Plan.DEFAULT_REPLICATIONS;
        long count =
                settings.find(Keys.REPLICATIONS).orElse(settings.has(Keys.TARGET_SE) ? Plan.MAX_REPLICATIONS : usual);
        if (count == 1 || (count == 0 && !onData)) {
            throw settings.error(
                    Keys.REPLICATIONS, "give at least 2" + (onData ? ", or 0 for the statistics alone" : ""));
        }
        return count;
    }

    /** Returns how the p-values of tests on data are to be found. */
    public Inference inference() {
        long count = replications();
        Seed seed = seed();
        String bootstrap =
                settings.find(Keys.BOOTSTRAP).filter(name -> !name.isEmpty()).orElse(null);
        boolean asymptotic = settings.get(Keys.ASYMPTOTIC);
        boolean checks = settings.get(Keys.CHECKS) == Inference.Checking.AUTO;
        List<Double> levels = settings.find(Keys.LEVELS).orElse(Inference.USUAL_LEVELS);
        return settings.at(Keys.LEVELS, () -> new Inference(count, seed, bootstrap, levels, asymptotic, checks));
    }

    public Seed seed() {
        return new Seed(settings.get(Keys.SEED), settings.get(Keys.GENERATOR));
    }

    public Layout layout() {
        settings.get(Keys.TABLE).allowOnly(List.of(Keys.ROWS.key(), Keys.COLUMNS.key()));
        return new Layout(settings.get(Keys.ROWS), settings.get(Keys.COLUMNS));
    }

    /** Returns the built-in tests and the study's own. */
    public Catalogue catalogue() {
        Catalogue catalogue = Definitions.addTo(Catalogue.standard(), settings.get(Keys.DEFINE));
        for (String jar : settings.get(Keys.PLUGIN)) {
            byte[] content = bytes(jar, MAX_PLUGIN_BYTES);
            catalogue = Plugins.addTo(
                    catalogue, supplied.files().containsKey(jar) ? Plugins.temporary(content) : Path.of(jar));
        }
        for (TestPlugin plugin : supplied.plugins()) {
            // Code in memory has no digest, so a saved run of it matches no other.
            if (settings.has(Keys.OUT)) {
                files.putIfAbsent(CODE + plugin.name(), UUID.randomUUID().toString());
            }
            catalogue = catalogue.with(PluginDefinition.of(plugin));
        }
        return catalogue;
    }

    public Study study() {
        String written = settings.get(Keys.MEASURE);
        return study(settings.at(Keys.MEASURE, () -> Names.require("measure", written, Measure.class)));
    }

    public Study study(Measure measure) {
        Study study = Study.of(measure, settings.get(Keys.TESTS))
                .withProcesses(processes())
                .withNullProcess(nullProcess())
                .withVersus(settings.find(Keys.VERSUS).orElse(""))
                .withTrueValue(settings.find(Keys.TRUE_VALUE).orElse(null))
                .withCriticalValues(String.join(",", settings.get(Keys.CRITICAL_VALUES)));
        Settings grid = settings.get(Keys.GRID);
        for (String variable : grid.tree().keySet()) {
            study = study.withVariable(variable, grid.values(variable));
        }
        if (settings.has(Keys.BURN_IN)) {
            study = study.withVariable(ProcessTemplate.BURN_IN, settings.get(Keys.BURN_IN));
        }
        List<Double> levels = settings.get(Keys.LEVELS);
        Study whole = study;
        return settings.at(Keys.LEVELS, () -> whole.withLevels(levels));
    }

    /** Returns the processes, reading from its file each that is written as {@code @file}. */
    public List<LabelledProcess> processes() {
        List<LabelledProcess> listed = settings.get(Keys.PROCESS);
        return settings.at(
                Keys.PROCESS,
                () -> listed.stream()
                        .map(each -> each.reading(this::file, listed.size() > 1))
                        .toList());
    }

    private String nullProcess() {
        String text = settings.find(Keys.NULL_PROCESS).orElse("");
        return text.startsWith("@") ? settings.at(Keys.NULL_PROCESS, () -> file(text.substring(1))) : text;
    }
}
