package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Signal;

/** Differences. */
final class Diff extends Builtin {

    Diff() {
        super(
                Signature.of("diff(x, periods)", Type.SERIES, Type.SERIES, Type.NUMBER)
                        .requiring(1),
                "`x[t] - x[t-periods]`; `diff(x)` takes one period. It is a series, so `diff(x)[t-1]` works");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        int periods = call.values().size() == 1 ? 1 : call.whole(1, "the periods of diff", 1, Dimensions.MAX_LENGTH);
        Rows.requireAny(Rows.count(x) - periods);
        return new Value.Series(x.difference(periods));
    }
}
