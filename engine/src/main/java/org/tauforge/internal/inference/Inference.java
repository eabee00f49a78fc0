package org.tauforge.internal.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.EngineSetting;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * How p-values and critical values are found.
 *
 * @param replications 0 for the statistics alone
 * @param bootstrap a {@link Scheme} as text, {@link #NO_BOOTSTRAP}, or null for each test's usual way
 * @param levels those of the critical values that are shown
 * @param asymptotic whether to show asymptotic p-values too
 * @param checks whether to look for what distorts each test
 */
public record Inference(
        long replications,
        Seed seed,
        @Nullable String bootstrap,
        List<Double> levels,
        boolean asymptotic,
        boolean checks) {
    public static final long DEFAULT_REPLICATIONS = 10_000;
    public static final List<Double> USUAL_LEVELS = List.of(0.01, 0.05, 0.10);
    public static final String NO_BOOTSTRAP = "none";

    /** Whether a user wants the data checked. */
    public enum Checking {
        AUTO,
        NONE
    }

    public Inference {
        if (levels.stream().anyMatch(level -> !(level > 0 && level < 1))) {
            throw new InvalidInputException("levels must lie between 0 and 1, as 0.05 does");
        }
    }

    /** Returns each test's usual way, at the usual levels and without checks. */
    public static Inference of(long replications, long seed) {
        return new Inference(replications, Seed.of(seed), null, USUAL_LEVELS, false, false);
    }

    /** Says whether the data are checked. They are not if there is no p-value to doubt, or the user chose the bootstrap. */
    public boolean runsChecks() {
        return checks && replications > 0 && asked().isEmpty();
    }

    boolean isAuto() {
        return asked().filter(Scheme::isAuto).isPresent();
    }

    private Optional<Scheme> asked() {
        return Optional.ofNullable(bootstrap)
                .filter(text -> !Names.fold(text).equals(NO_BOOTSTRAP))
                .map(text -> Refusals.within(EngineSetting.BOOTSTRAP.toString(), () -> Scheme.parse(text)));
    }

    /** Returns the levels that are simulated: the usual ones, which every CSV has, and any others that are shown. */
    List<Double> allLevels() {
        return Stream.concat(USUAL_LEVELS.stream(), levels.stream()).distinct().toList();
    }

    /** Returns the bootstrap that stands for a test's null, or nothing if its null process is simulated. */
    Optional<Scheme> schemeFor(ConfiguredTest test, Dimensions size) {
        TestDefinition definition = test.definition();
        if (bootstrap == null) {
            // Real units are seldom independent, as a panel's simulated null takes them to be.
            boolean usual = definition.bootstrapByDefault() || definition.scope() == TestDefinition.Scope.PANEL;
            return usual && !definition.bootstraps().isEmpty()
                    ? Optional.of(test.settle(size.isBalanced() ? Scheme.USUAL : forUnbalanced(test)))
                    : Optional.empty();
        }
        return asked().filter(scheme -> !scheme.isAuto() || test.autoMethod().isPresent())
                .map(test::settle);
    }

    /** Returns the test's first scheme that can resample an unbalanced panel. */
    private static Scheme forUnbalanced(ConfiguredTest test) {
        return test.definition().bootstraps().entrySet().stream()
                .filter(scheme -> scheme.getValue().apply(test.options()).takesUnbalanced())
                .findFirst()
                .map(scheme -> Scheme.parse(scheme.getKey()))
                .orElse(Scheme.USUAL);
    }
}
