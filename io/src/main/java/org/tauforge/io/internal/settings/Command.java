package org.tauforge.io.internal.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.surface.SurfaceDesign;

/** What a study file can ask for under the key {@code measure}, and the other keys that each takes. */
public enum Command {
    CRITICAL_VALUES,
    SIZE,
    POWER,
    MOMENTS,
    TEST,
    DIAGNOSE,
    FIT,
    SURFACE,
    GENERATE;

    /** The keys that decide how figures look. */
    public static final List<String> PRESENTATION = List.of("title", "table", "format-version");

    /** The keys that belong to one invocation, and are stored nowhere. */
    static final List<String> INVOCATION = List.of(
            "threads", "format", "digits", "out", "force", "quiet", "dry-run", "shard", "replay", "save-process");

    private static final List<String> ALWAYS = List.of("measure", "format-version", "format", "quiet");
    private static final List<String> SAVING = List.of("digits", "out", "force");
    private static final List<String> SIMULATING = List.of("replications", "seed", "threads", "dry-run", "shard");
    private static final List<String> TESTS = List.of("tests", "define", "plugin", "levels", "title");
    private static final List<String> STUDY = List.of(
            "process",
            "null-process",
            "critical-values",
            "true-value",
            "burn-in",
            "grid",
            "published",
            "as-published",
            "target-se",
            "replay",
            "table");

    /** Returns every key that any command takes. */
    static Set<String> allKeys() {
        return Stream.of(values())
                .flatMap(command -> command.keys().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    List<String> keys() {
        return switch (this) {
            case CRITICAL_VALUES, SIZE, POWER, MOMENTS -> join(List.of(SAVING, SIMULATING, TESTS, STUDY));
            case TEST ->
                join(
                        List.of(SAVING, SIMULATING, TESTS, StudyData.KEYS),
                        "target-se",
                        "bootstrap",
                        "asymptotic",
                        "differences",
                        "summary");
            case DIAGNOSE ->
                join(List.of(SAVING, SIMULATING, StudyData.KEYS), "target-se", "bootstrap", "det", "lags", "level");
            case FIT ->
                join(List.of(SAVING, StudyData.KEYS), "model", "zero", "holdout", "max-iterations", "save-process");
            case SURFACE ->
                join(List.of(SAVING, SIMULATING, TESTS), "grid", "degree", "from", "observed", "extrapolate");
            case GENERATE ->
                join(List.of(), "process", "grid", "burn-in", "paths", "replication", "null-draws", "seed");
        };
    }

    /** Says whether its statistics come from data, and so stand without any replications. */
    boolean readsData() {
        return keys().contains("data");
    }

    long usualReplications() {
        if (this == SURFACE) {
            return SurfaceDesign.USUAL_REPLICATIONS;
        }
        return readsData() ? Inference.DEFAULT_REPLICATIONS : Plan.DEFAULT_REPLICATIONS;
    }

    private static List<String> join(List<List<String>> groups, String... own) {
        return Stream.of(ALWAYS.stream(), groups.stream().flatMap(List::stream), Stream.of(own))
                .flatMap(keys -> keys)
                .toList();
    }
}
