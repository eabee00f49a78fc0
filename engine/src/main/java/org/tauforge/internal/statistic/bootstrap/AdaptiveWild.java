package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;

/** A wild bootstrap that picks its autoregression by the {@link Traits} of each sample, and keeps a drift if there is one. */
public sealed interface AdaptiveWild extends Resampler {
    /** The terms that the test removes. */
    List<Term> terms();

    /** Says whether the null may have a drift. */
    default boolean allowsDrift() {
        return true;
    }

    /** Returns a bootstrap without a drift that suits a sample whose first series has these traits. */
    Resampler choose(Traits traits, int length);

    /**
     * For a unit root. The Dickey-Fuller regression keeps the test's power, but its level takes up part of any negative
     * correlation of the changes, and the test would then reject too often. Such changes are fitted alone, with at least
     * floor(4 (T/100)^(1/4)) lags, since a criterion stops short of the long tail of a moving average.
     */
    record UnitRoot(List<Term> terms, Traits.Correction correction, boolean allowsDrift) implements AdaptiveWild {
        @Override
        public Resampler choose(Traits traits, int length) {
            if (traits.isNegativelyCorrelated(correction)) {
                int lags = Math.max(traits.orderOfChanges(), LongRunVariance.bandwidth(4, length));
                return new Sieve(true, true, List.of(Traits.ofChanges(terms)), LagRule.fixed(lags));
            }
            // A fixed number of lags says nothing of the series.
            LagRule order = correction.lags().isFixed() ? LagRule.BY_AIC : correction.lags();
            return new ResidualSieve(true, Traits.withConstant(terms), order);
        }
    }

    /**
     * For a unit root against a bubble. The changes are fitted alone: a collapse has great leverage in the Dickey-Fuller
     * regression, whose corrected residuals would magnify it and leave the test no power.
     */
    record NoBubble(List<Term> terms) implements AdaptiveWild {
        @Override
        public Resampler choose(Traits traits, int length) {
            return new Sieve(true, true, List.of(Traits.ofChanges(terms)), LagRule.BY_AIC);
        }
    }

    /** For a linear autoregression, which has a unit root unless the series is seen to revert. */
    record Linear(List<Term> terms) implements AdaptiveWild {
        @Override
        public Resampler choose(Traits traits, int length) {
            return new Sieve(!traits.reverts(), true, List.of(Traits.ofChanges(terms)), LagRule.BY_AIC);
        }
    }

    /** For a unit root in every unit of a panel. */
    record Panel(List<Term> terms) implements AdaptiveWild {
        @Override
        public Resampler choose(Traits traits, int length) {
            return DateBootstrap.withDrift(LagRule.BY_AIC, true);
        }

        @Override
        public boolean takesUnbalanced() {
            return true;
        }
    }

    static void addDrift(double drift, double[] series) {
        for (int row = 0; row < series.length; row++) {
            series[row] += drift * row;
        }
    }

    @Override
    default Fit open(Dimensions size) {
        Traits.requireRoom(size, terms());
        Map<Resampler, Fit> opened = new HashMap<>();
        return new Fit() {
            private double[] drifts = {};
            private @Nullable Fit chosen;

            @Override
            public boolean fit(double[][] series) {
                List<Traits> units = Traits.of(series, size, terms());
                drifts = allowsDrift() && Traits.anyDrifts(units)
                        ? units.stream().mapToDouble(Traits::drift).toArray()
                        : new double[0];
                chosen = opened.computeIfAbsent(choose(units.get(0), size.length()), each -> each.open(size));
                return chosen.fit(series);
            }

            @Override
            public void draw(UniformRandomProvider random, double[][] out) {
                Objects.requireNonNull(chosen).draw(random, out);
                for (int unit = 0; unit < drifts.length; unit++) {
                    addDrift(drifts[unit], out[unit]);
                }
            }

            /** The lanes of a batch share their signs' layout, so their models must all be of one series' changes. */
            @Override
            public void draw(Resamples into, Strip strip) {
                if (AdaptiveWild.this instanceof UnitRoot || AdaptiveWild.this instanceof NoBubble) {
                    Objects.requireNonNull(chosen).draw(into, strip);
                    Arrays.stream(drifts).forEach(drift -> into.addDrift(drift, strip));
                } else {
                    into.oneByOne(this, strip);
                }
            }
        };
    }
}
