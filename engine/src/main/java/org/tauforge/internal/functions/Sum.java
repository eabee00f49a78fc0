package org.tauforge.internal.functions;

import java.util.List;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;

/** The sum or the mean of a series. */
final class Sum extends Builtin {

    Sum(String name) {
        super(Signature.of(name + "(x)", Type.NUMBER, Type.SERIES), "over the rows of x");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        Value count = new Value.Known(signature().name().equals("mean") ? Rows.count(x) : 1);
        return Arithmetic.apply(call.rows(), Operation.DIVIDE, List.of(new Value.Lanes(Products.sum(x)), count));
    }
}
