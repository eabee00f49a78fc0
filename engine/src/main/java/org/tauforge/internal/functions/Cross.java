package org.tauforge.internal.functions;

import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** The sums of products of some terms. */
final class Cross extends Builtin {

    Cross() {
        super(
                Signature.of("cross(terms...)", Type.MATRIX, Type.TERMS).requiring(1),
                "X'X, over the rows that all the terms have");
    }

    @Override
    public Value wire(CallSite call) {
        List<Signal> columns = call.rows().aligned(call.fewTerms(0));
        int size = columns.size();
        if (size == 0) {
            throw call.refusal("cross needs a term");
        }
        Rows.requireAny(Rows.length(columns.get(0)) - Rows.firstRow(columns));
        Batch batch = call.batch();
        int width = batch.width();
        return batch.share(List.of(this, columns), Matrix.class, () -> {
            Values[][] sums = Products.matrix(columns, Rows.firstRow(columns));
            return new Matrix(size, size, batch.rows(size * size, out -> {
                for (int at = 0; at < size * size; at++) {
                    Values sum = sums[Math.max(at / size, at % size)][Math.min(at / size, at % size)];
                    System.arraycopy(sum.get(), 0, out, at * width, width);
                }
            }));
        });
    }
}
