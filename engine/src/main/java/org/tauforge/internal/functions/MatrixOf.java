package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;

/** A matrix from a formula for its entries, which the {@code for} clauses have already made. */
final class MatrixOf extends Builtin {

    MatrixOf() {
        super(
                Signature.of("matrix(x for i in 1..m for j in 1..n)", Type.MATRIX, Type.ENTRIES),
                "a [matrix](#matrices) with row i, column j. With one `for` it is a column");
    }

    @Override
    public Value wire(CallSite call) {
        return call.values().get(0);
    }
}
