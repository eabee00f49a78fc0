package org.tauforge.internal.functions;

import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;

/** Rows for columns. */
final class Transpose extends Builtin {

    Transpose() {
        super(Signature.of("transpose(A)", Type.MATRIX, Type.MATRIX), "A with rows for columns");
    }

    @Override
    public Value wire(CallSite call) {
        Matrix a = (Matrix) call.values().get(0);
        return Matrix.of(call, this, List.of(a), a.columns(), a.rows(), (own, result) -> {
            CommonOps_DDRM.transpose(own.get(0), result);
            return true;
        });
    }
}
