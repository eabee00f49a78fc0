package org.tauforge.internal.search.dates;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.statistic.regression.LagSample;

/**
 * Carries out a {@link BreakSearch} on one series. Dates are tried by a {@link Sweep} where there is one, else in
 * {@link DateStrip}, and one by one where the lags use up a regime or a regression is nearly singular. What is reported
 * always comes from {@link BreakRegression} at the best dates.
 */
final class DateWalk implements Scan.Work {
    static final int TAU = 0;
    static final int LEAST_COEFFICIENT = 1;
    static final int LAGS = 2;
    static final int FIRST_DATE = 3;

    private static final int CHOSEN_AT_EACH_DATE = -1;
    private static final int VISITED = -2;

    /** Fewer dates than this are quicker one by one. */
    private static final int FEWEST_SLOTS = 3;

    private final BreakSearch search;
    private final int mostLags;
    private final BreakRegression regression;
    private final @Nullable Sweep sweep;
    private final @Nullable DateStrip strip;
    private final int[] slotLags = new int[SearchKernels.LANES];
    private final double[] coefficients = new double[SearchKernels.LANES];
    private final double[] squares = new double[SearchKernels.LANES];
    private final int[] edges;
    private final Least best;
    private final Least steepest;
    private double[] path = {};

    DateWalk(BreakSearch search, int length, int mostLags, SearchKernels kernels) {
        this.search = search;
        this.mostLags = mostLags;
        regression = new BreakRegression(search.model(), search.form(), length, search.lagRule(), mostLags);
        // The quick ways know only the usual rows.
        boolean usual = search.lagRule().sample() == LagSample.REFIT;
        sweep = usual ? Sweep.of(search, regression.sums()) : null;
        Dates firsts = search.dates().get(0);
        strip = !usual || firsts.first() == firsts.last()
                ? null
                : DateStrip.of(search, regression.sums(), mostLags, kernels);
        edges = new int[search.dates().size() + 2];
        edges[edges.length - 1] = length;
        best = new Least(edges);
        steepest = new Least(edges);
    }

    @Override
    public void run(double[] series, double[] results, double[] taus) {
        regression.load(series);
        path = taus;
        best.score = Double.POSITIVE_INFINITY;
        steepest.score = Double.POSITIVE_INFINITY;
        int lags = search.lagRule().isFixed() || search.lagChoice() == LagChoice.ONCE
                ? regression.chooseLagsWithoutBreaks()
                : CHOSEN_AT_EACH_DATE;
        boolean defined = (sweep != null && lags == 0 && path.length == 0) ? sweepAll(sweep) : visitAll(lags);
        if (defined && best.score < Double.POSITIVE_INFINITY) {
            results[TAU] = regression.at(best.edges, best.lags).tau();
            if (search.form() == BreakForm.LM) {
                results[LEAST_COEFFICIENT] =
                        regression.at(steepest.edges, steepest.lags).coefficient();
            }
            results[LAGS] = best.lags;
            for (int j = 1; j < edges.length - 1; j++) {
                results[FIRST_DATE + j - 1] = best.edges[j];
            }
        }
    }

    /** Visits the best last date for each earlier one. This and the methods below say whether all were defined. */
    private boolean sweepAll(Sweep quick) {
        quick.load();
        Dates firsts = search.dates().get(0);
        if (edges.length == 3) {
            return sweepLast(quick, firsts.first(), firsts.last());
        }
        Dates seconds = search.dates().get(1);
        for (int date = firsts.first(); date <= firsts.last(); date++) {
            edges[1] = date;
            int from = Math.max(seconds.first(), date + Dates.SHORTEST_REGIME);
            if (from <= seconds.last() && !sweepLast(quick, from, seconds.last())) {
                return false;
            }
        }
        return true;
    }

    private boolean sweepLast(Sweep quick, int from, int to) {
        int last = edges.length - 2;
        edges[last] = from == to ? from : quick.bestDate(edges[last - 1], from, to);
        return edges[last] != Sweep.FAILED && visit(0);
    }

    /** Takes pairs of dates in runs that are equally far apart, which is what suits a strip. */
    private boolean visitAll(int lags) {
        Dates firsts = search.dates().get(0);
        if (edges.length == 3) {
            edges[1] = firsts.first();
            // A dummy that the most lags leave no rows for gives the same regression, and so the same choice, at any
            // date.
            int lastUnseen = Math.min(mostLags, firsts.last());
            boolean alike = lags == CHOSEN_AT_EACH_DATE
                    && search.lagRule().sample() != LagSample.OWN
                    && !search.form().detrendsFirst();
            return (!alike || edges[1] >= lastUnseen || visitRun(lastUnseen, regression.chooseLags(edges)))
                    && visitRun(firsts.last(), lags);
        }
        Dates seconds = search.dates().get(1);
        int nearest = Math.max(Dates.SHORTEST_REGIME, seconds.first() - firsts.last());
        for (int gap = nearest; gap <= seconds.last() - firsts.first(); gap++) {
            edges[1] = Math.max(firsts.first(), seconds.first() - gap);
            edges[2] = edges[1] + gap;
            if (!visitRun(Math.min(firsts.last(), seconds.last() - gap), lags)) {
                return false;
            }
        }
        return true;
    }

    /** Moves all the breaks together, until the first has been at a given date. */
    private boolean visitRun(int lastDate, int lags) {
        boolean chosen = lags == CHOSEN_AT_EACH_DATE;
        DateStrip useful = chosen || search.dateRule() == DateRule.MIN_TAU ? strip : null;
        while (edges[1] <= lastDate) {
            int room = useful == null ? 0 : useful.room(edges, chosen ? mostLags : lags);
            int count = Math.min(room, lastDate - edges[1] + 1);
            if (!((useful == null || count < FEWEST_SLOTS) ? visit(lags) : visitStrip(useful, count, lags))) {
                return false;
            }
            BrokenTrend.postpone(edges, count < FEWEST_SLOTS ? 1 : count);
        }
        return true;
    }

    /** Neighbouring dates mostly choose the same lags, so a strip is solved once for each order that is chosen. */
    private boolean visitStrip(DateStrip dates, int count, int lags) {
        dates.place(edges, count, lags == CHOSEN_AT_EACH_DATE ? mostLags : lags);
        Arrays.fill(slotLags, lags);
        if (lags == CHOSEN_AT_EACH_DATE) {
            StripFits fits = dates.solve(mostLags);
            fits.nest();
            for (int slot = 0; slot < count; slot++) {
                if (fits.isSound(slot)) {
                    slotLags[slot] = regression.chooseLags(fits.nested(slot));
                }
            }
        }
        int left = count;
        int order = search.dateRule() == DateRule.MIN_TAU ? nextOrderBelow(mostLags + 1, count) : -1;
        while (order >= 0) {
            left -= offerSlots(dates.solve(order), order, count);
            order = left == 0 ? -1 : nextOrderBelow(order, count);
        }
        return left == 0 || visitLeftSlots(count);
    }

    /** Returns the greatest lag order below a given one that a slot is waiting for, or -1. */
    private int nextOrderBelow(int order, int count) {
        int next = -1;
        for (int slot = 0; slot < count; slot++) {
            if (slotLags[slot] > next && slotLags[slot] < order) {
                next = slotLags[slot];
            }
        }
        return next;
    }

    /** Offers the sound slots that have this lag order, and returns how many they are. */
    private int offerSlots(StripFits fits, int order, int count) {
        int offered = 0;
        fits.read(coefficients, squares);
        for (int slot = 0; slot < count; slot++) {
            if (slotLags[slot] == order && !Double.isNaN(squares[slot])) {
                offer(squares[slot], squares[slot], coefficients[slot], order, slot);
                slotLags[slot] = VISITED;
                offered++;
            }
        }
        return offered;
    }

    private boolean visitLeftSlots(int count) {
        boolean defined = true;
        for (int slot = 0; slot < count; slot++) {
            defined &= slotLags[slot] == VISITED || visit(slotLags[slot]);
            BrokenTrend.postpone(edges, 1);
        }
        BrokenTrend.postpone(edges, -count);
        return defined;
    }

    private boolean visit(int givenLags) {
        int lags = givenLags == CHOSEN_AT_EACH_DATE ? regression.chooseLags(edges) : givenLags;
        LevelFit fit = regression.at(edges, lags);
        double score = search.dateRule().score(regression, fit, edges, lags);
        offer(score, fit.signedSquare(), fit.coefficient(), lags, 0);
        return !Double.isNaN(score);
    }

    /** Takes the regression whose breaks are {@code later} periods after the present ones. */
    private void offer(double score, double signedSquare, double coefficient, int lags, int later) {
        best.offer(score, lags, edges, later);
        steepest.offer(coefficient, lags, edges, later);
        // The path has for each date the least tau of the sets of dates that hold it.
        for (int j = 1; path.length > 0 && j < edges.length - 1; j++) {
            int row = edges[j] + later - 1;
            double tau = LevelFit.tau(signedSquare);
            path[row] = Double.isNaN(path[row]) ? tau : Math.min(tau, path[row]);
        }
    }

    /** The least score so far, with its lags and dates. */
    private static final class Least {
        final int[] edges;
        double score;
        int lags;

        Least(int[] anyEdges) {
            edges = anyEdges.clone();
        }

        /** Ties go to the earliest dates. Pairs with the same first date are offered in order. */
        void offer(double newScore, int newLags, int[] newEdges, int later) {
            if (newScore < score || (newScore == score && newEdges[1] + later < edges[1])) {
                score = newScore;
                lags = newLags;
                System.arraycopy(newEdges, 0, edges, 0, edges.length);
                BrokenTrend.postpone(edges, later);
            }
        }
    }
}
