package org.tauforge.internal.functions;

import java.util.List;
import java.util.Map;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.Signal;

/** Fractional integration, run as in a process. */
final class Fracsum extends Builtin {

    Fracsum() {
        super(
                Signature.of("fracsum(x, d)", Type.SERIES, Type.SERIES, Type.NUMBER),
                "(1 - L)^-d applied to x from its first row");
    }

    @Override
    public Value wire(CallSite call) {
        Signal x = call.series(0);
        List<Model.Variable> equations = List.of(
                new Model.Variable("x", Shape.TIME, new Node.Input(0, Type.SERIES), Map.of()),
                new Model.Variable("sum", Shape.TIME, new Node.FractionalSum("x", call.known(1)), Map.of()));
        call.batch().budget().spend(Rows.length(x) / 2.0 * Rows.length(x));
        return call.rows().run(new Model(equations, List.of("sum"), 0), List.of(new Value.Series(x)));
    }
}
