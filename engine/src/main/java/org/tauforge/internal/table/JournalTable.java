package org.tauforge.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.run.curves.Pairing;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/** A study's figures as a journal prints them: under printed names, the best in bold, and the standard errors in a note. */
public final class JournalTable {
    private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

    private final Study study;
    private final Glossary glossary;
    private final List<Figure> figures;
    private final Map<String, List<Figure>> byTest;

    /** The options that the tests do not all set alike, and which are thus part of what each test is. */
    private final Set<String> ownKeys = new LinkedHashSet<>();

    public JournalTable(Study study, Glossary glossary, List<Figure> figures) {
        this.study = study;
        this.glossary = glossary;
        this.figures = figures;
        byTest = figures.stream()
                .collect(Collectors.groupingBy(each -> each.key(Cell.TEST), LinkedHashMap::new, Collectors.toList()));
        figures.forEach(figure -> ownKeys.addAll(figure.keys().keySet()));
        ownKeys.removeAll(Set.of(Cell.TEST, Cell.STATISTIC, Cell.MEASURE, Cell.LENGTH, Cell.UNITS));
        ownKeys.removeIf(this::isCondition);
    }

    /** Takes the user's title, if there is one, and the pairing of the rates, if their run can be drawn again. */
    public Table table(Optional<String> title, Layout wanted, Seed seed, Optional<Pairing> pairing) {
        Layout layout = wanted.completedFor(figures.stream().map(Figure::keys).toList());
        Set<String> placed = Stream.concat(wanted.rows().stream(), wanted.columns().stream())
                .flatMap(key -> Names.find(key, layout.keys()).stream())
                .collect(Collectors.toSet());
        List<String> own = ownKeys.stream()
                .filter(key -> !placed.contains(key) && isOption(key))
                .toList();
        List<String> inTitle = Stream.of(Cell.TEST, Cell.LEVEL, Cell.PROCESS)
                .filter(key -> title.isEmpty()
                        && !placed.contains(key)
                        && values(figures, key).size() == 1)
                .filter(key -> study.measure().isRate() || !key.equals(Cell.LEVEL))
                .toList();
        List<String> unsaid = new ArrayList<>(inTitle);
        if (hasUsualStatistics() && !placed.contains(Cell.STATISTIC)) {
            unsaid.add(Cell.STATISTIC);
        }
        Set<Figure> leaders = study.measure().isRate()
                ? Contest.leaders(
                        figures,
                        ownKeys,
                        pairs -> pairing.map(run -> run.errors(pairs)).orElse(Map.of()))
                : Set.of();
        Function<Figure, Entry> format = FigureTable.format(figures);
        UnaryOperator<Map<String, String>> versions = versions(own);
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        for (Figure figure : figures) {
            Assignments keys = Assignments.of(versions.apply(figure.keys())).with(Cell.MEASURE, heading(figure));
            entries.put(
                    keys.without(unsaid.toArray(String[]::new)),
                    format.apply(figure).forJournal(leaders.contains(figure)));
        }
        // The rates come first, and their differences after them.
        Layout shown = wanted.completedFor(List.copyOf(entries.keySet()));
        if (study.versus().isPresent() && !placed.contains(Cell.MEASURE)) {
            shown = shown.withFirstColumn(Cell.MEASURE);
        }
        List<String> notes = new ArrayList<>(definitions(own));
        notes.add(FigureTable.replications(figures, seed) + " " + errors());
        notes.addAll(FigureTable.cautions(figures));
        if (!leaders.isEmpty()) {
            notes.add(boldNote(pairing.isPresent()));
        }
        return glossary.table(title.orElseGet(() -> title(inTitle)), entries, shown)
                .withLayoutNotes(notes);
    }

    /** Returns the rates, or other figures, with the options that tell a test's versions apart moved into its name. */
    public List<Figure> curves() {
        UnaryOperator<Map<String, String>> versions =
                versions(ownKeys.stream().filter(JournalTable::isOption).toList());
        List<Figure> rates =
                figures.stream().filter(each -> !Contest.isDifference(each)).toList();
        UnaryOperator<Map<String, String>> printer = glossary.printer(
                rates.stream().map(each -> versions.apply(each.keys())).toList());
        return rates.stream()
                .map(each -> new Figure(
                        Assignments.of(printer.apply(versions.apply(each.keys())))
                                .mapped((key, value) -> Maths.plain(value)),
                        each.value(),
                        each.se(),
                        each.replications(),
                        each.failed()))
                .toList();
    }

    /** The rate of a test is that of its one main statistic, unless the study names another. */
    private boolean hasUsualStatistics() {
        return study.measure().isRate()
                && byTest.values().stream()
                        .allMatch(its -> values(its, Cell.STATISTIC).size() == 1)
                && !study.grid().containsKey(Cell.STATISTIC)
                && Stream.concat(study.tests().stream(), study.versus().stream())
                        .noneMatch(call -> Call.parse(call).arguments().containsKey(Cell.STATISTIC));
    }

    /** An envelope may lack a variable that all the tests vary. */
    private boolean isCondition(String key) {
        Function<Predicate<String>, Set<Set<String>>> settings = among -> byTest.entrySet().stream()
                .filter(test -> among.test(test.getKey()))
                .map(test -> values(test.getValue(), key))
                .collect(Collectors.toSet());
        Set<Set<String>> ofTests = settings.apply(test -> !Contest.isEnvelope(test));
        return settings.apply(test -> true).size() == 1
                || (ofTests.size() == 1 && ofTests.iterator().next().size() > 1);
    }

    /** Drops some keys. Those in which a test's versions differ become the options of its call. */
    private UnaryOperator<Map<String, String>> versions(List<String> own) {
        Map<String, List<String>> varying = new LinkedHashMap<>();
        byTest.forEach((test, its) -> varying.put(
                test, own.stream().filter(key -> values(its, key).size() > 1).toList()));
        return keys -> {
            Assignments all = Assignments.of(keys);
            String test = all.getOrDefault(Cell.TEST, "");
            Assignments options = all.only(varying.getOrDefault(test, List.of()));
            return all.without(own.toArray(String[]::new)).with(Cell.TEST, Call.text(test, options));
        };
    }

    /** Says what each name stands for, where it has settings that the table does not show. */
    private List<String> definitions(List<String> own) {
        Stream<String> tests = byTest.entrySet().stream().flatMap(test -> {
            Map<String, String> fixed = new LinkedHashMap<>();
            Assignments.of(test.getValue().get(0).keys()).only(own).forEach((key, value) -> {
                if (values(test.getValue(), key).size() == 1) {
                    fixed.put(key, value);
                }
            });
            return fixed.isEmpty() ? Stream.empty() : Stream.of(glossary.with(glossary.test(test.getKey()), fixed));
        });
        Stream<String> processes = study.processes().stream()
                .filter(process -> ProcessTemplate.isCall(process.text()))
                .flatMap(process -> process.label().stream()
                        .filter(label -> !label.equals(glossary.process(process.text())))
                        .map(label -> (label + " is " + glossary.process(process.text()))
                                .replace(label + " is " + label + ", ", label + " has ")));
        return Stream.of(sentence("Tests: ", tests), sentence("Processes: ", processes))
                .flatMap(Optional::stream)
                .toList();
    }

    private String title(List<String> inTitle) {
        Function<String, Optional<String>> shown =
                key -> Optional.of(figures.get(0).key(key))
                        .filter(value -> inTitle.contains(key) && !value.isEmpty())
                        .map(value -> Pivot.label(key, glossary.value(key, value, "")));
        return FigureTable.what(study.measure())
                + shown.apply(Cell.TEST).map(test -> " of " + test).orElse("")
                + shown.apply(Cell.LEVEL)
                        .map(level -> " at the " + level + " level")
                        .orElse("")
                + shown.apply(Cell.PROCESS)
                        .or(() -> study.process()
                                .flatMap(only ->
                                        Glossary.processName(study.processes().get(0))))
                        .map(process -> ": " + process)
                        .orElse("");
    }

    private String heading(Figure figure) {
        String measure = figure.key(Cell.MEASURE);
        return Contest.isDifference(figure)
                ? "Difference from " + rival()
                : measure.equals("rmse") ? "RMSE" : Glossary.capitalised(measure);
    }

    private String rival() {
        return glossary.test(study.versus().orElseThrow());
    }

    /** Rates share a scale. Other figures have that of their statistic. */
    private String errors() {
        List<String> keys = Stream.of(Cell.TEST, Cell.STATISTIC, Cell.MEASURE)
                .filter(key -> key.equals(Cell.MEASURE) || !study.measure().isRate())
                .filter(key -> key.equals(Cell.STATISTIC)
                        ? byTest.values().stream()
                                .anyMatch(its -> values(its, key).size() > 1)
                        : values(figures, key).size() > 1)
                .toList();
        Map<String, Double> largest = new LinkedHashMap<>();
        figures.stream()
                .filter(figure -> Double.isFinite(figure.se()))
                .forEach(figure -> largest.merge(
                        keys.stream()
                                .map(key -> glossary.value(key, figure.key(key), figure.key(Cell.TEST)))
                                .collect(Collectors.joining(", ")),
                        figure.se(),
                        Math::max));
        return largest.isEmpty()
                ? ""
                : largest.entrySet().stream()
                        .map(scale -> BigDecimal.valueOf(scale.getValue())
                                        .round(ERROR_DIGITS)
                                        .toPlainString()
                                + (keys.isEmpty() ? "" : " (" + scale.getKey() + ")"))
                        .collect(Collectors.joining(", ", "Monte Carlo standard errors are at most ", "."));
    }

    private String boldNote(boolean paired) {
        return "Bold marks the test with "
                + (study.measure() == Measure.SIZE ? "the size nearest the level" : "the most power")
                + ", and any within " + Contest.SIGNIFICANT + " standard errors of it. "
                + (paired
                        ? "The errors allow for the pairing on the same samples."
                        : "Rates whose difference is not shown are taken as independent.")
                + (byTest.keySet().stream().anyMatch(Contest::isEnvelope) ? " An envelope does not compete." : "");
    }

    /** A key such as test.k stands apart because the process has a k too. */
    private static boolean isOption(String key) {
        return !key.contains(".");
    }

    private static Optional<String> sentence(String start, Stream<String> parts) {
        return parts.reduce((one, other) -> one + "; " + other).map(text -> start + text + ".");
    }

    private static Set<String> values(List<Figure> some, String key) {
        return some.stream().map(figure -> figure.key(key)).collect(Collectors.toSet());
    }
}
