package org.tauforge.internal.statistic.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.PowerKernels;
import org.tauforge.internal.numerics.Remainder;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The moments of every regression of a series' change on powers of its lagged level, from fused passes. The KSS, Sollis
 * and Kruse tests without lags are such regressions, as may be a user's own.
 */
final class PowerSums {
    private static final int CUBE = 3;

    private record Key(Signal level) {}

    private final double[][] withChange;
    private final double[][] ofLevel;
    private final Runnable linear;
    private final Runnable cube;
    private final Runnable higher;
    private boolean linearAlone = true;
    private boolean cubeAlone = true;

    private PowerSums(Signal level) {
        Batch batch = level.batch();
        withChange = new double[Kernels.MAX_POWER + 1][batch.width()];
        ofLevel = new double[2 * Kernels.MAX_POWER + 1][batch.width()];
        Supplier<Remainder> remainder = Detrended.remainderOf(level);
        PowerKernels kernels = batch.kernels().forPowers();
        cube = batch.once(() -> kernels.cubeSums(remainder.get(), withChange, ofLevel));
        linear = batch.once(() -> kernels.linearSums(remainder.get(), withChange, ofLevel));
        higher = batch.once(() -> kernels.powerSums(remainder.get(), withChange, ofLevel));
    }

    /** Returns what {@link Products#matrix} would, if the columns, the response first, are of this kind. */
    static Optional<Values[][]> matrix(List<Signal> columns, int fromRow) {
        if (fromRow != 1 || !(columns.get(0).recipe() instanceof Signal.Difference change) || change.periods() != 1) {
            return Optional.empty();
        }
        Signal level = change.of();
        List<Signal> covered = new ArrayList<>(List.of(columns.get(0)));
        for (int power = 1; power <= Kernels.MAX_POWER; power++) {
            covered.add(level.power(power).lag(1));
        }
        if (!covered.containsAll(columns)) {
            return Optional.empty();
        }
        PowerSums sums = level.batch().share(new Key(level), PowerSums.class, () -> new PowerSums(level));
        Values[][] matrix = new Values[columns.size()][columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = sums.product(covered.indexOf(columns.get(i)), covered.indexOf(columns.get(j)));
            }
        }
        return Optional.of(matrix);
    }

    /** Takes two powers of the level, 0 standing for the change. */
    private Values product(int first, int second) {
        boolean isLinear = (first == 1 || second == 1) && first + second <= CUBE;
        linearAlone &= isLinear || first + second == 0;
        cubeAlone &= isLinear || (first % CUBE == 0 && second % CUBE == 0);
        double[] sums = (first == 0 || second == 0 ? withChange : ofLevel)[first + second];
        return () -> {
            ((isLinear || linearAlone) ? linear : cubeAlone ? cube : higher).run();
            return sums;
        };
    }
}
