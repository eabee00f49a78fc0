package org.tauforge.io.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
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
import org.tauforge.io.internal.settings.StudyFile;

/** The folder of {@code --out}, locked for one run. It decides whether that run starts, resumes, or is refused. */
public final class RunFolder implements AutoCloseable {

    private static final String EARLIER = "earlier";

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

    /** Says whether a run in a folder would write a file. */
    public static boolean owns(Path folder, Path file) {
        return Stream.concat(filesOfRun(folder).stream(), Stream.of(FolderStudy.FILE, FolderStudy.AS_RUN))
                .anyMatch(name -> folder.resolve(name)
                        .toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()));
    }

    /** Returns the state of each plan, if a folder's checkpoint is that of this run. */
    public static Optional<List<RunState>> saved(Path folder, RunRecord record, List<Plan> plans) {
        return new Checkpoint(folder, record, plans).load(damage -> {});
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

    /** Says whether a study is this folder's own file. Whoever edits that and runs it here means to replace the results. */
    public boolean isHomeOf(StudyFile study) {
        return Stream.of(FolderStudy.FILE, FolderStudy.AS_RUN)
                .map(path::resolve)
                .anyMatch(study::isReadFrom);
    }

    /**
     * Returns the state of each plan to go on from, and records the run.
     *
     * @param atHome whether another run that is here should be set aside, and not refused
     */
    public List<RunState> begin(RunRecord record, List<Plan> plans, boolean atHome) {
        Optional<RunRecord> earlier = earlier();
        List<String> changes = earlier.map(known -> known.shard().equals(record.shard())
                        ? known.changesIn(record, !record.shard().equals(Shard.WHOLE))
                        : List.of("it is shard " + known.shard()))
                .orElse(List.of());
        if (atHome && !force && (!changes.isEmpty() || (earlier.isEmpty() && isFinished()))) {
            return supersede(earlier, record, plans);
        }
        if (earlier.isEmpty() || (force && (isFinished() || !changes.isEmpty()))) {
            return restart(record, plans);
        }
        if (!changes.isEmpty()) {
            throw occupied(path + " holds a different run: " + String.join("; ", changes));
        }
        List<RunState> states = new ArrayList<>();
        if (!plans.isEmpty()) {
            new Checkpoint(path, record, plans).load(notices).ifPresent(states::addAll);
            states.addAll(RunState.fresh(plans.subList(states.size(), plans.size())));
        }
        boolean beyond = states.stream()
                .map(RunState::tally)
                .anyMatch(tally -> tally.reach() > tally.plan().replications());
        long wanted = record.replications();
        long before = earlier.get().replications();
        if (beyond || (isFinished() && before > wanted)) {
            if (force) {
                return restart(record, plans);
            }
            if (atHome) {
                return supersede(earlier, record, plans);
            }
            throw occupied(path + " holds a longer run: replications was " + before + " and is now " + wanted);
        }
        FolderStudy study = new FolderStudy(path, record.specification());
        if (isFinished()
                && before == wanted
                && (!atHome || study.isSameAs(earlier.get().specification()))) {
            if (FolderStudy.in(path).isEmpty()) {
                study.write(notices);
            }
            notices.accept("the run in " + path
                    + " is already finished; its results are kept, and only missing files are added");
            return states;
        }
        if (isFinished()) {
            setAside(before == wanted ? EARLIER : "replications-" + before, ResultFiles.names(path), earlier);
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
        study.write(notices);
        return states;
    }

    /** Clears what a forced command replaces, so that nothing stale stays beside its results. */
    public void clear() {
        requireFree();
        Readme.in(path).deleteIfReplaceable();
        filesOfRun(path).forEach(name -> path.resolve(name).toFile().delete());
    }

    public Autosave autosave(RunRecord record, List<RunState> states) {
        Checkpoint checkpoint = new Checkpoint(path, record, plansOf(states));
        return new Autosave(() -> checkpoint.save(states), notices);
    }

    /** Saves now, and fails if it cannot. */
    public void save(RunRecord record, List<RunState> states) {
        new Checkpoint(path, record, plansOf(states)).save(states);
    }

    /** Gives results that come from another folder the study that their manifest states. */
    public void state(Path source) {
        new FolderStudy(path, new FinishedRun(source).specification()).write(notices);
    }

    /** Writes the results. If they are there already, it adds only the files that are missing. */
    public void finish(Document document, Format chosen) {
        // A report of several parts is written in full: as LaTeX, and as HTML with its plots drawn.
        boolean inFull = !document.sections().isEmpty();
        if (inFull && Readme.in(path).isReplaceable()) {
            Readme.in(path).write(Readme.of(path, document));
        }
        Format format = inFull ? Format.HTML : chosen;
        Stream.of(chosen, Format.LATEX)
                .distinct()
                .filter(other -> inFull && other != format)
                .flatMap(other -> (isFinished()
                                ? ResultFiles.addMissing(path, document, other)
                                : ResultFiles.writeOne(path, document, other))
                        .stream())
                .forEach(notices);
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
        new FolderStudy(path, record.specification()).write(notices);
        return RunState.fresh(plans);
    }

    private List<RunState> supersede(Optional<RunRecord> earlier, RunRecord record, List<Plan> plans) {
        setAside(EARLIER, filesOfRun(path), earlier);
        return restart(record, plans);
    }

    private static List<String> filesOfRun(Path path) {
        return Stream.of(ResultFiles.names(path), Checkpoint.FILES, List.of(RunRecord.FILE))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns a path in a folder that nothing has: a name, or failing that the name and a number. */
    static Path unused(Path folder, String name) {
        Path path = folder.resolve(name);
        for (int copy = 2; Files.exists(path); copy++) {
            path = folder.resolve(name + "-" + copy);
        }
        return path;
    }

    private boolean isFinished() {
        return Files.exists(path.resolve(ResultFiles.MANIFEST));
    }

    private boolean hasResults() {
        return ResultFiles.names(path).stream().anyMatch(name -> Files.exists(path.resolve(name)));
    }

    private void setAside(String name, List<String> files, Optional<RunRecord> earlier) {
        try {
            Path kept = Files.createDirectories(unused(path, name));
            for (String file : files) {
                if (Files.exists(path.resolve(file))) {
                    Files.createDirectories(kept.resolve(file).getParent());
                    Files.move(path.resolve(file), kept.resolve(file), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            earlier.ifPresent(run -> new FolderStudy(kept, run.specification()).write(notices));
            notices.accept("the earlier results are kept in " + kept);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot set the earlier results aside: " + TextFiles.reason(e), e);
        }
    }
}
