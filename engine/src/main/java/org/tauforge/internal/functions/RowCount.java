package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;

/** The number of rows. */
final class RowCount extends Builtin {

    RowCount() {
        super(Signature.of("rows(x)", Type.NUMBER, Type.SERIES), "how many rows x has");
    }

    @Override
    public Value wire(CallSite call) {
        return new Value.Known(Rows.count(call.series(0)));
    }
}
