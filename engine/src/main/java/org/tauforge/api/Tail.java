package org.tauforge.api;

/** The side of its null distribution on which a statistic rejects. */
public enum Tail {
    /** Small values reject. */
    LEFT,
    /** Large values reject. */
    RIGHT,
    /** Large absolute values reject. */
    BOTH
}
