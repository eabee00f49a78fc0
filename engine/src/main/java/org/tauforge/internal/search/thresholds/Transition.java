package org.tauforge.internal.search.thresholds;

import org.tauforge.internal.statistic.Option;

/** The variable that decides the regime at time t, as a function of the adjusted series v and a delay d. */
public record Transition(Form form, int delay) {
    public static final int MAX_DELAY = 200;
    public static final Option<Integer> DELAY =
            Option.whole("delay", "the lag of the transition variable", "1", 1, MAX_DELAY);

    /** v[t-1]. */
    public static final Transition LAST_LEVEL = new Transition(Form.LEVEL, 1);

    /** The functions. */
    public enum Form {
        /** v[t-d]. */
        LEVEL,
        /** |v[t-d]|. */
        DISTANCE,
        /** v[t-d] - v[t-d-1]. */
        CHANGE,
        /** v[t-1] - v[t-1-d]. */
        LONG_CHANGE
    }

    /** Returns the first row at which the variable is defined. */
    int firstRow() {
        return form == Form.LEVEL || form == Form.DISTANCE ? delay : delay + 1;
    }

    /** Says what the variable is, for a reader. */
    String meaning() {
        return switch (form) {
            case LEVEL -> "the level at t-" + delay;
            case DISTANCE -> "the absolute level at t-" + delay;
            case CHANGE -> "the change at t-" + delay;
            case LONG_CHANGE -> "the change from t-" + (1 + delay) + " to t-1";
        };
    }

    /** Writes the variable's values from row {@code first} on to the start of {@code out}. */
    public void fill(double[] v, int first, double[] out) {
        for (int row = first; row < v.length; row++) {
            out[row - first] = switch (form) {
                case LEVEL -> v[row - delay];
                case DISTANCE -> Math.abs(v[row - delay]);
                case CHANGE -> v[row - delay] - v[row - delay - 1];
                case LONG_CHANGE -> v[row - 1] - v[row - 1 - delay];
            };
        }
    }
}
