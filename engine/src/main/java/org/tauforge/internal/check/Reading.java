package org.tauforge.internal.check;

import org.tauforge.internal.syntax.Names;

/** What can be read from a regression, after a dot. */
public enum Reading {
    T,
    COEF,
    SE,
    F,
    WALD,
    RSS,
    S2,
    N,
    LAGS,
    LRV,
    RESID;

    /** Says whether it takes the numbers of columns. */
    public boolean takesColumns() {
        return compareTo(WALD) <= 0;
    }

    /** Says whether it takes any number of columns, rather than one. */
    public boolean isJoint() {
        return this == F || this == WALD;
    }

    @Override
    public String toString() {
        return this == F ? "F" : Names.of(this);
    }
}
