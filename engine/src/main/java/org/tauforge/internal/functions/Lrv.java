package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.Bandwidth;

/** The long-run variance. */
final class Lrv extends Builtin {

    Lrv() {
        super(
                Signature.of("lrv(x, l)", Type.NUMBER, Type.SERIES, Type.WORD),
                "the Bartlett long-run variance with l lags, divided by the rows and not centred. l may be `short`, `long` or `andrews`",
                Bandwidth.OPTION);
    }

    @Override
    public Value wire(CallSite call) {
        String text = call.text(call.values().get(1));
        return new Value.Lanes(call.checking(() -> Bandwidth.OPTION.parser().apply(text))
                .estimate(call.series(0))
                .variance());
    }
}
