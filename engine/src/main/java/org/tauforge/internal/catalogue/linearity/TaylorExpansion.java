package org.tauforge.internal.catalogue.linearity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.SignalNames;

/**
 * The auxiliary regression of the tests against smooth transition: y[t] on 1, x, x s, .., x s^degree, where
 * x = y[t-1..t-p] and s is the transition variable. If s is not in x, its own powers are added too.
 */
final class TaylorExpansion {
    private final NestedFits fits;
    private final Signal s;
    private final int linear;
    private final int perPower;

    /** Expands in y[t - delay], or in time if the delay is {@link Delay#TREND}. */
    TaylorExpansion(LinearNull model, int delay, int degree) {
        s = delay == Delay.TREND
                ? Basis.signals(model.series().batch(), Deterministic.TREND.terms())
                        .get(1)
                : model.series().lag(delay);
        List<Signal> added = new ArrayList<>();
        for (int power = 1; power <= degree; power++) {
            if (!model.lags().contains(s)) {
                added.add(s.power(power));
            }
            for (Signal lag : model.lags()) {
                added.add(lag.times(s.power(power)));
            }
        }
        fits = model.with(added);
        linear = 1 + model.lags().size();
        perPower = added.size() / degree;
    }

    NestedFits fits() {
        return fits;
    }

    /** A lag has the name of its series, so only time takes the name given here. */
    List<Equation> equation(SignalNames names) {
        names.define(s, "s", "s is time, centred and scaled to a sum of squares of 1");
        return fits.equation(names);
    }

    /** Returns the F test of the expansion up to one power against that up to a higher one. */
    Ratio f(int lower, int higher) {
        return fits.f(linear + lower * perPower, linear + higher * perPower);
    }

    Ratio lm() {
        return fits.lm(linear);
    }

    /** Returns the regressors that hold these powers of s. */
    int[] terms(int... powers) {
        return IntStream.of(powers)
                .flatMap(power -> IntStream.range(linear + (power - 1) * perPower, linear + power * perPower))
                .toArray();
    }
}
