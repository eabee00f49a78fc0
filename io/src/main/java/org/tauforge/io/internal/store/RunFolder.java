package org.tauforge.io.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.settings.Keys;

/** The folder of {@code --out}, locked for one run. It decides whether that run starts, resumes, or is refused. */
public final class RunFolder implements AutoCloseable {

    private final Path path;
    private final boolean force;
    private final Consumer<String> notices;
    private final FolderLock lock;

    private RunFolder(Path path, boolean force, Consumer<String> notices, FolderLock lock) {
        this.path = path;
        this.force = force;
        this.notices = notices;
        this.lock = lock;
    }

    /** Makes the folder if need be, and locks it. */
    public static RunFolder open(Path path, boolean force, Consumer<String> notices) {
        return new RunFolder(path, force, notices, FolderLock.take(path));
    }

    /** Refuses a folder that holds anything of another run's. */
    private void requireFree() {
        Optional<String> other = Stream.concat(Stream.of(RunRecord.FILE), Checkpoint.FILES.stream())
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .map(name -> name.equals(RunRecord.FILE) ? "an unfinished run" : "a " + name);
        if (!force && (hasResults() || other.isPresent())) {
            throw occupied(path + " already holds " + (hasResults() ? "results" : other.orElseThrow()));
        }
    }

    /** Returns the state of each plan to go on from, and records the run. */
    public List<RunState> begin(RunRecord record, List<Plan> plans) {
        Optional<RunRecord> earlier = earlier();
        List<String> changes = earlier.map(known -> known.shard().equals(record.shard())
                        ? known.changesIn(record, !record.shard().equals(Shard.WHOLE))
                        : List.of("it is shard " + known.shard()))
                .orElse(List.of());
        if (earlier.isEmpty() || (force && (isFinished() || !changes.isEmpty()))) {
            return restart(record, plans);
        }
        if (!changes.isEmpty()) {
            throw occupied(path + " holds a different run: " + String.join("; ", changes));
        }
        List<RunState> states = plans.isEmpty()
                ? List.of()
                : new Checkpoint(path, record, plans).load(notices).orElseGet(() -> RunState.fresh(plans));
        long reach =
                states.stream().mapToLong(state -> state.tally().reach()).max().orElse(0);
        long wanted = record.replications();
        long before = earlier.get().replications();
        if (reach > wanted || (isFinished() && before > wanted)) {
            if (force) {
                return restart(record, plans);
            }
            throw occupied(path + " holds a longer run: replications was " + before + " and is now " + wanted);
        }
        if (isFinished() && before == wanted) {
            notices.accept("the run in " + path
                    + " is already finished; its results are kept, and only missing files are added");
            return states;
        }
        if (isFinished()) {
            setAside("replications-" + before);
        }
        long done = states.stream()
                .map(RunState::tally)
                .flatMapToLong(tally ->
                        IntStream.range(0, tally.plan().passes().size()).mapToLong(tally::done))
                .sum();
        boolean summed = plans.stream().mapToInt(plan -> plan.passes().size()).sum() > 1;
        notices.accept("resuming the run in " + path + ", with " + Numbers.grouped(done) + " replications done"
                + (summed ? ", summed over its simulations" : ""));
        record.write(path);
        return states;
    }

    /** Clears what a forced command replaces, so that nothing stale stays beside its results. */
    public void clear() {
        requireFree();
        Stream.of(ResultFiles.names(path), Checkpoint.FILES, List.of(RunRecord.FILE))
                .flatMap(List::stream)
                .forEach(name -> path.resolve(name).toFile().delete());
    }

    public Autosave autosave(RunRecord record, List<RunState> states) {
        Checkpoint checkpoint = new Checkpoint(path, record, plansOf(states));
        return new Autosave(() -> checkpoint.save(states), notices);
    }

    /** Saves now, and fails if it cannot. */
    public void save(RunRecord record, List<RunState> states) {
        new Checkpoint(path, record, plansOf(states)).save(states);
    }

    /** Writes the results. If they are there already, it adds only the files that are missing. */
    public void finish(Document document, Format format) {
        (isFinished() ? ResultFiles.addMissing(path, document, format) : ResultFiles.write(path, document, format))
                .forEach(notices);
    }

    @Override
    public void close() {
        lock.close();
    }

    private Optional<RunRecord> earlier() {
        try {
            return Files.exists(path.resolve(RunRecord.FILE)) ? Optional.of(RunRecord.read(path)) : Optional.empty();
        } catch (InvalidInputException e) {
            if (force) {
                return Optional.empty();
            }
            throw occupied(String.valueOf(e.getMessage()));
        }
    }

    private static InvalidInputException occupied(String reason) {
        return new InvalidInputException(reason + "; use another folder, or " + Keys.FORCE + " to replace it");
    }

    private static List<Plan> plansOf(List<RunState> states) {
        return states.stream().map(state -> state.tally().plan()).toList();
    }

    private List<RunState> restart(RunRecord record, List<Plan> plans) {
        clear();
        record.write(path);
        return RunState.fresh(plans);
    }

    private boolean isFinished() {
        return Files.exists(path.resolve(ResultFiles.MANIFEST));
    }

    private boolean hasResults() {
        return ResultFiles.names(path).stream().anyMatch(name -> Files.exists(path.resolve(name)));
    }

    private void setAside(String name) {
        try {
            Path kept = path.resolve(name);
            for (int copy = 2; Files.exists(kept); copy++) {
                kept = path.resolve(name + "-" + copy);
            }
            for (String file : ResultFiles.names(path)) {
                if (Files.exists(path.resolve(file))) {
                    Files.createDirectories(kept.resolve(file).getParent());
                    Files.move(path.resolve(file), kept.resolve(file), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            notices.accept("the earlier results are kept in " + kept);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot set the earlier results aside: " + TextFiles.reason(e), e);
        }
    }
}
