package org.tauforge.internal.search.dates;

/** The means and centred moments of time, the lagged level and the change over some consecutive rows. */
final class SegmentMoments {
    double rows;
    double perRow;
    double meanTime;
    double meanLevel;
    double meanChange;
    double timeSquares;
    double timeByLevel;
    double timeByChange;
    double levelSquares;
    double levelByChange;
    double changeSquares;

    void cover(RunningSums sums, int from, int to) {
        double levels = sums.sum(from - 1, to - 1);
        double changes = sums.change(from, to);
        rows = to - from + 1;
        perRow = 1 / rows;
        meanTime = from + 0.5 * (rows - 1);
        meanLevel = levels * perRow;
        meanChange = changes * perRow;
        timeSquares = RunningSums.timeSquares(rows);
        timeByLevel = sums.timed(from - 1, to - 1);
        timeByChange = sums.timedChange(from, to);
        levelSquares = sums.squares(from - 1, to - 1) - levels * meanLevel;
        levelByChange = sums.levelByChange(0, from, to) - levels * meanChange;
        changeSquares = sums.changeByChange(0, from, to) - changes * meanChange;
    }

    /** Returns the centred squares of the level less a line with this slope. */
    double levelSquaresLess(double slope) {
        return levelSquares - slope * (2 * timeByLevel - slope * timeSquares);
    }
}
