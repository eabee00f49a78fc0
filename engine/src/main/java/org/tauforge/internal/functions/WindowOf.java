package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Signal;

/** Some rows of a series. */
public final class WindowOf extends Builtin {

    WindowOf() {
        super(
                Signature.of("window(x, a, b)", Type.SERIES, Type.SERIES, Type.NUMBER, Type.NUMBER),
                "x from t = a to t = b, renumbered from 1. `window(diff(y), 1, 10)` has nine rows, since `diff(y)` has none at t = 1");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        int[] ends = ends(call, Rows.length(x));
        return new Value.Series(call.rows().moved(x, ends[0] - 1, ends[1] - ends[0] + 1));
    }

    /** Returns the first and last t, which are the last two arguments, of a window on a series of some length. */
    public static int[] ends(CallSite call, int length) {
        int last = call.values().size() - 1;
        return new int[] {
            call.whole(last - 1, "a window's first row", 1, Dimensions.MAX_LENGTH),
            call.whole(last, "a window's last row", 0, length)
        };
    }
}
