package org.tauforge.internal.search.dates;

/** What is left of a unit root regression once all but the lagged level is projected out. NaN marks a failure. */
public final class LevelFit {
    private double levelSquares;
    private double product;
    private double determinant;
    private int degrees;

    /** Takes the moments of the level and the change, and fails them if the level or the residual is only rounding error. */
    void set(RunningSums sums, double levels, double levelByChange, double changes, int residualDegrees) {
        double left = levels * changes - levelByChange * levelByChange;
        levelSquares = levels;
        product = levelByChange;
        determinant = levels > sums.levelNoise() && left > levels * sums.changeNoise() ? left : Double.NaN;
        degrees = residualDegrees;
    }

    /** Returns the t ratio that has this signed square. */
    public static double tau(double signedSquare) {
        return Math.copySign(Math.sqrt(Math.abs(signedSquare)), signedSquare);
    }

    /** Returns tau |tau|, which ranks dates as tau does and needs no square root. */
    public double signedSquare() {
        return product * Math.abs(product) * degrees / determinant;
    }

    public double tau() {
        return tau(signedSquare());
    }

    double coefficient() {
        return Double.isNaN(determinant) ? determinant : product / levelSquares;
    }

    public double rss() {
        return determinant / levelSquares;
    }

    public int degrees() {
        return degrees;
    }
}
