package org.tauforge.io.internal.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** The content of {@code run.json}: what a folder's checkpoints belong to. */
public record RunRecord(Map<String, Object> specification, String stream, Shard shard) {
    public static final String FILE = "run.json";

    private static final int FORMAT_VERSION = 1;
    private static final int CONTEXT = 20;
    private static final String REPLICATIONS = Keys.REPLICATIONS.key();
    private static final String DATA = Keys.DATA.key();
    private static final String FILES = "files.";

    public static RunRecord of(StudyFile study, Shard shard) {
        return new RunRecord(study.specification(), study.seed().generator().streamName(), shard);
    }

    public static RunRecord read(Path folder) {
        Path file = folder.resolve(FILE);
        Settings stored = Settings.of(Json.read(TextFiles.read(file), file.toString()));
        return Refusals.within(file.toString(), () -> {
            if (stored.whole("format-version", 1, Integer.MAX_VALUE).orElse(1L) > FORMAT_VERSION) {
                throw new InvalidInputException("this run needs a newer Tauforge");
            }
            return new RunRecord(
                    stored.table("specification").tree(),
                    stored.requiredText("stream"),
                    Shard.parse(stored.requiredText("shard")));
        });
    }

    public void write(Path folder) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format-version", FORMAT_VERSION);
        tree.put("stream", stream);
        tree.put("shard", shard.toString());
        tree.put("specification", specification);
        AtomicFiles.write(folder.resolve(FILE), Json.write(tree));
    }

    public long replications() {
        return StudyFile.ofSpecification(specification).replications();
    }

    /** Names each setting that bears on the figures and differs in another run, the replications only if asked. */
    public List<String> changesIn(RunRecord other, boolean withReplications) {
        Map<String, String> before = flat();
        Map<String, String> after = other.flat();
        Set<String> keys = new TreeSet<>(before.keySet());
        keys.addAll(after.keySet());
        List<String> changes = keys.stream()
                .filter(key -> (withReplications || !key.equals(REPLICATIONS))
                        && !Objects.equals(before.get(key), after.get(key)))
                .map(key -> {
                    if (key.equals(DATA)) {
                        return dataChange(other);
                    }
                    return key.startsWith(FILES)
                            ? "the content of " + key.substring(FILES.length()) + " changed"
                            : key.replaceFirst("^grid\\.", "") + change(before.get(key), after.get(key));
                })
                .toList();
        return changes.isEmpty() && !variables().equals(other.variables())
                ? List.of("the grid's variables were in the order " + String.join(", ", variables()))
                : changes;
    }

    private String dataChange(RunRecord other) {
        Optional<String> before = Settings.of(specification).find(Keys.DATA);
        Optional<String> after = Settings.of(other.specification).find(Keys.DATA);
        return before.equals(after)
                ? "the content of " + after.orElse("the data") + " changed"
                : DATA + change(before.orElse(null), after.orElse(null));
    }

    /** Returns the grid's variables, whose order decides that of the cells. Where T and N are written makes no difference. */
    private List<String> variables() {
        return Settings.of(specification).get(Keys.GRID).tree().keySet().stream()
                .filter(name -> !name.equals(Cell.LENGTH) && !name.equals(Cell.UNITS))
                .toList();
    }

    /** Returns a digest that ties a checkpoint to its study, and to the order of that study's cells. */
    String fingerprint(List<Plan> plans) {
        Map<String, String> settings = flat();
        settings.remove(REPLICATIONS);
        String cells = plans.stream()
                .flatMap(plan -> plan.cells().stream())
                .map(cell -> cell.keys().toString())
                .collect(Collectors.joining());
        return Digests.of((settings + shard.toString() + cells).getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, String> flat() {
        Map<String, String> flat = new TreeMap<>(Map.of("the random stream", stream));
        specification.forEach((key, value) -> {
            if (!Keys.affecting(Setting.Effect.PRESENTATION).contains(key)) {
                flatten(key, value, flat);
            }
        });
        String wordingOfPart =
                "part\\.\\d+\\.(" + String.join("|", Keys.affecting(Setting.Effect.PRESENTATION)) + ")(\\..*)?";
        flat.keySet().removeIf(key -> key.matches(wordingOfPart));
        // Data count by their digest, since the path to one file differs from folder to folder.
        if (flat.containsKey(DATA)) {
            Optional.ofNullable(flat.remove(FILES + flat.get(DATA))).ifPresent(digest -> flat.put(DATA, digest));
        }
        return flat;
    }

    /** A list reads the same whether it came from a file or from a flag. */
    private static void flatten(String key, Object value, Map<String, String> flat) {
        if (value instanceof Map<?, ?> table) {
            table.forEach((name, item) -> flatten(key + "." + name, item, flat));
        } else if (value instanceof List<?> list
                && list.stream().anyMatch(item -> item instanceof Map || item instanceof List)) {
            IntStream.range(0, list.size()).forEach(j -> flatten(key + "." + (j + 1), list.get(j), flat));
        } else {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            flat.put(
                    key,
                    items.stream()
                            .map(item -> item instanceof Double number ? Numbers.text(number) : item.toString())
                            .collect(Collectors.joining(",")));
        }
    }

    /** Quotations are cut short, so a long text is quoted from just before the first difference. */
    private static String change(@Nullable String before, @Nullable String after) {
        int same = before == null || after == null ? 0 : Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int from = same > 2 * CONTEXT ? same - CONTEXT : 0;
        return " was " + shown(before, from) + " and is now " + shown(after, from);
    }

    private static String shown(@Nullable String value, int from) {
        return value == null
                ? "not set"
                : Names.quote(
                        (from > 0 ? "..." : "") + value.substring(from).strip().replace("\n", "; "));
    }
}
