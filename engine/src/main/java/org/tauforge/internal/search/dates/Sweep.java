package org.tauforge.internal.search.dates;

import org.jspecify.annotations.Nullable;

/**
 * A short cut for the searches that are simulated most: without lags, it finds where the last break gives the least tau,
 * in one tight loop and with the earlier break held still. The reported numbers still come from the regression at that date.
 */
interface Sweep {
    /** What {@link #bestDate} returns when a date's regression is undefined. */
    int FAILED = -1;

    /** Returns the sweep of a search, or null if it has none and so visits each date. */
    static @Nullable Sweep of(BreakSearch search, RunningSums sums) {
        if (search.dateRule() != DateRule.MIN_TAU) {
            return null;
        }
        if (search.form() == BreakForm.LM) {
            return search.model().bendsAfter(0) ? new LmSweeps.Slopes(sums) : new LmSweeps.Levels(sums);
        }
        // A first regime of one row cannot identify its slope, and model AC shares a slope with a regime that is held
        // still.
        boolean plain = search.dates().get(0).first() > Dates.SHORTEST_REGIME && search.model() != BreakModel.AC;
        return search.form() == BreakForm.NO_PULSE && plain ? new DummySweep(search.model(), sums) : null;
    }

    /** Prepares for the series that the sums now hold. */
    default void load() {}

    /**
     * Returns the earliest best date of from..to.
     *
     * @param earlier the date of the earlier break, or 0 if there is none
     */
    int bestDate(int earlier, int from, int to);
}
