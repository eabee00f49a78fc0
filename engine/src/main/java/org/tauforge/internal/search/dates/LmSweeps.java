package org.tauforge.internal.search.dates;

/**
 * The {@link Sweep}s of {@link BreakForm#LM}. Let L be the centred squares of S[t-1], and C the squares of dS[t]. The sum of
 * S[t]^2 - S[t-1]^2 = 2 S[t-1] dS[t] + dS[t]^2 is zero, because S is a bridge: it starts and ends at zero. So the two have
 * the product -C / 2, the coefficient is -C / 2L, and tau^2 = df / (4 L / C - 1). Both are least where L / C is.
 *
 * <p>Each sweep uses one identity. Adding g j to n numbers x[j] adds g (2 X + g J) to their centred squares, where X is their
 * product with centred j, and J its squares.
 */
final class LmSweeps {
    private LmSweeps() {}

    /** Says whether these moments are more than rounding error, by the rule of {@link LevelFit}. */
    private static boolean isDefined(double levels, double changes, RunningSums sums) {
        return levels > sums.levelNoise() && changes * (levels - 0.25 * changes) > levels * sums.changeNoise();
    }

    /**
     * Model A: a break takes the step s = S[i+1] - S[i] out of the bridge, which leaves n. The lagged levels lose S[i], and
     * the later ones fall by s and move one place forward; sums from the end give what that does to their total, their
     * squares and X. The bridge now ends at -s, so it is tilted by g = s / n, and C loses s^2 + s g.
     */
    static final class Levels implements Sweep {
        private final RunningSums sums;
        private final double[] bridge;
        private double total;
        private double timed;
        private double squares;
        private double stepSquares;

        Levels(RunningSums sums) {
            this.sums = sums;
            bridge = new double[sums.length()];
        }

        @Override
        public int bestDate(int earlier, int from, int to) {
            int steps = buildBridge(earlier);
            int offset = sums.length() - steps;
            double rows = steps - 1;
            double perRow = 1 / rows;
            double spread = RunningSums.timeSquares(rows);
            double later = 0;
            double laterSum = 0;
            double least = Double.POSITIVE_INFINITY;
            int best = FAILED;
            for (int i = steps - 1; i >= from - offset; i--) {
                double level = bridge[i];
                if (i + offset <= to) {
                    double step = bridge[i + 1] - level;
                    double tilt = step * perRow;
                    double place = rows - later;
                    double sum = total - level - later * step;
                    double byTime = timed
                            - place * level
                            - laterSum
                            - 0.5 * (later * place * step + (rows - 1) * (total - level));
                    double levels = squares
                            - level * level
                            - step * (2 * laterSum - later * step)
                            - sum * sum * perRow
                            + tilt * (2 * byTime + tilt * spread);
                    double changes = stepSquares - step * (step + tilt);
                    if (!isDefined(levels, changes, sums)) {
                        return FAILED;
                    }
                    double score = levels / changes;
                    if (score <= least) {
                        least = score;
                        best = i + offset;
                    }
                }
                later++;
                laterSum += level;
            }
            return best;
        }

        /** Builds S with the earlier break's step taken out, and returns its number of steps. */
        private int buildBridge(int earlier) {
            int length = sums.length();
            int steps = earlier == 0 ? length - 1 : length - 2;
            double jump = earlier == 0 ? 0 : sums.change(earlier + 1, earlier + 1);
            double origin = sums.value(1);
            double drift = (sums.change(2, length) - jump) / steps;
            double time = 0;
            double previous = 0;
            total = 0;
            timed = 0;
            squares = 0;
            stepSquares = 0;
            for (int i = 1; i <= steps; i++) {
                time++;
                double value = earlier == 0 || i < earlier ? sums.value(i + 1) : sums.value(i + 2) - jump;
                double level = value - origin - drift * time;
                bridge[i] = level;
                total += level;
                timed += time * level;
                squares += level * level;
                stepSquares += (level - previous) * (level - previous);
                previous = level;
            }
            return steps;
        }
    }

    /**
     * Model C: each regime is a bridge of its own, with its own constant, so their L and C add up. The last regime's are
     * tabulated by date, and the one that grows is summed as it goes. If it rises by r[j] in j of its n steps, its bridge is
     * r[j] + g j with g = -r[n] / n, and its C is the squares of its steps less r[n]^2 / n.
     */
    static final class Slopes implements Sweep {
        private final RunningSums sums;
        private final SegmentMoments stretch = new SegmentMoments();
        private final double[] tailLevels;
        private final double[] tailChanges;

        Slopes(RunningSums sums) {
            this.sums = sums;
            tailLevels = new double[sums.length()];
            tailChanges = new double[sums.length()];
        }

        @Override
        public void load() {
            for (int date = Dates.SHORTEST_REGIME; date <= sums.length() - Dates.SHORTEST_REGIME; date++) {
                stretch.cover(sums, date + 2, sums.length());
                tailLevels[date] = stretch.levelSquaresLess(stretch.meanChange);
                tailChanges[date] = stretch.changeSquares;
            }
        }

        @Override
        public int bestDate(int earlier, int from, int to) {
            double headLevels = 0;
            double stepSquares = 0;
            if (earlier > 0) {
                stretch.cover(sums, 2, earlier);
                headLevels = stretch.levelSquaresLess(stretch.meanChange);
                stepSquares = stretch.changeSquares;
            }
            double origin = sums.value(earlier + 1);
            double rows = 0;
            double level = 0;
            double total = 0;
            double timed = 0;
            double squares = 0;
            double least = Double.POSITIVE_INFINITY;
            int best = FAILED;
            for (int date = earlier + 2; date <= to; date++) {
                double rise = sums.value(date) - origin;
                total += level;
                timed += rows * level;
                squares += level * level;
                stepSquares += (rise - level) * (rise - level);
                level = rise;
                rows++;
                if (date >= from) {
                    double perRow = 1 / rows;
                    double drift = rise * perRow;
                    double levels = headLevels
                            + tailLevels[date]
                            + squares
                            - total * total * perRow
                            - drift * (2 * timed - (rows - 1) * total - drift * RunningSums.timeSquares(rows));
                    double changes = stepSquares + tailChanges[date] - drift * rise;
                    if (!isDefined(levels, changes, sums)) {
                        return FAILED;
                    }
                    double score = levels / changes;
                    if (score < least) {
                        least = score;
                        best = date;
                    }
                }
            }
            return best;
        }
    }
}
