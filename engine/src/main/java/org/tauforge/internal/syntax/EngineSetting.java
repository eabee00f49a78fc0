package org.tauforge.internal.syntax;

/** The settings that the engine's own messages name. In a string, each is worded as the caller writes it. */
public enum EngineSetting {
    BOOTSTRAP,
    COLUMN,
    CRITICAL_VALUES,
    FROM,
    HOLDOUT,
    LEVEL,
    MAX_ITERATIONS,
    TO,
    ZERO;

    @Override
    public String toString() {
        return Wording.current().apply(Names.of(this));
    }
}
