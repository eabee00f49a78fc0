package org.tauforge.internal.functions;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.LeastSquares;

/** The inverse, or the logarithm of the determinant, from one LU factorisation. */
final class Inverse extends Builtin {

    Inverse(Type result) {
        super(
                Signature.of(result == Type.MATRIX ? "inv(A)" : "logdet(A)", result, Type.MATRIX),
                "the inverse and the log of the determinant. A singular matrix has no value");
    }

    @Override
    public Value wire(CallSite call) {
        Matrix a = Matrix.square(call, 0, signature().name());
        int size = a.rows();
        LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
        if (signature().result() == Type.MATRIX) {
            return Matrix.of(call, this, List.of(a), size, size, (own, result) -> invert(own.get(0), factors, result));
        }
        call.batch().budget().spend((double) size * size * size);
        return Matrix.of(call, this, List.of(a), 1, 1, (own, result) -> {
                    if (!invert(own.get(0), factors, new DMatrixRMaj(size, size))) {
                        return false;
                    }
                    result.zero();
                    for (int j = 0; j < size; j++) {
                        result.plus(0, StrictMath.log(Math.abs(factors.getLU().get(j, j))));
                    }
                    // The product may overflow or underflow, but keeps its sign.
                    return Math.copySign(1, factors.computeDeterminant().real) > 0;
                })
                .entry(call, 1, 1);
    }

    /**
     * Says whether a matrix has an inverse. Changing entry (i, j) by a small share of itself changes the determinant by that share
     * times A(i, j) inverse(j, i), whatever the units of rows and columns. On the diagonal of X'X that is 1 / (1 - R^2), so the
     * bound is that of least squares.
     */
    private static boolean invert(DMatrixRMaj a, LUDecompositionAlt_DDRM factors, DMatrixRMaj inverse) {
        LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(factors);
        solver.setA(a);
        solver.invert(inverse);
        double sensitivity = 0;
        for (int i = 0; i < a.numRows; i++) {
            for (int j = 0; j < a.numRows; j++) {
                sensitivity = Math.max(sensitivity, Math.abs(a.get(i, j) * inverse.get(j, i)));
            }
        }
        return sensitivity < 1 / LeastSquares.SINGULAR;
    }
}
