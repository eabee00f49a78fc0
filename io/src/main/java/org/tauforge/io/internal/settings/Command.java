package org.tauforge.io.internal.settings;

import java.util.EnumSet;
import java.util.Set;

/** The commands that take settings. A study file names one of the {@link #MEASURES}. */
public enum Command {
    CRITICAL_VALUES,
    SIZE,
    POWER,
    MOMENTS,
    TEST,
    DIAGNOSE,
    PERSISTENCE,
    FIT,
    SURFACE,
    EVALUATE,
    GENERATE,
    RUN,
    REPRODUCE,
    REPORT,
    MERGE,
    VERIFY,
    LIST,
    SHOW;

    static final Set<Command> MEASURES = EnumSet.range(CRITICAL_VALUES, GENERATE);
}
