package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;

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

    public static DateBootstrap withDrift(LagRule lags) {
        return withDrift(lags, false);
    }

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
            throw new InvalidInputException(
                    "the " + NAME + " bootstrap needs every unit on the same dates; take --bootstrap " + WILD);
        }
        return new Panel(dimensions);
    }

    /** What the units of one length share: each design's columns, and a workspace. */
    private final class OfLength {
        private final double[][][] terms;
        private final ChangeModel.Solver solver;
        private final double[] series;

        OfLength(int length, double[] factorChanges) {
            terms = designs.stream()
                    .map(design -> Stream.concat(
                                    design.stream().map(term -> column(term, length)),
                                    Stream.of(factorChanges).limit(factor.isKnown() ? 1 : 0))
                            .toArray(double[][]::new))
                    .toArray(double[][][]::new);
            solver = new ChangeModel.Solver(length, terms[0].length, lags);
            series = new double[length];
        }

        /** Cuts a unit's padding off. */
        double[] own(double[] padded) {
            System.arraycopy(padded, 0, series, 0, series.length);
            return series;
        }
    }

    private static double[] column(Term term, int length) {
        return IntStream.rangeClosed(1, length)
                .mapToDouble(t -> term.at(t, length))
                .toArray();
    }

    private final class Panel implements Fit {
        private final Dimensions size;
        private final double[] known;
        private final double[] factorChanges;
        private final List<OfLength> lengths;
        private final List<ChangeModel> models;
        private final int[] dates;
        private final double[] signs;
        private final double[] changes;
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
                    .map(length -> new ChangeModel(length.solver, designs.size() > 1))
                    .toList();
            dates = new int[WARM_UP + size.length() - 1];
            signs = new double[size.dates()];
            changes = new double[dates.length];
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
                if (!models.get(i).fit(lengths.get(i).own(series[i]), lengths.get(i).terms[design])) {
                    return false;
                }
                firstDate = Math.max(firstDate, 1 + models.get(i).order());
            }
            for (int i = 0; !wild && i < models.size(); i++) {
                models.get(i).centreResidualsFrom(firstDate);
            }
            return true;
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            if (wild) {
                Arrays.setAll(signs, date -> random.nextLong() < 0 ? -1 : 1);
                for (int i = 0; i < models.size(); i++) {
                    models.get(i).rebuildWithSigns(signs, size.extent(i).start(), changes, out[i]);
                }
            } else {
                Arrays.setAll(dates, j -> random.nextInt(firstDate, size.length()));
                for (int i = 0; i < models.size(); i++) {
                    models.get(i).rebuild(dates, changes, out[i]);
                }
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
                    OfLength length = lengths.get(i);
                    score += StrictMath.log(length.solver.detrend(length.own(series[i]), length.terms[design]));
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
