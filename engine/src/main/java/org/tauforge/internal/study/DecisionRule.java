package org.tauforge.internal.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * Where the critical value of a size or power study comes from.
 *
 * @param given for {@link Kind#GIVEN}, a critical value for each level
 * @param scheme for {@link Kind#BOOTSTRAP}, the resampling scheme
 * @param resamples for {@link Kind#BOOTSTRAP}, resamples per replication; 0 for the warp-speed method
 */
public record DecisionRule(Kind kind, List<Double> given, Scheme scheme, int resamples) {
    static final DecisionRule USUAL = new DecisionRule(Kind.USUAL, List.of(), Scheme.USUAL, 0);

    public static final int MAX_RESAMPLES = 100_000;
    private static final int USUAL_RESAMPLES = 199;

    /** The rules. */
    public enum Kind {
        /** The test's own choice between a simulated null and its bootstrap. */
        USUAL,
        SIMULATED,
        SIZE_ADJUSTED,
        ASYMPTOTIC,
        FINITE_T,
        BOOTSTRAP,
        GIVEN
    }

    /** Reads a rule's name, {@code bootstrap(method=wild, resamples=199)}, or numbers. */
    public static DecisionRule parse(String text) {
        if (text.isBlank()) {
            return USUAL;
        }
        return Refusals.within(
                "critical-values",
                () -> Character.isLetter(text.strip().charAt(0)) ? named(Call.parse(text)) : numbers(text));
    }

    /** Returns the rule that applies to a test. */
    public Kind kindFor(TestDefinition test) {
        return kind != Kind.USUAL ? kind : test.bootstrapByDefault() ? Kind.BOOTSTRAP : Kind.SIMULATED;
    }

    /** Returns the text of this bootstrap with each replication resampled, often enough to reject at every level. */
    String inFull(List<Double> levels) {
        Map<String, String> settings = new LinkedHashMap<>();
        scheme.method().ifPresent(method -> settings.put("method", method));
        settings.putAll(scheme.settings());
        long count = Math.max(USUAL_RESAMPLES, (long) Math.ceil(1 / Collections.min(levels)) - 1);
        settings.put("resamples", Long.toString(count));
        return Call.text(Names.of(Kind.BOOTSTRAP), settings);
    }

    /** Refuses a use of this rule that would ignore a setting, or give a rate with no meaning. */
    void requireSuits(Study study, TestDefinition test, List<Output> statistics) {
        Kind applied = kindFor(test);
        if (study.nullProcess().isPresent() && applied != Kind.SIMULATED && applied != Kind.SIZE_ADJUSTED) {
            throw new InvalidInputException(test.name() + ": the " + Names.of(applied)
                    + " rule has no use for null-process; drop it, or set critical-values to simulated");
        }
        if (applied == Kind.GIVEN
                && statistics.stream().map(Output::tail).distinct().count() > 1) {
            throw new InvalidInputException(test.name()
                    + ": a given critical value cannot serve statistics of both tails; choose among "
                    + statistics.stream().map(Output::name).collect(Collectors.joining(", ")) + " with statistic=");
        }
        double lowest = Collections.min(study.levels());
        if (resamples > 0 && 1.0 / (resamples + 1) > lowest) {
            throw new InvalidInputException(resamples + " resamples can never reject at the level "
                    + Numbers.text(lowest) + "; take at least " + ((long) Math.ceil(1 / lowest) - 1));
        }
    }

    private static DecisionRule named(Call call) {
        List<Kind> kinds = List.of(Kind.SIMULATED, Kind.SIZE_ADJUSTED, Kind.ASYMPTOTIC, Kind.FINITE_T, Kind.BOOTSTRAP);
        List<String> names = kinds.stream().map(Names::of).toList();
        Kind kind = kinds.get(names.indexOf(Names.require("rule", call.name(), names)));
        List<String> options = kind == Kind.BOOTSTRAP ? List.of("method", Scheme.ORDER, "resamples") : List.of();
        Map<String, String> settings = new HashMap<>();
        call.settings().forEach((option, value) -> settings.put(Names.require("option", option, options), value));
        int resamples = Option.parseWhole("resamples", settings.getOrDefault("resamples", "0"), 0, MAX_RESAMPLES);
        Scheme scheme =
                Scheme.of(Optional.ofNullable(settings.get("method")), Optional.ofNullable(settings.get(Scheme.ORDER)));
        return new DecisionRule(kind, List.of(), scheme, resamples);
    }

    private static DecisionRule numbers(String text) {
        List<Double> given = Stream.of(text.replaceAll("[\\[\\]]", "").split(",", -1))
                .map(each ->
                        Option.parseNumber("each", each.strip(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        return new DecisionRule(Kind.GIVEN, given, Scheme.USUAL, 0);
    }
}
