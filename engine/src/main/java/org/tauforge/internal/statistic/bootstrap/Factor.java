package org.tauforge.internal.statistic.bootstrap;

/** How the panel Fourier LM test allows for a common factor. A known factor is the last series of the sample. */
public enum Factor {
    NONE,
    /** Cross-section means stand in for it. */
    PROXY,
    /** It is known, and is part of each unit's level. */
    LEVEL,
    /** It is known, and is part of each unit's innovation. */
    INNOVATION;

    public boolean isKnown() {
        return this == LEVEL || this == INNOVATION;
    }
}
