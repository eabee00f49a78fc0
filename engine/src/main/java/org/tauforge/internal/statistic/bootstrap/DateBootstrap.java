package org.tauforge.internal.statistic.bootstrap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.EngineSetting;

/**
 * The bootstrap over whole dates (Maddala and Wu 1999; Chang 2004), which keeps whatever the units have in common.
 *
 * <p>Each unit's changes are regressed on deterministic terms and their own lags. Dates are drawn with replacement, the
 * same for all units; the changes are rebuilt from the lag coefficients and those dates' residuals, from a zero start
 * with 20 periods discarded, and summed. A known factor is a further regressor, and stays as observed.
 *
 * <p>In an unbalanced panel a drawn date has no residual in some units. The wild form leaves each residual on its date,
 * and multiplies all those of a date by one random sign (Liu 1988). It keeps a variance that changes over time as well.
 *
 * @param designs the terms of the changes, each 0 at t = 1. Of several, the best fitting is taken, and its fit is added to
 *     the resamples so that the test's own choice faces what it did in the data.
 */
public record DateBootstrap(List<List<Term>> designs, Factor factor, LagRule lags, boolean wild) implements Resampler {
    public static final String NAME = "dates";

    public static final String WILD = "wild-dates";

    private static final int WARM_UP = 20;

    public static DateBootstrap withDrift(LagRule lags, boolean wild) {
        return new DateBootstrap(List.of(List.of(new Change(Term.TREND))), Factor.NONE, lags, wild);
    }

    @Override
    public boolean takesUnbalanced() {
        return wild;
    }

    @Override
    public Fit open(Dimensions dimensions) {
        if (!wild && !dimensions.isBalanced()) {
            throw new InvalidInputException("the " + NAME + " bootstrap needs every unit on the same dates; take "
                    + EngineSetting.BOOTSTRAP + " " + WILD);
        }
        return new Panel(dimensions);
    }

    /** What the units of one length share: each design's columns, and a workspace to fit them in. */
    private final class OfLength {
        private final double[][][] terms;
        private final int most;
        private final LagChooser chooser;
        private final LaggedFit regression;
        private final double[] detrended;

        OfLength(int length, double[] factorChanges) {
            terms = designs.stream()
                    .map(design -> Stream.concat(
                                    Stream.of(LaggedFit.columns(design, length)),
                                    Stream.of(factorChanges).limit(factor.isKnown() ? 1 : 0))
                            .toArray(double[][]::new))
                    .toArray(double[][][]::new);
            most = lags.most(length, length - 1, terms[0].length, 1);
            // On stationary data AIC fits the changes with long lags, which make the resamples look stationary too.
            chooser = new LagChooser(LagCriterion.BIC, length - 1 - most, terms[0].length, 1, most);
            regression = new LaggedFit(terms[0].length + most);
            detrended = new double[length];
        }

        /** Keeps a unit's changes less their fit on a design, and returns their sum of squares. */
        double detrend(double[] y, int design) {
            double drift = (y[detrended.length - 1] - y[0]) / (detrended.length - 1);
            for (int row = 1; row < detrended.length; row++) {
                detrended[row] = y[row] - y[row - 1] - drift;
            }
            double rss = regression.solve(detrended, terms[design], 0).rss();
            for (int row = 1; row < detrended.length; row++) {
                detrended[row] = regression.residual(row);
            }
            return rss;
        }

        /** Fits a unit's model, and says whether it could. Its first changes have no lags to fit, and stay whole. */
        boolean fit(double[] y, int design, Autoregression model) {
            detrend(y, design);
            int order = lags.isFixed() ? most : chooser.choose(regression.solve(detrended, terms[design], most));
            double rss = regression.solve(detrended, terms[design], order).rss();
            model.slopes = regression.slopes();
            model.unlagged = wild ? order : 0;
            model.path[0] = y[0];
            for (int row = 1; row < detrended.length; row++) {
                model.path[row] = designs.size() > 1 ? y[row] - y[row - 1] - detrended[row] : 0;
                model.residuals[row] = row > order ? regression.residual(row) : detrended[row];
            }
            return !Double.isNaN(rss);
        }
    }

    private final class Panel implements Fit {
        private final Dimensions size;
        private final double[] known;
        private final double[] factorChanges;
        private final List<OfLength> lengths;
        private final List<Autoregression> models;
        private final Shocks shocks;
        private int firstDate;

        Panel(Dimensions size) {
            this.size = size;
            known = new double[size.length()];
            factorChanges = new double[size.length()];
            Map<Integer, OfLength> shared = new HashMap<>();
            lengths = IntStream.range(0, size.units() - (factor.isKnown() ? 1 : 0))
                    .mapToObj(i -> shared.computeIfAbsent(
                            size.extent(i).length(), length -> new OfLength(length, factorChanges)))
                    .toList();
            models = lengths.stream()
                    .map(length -> new Autoregression(length.detrended.length, true))
                    .toList();
            shocks = new Shocks(wild, WARM_UP, 0, size.dates());
        }

        @Override
        public boolean fit(double[][] series) {
            if (factor.isKnown()) {
                System.arraycopy(series[models.size()], 0, known, 0, known.length);
                for (int row = 1; row < known.length; row++) {
                    factorChanges[row] = known[row] - known[factor == Factor.LEVEL ? row - 1 : 0];
                }
            }
            int design = bestDesign(series);
            firstDate = 1;
            for (int i = 0; i < models.size(); i++) {
                if (!lengths.get(i).fit(series[i], design, models.get(i))) {
                    return false;
                }
                firstDate = Math.max(firstDate, 1 + models.get(i).slopes.length);
            }
            for (int i = 0; !wild && i < models.size(); i++) {
                Autoregression.centre(models.get(i).residuals, firstDate);
            }
            return true;
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            shocks.draw(random, size.length() - 1, firstDate, size.length());
            for (int i = 0; i < models.size(); i++) {
                models.get(i).rebuild(shocks, size.extent(i).start(), out[i]);
            }
            if (factor.isKnown()) {
                System.arraycopy(known, 0, out[models.size()], 0, known.length);
            }
        }

        private int bestDesign(double[][] series) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int design = 0; designs.size() > 1 && design < designs.size(); design++) {
                double score = 0;
                for (int i = 0; i < models.size(); i++) {
                    score += StrictMath.log(lengths.get(i).detrend(series[i], design));
                }
                if (score < least) {
                    least = score;
                    best = design;
                }
            }
            return best;
        }
    }
}
