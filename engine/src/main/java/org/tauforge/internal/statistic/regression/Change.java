package org.tauforge.internal.statistic.regression;

import java.util.List;

/** The first difference of a deterministic term. It is 0 at t = 1, which so drops out of any fit. */
public record Change(Term of) implements Term {
    /** Returns the changes of a linear trend, a sine and a cosine. */
    public static List<Term> ofFourierTrend(double k) {
        return Term.concat(List.of(Term.TREND), Term.fourier(k)).stream()
                .<Term>map(Change::new)
                .toList();
    }

    @Override
    public double at(int t, int length) {
        return t == 1 ? 0 : of.at(t, length) - of.at(t - 1, length);
    }
}
