package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;

/** Whether the units of a panel have the same dates, for a test that has a faster or another formula if so. */
final class Balanced extends Builtin {
    Balanced() {
        super(Signature.of("balanced()", Type.NUMBER), "1 unless the panel is [unbalanced](#unbalanced-panels)");
    }

    @Override
    public Value wire(CallSite call) {
        return new Value.Known(call.batch().dimensions().isBalanced() ? 1 : 0);
    }
}
