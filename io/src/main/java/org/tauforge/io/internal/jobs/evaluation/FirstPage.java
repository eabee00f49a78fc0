package org.tauforge.io.internal.jobs.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Cautions;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.study.Versus;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Glossary;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;

/** What a study's figures say of one test, by rules that the page itself states. */
public final class FirstPage {
    private static final String RULES =
            "These verdicts follow fixed rules. Size holds if every rejection rate lies between half the level and one and a half times it, which is"
                    + " the liberal criterion of Bradley (1978), by two standard errors or more. It fails if a rate lies that far outside, and otherwise cannot be judged. The test wins"
                    + " if its power is above a rival's by 0.01 and by three standard errors at some point, and nowhere below it by as much."
                    + " It loses in the opposite case. Both together are mixed, and neither is a tie.";

    private static final String DOUBT =
            "A table below has a warning or replications that failed. Read its notes before you rely on these verdicts.";

    private static final double BAND = 0.5;
    private static final double SIZE_ERRORS = 2;
    private static final double POWER_ERRORS = 3;
    private static final double LEAST_GAP = 0.01;

    private enum Size {
        TOO_OFTEN("rejects too often"),
        TOO_SELDOM("rejects too seldom"),
        UNDECIDED("cannot be judged"),
        HOLDS("holds");

        private final String words;

        Size(String words) {
            this.words = words;
        }
    }

    private enum Match {
        WINS,
        LOSES,
        MIXED,
        TIE
    }

    private final ConfiguredTest test;
    private final Glossary glossary;
    private final String name;
    private final Versus subject;

    /** By process, the test's size. */
    private final Map<String, List<Figure>> sizes = new LinkedHashMap<>();

    /** By rival and then by process, the rival's power less the test's. */
    private final Map<String, Map<String, List<Figure>>> differences = new LinkedHashMap<>();

    /** The options in which the parts on size depart from the call. */
    private final Set<String> sizeOptions = new LinkedHashSet<>();

    private final List<String> shortfalls = new ArrayList<>();
    private final Set<TestDefinition> rivals = new LinkedHashSet<>();
    private boolean doubtful;

    /** Takes the call of the test. */
    public FirstPage(String call, Catalogue catalogue) {
        Entrant entrant = Entrant.of(Call.parse(call), catalogue);
        test = entrant.test();
        glossary = new Glossary(Study.of(Measure.POWER, List.of(call)), catalogue);
        name = glossary.test(call);
        subject = new Versus(call, Study.of(Measure.POWER, List.of(call)), catalogue);
    }

    public boolean isAbout(Cell cell) {
        return subject.isRival(cell);
    }

    /** Takes the cells and figures of one part. {@code untitled} stands for a process that has no label. */
    public void add(Study study, List<Cell> cells, List<Figure> figures, String untitled) {
        doubtful |= study.measure().isRate()
                && (!Cautions.of(study, cells).isEmpty() || figures.stream().anyMatch(figure -> figure.failed() > 0));
        compareWithEnvelope(cells, figures);
        for (int j = 0; j < cells.size(); j++) {
            Cell cell = cells.get(j);
            Figure figure = figures.get(j);
            String process = cell.keys().getOrDefault(Cell.PROCESS, untitled);
            if (isAbout(cell) && figure.key(Cell.MEASURE).equals(Names.of(Measure.SIZE))) {
                sizes.computeIfAbsent(process, unused -> new ArrayList<>()).add(figure);
                Map<String, String> own =
                        new LinkedHashMap<>(cell.test().orElseThrow().options().values());
                test.options().values().forEach(own::remove);
                own.forEach((option, value) -> sizeOptions.add(glossary.setting(option, value)));
            } else if (cell.target() instanceof Target.Difference pair
                    && isAbout(pair.rival())
                    && !figure.key(Cell.TEST).equals(Envelope.NAME)
                    && Names.of(Measure.POWER).equals(pair.own().keys().get(Cell.MEASURE))) {
                rivals.add(pair.own().test().orElseThrow().definition());
                differences
                        .computeIfAbsent(rivalName(pair.own(), cells), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(process, unused -> new ArrayList<>())
                        .add(figure);
            }
        }
    }

    /** A rival's name has the options that it does not share with the test, and its statistic if the part has others of it. */
    private String rivalName(Cell cell, List<Cell> cells) {
        ConfiguredTest rival = cell.test().orElseThrow();
        Map<String, String> options = new LinkedHashMap<>(rival.options().values());
        rival.definition().options().stream()
                .filter(option -> !test.options().values().containsKey(option.name()))
                .forEach(option -> options.remove(option.name(), option.byDefault()));
        test.options().values().forEach(options::remove);
        if (cells.stream()
                .anyMatch(other -> other.test().equals(cell.test())
                        && !other.reading().output().equals(cell.reading().output()))) {
            options.put(Cell.STATISTIC, cell.reading().output());
        }
        return glossary.test(Call.text(rival.definition().name(), options));
    }

    /** Notes how far the test falls below an envelope on the same samples. */
    private void compareWithEnvelope(List<Cell> cells, List<Figure> figures) {
        Function<Cell, List<?>> samples = cell -> List.of(
                cell.dimensions(), cell.reading().process(), cell.keys().only(Set.of(Cell.LEVEL, Cell.MEASURE)));
        Map<List<?>, Double> bounds = new HashMap<>();
        IntStream.range(0, cells.size())
                .filter(j -> figures.get(j).key(Cell.TEST).equals(Envelope.NAME)
                        && !(cells.get(j).target() instanceof Target.Difference))
                .forEach(j ->
                        bounds.merge(samples.apply(cells.get(j)), figures.get(j).value(), Math::min));
        IntFunction<Double> bound = j -> bounds.getOrDefault(samples.apply(cells.get(j)), Double.NaN);
        IntStream.range(0, cells.size())
                .filter(j -> isAbout(cells.get(j))
                        && !Double.isNaN(bound.apply(j) - figures.get(j).value()))
                .boxed()
                .max(Comparator.comparingDouble(
                        j -> bound.apply(j) - figures.get(j).value()))
                .ifPresent(j -> shortfalls.add("Where it is furthest below the power envelope, it has a power of "
                        + Numbers.fixed(figures.get(j).value(), 2) + ", and the envelope "
                        + Numbers.fixed(bound.apply(j), 2) + "."));
    }

    public List<String> paragraphs() {
        String options = test.options().values().entrySet().stream()
                .map(option -> glossary.setting(option.getKey(), option.getValue()))
                .collect(Collectors.joining(", "));
        TestDefinition own = test.definition();
        String sources = rivals.stream()
                .filter(rival -> !rival.citation().isEmpty() && !rival.equals(own))
                .map(rival -> Glossary.test(rival) + " is from " + cited(rival))
                .collect(Collectors.joining("; "));
        String opening =
                "The test is " + name + unlessEmpty(" (", own.title().equals(own.name()) ? "" : own.title(), ")")
                        + unlessEmpty(", from ", cited(own), "") + ". Its null is that " + own.nullHypothesis() + "."
                        + unlessEmpty(" Unless a table says otherwise, ", options, ".")
                        + unlessEmpty(" Of its rivals, ", sources, ".");
        String power = Stream.concat(
                        differences.entrySet().stream()
                                .map(rival ->
                                        record(rival.getKey(), rival.getValue().values())),
                        shortfalls.stream())
                .collect(Collectors.joining(" "));
        return Stream.of(opening, size(), power, doubtful ? DOUBT : "", RULES)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public List<Table> tables() {
        Crosstab size = new Crosstab(List.of("Null"));
        sizes.forEach((process, figures) -> {
            DoubleSummaryStatistics rates =
                    figures.stream().mapToDouble(Figure::value).summaryStatistics();
            size.line(List.of(process))
                    .put("Least", Entry.number(rates.getMin(), 3))
                    .put("Greatest", Entry.number(rates.getMax(), 3))
                    .put("Verdict", Entry.text(verdict(figures).words));
        });
        Crosstab power = new Crosstab(List.of("Alternative"));
        differences.forEach((rival, byProcess) -> byProcess.forEach((process, figures) ->
                power.line(List.of(process)).put("Against " + rival, Entry.text(result(figures)))));
        return Stream.of(
                        size.table(
                                        "Where " + name + " holds its size",
                                        List.of(
                                                "The least and the greatest rejection rate over the sample sizes, at a nominal "
                                                        + levels()
                                                        + unlessEmpty(", with ", String.join(", ", sizeOptions), "")
                                                        + "."))
                                .withLabel("tab:summary-size"),
                        power.table(
                                        "Where " + name + " wins and loses in power",
                                        List.of(
                                                "In parentheses, its largest gain or loss over the sample sizes and other settings."))
                                .withLabel("tab:summary-power"))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private String size() {
        List<Size> verdicts = sizes.values().stream().map(FirstPage::verdict).toList();
        String worst = sizes.entrySet().stream()
                .flatMap(each -> each.getValue().stream().map(figure -> Map.entry(each.getKey(), figure)))
                .filter(each -> judge(each.getValue()) == Size.TOO_OFTEN)
                .max(Comparator.comparingDouble(each -> each.getValue().value() / level(each.getValue())))
                .map(each -> " At worst it rejects "
                        + Numbers.fixed(100 * each.getValue().value(), 1) + "% of the time (" + each.getKey() + ", "
                        + glossary.setting(Cell.LENGTH, each.getValue().key(Cell.LENGTH)) + ").")
                .orElse("");
        String others = Stream.of(Size.TOO_OFTEN, Size.TOO_SELDOM, Size.UNDECIDED)
                .filter(verdicts::contains)
                .map(verdict -> verdict.words + " under " + Collections.frequency(verdicts, verdict))
                .collect(Collectors.joining("; it "));
        return sizes.isEmpty()
                ? ""
                : "At a nominal " + levels() + ", " + name + " holds its size under "
                        + Collections.frequency(verdicts, Size.HOLDS) + " of " + counted(sizes.size(), "null") + "."
                        + unlessEmpty(" It ", others, ".") + worst;
    }

    private String levels() {
        return sizes.values().stream()
                .flatMap(List::stream)
                .map(figure -> Pivot.percent(level(figure)))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** Returns the gravest verdict on any of a null's figures. */
    private static Size verdict(List<Figure> figures) {
        return figures.stream()
                .map(FirstPage::judge)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static String cited(TestDefinition test) {
        return test.citation().replace("; ", " and ");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static Size judge(Figure size) {
        double excess = Math.abs(size.value() - level(size)) - BAND * level(size);
        if (excess > SIZE_ERRORS * size.se()) {
            return size.value() > level(size) ? Size.TOO_OFTEN : Size.TOO_SELDOM;
        }
        return -excess >= SIZE_ERRORS * size.se() ? Size.HOLDS : Size.UNDECIDED;
    }

    private String record(String rival, Collection<List<Figure>> byProcess) {
        List<Match> matches = byProcess.stream().map(FirstPage::match).toList();
        return "Against " + rival + ", " + name + " wins under " + Collections.frequency(matches, Match.WINS) + " of "
                + counted(matches.size(), "alternative") + " and loses under "
                + Collections.frequency(matches, Match.LOSES)
                + (matches.contains(Match.MIXED)
                        ? "; the result is mixed under " + Collections.frequency(matches, Match.MIXED)
                        : "")
                + ".";
    }

    private static Match match(List<Figure> differences) {
        DoubleSummaryStatistics gains = clearGains(differences);
        return gains.getMax() > 0
                ? (gains.getMin() < 0 ? Match.MIXED : Match.WINS)
                : gains.getMin() < 0 ? Match.LOSES : Match.TIE;
    }

    private static String result(List<Figure> differences) {
        DoubleSummaryStatistics gains = clearGains(differences);
        return Names.of(match(differences))
                + unlessEmpty(
                        " (",
                        Stream.of(
                                        gains.getMax() > 0 ? "+" + Numbers.fixed(gains.getMax(), 2) : "",
                                        gains.getMin() < 0 ? Numbers.fixed(gains.getMin(), 2) : "")
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(", ")),
                        ")");
    }

    /** Returns the test's power less the rival's, wherever that is neither noise nor negligible. */
    private static DoubleSummaryStatistics clearGains(List<Figure> differences) {
        return differences.stream()
                .filter(gap -> Math.abs(gap.value()) >= Math.max(LEAST_GAP, POWER_ERRORS * gap.se()))
                .mapToDouble(gap -> -gap.value())
                .summaryStatistics();
    }

    private static double level(Figure figure) {
        return Double.parseDouble(figure.key(Cell.LEVEL));
    }

    private static String unlessEmpty(String before, String text, String after) {
        return text.isEmpty() ? "" : before + text + after;
    }
}
