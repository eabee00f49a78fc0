package org.tauforge.internal.statistic.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Tail;
import org.tauforge.internal.syntax.Names;

/**
 * One thing that a test reports.
 *
 * @param pValues p-values that need no simulated null, by the name of their decision rule, such as {@link #ASYMPTOTIC}
 * @param nullValues what is read on the test's own null process; see {@link #underNull}
 * @param isDate whether it is the number of an observation, and so shown on data as a date
 * @param ofUnit what it is, if it belongs to one unit of a panel
 * @param description what a reader is told of it, in words that follow its name; may be empty
 * @param flaw when it has no meaning, if a sample can give it none
 */
public record Output(
        String name,
        Role role,
        Tail tail,
        Values values,
        Map<String, Values> pValues,
        Values nullValues,
        boolean isDate,
        @Nullable OfUnit ofUnit,
        String description,
        @Nullable Flaw flaw) {
    public static final String ASYMPTOTIC = "asymptotic";

    /** How an output is used. */
    public enum Role {
        /** A statistic that a study covers unless told otherwise. */
        MAIN,
        /** A statistic shown on data, and in a study that asks for it with {@code statistic=}. */
        EXTRA,
        /** Like an extra, but of another null than the test's: on data it takes its asymptotic p-value. */
        FOLLOW_UP,
        /** Something chosen or estimated, such as n, lags, k, break or threshold. */
        ESTIMATE,
        /** A {@link Signal} over t for plots, NaN where undefined: "trend" is the fitted one, "path" a search. */
        CURVE
    }

    /** An estimate such as "lags", of the unit with this number from 0. It has a tail if it is the unit's own test statistic. */
    public record OfUnit(String estimate, int unit, Optional<Tail> tail) {}

    /** The samples in which a statistic has no meaning: those where {@code found} is not zero. It is wired only on data. */
    public record Flaw(Supplier<Values> found, String reason) {}

    private Output(String name, Role role, Tail tail, Values values) {
        this(name, role, tail, values, Map.of(), values, false, null, "", null);
    }

    public static Output main(String name, Tail tail, Values values) {
        return new Output(name, Role.MAIN, tail, values);
    }

    public static Output extra(String name, Tail tail, Values values) {
        return new Output(name, Role.EXTRA, tail, values);
    }

    public static Output followUp(String name, Tail tail, Values values, Values pValue) {
        return new Output(name, Role.FOLLOW_UP, tail, values).withPValue(ASYMPTOTIC, pValue);
    }

    public static Output estimate(String name, Values values) {
        return new Output(name, Role.ESTIMATE, Tail.RIGHT, values);
    }

    /** Returns an estimate that is the number of an observation, such as a break. */
    public static Output date(String name, Values values) {
        return new Output(name, Role.ESTIMATE, Tail.RIGHT, values, Map.of(), values, true, null, "", null);
    }

    public static Output curve(String name, Signal values) {
        return new Output(name, Role.CURVE, Tail.RIGHT, values);
    }

    public Output withPValue(String rule, Values pValue) {
        Map<String, Values> more = new TreeMap<>(pValues);
        more.put(rule, pValue);
        return new Output(name, role, tail, values, more, nullValues, isDate, ofUnit, description, flaw);
    }

    /** Takes words that follow the name, such as "tests a unit root and no trend together". */
    public Output describedAs(String words) {
        return new Output(name, role, tail, values, pValues, nullValues, isDate, ofUnit, words, flaw);
    }

    public Output meaninglessWhere(Supplier<Values> found, String reason) {
        return new Output(
                name, role, tail, values, pValues, nullValues, isDate, ofUnit, description, new Flaw(found, reason));
    }

    /**
     * Gives a statistic whose null is not the test's null process its own null distribution. On that process, these
     * values are read in its place: for a test of rank r, say, the rank-0 statistic of N - r of the walks.
     */
    public Output underNull(Values substitute) {
        return new Output(name, role, tail, values, pValues, substitute, isDate, ofUnit, description, flaw);
    }

    /** Returns an output of the same meaning with other values, and no p-values. */
    public Output withValues(Values other) {
        return new Output(name, role, tail, other, Map.of(), other, isDate, ofUnit, description, null);
    }

    /** Returns this as an estimate of a panel's unit, counted from 0. A study asks for it as {@code name_1} and so on. */
    public Output forUnit(int unit, Values ofThatUnit) {
        return new Output(
                name + "_" + (unit + 1),
                Role.ESTIMATE,
                Tail.RIGHT,
                ofThatUnit,
                Map.of(),
                ofThatUnit,
                isDate,
                new OfUnit(name, unit, Optional.of(tail).filter(unused -> isStatistic())),
                "",
                null);
    }

    /** Returns this output without its values, and so without the workspace that they are wired to. */
    public Output described() {
        Values none = () -> new double[0];
        return new Output(
                name,
                role,
                tail,
                none,
                pValues.keySet().stream().collect(Collectors.toMap(rule -> rule, rule -> none)),
                none,
                isDate,
                ofUnit,
                description,
                null);
    }

    /** Says whether this is a test statistic, with a tail and a null distribution. */
    public boolean isStatistic() {
        return role != Role.ESTIMATE && role != Role.CURVE;
    }

    /** Returns the statistic that stands for a test: its first main one, or failing that its first. */
    public static Output mainOf(List<Output> outputs) {
        return outputs.stream()
                .filter(output -> output.role == Role.MAIN)
                .findFirst()
                .orElse(outputs.get(0));
    }

    public static Output named(String name, List<Output> outputs) {
        List<String> names = outputs.stream().map(Output::name).toList();
        return outputs.get(names.indexOf(Names.require("statistic", name, names)));
    }
}
