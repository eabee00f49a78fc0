package org.tauforge.io.internal.jobs.applied;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tauforge.api.Figure;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.inference.HypothesisFamily;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.Multiplicity;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.settings.Keys;

/** Adds to the rows of tests their p-values adjusted across the series, and to a panel's units their own p-values too. */
final class AdjustedRows {
    private static final String ADJUSTED = "adjusted_p_value";
    private static final double LEVEL = 0.05;

    private final Multiplicity method;
    private final Inference inference;
    private final List<HypothesisFamily> families;

    AdjustedRows(Multiplicity method, List<TestResult> observed, Inference inference, Consumer<String> notices) {
        this.method = method;
        this.inference = inference;
        families = HypothesisFamily.among(observed, method);
        Set<TestCall> served =
                families.stream().map(family -> family.first().call()).collect(Collectors.toSet());
        observed.stream()
                .filter(result -> !served.contains(result.call()))
                .map(result -> result.test().definition().name())
                .distinct()
                .forEach(test -> notices.accept("warning: " + test + " gives no statistic for each series, so "
                        + Keys.ADJUST + " leaves it as it is"));
        int most = families.stream().mapToInt(HypothesisFamily::size).max().orElse(0);
        if ((method == Multiplicity.HOLM || method == Multiplicity.FDR)
                && most > LEVEL * (1 + inference.replications())) {
            notices.accept("warning: with " + most + " series, one alone cannot be significant at 5% unless "
                    + Keys.REPLICATIONS + " is at least " + Numbers.grouped(Math.round(most / LEVEL)));
        }
    }

    /** Returns what the families need simulated. It is to be the last of the job's plans. */
    Optional<Plan> plan(Precomputed tables) {
        return Optional.of(cells())
                .filter(cells -> !cells.isEmpty())
                .map(cells -> new Plan(cells, inference.replications(), inference.seed(), tables));
    }

    private List<Cell> cells() {
        return families.stream().flatMap(family -> family.cells().stream()).toList();
    }

    /** Takes all the job's figures, and returns a table for each main statistic. */
    List<Table> addTo(List<TestRows> all, List<Figure> figures) {
        List<TestResult> results = all.stream().map(TestRows::result).toList();
        List<Table> tables = new ArrayList<>();
        int from = figures.size() - cells().size();
        for (HypothesisFamily family : families) {
            Crosstab table = new Crosstab(List.of("series"));
            boolean cautioned = false;
            for (HypothesisFamily.Judged judged : family.judge(
                    results, figures.subList(from, from + family.cells().size()))) {
                TestRows rows = all.get(judged.member().result());
                cautioned |= rows.result().caution().isRaised();
                ResultRow row = family.isOfUnits() ? ofUnit(rows, family, judged) : rows.statistic(family.statistic());
                Crosstab.Line line = table.line(
                                judged, List.of(judged.member().series().name()))
                        .put(family.statistic(), Entry.number(judged.member().value(), 3))
                        .put("p-value", row.entry("p_value"));
                if (method != Multiplicity.NONE) {
                    Estimate p = judged.adjusted();
                    row.set(ADJUSTED, p.value()).set(ADJUSTED + "_se", p.se());
                    line.put(
                            "adjusted p",
                            entry(p.value(), p.se(), judged.pValue()).withMark(PValues.stars(p.value())));
                }
            }
            from += family.cells().size();
            if (family.isOfUnits()
                    || family.statistic().equals(family.first().main().name())) {
                tables.add(table.table(
                        "Which series reject: " + family.first().test()
                                + (family.first().sample().differences() > 0 ? ", in differences" : ""),
                        notes(family, cautioned)));
            }
        }
        return tables;
    }

    private ResultRow ofUnit(TestRows rows, HypothesisFamily family, HypothesisFamily.Judged judged) {
        Figure p = judged.pValue();
        return rows.ofUnit(family.statistic(), judged.member().series())
                .set("p_value", p.value(), value -> entry(value, p.se(), p))
                .set("p_value_se", p.se())
                .set("p_value_method", rows.main().value("p_value_method"))
                .set("tail", Names.of(family.tail()))
                .set("replications", p.replications())
                .set("failed", p.failed())
                .set("seed", inference.seed().number());
    }

    private static Entry entry(double p, double se, Figure own) {
        return Entry.simulated(p, se, PValues.decimals(own.replications()));
    }

    private List<String> notes(HypothesisFamily family, boolean cautioned) {
        String across = "Adjusted across " + family.size() + " series by ";
        String anyError = " Rejecting those at 5% or less gives at most a 5% chance of any false rejection.";
        List<String> notes = new ArrayList<>(List.of(
                switch (method) {
                    case NONE -> "Each p-value is of its series alone, and does not allow for the number of series.";
                    case HOLM -> across + "the method of Holm (1979)." + anyError;
                    case FDR ->
                        across + "the method of Benjamini and Hochberg (1995)."
                                + " Among those at 5% or less, the expected share of false rejections is at most 5%.";
                    case STEPDOWN ->
                        across + "the stepdown of Romano and Wolf (2005), on resamples of all the series together."
                                + anyError;
                },
                "The most significant come first. Monte Carlo standard errors are in parentheses."));
        if (cautioned) {
            notes.add("A check raised a caution, but these are the usual p-values. " + Keys.BOOTSTRAP
                    + " auto takes robust ones throughout.");
        }
        return notes;
    }
}
