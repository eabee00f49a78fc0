package org.tauforge.internal.statistic.bootstrap;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random part of one resample: the row whose residual each date takes or, in the wild form, the sign that it gives to its
 * own. The series of a panel share one, and so keep what they have in common. A reusable workspace.
 */
final class Shocks {
    final boolean wild;

    /** The periods that are built before the first date and dropped. The wild form has none. */
    final int warmUp;

    /** By period, from the first of the warm-up. */
    final int[] rows;

    /** By date. */
    final double[] signs;

    /** Room for the autoregression that these shocks drive. */
    final double[] driven;

    private final int first;

    /** Prepares for the dates from {@code first} up to {@code dates}, counted from 0. */
    Shocks(boolean wild, int warmUp, int first, int dates) {
        this.wild = wild;
        this.warmUp = wild ? 0 : warmUp;
        this.first = first;
        driven = new double[this.warmUp + dates - first];
        rows = new int[wild ? 0 : driven.length];
        signs = new double[wild ? dates : 0];
    }

    /** Draws signs, or else rows from {@code from} up to {@code to} with replacement, for the dates that a model builds. */
    void draw(UniformRandomProvider random, int dates, int from, int to) {
        for (int date = first; date < signs.length; date++) {
            signs[date] = random.nextLong() < 0 ? -1 : 1;
        }
        for (int period = 0; !wild && period < warmUp + dates; period++) {
            rows[period] = from + random.nextInt(to - from);
        }
    }
}
