package org.tauforge.internal.functions;

import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.regression.Term;

/** The two terms of one frequency. */
final class Fourier extends Builtin {

    Fourier() {
        super(
                Signature.of("fourier(k)", Type.TERMS, Type.NUMBER),
                "two terms: a sine and a cosine with k cycles from t = 1 to the last row of the series that is fitted");
    }

    @Override
    public Value wire(CallSite call) {
        double k = call.known(0);
        if (!(k > 0)) {
            throw call.refusal("fourier takes one positive frequency, not " + Numbers.text(k));
        }
        return new Value.Terms(
                Term.fourier(k).stream().<Value>map(Value.Wave::new).toList());
    }
}
