package org.tauforge.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.api.Cluster;
import org.tauforge.io.api.Progress;
import org.tauforge.io.internal.jobs.execution.Execution;
import org.tauforge.io.internal.jobs.execution.JobResult;
import org.tauforge.io.internal.jobs.execution.Reproductions;
import org.tauforge.io.internal.jobs.execution.Rerendering;
import org.tauforge.io.internal.jobs.execution.RunContext;
import org.tauforge.io.internal.jobs.execution.Verification;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * Something for Tauforge to do, in the words of a study file. It is immutable: each setting returns a new one. Nothing is
 * read or checked before {@link #run}.
 *
 * <pre>{@code
 * Finding adf = Request.test("adf(det=trend)").data(y).run().finding();
 * String latex = Request.study(Path.of("power.toml")).seed(1).run().render(Format.LATEX);
 * }</pre>
 *
 * <p>The usual settings have methods, and {@link #set} takes any other. The same seed gives the same digits at any thread
 * count. Start Java with {@code --add-modules jdk.incubator.vector} for full speed.
 */
public final class Request {
    /** Acts on a study to which the request's settings have yet to be applied. */
    @FunctionalInterface
    private interface Action {
        JobResult perform(UnaryOperator<StudyFile> settings, RunContext context);
    }

    private final Action action;
    private final List<UnaryOperator<StudyFile>> edits;
    private final RunContext context;
    private final UnaryOperator<String> wording;

    private Request(
            Action action, List<UnaryOperator<StudyFile>> edits, RunContext context, UnaryOperator<String> wording) {
        this.action = action;
        this.edits = edits;
        this.context = context;
        this.wording = wording;
    }

    /** Simulates the critical values of tests, each a call such as {@code "fsollis(k=1..5)"}. */
    public static Request criticalValues(String... tests) {
        return of(Command.CRITICAL_VALUES, tests);
    }

    /** Simulates how often tests reject a true null. */
    public static Request size(String... tests) {
        return of(Command.SIZE, tests);
    }

    /** Simulates how often tests reject a false null. */
    public static Request power(String... tests) {
        return of(Command.POWER, tests);
    }

    /** Simulates the mean and variance of statistics or estimates. */
    public static Request moments(String... tests) {
        return of(Command.MOMENTS, tests);
    }

    /** Tests data, with p-values simulated for their exact size. With no tests, it takes adf, kpss and kss. */
    public static Request test(String... tests) {
        return of(Command.TEST, tests);
    }

    /** Tests data for linearity and then for a unit root, and says which results apply. */
    public static Request diagnose() {
        return of(Command.DIAGNOSE);
    }

    /**
     * Estimates each series' autoregressive root and half-life, median-unbiased and with intervals.
     *
     * @since 1.2.0
     */
    public static Request persistence() {
        return of(Command.PERSISTENCE);
    }

    /** Fits a smooth transition model to one series. The setting {@code model} chooses it. */
    public static Request fit() {
        return of(Command.FIT);
    }

    /** Fits response surfaces of critical values in T or, with the setting {@code from}, looks values up in saved ones. */
    public static Request surface(String... tests) {
        return of(Command.SURFACE, tests);
    }

    /**
     * Runs the whole Monte Carlo study of one test: its critical values, its size, and its power beside its rivals'. The
     * setting {@code against} names those, and {@code process} other alternatives than the standard ones.
     *
     * @since 1.2.0
     */
    public static Request evaluate(String test) {
        return of(Command.EVALUATE, test);
    }

    /** Draws sample paths of a process, as the report's rows. */
    public static Request generate() {
        return of(Command.GENERATE);
    }

    /** Runs a study file. Settings override its keys. */
    public static Request study(Path file) {
        return from(() -> StudyFile.read(file));
    }

    /** Runs the study file of this name, or failing that the built-in study of this id. */
    public static Request study(String name) {
        return from(() -> BuiltInStudies.orFile(name));
    }

    /** Simulates published tables again, and judges each printed figure. It takes ids, or "all", or one study file. */
    public static Request reproduce(String... tables) {
        List<String> names = List.of(tables);
        return doing((settings, context) -> Reproductions.run(names, settings, context));
    }

    /** Merges the finished shards in these folders. With one folder, the results go there by default. */
    public static Request merge(Path... folders) {
        List<Path> paths = List.of(folders);
        return doing((settings, context) -> Execution.merge(paths, settings, context));
    }

    /** Reads a finished run again, to render it anew. Unless another format than HTML is set, it draws the plots there. */
    public static Request report(Path folder) {
        return doing((settings, context) -> Rerendering.of(folder, settings.apply(StudyFile.empty()), context));
    }

    /**
     * Simulates the finished run in a folder again, from any release, and compares every figure. It changes nothing there.
     * If a figure differs, {@link #run} throws a {@link org.tauforge.io.api.NotVerifiedException} that names it.
     *
     * @since 1.2.0
     */
    public static Request verify(Path folder) {
        return doing((settings, context) -> Verification.of(folder, settings, context));
    }

    /**
     * Sets a key of the study file. An entry of a table is named as in {@code "grid.theta"}.
     *
     * @param value a string, number, boolean, date, path or enum constant; an array or collection of those; or a map, whose
     *     entries are added to the table of that name
     */
    public Request set(String key, Object value) {
        Object plain = PlainValues.of(key, value);
        return edit(file -> Overrides.set(file, key, plain));
    }

    /** Sets the process: a call of a named one, equations, or {@code @file}. By default it is each test's own null. */
    public Request process(String process) {
        return set(Keys.PROCESS.key(), process);
    }

    /**
     * Sets several processes for one table. Each may follow a label, as in {@code "MA errors: random-walk(ma=-0.5)"}.
     *
     * @since 1.2.0
     */
    public Request processes(String... processes) {
        return set(Keys.PROCESS.key(), processes);
    }

    /**
     * Adds each other test's size or power less this one's, as figures whose measure is {@code difference}.
     *
     * @since 1.2.0
     */
    public Request versus(String test) {
        return set(Keys.VERSUS.key(), test);
    }

    /** Sets T. */
    public Request sampleSizes(int... lengths) {
        return set(Keys.LENGTHS.key(), lengths);
    }

    /** Adds a grid variable, for calls and equations to name. */
    public Request grid(String variable, double... values) {
        return set(Keys.GRID.key() + "." + variable, values);
    }

    /** Sets the levels, such as 0.05. */
    public Request levels(double... levels) {
        return set(Keys.LEVELS.key(), levels);
    }

    /** Sets the replications. On data, 0 gives the statistics alone. */
    public Request replications(long count) {
        return set(Keys.REPLICATIONS.key(), count);
    }

    /** Sets the seed, which has a fixed default. */
    public Request seed(long value) {
        return set(Keys.SEED.key(), value);
    }

    /** Saves the run in a folder as it goes. The same request then resumes it. */
    public Request out(Path folder) {
        return set(Keys.OUT.key(), folder);
    }

    /** Takes the data from a CSV, TSV or xlsx file. The setting {@code column} chooses among its series. */
    public Request data(Path file) {
        return set(Keys.DATA.key(), file);
    }

    /** Takes the data from the content of such a file. {@code name} stands for it in titles and messages. */
    public Request data(String name, byte[] content) {
        byte[] kept = content.clone();
        return edit(file -> Overrides.set(file, Keys.DATA, name).supplying(given -> given.withFile(name, kept)));
    }

    /** Takes one series with no dates, named y. */
    public Request data(double... values) {
        return data(List.of(Series.of("y", values)));
    }

    /** Takes these series as they are. A panel or cointegration test takes all together. */
    public Request data(List<? extends Series> series) {
        List<Series> kept = List.copyOf(series);
        return edit(file -> file.supplying(given -> given.withSeries(kept)));
    }

    /** Adds a test written in the test language, under a name that calls can use. */
    public Request define(String name, String equations) {
        return edit(file -> Overrides.define(file, name, equations, ""));
    }

    /** Adds the test of a file NAME.tf, or the tests that a study file defines. */
    public Request define(Path definitions) {
        return edit(file -> Overrides.define(file, definitions));
    }

    /** Adds a test written in Java. To resume or shard a run of it, put it in a jar and use the setting {@code plugin}. */
    public Request define(TestPlugin test) {
        return edit(file -> file.supplying(given -> given.withPlugin(test)));
    }

    /** Tells a listener how far the run has come, a few times a second and from another thread. */
    public Request onProgress(Consumer<Progress> listener) {
        return within(new RunContext(context.notices(), listener, context.cluster()));
    }

    /** Tells a listener of each of the report's {@link Report#notices notices} as it arises, perhaps from another thread. */
    public Request onNotice(Consumer<String> listener) {
        return within(new RunContext(listener, context.progress(), context.cluster()));
    }

    /** Simulates on a cluster. */
    public Request on(Cluster cluster) {
        return within(new RunContext(context.notices(), context.progress(), cluster));
    }

    /** Sets what messages call a setting, given its key. By default that is "the setting 'key'". */
    public Request naming(UnaryOperator<String> wording) {
        return new Request(action, edits, context, wording);
    }

    /** Returns the library that this request's calls draw on: the standard one, with the tests that it was given. */
    public Library library() {
        return Wording.using(wording, () -> {
            StudyFile file = applyTo(StudyFile.empty());
            SettingChecks.requireKnown(file);
            return new Library(file.catalogue());
        });
    }

    /**
     * Checks the request and carries it out.
     *
     * @throws org.tauforge.api.InvalidInputException if something is wrong with it, before any replication is drawn
     * @throws org.tauforge.api.ReplicationException if a test of one's own throws
     * @throws org.tauforge.io.api.NotConvergedException if a model cannot be fitted
     * @throws java.util.concurrent.CancellationException if this thread is interrupted; a folder keeps what was done
     * @throws UnsavedException if the run finished but could not be saved
     */
    public Report run() {
        List<String> notices = Collections.synchronizedList(new ArrayList<>());
        Consumer<String> kept = notices::add;

        JobResult answer = Wording.using(
                wording,
                () -> action.perform(
                        this::applyTo,
                        new RunContext(kept.andThen(context.notices()), context.progress(), context.cluster())));
        Report report = new Report(answer, List.copyOf(notices));
        if (answer.unsaved() != null) {
            throw new UnsavedException(report, answer.unsaved());
        }
        return report;
    }

    private static Request of(Command command, String... tests) {
        Request request =
                from(StudyFile::empty).edit(file -> file.with(file.settings().with(Keys.MEASURE, Names.of(command))));
        List<String> calls = List.of(tests);
        return calls.isEmpty()
                ? request
                : request.edit(file -> file.with(file.settings().with(Keys.TESTS, calls)));
    }

    private static Request from(Supplier<StudyFile> start) {
        return doing((settings, context) -> Execution.run(settings.apply(start.get()), context));
    }

    private static Request doing(Action action) {
        return new Request(action, List.of(), RunContext.SILENT, Wording.USUAL);
    }

    private Request edit(UnaryOperator<StudyFile> change) {
        return new Request(
                action, Stream.concat(edits.stream(), Stream.of(change)).toList(), context, wording);
    }

    private Request within(RunContext changed) {
        return new Request(action, edits, changed, wording);
    }

    private StudyFile applyTo(StudyFile start) {
        StudyFile file = start;
        for (UnaryOperator<StudyFile> edit : edits) {
            file = edit.apply(file);
        }
        return file;
    }
}
