package org.tauforge.internal.functions;

import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;

/** The trace of a matrix. */
final class Trace extends Builtin {

    Trace() {
        super(Signature.of("trace(A)", Type.NUMBER, Type.MATRIX), "the sum of the diagonal");
    }

    @Override
    public Value wire(CallSite call) {
        return Matrix.of(call, this, List.of(Matrix.square(call, 0, "trace")), 1, 1, (own, result) -> {
                    result.set(0, CommonOps_DDRM.trace(own.get(0)));
                    return true;
                })
                .entry(call, 1, 1);
    }
}
