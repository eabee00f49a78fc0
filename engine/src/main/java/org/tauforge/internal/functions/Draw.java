package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.Option;

/** A series at dates drawn with replacement. Only a resample has such dates, so the compiler wires the calls. */
public final class Draw extends Builtin {
    public static final String BLOCK = "block";

    Draw() {
        super(
                Signature.of("draw(e)", Type.SERIES, Type.SERIES),
                "in a [bootstrap](#a-bootstrap-of-your-own): T rows of e, at dates drawn with replacement. `draw(e, block=l)` draws moving blocks of l dates",
                Option.number(BLOCK, "the dates in a block", null, 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public Value wire(CallSite call) {
        throw call.site().position().error("only what a line 'bootstrap y = ...' reads may draw");
    }
}
