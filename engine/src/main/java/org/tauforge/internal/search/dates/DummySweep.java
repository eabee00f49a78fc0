package org.tauforge.internal.search.dates;

import java.util.Arrays;

/**
 * The {@link Sweep} of {@link BreakForm#NO_PULSE}. Everything but the last break is projected out of the level and the
 * change once. Their products with DU and DT are then suffix sums, and those of the dummies with each other are polynomials
 * in the rows on either side of the date.
 */
final class DummySweep implements Sweep {
    private final BreakModel model;
    private final RunningSums sums;
    private final SegmentMoments head = new SegmentMoments();
    private final SegmentMoments rest = new SegmentMoments();
    private final double[] perSpread;
    private double levels;
    private double product;
    private double changes;
    private double perSharedSpread;
    private double levelSlope;
    private double changeSlope;

    DummySweep(BreakModel model, RunningSums sums) {
        this.model = model;
        this.sums = sums;
        perSpread = new double[sums.length() + 1];
        Arrays.setAll(perSpread, rows -> 1 / RunningSums.timeSquares(rows));
    }

    /**
     * Let the stretch that the break splits have n rows, b before the date and a after it. Let L, P and C be the moments of
     * the level and the change, net of all else. A dummy z takes (z'x)(z'y) / z'z off the product of x and y, where z is
     * net of all else too (Frisch and Waugh 1933). As x is already net, DU'x is a sum from the end, {@code step}, and DT'x
     * the sum of those sums, {@code ramp}.
     *
     * <ul>
     *   <li>DU has ab / n squares about its mean, and the product ab / 2 with centred time. If time has S squares over all
     *       the rows that share its slope, z'z = ab (1 / n - ab / 4S).
     *   <li>DT, net of a constant and time, has z'z = ab (a + 1)(b - 1)(2ab + b - a + 1) / 6n (n^2 - 1).
     *   <li>Both together span the same as three orthogonal columns: centred DU, and centred time on each side. The late
     *       side's product with x is ramp - step (a + 1) / 2. The two sides' means are n / 2 apart, and x is orthogonal to
     *       time, so the early side's is minus the sum of that and step n / 2.
     * </ul>
     *
     * <p>Then tau^2 = df P^2 / (L C - P^2), with the same df at every date.
     */
    @Override
    public int bestDate(int earlier, int from, int to) {
        projectOutTheRest(earlier);
        int length = sums.length();
        int start = Math.max(1, earlier);
        boolean bends = model.bendsAfter(earlier == 0 ? 0 : 1);
        boolean joined = model.isJoined();
        double rows = rest.rows;
        double levelNoise = sums.levelNoise();
        double changeNoise = sums.changeNoise();
        double after = 0;
        double stepLevel = 0;
        double stepChange = 0;
        double rampLevel = 0;
        double rampChange = 0;
        double least = Double.POSITIVE_INFINITY;
        int best = FAILED;
        for (int date = length - 1; date >= from; date--) {
            double time = 0.5 * (rows - 1) - after;
            after++;
            stepLevel += sums.value(date) - rest.meanLevel - levelSlope * time;
            stepChange += sums.value(date + 1) - sums.value(date) - rest.meanChange - changeSlope * time;
            rampLevel += stepLevel;
            rampChange += stepChange;
            if (date > to) {
                continue;
            }
            double before = rows - after;
            double both = before * after;
            double weight = joined
                    ? 6
                            * rows
                            * (rows * rows - 1)
                            / (both * (after + 1) * (before - 1) * (2 * both + before - after + 1))
                    : 1 / (both * (rest.perRow - (bends ? 0 : 0.25 * both * perSharedSpread)));
            double level = joined ? rampLevel : stepLevel;
            double change = joined ? rampChange : stepChange;
            double levelsLeft = levels - weight * level * level;
            double productLeft = product - weight * level * change;
            double changesLeft = changes - weight * change * change;
            if (bends && !joined) {
                double lateLevel = rampLevel - 0.5 * (after + 1) * stepLevel;
                double lateChange = rampChange - 0.5 * (after + 1) * stepChange;
                double earlyLevel = lateLevel + 0.5 * rows * stepLevel;
                double earlyChange = lateChange + 0.5 * rows * stepChange;
                double late = perSpread[length - date];
                double early = perSpread[date - start];
                levelsLeft -= late * lateLevel * lateLevel + early * earlyLevel * earlyLevel;
                productLeft -= late * lateLevel * lateChange + early * earlyLevel * earlyChange;
                changesLeft -= late * lateChange * lateChange + early * earlyChange * earlyChange;
            }
            double determinant = levelsLeft * changesLeft - productLeft * productLeft;
            if (!(levelsLeft > levelNoise && determinant > levelsLeft * changeNoise)) {
                return FAILED;
            }
            double score = productLeft * Math.abs(productLeft) / determinant;
            if (score <= least) {
                least = score;
                best = date;
            }
        }
        return best;
    }

    private void projectOutTheRest(int earlier) {
        rest.cover(sums, Math.max(1, earlier) + 1, sums.length());
        levels = rest.levelSquares;
        product = rest.levelByChange;
        changes = rest.changeSquares;
        if (earlier == 0) {
            projectOutSlope(rest.timeByLevel, rest.timeByChange, rest.timeSquares);
            return;
        }
        head.cover(sums, 2, earlier);
        levels += head.levelSquares;
        product += head.levelByChange;
        changes += head.changeSquares;
        if (model.bendsAfter(0)) {
            projectOutSlope(head.timeByLevel, head.timeByChange, head.timeSquares);
            projectOutSlope(rest.timeByLevel, rest.timeByChange, rest.timeSquares);
        } else {
            projectOutSlope(
                    head.timeByLevel + rest.timeByLevel,
                    head.timeByChange + rest.timeByChange,
                    head.timeSquares + rest.timeSquares);
        }
    }

    private void projectOutSlope(double timeByLevel, double timeByChange, double spread) {
        perSharedSpread = 1 / spread;
        levelSlope = timeByLevel * perSharedSpread;
        changeSlope = timeByChange * perSharedSpread;
        levels -= levelSlope * timeByLevel;
        product -= levelSlope * timeByChange;
        changes -= changeSlope * timeByChange;
    }
}
