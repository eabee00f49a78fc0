package org.tauforge.internal.process;

/** Why replications are drawn. Each purpose has streams of its own. */
public enum Purpose {
    /** For critical values. */
    NULL(0),
    /** For whatever is judged against them, or summarised. */
    SAMPLE(1),
    /** For moments and p-values that a statistic needs for its own definition. */
    CALIBRATION(2);

    private final int code;

    Purpose(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
