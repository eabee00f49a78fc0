package org.tauforge.io.internal.jobs.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Bibliography;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Style;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.Equations;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StatisticsFile;
import org.tauforge.io.internal.jobs.StudyJob;
import org.tauforge.io.internal.jobs.applied.DetailRows;
import org.tauforge.io.internal.jobs.evaluation.FirstPage;
import org.tauforge.io.internal.jobs.surface.SurfaceJob;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.render.Section;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Parts;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** A study of several parts, as one job: it is checked, saved, sharded and reported as a whole. */
final class PartsJob implements Job {
    private static final String PART = "part";
    private static final Comparator<String> BY_SURNAME =
            Comparator.comparing(reference -> reference.replaceFirst("^(\\S+\\. )+", ""));
    private static final List<String> LAST = List.of(Cell.MEASURE, Cell.LEVEL, "value", "se", "replications", "failed");

    private static final List<Setting<?>> SUSPECTS = List.of(
            Keys.CRITICAL_VALUES,
            Keys.NULL_PROCESS,
            Keys.TRUE_VALUE,
            Keys.LENGTHS,
            Keys.UNITS,
            Keys.PROCESS,
            Keys.GRID,
            Keys.TESTS);

    /** A part's job, and where its figures lie among those of all. */
    private record Planned(Parts.Part part, Job job, int from, int to) {
        List<Figure> own(List<Figure> all) {
            return all.subList(from, to);
        }
    }

    private final StudyFile file;
    private final Consumer<String> notices;
    private final String title;
    private final List<String> introduction;
    private final List<Planned> parts = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final Optional<StatisticsFile> statistics;

    /** {@code jobs} makes the job of a study of one part, and tells a listener of its notices. */
    PartsJob(StudyFile file, Consumer<String> notices, BiFunction<StudyFile, Consumer<String>, Job> jobs) {
        this.file = file;
        this.notices = notices;
        title = file.settings().find(Keys.TITLE).orElse("Monte Carlo study");
        introduction = Parts.paragraphs(file.settings());
        statistics = file.settings().find(Keys.SAVE_STATISTICS).map(unused -> new StatisticsFile(file.settings()));
        Set<String> said = new HashSet<>();
        int from = 0;
        for (Parts.Part part : Parts.of(file)) {
            Job job = jobOf(part, jobs, notice -> {
                if (said.add(notice)) {
                    notices.accept(notice + " (part " + part.name() + ")");
                }
            });
            int to = from
                    + job.plans().stream().mapToInt(plan -> plan.cells().size()).sum();
            parts.add(new Planned(part, job, from, to));
            plans.addAll(job.plans());
            if (part.study().settings().get(Keys.GRID).has(PART)) {
                throw part.study()
                        .settings()
                        .error(Keys.GRID, "'part' is the column of the parts' names; rename the variable");
            }
            from = to;
        }
        file.settings().find(Keys.SUBJECT).ifPresent(subject -> {
            FirstPage page = file.settings().at(Keys.SUBJECT, () -> new FirstPage(subject, file.catalogue()));
            if (plans.stream().flatMap(plan -> plan.cells().stream()).noneMatch(page::isAbout)) {
                throw file.settings().error(Keys.SUBJECT, "no part runs " + subject);
            }
        });
    }

    @Override
    public List<Plan> plans() {
        return plans;
    }

    @Override
    public List<TestResult> results(List<Figure> figures) {
        return parts.stream()
                .flatMap(each -> each.job().results(each.own(figures)).stream())
                .toList();
    }

    @Override
    public void saveExtras(List<Figure> figures) {
        List<StatisticsFile.Samples> samples = new ArrayList<>();
        for (Planned each : parts) {
            if (each.job() instanceof StudyJob study) {
                samples.add(
                        study.samples(each.own(figures)).under(PART, each.part().name()));
            } else {
                each.job().saveExtras(each.own(figures));
            }
        }
        statistics.ifPresent(csv -> csv.write(samples));
    }

    @Override
    public Extracts extracts(List<TestResult> results) {
        return DetailRows.extracts(results);
    }

    @Override
    public Document document(List<Figure> figures) {
        Outline outline = new Outline();
        outline.add("", introduction, List.of(), List.of());
        file.settings()
                .find(Keys.SUBJECT)
                .map(subject -> firstPage(subject, figures))
                .ifPresent(page -> outline.add("Summary", page.paragraphs(), page.tables(), List.of()));
        List<ResultRow> rows = new ArrayList<>();
        Map<String, String> attachments = new HashMap<>();
        for (Planned each : parts) {
            Document own = document(each, figures);
            outline.add(
                    each.part().heading(),
                    Stream.concat(
                                    each.part().paragraphs().stream(),
                                    own.sections().stream().flatMap(section -> section.paragraphs().stream()))
                            .toList(),
                    own.tables(),
                    isPlotted(each) ? own.plots().get() : List.of());
            String measure = Names.of(each.part().study().command());
            own.data()
                    .named()
                    .forEach(row -> rows.add(row.set(
                                    PART, ResultRows.label(each.part().name()))
                            .set(Cell.MEASURE, row.text(Cell.MEASURE).isEmpty() ? measure : row.value(Cell.MEASURE))));
            own.attachments()
                    .forEach((name, text) -> attachments.put(
                            attachments.containsKey(name) ? ResultFiles.ofPart(parts.indexOf(each) + 1, name) : name,
                            text));
        }
        if (file.settings().has(Keys.SUBJECT)) {
            String prose = outline.sections.stream()
                    .flatMap(section -> section.paragraphs().stream())
                    .collect(Collectors.joining(" "));
            outline.add(
                    "References",
                    Bibliography.referencesIn(prose).stream().sorted(BY_SURNAME).toList(),
                    List.of(),
                    List.of());
        }
        List<String> last = LAST.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
                .toList();
        return new Document(
                        title,
                        outline.tables,
                        ResultRows.of(List.of(PART), rows, last),
                        Manifest.of("parts", file.seed(), file.specification()),
                        equations(),
                        List::of,
                        attachments,
                        outline.sections)
                .withPlots(() -> outline.plots);
    }

    /** A surface cannot be fitted to a statistic of few values, which shows only in the figures. That must not cost the other parts. */
    private Document document(Planned part, List<Figure> figures) {
        try {
            return part.job().document(part.own(figures));
        } catch (InvalidInputException e) {
            String absence = part.part().name() + " is left out: " + e.getMessage();
            notices.accept("warning: part " + absence);
            return Document.of("", List.of(), new ResultRows(List.of(), List.of()), Map.of())
                    .withSections(List.of(new Section("", List.of("Part " + absence + "."), List.of(), List.of())));
        }
    }

    /** A report takes the curves that a paper would print, and not all the plots that explore a study. */
    private static boolean isPlotted(Planned part) {
        StudyFile study = part.part().study();
        return !(part.job() instanceof StudyJob || part.job() instanceof SurfaceJob)
                || study.settings().has(Keys.X_AXIS)
                || (study.states(Command.POWER) && study.settings().get(Keys.STYLE) == Style.JOURNAL);
    }

    /** Returns the study's own tests and its processes, each once. */
    private String equations() {
        Catalogue catalogue = file.catalogue();
        Stream<String> tests = file.settings().get(Keys.DEFINE).tree().keySet().stream()
                .flatMap(name -> catalogue.source(name).map(text -> "# The test " + name + "\n" + text).stream());
        Stream<String> processes = parts.stream()
                .flatMap(each -> each.part().study().processes().stream())
                .map(Equations::ofKind);
        return Stream.concat(tests, processes).map(String::strip).distinct().collect(Collectors.joining("\n\n"));
    }

    private FirstPage firstPage(String subject, List<Figure> figures) {
        FirstPage page = new FirstPage(subject, file.catalogue());
        parts.stream()
                .filter(each -> each.job() instanceof StudyJob)
                .forEach(each -> page.add(
                        each.part().study().study(),
                        each.job().plans().get(0).cells(),
                        each.own(figures),
                        each.part()
                                .study()
                                .settings()
                                .find(Keys.TITLE)
                                .orElse("part " + each.part().name())));
        return page;
    }

    /** The engine's refusals know no lines. The line to name is that of the first setting without which the refusal is another. */
    private Job jobOf(Parts.Part part, BiFunction<StudyFile, Consumer<String>, Job> jobs, Consumer<String> notices) {
        StudyFile study = part.study();
        Settings settings = study.settings();
        try {
            return jobs.apply(study, notices);
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            String start = settings.place("") + ": ";
            if (!message.startsWith(start) && message.startsWith(file.settings().place(""))) {
                throw e;
            }
            String reason = message.startsWith(start) ? message.substring(start.length()) : message;
            for (Setting<?> suspect : SUSPECTS) {
                if (settings.has(suspect)
                        && !refusal(() -> jobs.apply(study.with(settings.without(suspect)), unused -> {}))
                                .equals(message)) {
                    throw settings.error(suspect, reason);
                }
            }
            throw settings.error("", reason);
        }
    }

    private static String refusal(Supplier<Job> action) {
        try {
            Objects.requireNonNull(action.get());
            return "";
        } catch (InvalidInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** The sections so far, with the tables and plots that they point to. */
    private static final class Outline {
        final List<Section> sections = new ArrayList<>();
        final List<Table> tables = new ArrayList<>();
        final List<Plot> plots = new ArrayList<>();

        void add(String heading, List<String> paragraphs, List<Table> ownTables, List<Plot> ownPlots) {
            sections.add(new Section(heading, paragraphs, append(tables, ownTables), append(plots, ownPlots)));
        }

        private static <T> List<Integer> append(List<T> all, List<T> more) {
            all.addAll(more);
            return IntStream.range(all.size() - more.size(), all.size()).boxed().toList();
        }
    }
}
