package org.tauforge.internal.search.dates;

/** How the terms Z of a {@link BreakModel} enter a regression with k lags. P = 1(t = b + 1) is a pulse. */
public enum BreakForm {
    /** Innovational outlier: dy on y[t-1], Z, P and lags of dy. Model B has no P. */
    IO,
    /** Additive outlier: with u the residuals of y on Z, du on u[t-1], P[t..t-k] and lags of du. Model B has no P. */
    AO,
    /** Distributed outlier: dy on y[t-1], Z, P[t..t-k] and lags of dy. */
    DO,
    /** dy on y[t-1], Z and lags of dy: the null has no break. */
    NO_PULSE,
    /** With S = y - Z d and d from dy on dZ: dy on S[t-1], dZ and lags of dS. */
    LM;

    /** Says whether the broken trend is taken from the series before the regression. */
    boolean detrendsFirst() {
        return this == AO || this == LM;
    }

    /** Returns the pulses of each break. A pulse fits its row exactly, and so amounts to leaving the row out. */
    public int pulses(BreakModel model, int lags) {
        return switch (this) {
            case IO -> model.isJoined() ? 0 : 1;
            case AO -> model.isJoined() ? 0 : lags + 1;
            case DO -> lags + 1;
            case NO_PULSE -> 0;
            case LM -> 1;
        };
    }
}
