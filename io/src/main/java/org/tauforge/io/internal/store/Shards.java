package org.tauforge.io.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.settings.StudyFile;

/** The finished shards of one study, checked to be all there, each once. */
public final class Shards {
    private static final int MOST_NAMED = 10;

    private final Map<Integer, Path> folders = new TreeMap<>();
    private final RunRecord first;

    /** Takes shards' folders, or folders that hold them. */
    public Shards(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new InvalidInputException("name the folder of the shards");
        }
        List<Path> found = paths.stream().flatMap(path -> within(path).stream()).toList();
        first = RunRecord.read(found.get(0));
        for (Path folder : found) {
            RunRecord record = RunRecord.read(folder);
            List<String> changes = new ArrayList<>(first.changesIn(record, true));
            if (record.shard().count() != first.shard().count()) {
                changes.add("it is shard " + record.shard() + ", not one of "
                        + first.shard().count());
            }
            if (!changes.isEmpty()) {
                throw new InvalidInputException(
                        folder + " is foreign to the run of " + found.get(0) + ": " + String.join("; ", changes));
            }
            Path other = folders.put(record.shard().number(), folder);
            if (other != null) {
                throw new InvalidInputException(
                        "shard " + record.shard() + " is repeated: " + other + " and " + folder);
            }
        }
        List<String> missing = IntStream.rangeClosed(1, first.shard().count())
                .filter(number -> !folders.containsKey(number))
                .mapToObj(number -> shard(number).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException(
                    "missing shard " + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : ""));
        }
    }

    public StudyFile study() {
        return StudyFile.ofSpecification(first.specification());
    }

    /** Reads the shards one at a time into each plan's state. {@code planned} has by now read the data and jars, which may have changed. */
    public List<RunState> merge(StudyFile planned, List<Plan> plans) {
        List<String> changes = first.changesIn(RunRecord.of(planned, first.shard()), true);
        if (!changes.isEmpty()) {
            throw new InvalidInputException("since the shards were run, " + String.join("; ", changes));
        }
        List<RunState> totals = RunState.fresh(plans);
        folders.forEach((number, folder) -> {
            RunRecord record = new RunRecord(first.specification(), first.stream(), shard(number));
            List<String> damage = new ArrayList<>();
            List<RunState> parts = new Checkpoint(folder, record, plans)
                    .load(damage::add)
                    .filter(states -> states.stream()
                            .map(RunState::tally)
                            .allMatch(tally -> tally.missing(record.shard().spans(tally.plan()))
                                    .isEmpty()))
                    .orElseThrow(() -> new InvalidInputException("shard " + record.shard() + " in " + folder + " is "
                            + (damage.isEmpty() ? "not finished" : "damaged")
                            + "; run it again with the same command"));
            IntStream.range(0, parts.size())
                    .forEach(j -> totals.get(j).tally().merge(parts.get(j).tally()));
        });
        return totals;
    }

    private Shard shard(int number) {
        return new Shard(number, first.shard().count());
    }

    private static List<Path> within(Path path) {
        if (!Files.isDirectory(path)) {
            throw new InvalidInputException(path + " is not a folder");
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> inner = entries.filter(
                            entry -> entry.getFileName().toString().startsWith("shard-") && isRun(entry))
                    .sorted()
                    .toList();
            if (inner.isEmpty() && !isRun(path)) {
                throw new InvalidInputException(path + " holds no shards");
            }
            return inner.isEmpty() ? List.of(path) : inner;
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + path + ": " + TextFiles.reason(e));
        }
    }

    private static boolean isRun(Path folder) {
        return Files.exists(folder.resolve(RunRecord.FILE));
    }
}
