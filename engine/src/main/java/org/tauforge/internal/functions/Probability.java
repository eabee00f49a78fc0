package org.tauforge.internal.functions;

import java.util.Collections;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.statistic.Distributions;

/** The textbook distributions: their lower tails, and the normal density. Degrees of freedom must be above zero. */
public final class Probability extends Builtin {
    private final boolean upper;

    Probability(String name, String... arguments) {
        this(
                Signature.of(
                        name + "(" + String.join(", ", arguments) + ")",
                        Type.NUMBER_OR_SERIES,
                        Collections.nCopies(arguments.length, Type.NUMBER_OR_SERIES)
                                .toArray(new Type[0])),
                false);
    }

    private Probability(Signature signature, boolean upper) {
        super(signature, signature.name().equals("dnorm") ? "the normal density" : "the probability of x or less");
        this.upper = upper;
    }

    /** Returns one less this function. It takes the upper tail itself, since a subtraction would round a tiny one to 0. */
    public Builtin complement() {
        return new Probability(signature(), true);
    }

    @Override
    public Value wire(CallSite call) {
        String name = signature().name();
        return call.elementwise(this, x -> at(name, x));
    }

    private double at(String name, double[] arguments) {
        double x = arguments[0];
        for (int j = 1; j < arguments.length; j++) {
            x = arguments[j] > 0 && Double.isFinite(arguments[j]) ? x : Double.NaN;
        }
        if (Double.isNaN(x)) {
            return x;
        }
        return switch (name) {
            case "pnorm" -> Distributions.normalBelow(upper ? -x : x);
            case "pt" -> Distributions.tBelow(upper ? -x : x, arguments[1]);
            case "pchisq" ->
                upper
                        ? Distributions.chiSquaredAbove(finite(x), arguments[1])
                        : Distributions.chiSquaredBelow(finite(x), arguments[1]);
            case "pf" ->
                upper
                        ? Distributions.fAbove(x, arguments[1], arguments[2])
                        : Distributions.fAbove(1 / Math.max(x, 0), arguments[2], arguments[1]);
            default -> {
                double density = Exponential.of(-x * x / 2) / Math.sqrt(2 * Math.PI);
                yield upper ? 1 - density : density;
            }
        };
    }

    /** The incomplete gamma function does not converge at infinity, and has long been 1 by this bound. */
    private static double finite(double x) {
        return Math.max(0, Math.min(x, 1e100));
    }
}
