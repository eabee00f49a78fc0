package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.statistic.IdleOptions;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Tests on data. */
public final class TestJob implements Job {
    private static final List<String> USUAL_TESTS = List.of("adf", "kpss", "kss");

    private final StudyFile file;
    private final Inference inference;
    private final List<String> tests;
    private final StudyData data;

    private final Examination examination;

    private final Optional<AdjustedRows> adjusted;
    private final List<Plan> plans;

    public TestJob(StudyFile file, Consumer<String> notices, Precomputed tables) {
        this.file = file;
        inference = file.inference();
        tests = file.settings().find(Keys.TESTS).orElse(USUAL_TESTS);
        Catalogue catalogue = file.catalogue();
        List<TestCall> parsed = file.settings().at(Keys.TESTS, () -> TestCall.parse(tests, catalogue));
        if (parsed.isEmpty()) {
            throw file.settings().error(Keys.TESTS, "name at least one test");
        }
        int differences = file.settings().get(Keys.DIFFERENCES);
        Set<String> told = new HashSet<>();
        Consumer<String> once = notice -> Optional.of(notice).filter(told::add).ifPresent(notices);
        Map<String, Series> exogenous = new LinkedHashMap<>();
        List<TestCall> calls = parsed.stream()
                .map(call ->
                        call.reading(column -> exogenous.computeIfAbsent(column, unused -> exogenous(column, once))))
                .toList();
        StudyData read = StudyData.read(file, once)
                .keeping(series -> exogenous.values().stream().map(Series::name).noneMatch(series.name()::equals));
        if (read.series().isEmpty()) {
            throw file.settings().error(Keys.TESTS, "exog takes every series, and leaves none to test");
        }
        boolean named =
                file.settings().has(Keys.COLUMN) || !file.supplied().series().isEmpty();
        data = named ? read : longEnough(read, calls, differences, notices);
        examination = Examination.of(data.source(), data.series(), calls, differences, inference, tables);
        examination.warnings().forEach(warning -> notices.accept("warning: " + warning));
        IdleOptions.of(examination.observed().stream()
                        .filter(result -> result.sample().differences() == 0)
                        .map(TestResult::test)
                        .toList())
                .forEach(idle -> notices.accept("warning: " + idle));
        examination.observed().stream()
                .flatMap(result -> result.skipped().stream())
                .distinct()
                .forEach(skipped -> notices.accept("warning: " + skipped));
        if (file.settings().get(Keys.DETAILS)) {
            DetailRows.warn(examination.observed(), notices);
        }
        if (inference.replications() == 0) {
            file.settings().refuse("there are no p-values to adjust without replications", Keys.ADJUST);
        }
        adjusted = file.settings()
                .find(Keys.ADJUST)
                .map(method -> new AdjustedRows(method, examination.observed(), inference, notices));
        plans = Stream.concat(examination.plans().stream(), adjusted.flatMap(rows -> rows.plan(tables)).stream())
                .toList();
    }

    /** Transformed columns have other names, so the series to test could not be told from the exogenous ones. */
    private Series exogenous(String column, Consumer<String> notices) {
        Settings settings = file.settings();
        if (!settings.has(Keys.COLUMN) && (settings.get(Keys.LOG) || settings.get(Keys.DIFF) > 0)) {
            throw settings.error(
                    Keys.TESTS, "exog takes its columns as they are; name those to transform with " + Keys.COLUMN);
        }
        return Refusals.within("exog", () -> StudyData.column(file, column, notices));
    }

    @Override
    public List<Plan> plans() {
        return plans;
    }

    @Override
    public List<TestResult> results(List<Figure> figures) {
        return examination.results(figures);
    }

    @Override
    public Extracts extracts(List<TestResult> results) {
        return DetailRows.extracts(results);
    }

    @Override
    public Document document(List<Figure> figures) {
        List<TestResult> results = results(figures);
        String name = data.source().replaceFirst(".*[/\\\\]", "");

        String title = file.settings().find(Keys.TITLE).orElse("Tests on " + name);
        boolean summaryOnly = file.settings().get(Keys.SUMMARY);

        List<TestRows> all = TestRows.of(results, inference);
        Overview overview = new Overview(all);
        TestNotes notes = new TestNotes(inference);
        Collection<List<TestRows>> byTest = all.stream()
                .collect(Collectors.groupingBy(TestRows::name, LinkedHashMap::new, Collectors.toList()))
                .values();
        SystemRows systems = new SystemRows(all, inference);
        List<Table> tables = new ArrayList<>();
        if (summaryOnly || results.size() > 1) {
            tables.add(overview.table(title, notes.ofSummary(overview.mains(), byTest)));
        }
        if (!summaryOnly) {
            tables.add(TestTables.data(name, results));
            byTest.forEach(samples -> tables.addAll(new TestTables(samples, inference).tables(notes)));
            tables.addAll(systems.tables());
        }
        adjusted.ifPresent(rows -> tables.addAll(rows.addTo(all, figures)));
        if (file.settings().get(Keys.DETAILS)) {
            tables.addAll(DetailRows.addTo(all));
        }
        List<String> added = Stream.concat(overview.addedColumns().stream(), systems.addedColumns().stream())
                .toList();
        ResultRows every = TestRows.csv(all.stream().flatMap(each -> each.all().stream()), added, inference);
        ResultRows rows = summaryOnly ? ResultRows.of(every.header(), overview.rows(), List.of()) : every;
        Document document = Document.of(title, tables, rows, Manifest.of("test", inference.seed(), specification()));
        return summaryOnly ? document : document.withPlots(() -> TestPlots.of(results));
    }

    /** Leaves out the series that are too short for a test which the longest can take, as a download's newest countries may be. */
    private static StudyData longEnough(
            StudyData data, List<TestCall> calls, int differences, Consumer<String> notices) {
        Series longest = Collections.max(data.series(), Comparator.comparingInt(Series::length));
        Set<Series> left = data.series().stream()
                .filter(series -> series.length() < longest.length())
                .filter(series -> calls.stream()
                        .filter(call -> call.definition().scope() == TestDefinition.Scope.SERIES)
                        .anyMatch(call -> !call.fits(longest, series.length() - differences)
                                && call.fits(longest, longest.length() - differences)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        left.forEach(series -> notices.accept(data.source() + ": " + Names.quote(series.name())
                + " is left out, as too short for the tests: T = " + series.length()));
        return data.keeping(series -> !left.contains(series));
    }

    private Map<String, Object> specification() {
        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put(Keys.DATA.key(), data.specification());
        specification.put(Keys.TESTS.key(), tests);
        specification.put(Keys.REPLICATIONS.key(), inference.replications());
        specification.put(Keys.LEVELS.key(), inference.levels());
        specification.put(Keys.BOOTSTRAP.key(), Objects.requireNonNullElse(inference.bootstrap(), ""));
        specification.put(Keys.ASYMPTOTIC.key(), inference.asymptotic());
        specification.putAll(file.settings()
                .only(List.of(
                        Keys.DEFINE,
                        Keys.PLUGIN,
                        Keys.TARGET_SE,
                        Keys.DIFFERENCES,
                        Keys.SUMMARY,
                        Keys.CHECKS,
                        Keys.ADJUST,
                        Keys.DETAILS)));
        return specification;
    }
}
