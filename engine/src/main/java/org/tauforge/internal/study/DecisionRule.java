package org.tauforge.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauforge.internal.language.Call;
import org.tauforge.internal.language.Names;
import org.tauforge.internal.language.Refusals;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;

/**
 * Where the critical value of a size or power study comes from.
 *
 * @param given for {@link Kind#GIVEN}, a critical value for each level
 * @param scheme for {@link Kind#BOOTSTRAP}, the resampling scheme; empty for the test's usual one
 * @param resamples for {@link Kind#BOOTSTRAP}, resamples per replication; 0 for the warp-speed method
 */
public record DecisionRule(Kind kind, List<Double> given, String scheme, int resamples) {
    public static final int MAX_RESAMPLES = 100_000;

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
            return new DecisionRule(Kind.USUAL, List.of(), "", 0);
        }
        return Refusals.within(
                "critical-values",
                () -> Character.isLetter(text.strip().charAt(0)) ? named(Call.parse(text)) : numbers(text));
    }

    /** Returns the rule that applies to a test. */
    public Kind kindFor(TestDefinition test) {
        return kind != Kind.USUAL ? kind : test.bootstrapByDefault() ? Kind.BOOTSTRAP : Kind.SIMULATED;
    }

    private static DecisionRule named(Call call) {
        List<Kind> kinds = List.of(Kind.SIMULATED, Kind.SIZE_ADJUSTED, Kind.ASYMPTOTIC, Kind.FINITE_T, Kind.BOOTSTRAP);
        List<String> names = kinds.stream().map(Names::of).toList();
        Kind kind = kinds.get(names.indexOf(Names.require("rule", call.name(), names)));
        List<String> options = kind == Kind.BOOTSTRAP ? List.of("method", "resamples") : List.of();
        Map<String, String> settings = new HashMap<>();
        call.settings().forEach((option, value) -> settings.put(Names.require("option", option, options), value));
        int resamples = Option.parseWhole("resamples", settings.getOrDefault("resamples", "0"), 0, MAX_RESAMPLES);
        return new DecisionRule(kind, List.of(), settings.getOrDefault("method", ""), resamples);
    }

    private static DecisionRule numbers(String text) {
        List<Double> given = Stream.of(text.replaceAll("[\\[\\]]", "").split(",", -1))
                .map(each ->
                        Option.parseNumber("each", each.strip(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        return new DecisionRule(Kind.GIVEN, given, "", 0);
    }
}
