package org.tauforge.internal.functions;

import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;

/** Partial sums. They are not run as a recursion, which a search over windows would compile anew for each window. */
final class Cumsum extends Builtin {

    Cumsum() {
        super(Signature.of("cumsum(x)", Type.SERIES, Type.SERIES), "the partial sums, from the first row of x");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        Batch batch = x.batch();
        int width = batch.width();
        int first = x.firstRow();
        return new Value.Series(batch.derive(List.of(this, x), first, out -> {
            double[] values = x.get();
            System.arraycopy(values, x.at(first), out, first * width, width);
            for (int row = first + 1; row < batch.length(); row++) {
                batch.kernels().add(out, (row - 1) * width, values, x.at(row), out, row * width, width);
            }
        }));
    }
}
