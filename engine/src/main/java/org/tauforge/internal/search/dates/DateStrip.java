package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * What {@link LaggedRegression} does at one set of dates, at a strip of up to 32 neighbouring sets side by side, so that one
 * vector instruction serves several. Slot s of the strip has every break s periods later than slot 0. The slots therefore read
 * neighbouring data, and a regime between two breaks is equally long in all of them.
 */
abstract sealed class DateStrip permits DummyStrip, ResidualStrip {
    private static final int UNSOLVED = -1;

    final BreakModel model;
    final BreakForm form;
    final RunningSums sums;
    final SearchKernels kernels;
    final StripEdges dates;
    final StripFits fits;
    private int solvedLags;

    DateStrip(BreakSearch search, RunningSums sums, int mostLags, SearchKernels kernels) {
        model = search.model();
        form = search.form();
        this.sums = sums;
        this.kernels = kernels;
        dates = new StripEdges(sums.length(), kernels);
        fits = new StripFits(mostLags, BrokenTrend.MAX_REGIMES * (2 + form.pulses(model, mostLags)), kernels);
    }

    static DateStrip of(BreakSearch search, RunningSums sums, int mostLags, SearchKernels kernels) {
        return search.form().detrendsFirst()
                ? new ResidualStrip(search, sums, mostLags, kernels)
                : new DummyStrip(search, sums, mostLags, kernels);
    }

    /** Counts the slots, from these dates on, in which the first and last regimes keep two rows after lags and pulses. */
    final int room(int[] edges, int lags) {
        int lost = form.detrendsFirst() ? lags + 1 : form.pulses(model, lags);
        return edges[1] < lags + 3 ? 0 : Math.min(LANES, sums.length() - edges[edges.length - 2] - lost - 1);
    }

    /** Takes the dates of slot 0, and the number of slots, which must have {@link #room} for the most lags to come. */
    void place(int[] edges, int slots, int mostLags) {
        dates.place(edges, slots);
        solvedLags = UNSOLVED;
    }

    /** Returns the regressions with so many lags, which the next call overwrites. */
    final StripFits solve(int lags) {
        if (lags != solvedLags) {
            solvedLags = lags;
            int length = sums.length();
            LaneMoments moments = fits.start(lags, sums.squares(1, length), sums.changeByChange(0, 2, length));
            fits.solve(length - lags - 1 - write(moments, lags));
        }
        return fits;
    }

    /** Writes the moments over t = lags + 2..T and their terms, and returns the number of pulses and other regressors. */
    abstract int write(LaneMoments moments, int lags);

    /** Returns the rows at the start of a regime that have a pulse. */
    final int pulses(int regime, int lags) {
        return regime == 0 ? 0 : Math.min(form.pulses(model, lags), dates.span(regime, 0));
    }

    /** Returns the periods at the start of a regime that the lags or the pulses take. */
    final int skipped(int regime, int lags) {
        return regime == 0 ? lags + 1 : pulses(regime, lags);
    }
}
