package org.tauforge.internal.statistic;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tauforge.internal.statistic.TestDefinition.Scope;
import org.tauforge.internal.statistic.bootstrap.AdaptiveWild;
import org.tauforge.internal.statistic.bootstrap.CommonSigns;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.bootstrap.Sieve;
import org.tauforge.internal.statistic.bootstrap.Traits;
import org.tauforge.internal.statistic.bootstrap.VarWild;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Names;

/**
 * What distorts a test, and the bootstrap that holds in spite of it.
 *
 * @param terms the deterministic terms that the test removes
 * @param sensitive whether a distortion matters, with some options
 * @param own a bootstrap to use in place of the one that follows from the model
 */
public record Robustness(
        NullModel model,
        Function<Options, List<Term>> terms,
        BiPredicate<Options, Distortion> sensitive,
        Optional<Function<Options, Resampler>> own) {

    /** Returns what a test has unless it declares otherwise. */
    static Robustness usual(Function<Options, List<Term>> terms) {
        return new Robustness(
                NullModel.UNIT_ROOT,
                terms,
                (options, distortion) -> distortion != Distortion.NO_DRIFT,
                Optional.empty());
    }

    public Robustness under(NullModel other) {
        return new Robustness(other, terms, sensitive, Optional.empty());
    }

    public Robustness removing(Function<Options, List<Term>> others) {
        return new Robustness(model, others, sensitive, own);
    }

    public Robustness resampledBy(Function<Options, Resampler> bootstrap) {
        return new Robustness(model, terms, sensitive, Optional.of(bootstrap));
    }

    public Robustness sensitiveTo(BiPredicate<Options, Distortion> those) {
        return new Robustness(model, terms, those, own);
    }

    public Robustness allowingFor(Distortion harmless) {
        return sensitiveTo(sensitive.and((options, distortion) -> distortion != harmless));
    }

    public Set<Distortion> sensitivities(Options options) {
        return EnumSet.allOf(Distortion.class).stream()
                .filter(distortion -> model != NullModel.NONE && sensitive.test(options, distortion))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Distortion.class)));
    }

    /** Returns the name that reports give the bootstrap, if there is one. */
    public Optional<String> method(Scope scope) {
        return model == NullModel.NONE
                ? Optional.empty()
                : Optional.of("wild-" + (scope == Scope.SYSTEM ? "var" : Names.of(model)));
    }

    Resampler resampler(Scope scope, Options options) {
        if (own.isPresent()) {
            return own.get().apply(options);
        }
        List<Term> removed = terms.apply(options);
        if (model == NullModel.NO_LEVELS) {
            return new VarWild(removed, VarWild.Known.BUT_STATIONARY_OTHERS);
        }
        if (model == NullModel.UNIT_ROOT && scope != Scope.SERIES) {
            return scope == Scope.PANEL ? new AdaptiveWild.Panel(removed) : new VarWild(removed, VarWild.Known.NONE);
        }
        Resampler ofSeries = switch (model) {
            case UNIT_ROOT -> new AdaptiveWild.UnitRoot(removed, correction(options), true);
            case NO_BUBBLE -> new AdaptiveWild.NoBubble(removed);
            case LINEAR -> new AdaptiveWild.Linear(removed);
            default -> new Sieve(false, true, List.of(removed), LagRule.BY_AIC);
        };
        return scope == Scope.SERIES ? ofSeries : new CommonSigns(ofSeries);
    }

    /** Reads the shared options. A user's own {@code lags} with another meaning counts as none. */
    public static Traits.Correction correction(Options options) {
        boolean lagged = options.values()
                .find(Options.LAGS.name())
                .filter(Options.LAGS::accepts)
                .isPresent();
        return new Traits.Correction(
                lagged ? options.lagRule() : LagRule.NONE, options.values().containsKey(Options.TRIM.name()));
    }
}
