package org.tauforge.io.internal.jobs.applied;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Outcome;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/** Findings as tables for people: the samples, then each test's statistics, then its rarer estimates. */
public final class FindingTables {
    private static final int DECIMALS = 3;

    private final List<TestResult> findings;
    private final Inference inference;
    private final TestDefinition test;

    /** The options whose values differ between rows, and so label them. */
    private final List<String> varying;

    private FindingTables(List<TestResult> findings, Inference inference) {
        this.findings = findings;
        this.inference = inference;
        test = findings.get(0).test().definition();
        varying = test.options().stream()
                .map(Option::name)
                .filter(name -> findings.stream()
                                .map(finding -> option(finding, name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    /** Returns a table of the samples, and then each test's tables. */
    public static List<Table> of(String source, List<TestResult> findings, Inference inference) {
        List<Table> tables = new ArrayList<>(List.of(samples(source, findings)));
        findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.test().definition().name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofTest -> tables.addAll(new FindingTables(ofTest, inference).tables()));
        return tables;
    }

    private static Table samples(String source, List<TestResult> findings) {
        List<Sample> samples =
                findings.stream().map(TestResult::sample).distinct().toList();
        List<Table.Row> rows = samples.stream()
                .map(sample -> new Table.Row(
                        List.of(sample.shortName()),
                        List.of(
                                Entry.text(sample.first().label(1)),
                                Entry.text(sample.first().label(sample.first().length())),
                                Entry.number(sample.first().length(), 0))))
                .toList();
        List<String> notes = samples.stream()
                .filter(sample -> sample.units().size() > 1)
                .map(sample -> "Tested together, in this order: "
                        + sample.units().stream().map(Series::name).collect(Collectors.joining(", ")) + ".")
                .toList();
        return new Table("Data: " + source, List.of("column"), heads(List.of("from", "to", "T")), rows, notes);
    }

    private List<Table> tables() {
        Map<Boolean, List<String>> common = findings.stream()
                .flatMap(finding -> finding.estimates().keySet().stream())
                .distinct()
                .collect(Collectors.partitioningBy(name -> FindingRows.COMMON.contains(name)
                        || findings.stream().anyMatch(finding -> finding.dates().contains(name))));
        return Stream.of(
                        Stream.of(statistics(common.getOrDefault(true, List.of()))),
                        BoundsReport.table(findings, varying, inference).stream(),
                        EpisodeReport.table(findings, varying).stream(),
                        Stream.of(estimates(common.getOrDefault(false, List.of())), units()))
                .flatMap(tables -> tables)
                .filter(table -> !table.columns().isEmpty())
                .toList();
    }

    private Table statistics(List<String> estimates) {
        List<String> heads = new ArrayList<>(List.of("value"));
        if (inference.replications() > 0) {
            heads.add("p-value");
            inference.levels().forEach(level -> heads.add("cv " + percent(level)));
        }
        if (inference.asymptotic()) {
            heads.add("asymptotic p");
        }
        heads.addAll(estimates);
        List<Table.Row> rows = new ArrayList<>();
        for (TestResult finding : findings) {
            for (Outcome outcome : finding.outcomes()) {
                List<Entry> entries = figures(outcome);
                boolean first = outcome.equals(finding.main());
                estimates.forEach(name -> entries.add(
                        first
                                ? estimate(
                                        finding,
                                        finding.sample().first(),
                                        name,
                                        finding.estimates().get(name))
                                : Entry.EMPTY));
                rows.add(new Table.Row(labels(finding, finding.sample().shortName(), outcome.name()), entries));
            }
        }
        Map<String, String> fixed =
                new LinkedHashMap<>(findings.get(0).test().options().values());
        fixed.keySet().removeAll(varying);
        String title = test.title() + (test.citation().isEmpty() ? "" : ", " + test.citation()) + ": "
                + Call.text(test.name(), fixed);
        return new Table(title, stubs("column", "statistic"), heads(heads), rows, FindingNotes.of(findings, inference));
    }

    private List<Entry> figures(Outcome outcome) {
        boolean simulated = inference.replications() > 0;
        Entry value = Entry.number(outcome.value(), DECIMALS);
        List<Entry> entries = new ArrayList<>(
                List.of(simulated || !outcome.flaw().isEmpty() ? value.withMark(PValues.mark(outcome)) : value));
        if (simulated) {
            entries.add(PValues.of(outcome));
            int decimals = Entry.decimalsFor(inference.levels().stream()
                    .flatMap(level -> Stream.ofNullable(outcome.criticalValues().get(level)))
                    .mapToDouble(Figure::se)
                    .min()
                    .orElse(0));
            for (double level : inference.levels()) {
                Figure critical = outcome.criticalValues().get(level);
                entries.add(
                        critical == null ? Entry.EMPTY : Entry.simulated(critical.value(), critical.se(), decimals));
            }
        }
        if (inference.asymptotic()) {
            entries.add(PValues.asymptotic(outcome.asymptoticPValue()));
        }
        return entries;
    }

    /** Lists the estimates down the page, since a test may have many. */
    private Table estimates(List<String> names) {
        List<Table.Row> rows = new ArrayList<>();
        for (TestResult finding : findings) {
            names.stream()
                    .filter(finding.estimates()::containsKey)
                    .forEach(name -> rows.add(new Table.Row(
                            labels(finding, finding.sample().shortName(), name),
                            List.of(estimate(
                                    finding,
                                    finding.sample().first(),
                                    name,
                                    finding.estimates().get(name))))));
        }
        return new Table(
                "Estimates of " + test.name(),
                stubs("column", "estimate"),
                heads(names.isEmpty() ? names : List.of("value")),
                rows,
                List.of());
    }

    private Table units() {
        List<String> names = findings.stream()
                .flatMap(finding -> finding.unitEstimates().keySet().stream())
                .distinct()
                .toList();
        List<Table.Row> rows = new ArrayList<>();
        for (TestResult finding : findings) {
            for (Series unit : finding.sample().units()) {
                List<String> labels = new ArrayList<>(
                        varying.stream().map(name -> option(finding, name)).toList());
                labels.add(unit.name());
                rows.add(new Table.Row(
                        labels,
                        names.stream()
                                .map(name -> estimate(
                                        finding,
                                        unit,
                                        name,
                                        finding.unitEstimates()
                                                .getOrDefault(name, Map.of())
                                                .get(unit.name())))
                                .toList()));
            }
        }
        return new Table(
                "Units of " + test.name(),
                Stream.concat(varying.stream(), Stream.of("unit")).toList(),
                heads(names),
                rows,
                List.of());
    }

    private static Entry estimate(TestResult finding, Series unit, String name, @Nullable Double value) {
        if (value == null) {
            return Entry.EMPTY;
        }
        Optional<String> date = finding.dateOf(unit, name, value);
        if (date.isPresent()) {
            return Entry.text(date.get() + " (" + Numbers.text(value) + ")");
        }
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return Entry.number(value, 0);
        }
        int fourDigits = Math.max(0, 3 - (int) Math.floor(StrictMath.log10(Math.abs(value))));
        return Entry.number(
                value,
                Math.min(Math.min(12, fourDigits), BigDecimal.valueOf(value).scale()));
    }

    private List<String> stubs(String first, String last) {
        return Stream.of(List.of(first), varying, List.of(last))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> labels(TestResult finding, String first, String last) {
        return Stream.of(Stream.of(first), varying.stream().map(name -> option(finding, name)), Stream.of(last))
                .flatMap(labels -> labels)
                .toList();
    }

    static String percent(double level) {
        return Numbers.text(BigDecimal.valueOf(level).movePointRight(2).doubleValue()) + "%";
    }

    static String option(TestResult finding, String name) {
        return finding.test().options().values().getOrDefault(name, "");
    }

    static List<List<String>> heads(List<String> names) {
        return names.stream().map(List::of).toList();
    }
}
