package org.tauforge.internal.search.dates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/** Writes out the regression of a {@link BreakForm} on data, which a search only ever holds as sums. */
record BreakEquation(BreakModel model, BreakForm form, Batch batch, SignalNames names) {
    /** Takes the fitted broken trend, and what the search chose. */
    Equation at(List<Integer> dates, Signal trend, int lags, int rows) {
        Signal y = batch.series();
        Signal level =
                form.detrendsFirst() ? names.define(y.minus(trend), "u", "u is the series less its broken trend") : y;
        List<Signal> regressors = new ArrayList<>(List.of(level.lag(1)));
        List<Term> unbroken = model.unbroken().terms();
        if (form != BreakForm.AO) {
            regressors.addAll(names.columns(
                    batch, unbroken.subList(0, unbroken.size() - (form == BreakForm.LM ? 1 : 0))));
        }
        for (int j = 0; j < dates.size(); j++) {
            int b = dates.get(j);
            boolean steps = form == BreakForm.LM ? model.bendsAfter(j) : form != BreakForm.AO && !model.isJoined();
            if (steps) {
                regressors.add(dummy("(t > " + b + ")", t -> t > b ? 1 : 0));
            }
            if (!form.detrendsFirst() && model.bendsAfter(j)) {
                regressors.add(dummy("(t - " + b + ") * (t > " + b + ")", t -> Math.max(0, t - b)));
            }
            for (int pulse = 1; pulse <= form.pulses(model, lags); pulse++) {
                int date = b + pulse;
                Signal dummy = dummy("(t == " + date + ")", t -> t == date ? 1 : 0);
                if (date > batch.length() - rows && date <= batch.length() && !regressors.contains(dummy)) {
                    regressors.add(dummy);
                }
            }
        }
        Signal response = (form == BreakForm.LM ? y : level).difference();
        return new Equation(response, regressors, level.difference(), lags, rows, names);
    }

    private Signal dummy(String name, IntToDoubleFunction ofTime) {
        return names.call(batch.fixed(name, row -> ofTime.applyAsDouble(row + 1)), name);
    }
}
