package org.tauforge.internal.statistic;

/** What a test's null says of the data, whatever their shocks. It decides the bootstrap {@code auto}, and what is checked. */
public enum NullModel {
    /** One unit root in the series, or in each unit of a panel; in a system, no cointegration beyond that tested. */
    UNIT_ROOT,
    /** One unit root, against an explosive one. */
    NO_BUBBLE,
    STATIONARY,
    /** A linear autoregression, with or without a unit root. */
    LINEAR,
    /** The first series of a system responds to no level, whatever the others do. */
    NO_LEVELS,
    /** Anything else. Nothing is checked. */
    NONE
}
