package org.tauforge.internal.catalogue.linearity;

import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/** A regression, and the tests that compare it with those on some of its regressors. */
final class NestedFits {
    private final Batch batch;
    private final Regression regression;
    private final Signal response;
    private final List<Signal> regressors;
    private final int rows;
    private final int columns;

    NestedFits(Signal response, List<Signal> regressors) {
        this.response = response;
        this.regressors = regressors;
        batch = response.batch();
        regression = Regression.of(response, regressors);
        rows = regressors.stream().mapToInt(LinearNull::rows).reduce(LinearNull.rows(response), Math::min);
        columns = regressors.size();
    }

    Regression regression() {
        return regression;
    }

    List<Equation> equation(SignalNames names) {
        names.define(response, "v", "v is the series less its deterministic terms, scaled to a mean square of 1");
        names.call(regressors.get(0), Term.CONSTANT);
        return Equation.like(regression, response, regressors, response, names);
    }

    /** Returns the F test of the first {@code fewer} regressors against the first {@code more}. */
    Ratio f(int fewer, int more) {
        Values f = regression.values(fit -> (fit.rss(fewer) / fit.rss(more) - 1) * (rows - more) / (more - fewer));
        return Ratio.f(batch, f, more - fewer, rows - more);
    }

    /** Returns n (RSS_0 - RSS) / RSS_0, where RSS_0 is from the first {@code fewer} regressors. */
    Ratio lm(int fewer) {
        return Ratio.chiSquared(
                batch, regression.values(fit -> rows * (1 - fit.rss() / fit.rss(fewer))), columns - fewer);
    }

    /** Returns the F test that the listed coefficients are zero. */
    Ratio fWithout(int[] tested) {
        return Ratio.f(batch, regression.f(tested), tested.length, rows - columns);
    }

    /**
     * Returns n (RSS_0 - RSS) / RSS_0, where RSS_0 is from all the regressors but those listed, without a second fit. With k
     * regressors the Wald statistic is W = (n - k) (RSS_0 - RSS) / RSS, so RSS / (RSS_0 - RSS) = (n - k) / W.
     */
    Ratio lmWithout(int[] tested) {
        Values lm = regression.values(fit -> rows / (1 + (rows - columns) / fit.wald(tested)));
        return Ratio.chiSquared(batch, lm, tested.length);
    }

    Output rows() {
        return Output.estimate("n", batch.constant(rows));
    }
}
