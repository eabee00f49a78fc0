package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The least or greatest row of a series, or the first t that has it. */
final class Extreme extends Builtin {
    private record Key(Signal of, boolean greatest) {}

    Extreme(String name) {
        super(
                Signature.of(name + "(x)", Type.NUMBER, Type.SERIES),
                name.startsWith("arg")
                        ? "the first t at which x is least, or greatest"
                        : "over the rows of x that have a value");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        Batch batch = call.batch();
        boolean greatest = signature().name().endsWith("max");
        Values both = batch.share(new Key(x, greatest), Values.class, () -> {
            Best best = new Best(batch.width(), 1, greatest);
            double[] t = new double[1];
            batch.budget().spend(Rows.count(x));
            return batch.rows(2, out -> {
                double[] values = x.get();
                best.start(out);
                for (int row = x.firstRow(); row < Rows.length(x); row++) {
                    t[0] = row + 1;
                    best.offer(values, x.at(row), t);
                    batch.searches().look(values[x.at(row)]);
                }
            });
        });
        return signature().name().startsWith("arg")
                ? new Value.Lanes(Best.row(batch, both, 1), Math.floorDiv(Rows.length(x) + 1 + x.firstRow(), 2))
                : new Value.Lanes(Best.row(batch, both, 0));
    }
}
