package org.tauforge.internal.functions;

import java.util.List;
import java.util.Set;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Values;

/**
 * What a regression's coefficients give under the HC0 covariance of White (1980).
 *
 * <p>A coefficient is a weighted sum of the response's rows. With u(j) its weights times the residuals, the covariance of
 * coefficients i and j is u(i)'u(j). So a Wald statistic is the leverage of the coefficients in a regression on the u.
 */
final class WhiteCovariance {
    /** The members that depend on the covariance. */
    static final Set<String> MEMBERS = Set.of("t", "se", "cov", "F", "wald");

    private final LaneRows rows;
    private final List<Integer> tested;
    private final LeastSquares fit;
    private final LeastSquares scores;
    private final double[][] x;
    private final double[][] u;
    private final double[] coefficients;

    private WhiteCovariance(LaneRows rows, List<Integer> tested) {
        this.rows = rows;
        this.tested = tested;
        fit = new LeastSquares(rows.mostRegressors());
        scores = new LeastSquares(tested.size());
        x = new double[rows.mostRegressors() + 1][rows.length()];
        u = new double[tested.size() + 1][rows.length()];
        coefficients = new double[tested.size()];
    }

    static Values of(Batch batch, LaneRows rows, String member, List<Integer> tested) {
        batch.budget().spend(4 * rows.work());
        return batch.values(out -> {
            WhiteCovariance white = new WhiteCovariance(rows, tested);
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                out[lane] = white.solve(lane) ? white.read(member) : Double.NaN;
            }
        });
    }

    private boolean solve(int lane) {
        rows.copy(lane, x, fit);
        fit.solveFromRows(x);
        if (Double.isNaN(fit.rss())) {
            return false;
        }
        for (int j = 0; j < tested.size(); j++) {
            coefficients[j] = fit.coefficient(tested.get(j));
            fit.weights(tested.get(j), x, u[j]);
            for (int row = 0; row < fit.rows(); row++) {
                u[j][row] *= x[fit.columns()][row];
            }
        }
        return true;
    }

    private double read(String member) {
        return switch (member) {
            case "t" -> coefficients[0] / read("se");
            case "se" -> Math.sqrt(fit.dot(u[0], u[0]));
            case "cov" -> fit.dot(u[0], u[1]);
            case "F" -> read("wald") / tested.size();
            default -> {
                scores.resize(tested.size(), fit.rows());
                scores.solveFromRows(u);
                yield scores.leverage(coefficients);
            }
        };
    }
}
