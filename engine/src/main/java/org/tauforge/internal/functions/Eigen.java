package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * The symmetric eigenproblem A v = lambda B v. With B = L L' and u = L'v it is C u = lambda u for the symmetric
 * C = L^-1 A L'^-1, and u'u = 1 makes v'Bv = 1.
 */
final class Eigen extends Builtin {
    private static final Type TYPE = new Type(
            "an eigenproblem",
            "; read from it, as in e.value(1) or e.vector(i, 1)",
            Signature.of("value(k)", Type.NUMBER, Type.NUMBER),
            Signature.of("vector(i, k)", Type.NUMBER, Type.NUMBER, Type.NUMBER));

    /** Rounding leaves a product such as A inv(S) A' less lopsided than the first share, and never as much as the second. */
    private static final double ROUNDED = 1e-6;

    private static final double MISTAKEN = 1e-2;

    /** The operations of a solution, over the cube of its size. */
    private static final int WORK = 10;

    Eigen() {
        super(
                Signature.of("eigen(A, B)", TYPE, Type.MATRIX, Type.MATRIX).requiring(1),
                "solves A v = λ B v, for symmetric A and positive definite B; `eigen(A)` takes the identity");
    }

    @Override
    public Value wire(CallSite call) {
        List<Matrix> given = IntStream.range(0, call.values().size())
                .mapToObj(j -> Matrix.square(call, j, "eigen"))
                .toList();
        int size = given.get(0).rows();
        if (given.get(given.size() - 1).rows() != size) {
            throw call.refusal("eigen needs matrices of one shape, but these are "
                    + given.get(0).shape() + " and " + given.get(1).shape());
        }
        return call.batch().share(List.of(this, given), Problem.class, () -> {
            call.batch().budget().spend((double) WORK * size * size * size);
            return new Problem(given, call.site());
        });
    }

    /** The record that {@code eigen(...)} returns. Vectors cost more, and are found only if they are read. */
    private record Problem(List<Matrix> given, Site site) implements Value {
        @Override
        public Value read(String member, CallSite call) {
            int size = given.get(0).rows();
            boolean vectors = member.equals("vector");
            int row = vectors ? call.whole(0, "the number of an element", 1, size) : 1;
            int rank = call.whole(vectors ? 1 : 0, "the number of an eigenvalue", 1, size);
            return Matrix.of(
                            call, member, given, vectors ? size : 1, size, (own, result) -> solve(own, vectors, result))
                    .entry(call, row, rank);
        }

        private boolean solve(List<DMatrixRMaj> own, boolean vectors, DMatrixRMaj result) {
            DMatrixRMaj whitener = own.size() == 1 ? null : own.get(1);
            double[] scales = new double[own.get(0).numRows];
            Arrays.setAll(scales, j -> whitener == null ? 1 : Math.sqrt(whitener.get(j, j)));
            if (!own.stream().allMatch(each -> makeSymmetric(each, scales))) {
                return false;
            }
            DMatrixRMaj a = own.get(0);
            if (whitener != null) {
                if (!invertFactor(whitener)) {
                    return false;
                }
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whitener, a, null), whitener, a);
            }
            // A decomposition keeps a random state, so each replication has its own.
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(a.numRows, vectors, true);
            if (!eigen.decompose(a)) {
                return false;
            }
            List<Integer> order = IntStream.range(0, a.numRows)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
                    .toList();
            for (int k = 0; k < a.numRows; k++) {
                if (vectors) {
                    DMatrixRMaj u = Objects.requireNonNull(eigen.getEigenVector(order.get(k)));
                    DMatrixRMaj v = whitener == null ? u : CommonOps_DDRM.multTransA(whitener, u, null);
                    CommonOps_DDRM.scale(CommonOps_DDRM.elementMax(v) < -CommonOps_DDRM.elementMin(v) ? -1 : 1, v);
                    CommonOps_DDRM.insert(v, result, 0, k);
                } else {
                    result.set(k, eigen.getEigenvalue(order.get(k)).real);
                }
            }
            return true;
        }

        /**
         * Averages a matrix with its transpose, and says whether they differed only by rounding. They are compared at the
         * scales of B's rows, or a series in large units would hide what is lopsided in the others.
         */
        private boolean makeSymmetric(DMatrixRMaj a, double[] scales) {
            double largest = 0;
            double gap = 0;
            for (int i = 0; i < a.numRows; i++) {
                for (int j = 0; j < a.numRows; j++) {
                    largest = Math.max(largest, Math.abs(a.get(i, j)) / scales[i] / scales[j]);
                    gap = Math.max(gap, Math.abs(a.get(i, j) - a.get(j, i)) / scales[i] / scales[j]);
                }
            }
            if (!Double.isFinite(largest)) {
                return false;
            }
            if (gap > MISTAKEN * largest) {
                throw site.position()
                        .error("eigen needs symmetric matrices; for the eigenvalues of inv(B) * A, write eigen(A, B)");
            }
            CommonOps_DDRM.add(0.5, a, 0.5, CommonOps_DDRM.transpose(a, null), a);
            return gap <= ROUNDED * largest;
        }

        /** Replaces B by the inverse of L, and says whether it is positive definite by the bound of least squares. */
        private static boolean invertFactor(DMatrixRMaj b) {
            double[] diagonal =
                    IntStream.range(0, b.numRows).mapToDouble(j -> b.get(j, j)).toArray();
            if (!new CholeskyDecompositionInner_DDRM(true).decompose(b)
                    || IntStream.range(0, b.numRows)
                            .anyMatch(j -> !(b.get(j, j) * b.get(j, j) > LeastSquares.SINGULAR * diagonal[j]))) {
                return false;
            }
            TriangularSolver_DDRM.invertLower(b.data, b.numRows);
            return true;
        }
    }
}
