package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.Bandwidth;

/** The long-run variance, or the lags that it takes. */
final class Lrv extends Builtin {
    private final boolean givesLags;

    Lrv(boolean givesLags) {
        super(
                Signature.of(givesLags ? "lrv_lags(x, l)" : "lrv(x, l)", Type.NUMBER, Type.SERIES, Type.WORD),
                givesLags
                        ? "the bandwidth that `lrv(x, l)` takes"
                        : "the Bartlett long-run variance with l lags, divided by the rows and not centred. l may be `short`, `long` or `andrews`",
                Bandwidth.OPTION);
        this.givesLags = givesLags;
    }

    @Override
    public Value wire(CallSite call) {
        String text = call.text(call.values().get(1));
        Bandwidth.Kernel kernel =
                call.checking(() -> Bandwidth.OPTION.parser().apply(text)).estimate(call.series(0));
        return new Value.Lanes(givesLags ? kernel.bandwidth() : kernel.variance());
    }
}
