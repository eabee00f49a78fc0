package org.tauforge.internal.catalogue.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.tauforge.internal.numerics.LeadingFits;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagChooser;

/**
 * The Cholesky factor of the moments of a VAR in error-correction form, one lane at a time.
 *
 * <p>The moments are taken across lanes, once, on the sample of the highest order. One factorisation then gives the
 * residuals' determinant at every order, and the chosen order gets back the early rows that it can use.
 */
final class VarFactor implements LeadingFits {
    private final int series;
    private final int levels;
    private final int terms;
    private final VarOrder rule;
    private final List<Signal> columns = new ArrayList<>();
    private final Values[][] moments;
    private final double[][][] laneMoments;
    private final int[] searchLayout;
    private final int[][] layouts;
    private final LagChooser chooser;
    private final double[] variances;
    private final double[] row;
    private final double[] squares;
    private final DMatrixRMaj factor;
    private final DMatrixRMaj residuals;
    private final DMatrixRMaj residualFactor;
    private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky = new CholeskyDecompositionInner_DDRM(true);
    private int order;

    /** Takes the levels at t - 1 with any restricted term last, and the unrestricted terms. */
    VarFactor(List<Signal> changes, List<Signal> laggedLevels, List<Signal> unrestricted, VarOrder rule) {
        this.rule = rule;
        series = changes.size();
        levels = laggedLevels.size();
        terms = unrestricted.size();
        Stream.of(changes, laggedLevels, unrestricted).forEach(columns::addAll);
        for (int lag = 1; lag < rule.limit(); lag++) {
            for (Signal change : changes) {
                columns.add(change.lag(lag));
            }
        }
        int count = columns.size();
        moments = Products.matrix(columns, rule.limit());
        laneMoments = new double[count][count][];
        searchLayout = IntStream.concat(IntStream.range(series, count), IntStream.range(0, series))
                .toArray();
        layouts = IntStream.rangeClosed(1, rule.limit()).mapToObj(this::layout).toArray(int[][]::new);
        chooser = new LagChooser(rule.criterion(), rows(), terms + levels, series, rule.limit() - 1);
        variances = new double[rule.limit()];
        row = new double[count];
        squares = new double[count];
        factor = new DMatrixRMaj(count, count);
        residuals = new DMatrixRMaj(series, series);
        residualFactor = new DMatrixRMaj(series, series);
    }

    /** Takes the moments of the replications now in the batch. */
    void refresh() {
        for (int i = 0; i < columns.size(); i++) {
            for (int j = 0; j <= i; j++) {
                laneMoments[i][j] = moments[i][j].get();
                laneMoments[j][i] = laneMoments[i][j];
            }
        }
    }

    /** Chooses one lane's order and factorises its moments, and says whether they have full rank. */
    boolean factorise(int lane) {
        order = rule.limit();
        if (!rule.isFixed()) {
            if (!factorise(lane, searchLayout, order)) {
                return false;
            }
            findDeterminants();
            order = 1 + chooser.choose(this);
        }
        return factorise(lane, layouts[order - 1], order);
    }

    int order() {
        return order;
    }

    /** Returns the lower factor, whose columns are the unrestricted terms and lags, the levels, and the changes. */
    DMatrixRMaj factor() {
        return factor;
    }

    @Override
    public int rows() {
        return columns.get(0).batch().length() - rule.limit();
    }

    /** Returns the N-th root of the residuals' determinant, relative to that at the highest order. */
    @Override
    public double rss(int leading) {
        return variances[(leading - terms - levels) / series];
    }

    private int[] layout(int forOrder) {
        int others = series + levels;
        return Stream.of(
                        IntStream.range(others, others + terms + series * (forOrder - 1)),
                        IntStream.range(series, others),
                        IntStream.range(0, series))
                .flatMapToInt(part -> part)
                .toArray();
    }

    private boolean factorise(int lane, int[] layout, int firstRow) {
        int count = layout.length;
        factor.reshape(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                factor.unsafe_set(i, j, laneMoments[layout[i]][layout[j]][lane]);
            }
        }
        for (int early = firstRow; early < rule.limit(); early++) {
            addRow(lane, layout, early);
        }
        for (int i = 0; i < count; i++) {
            squares[i] = factor.unsafe_get(i, i);
        }
        boolean regular = cholesky.decompose(factor);
        for (int i = 0; regular && i < count; i++) {
            regular = factor.unsafe_get(i, i) * factor.unsafe_get(i, i) > LeastSquares.SINGULAR * squares[i];
        }
        return regular;
    }

    private void addRow(int lane, int[] layout, int number) {
        for (int i = 0; i < layout.length; i++) {
            Signal column = columns.get(layout[i]);
            row[i] = column.get()[column.at(number) + lane];
        }
        for (int i = 0; i < layout.length; i++) {
            for (int j = 0; j < layout.length; j++) {
                factor.data[i * layout.length + j] += row[i] * row[j];
            }
        }
    }

    /**
     * Finds the determinant of the residuals' moments at every order, from the one factor.
     *
     * <p>Let F be the factor's rows for the changes, so that F F' is their moments. Each column of F is what one regressor
     * explains beyond those before it, and the last N are what none does. Leaving out the later regressors hands their
     * columns to the residuals. The residuals' moments at one order are thus those at the next, plus G G' for the N columns G
     * of that order's last lag.
     */
    private void findDeterminants() {
        int changesFrom = factor.numRows - series;
        residuals.zero();
        for (int tried = rule.limit(); tried >= 1; tried--) {
            int from = changesFrom - series * (rule.limit() - tried);
            for (int i = 0; i < series; i++) {
                for (int j = 0; j < series; j++) {
                    for (int k = from; k < from + series; k++) {
                        residuals.data[i * series + j] +=
                                factor.unsafe_get(changesFrom + i, k) * factor.unsafe_get(changesFrom + j, k);
                    }
                }
            }
            residualFactor.setTo(residuals);
            cholesky.decompose(residualFactor);
            // Relative to the highest order, so that the product neither overflows nor depends on the units.
            double root = 1;
            for (int i = 0; i < series; i++) {
                root *= residualFactor.unsafe_get(i, i) / factor.unsafe_get(changesFrom + i, changesFrom + i);
            }
            variances[tried - 1] = StrictMath.pow(root, 2.0 / series);
        }
    }
}
