package org.tauforge.internal.surface;

import java.util.ArrayList;
import java.util.List;

/** The regressor p^a / T^b of a response surface, where p is the lag order. */
public record Monomial(int lagPower, int inversePower) {
    private static final int MOST_LAG_POWER = 3;

    /**
     * Returns the powers of 1/T up to a degree (MacKinnon 1996) and, for several lag orders, as many powers of p/T as
     * they identify (Cheung and Lai 1995), with p/T^2.
     */
    static List<Monomial> basis(int degree, int lagOrders) {
        List<Monomial> terms = new ArrayList<>();
        for (int power = 0; power <= degree; power++) {
            terms.add(new Monomial(0, power));
        }
        for (int power = 1; power < lagOrders && power <= Math.min(degree, MOST_LAG_POWER); power++) {
            terms.add(new Monomial(power, power));
        }
        if (lagOrders > 1 && degree > 1) {
            terms.add(new Monomial(1, 2));
        }
        return terms;
    }

    static double[] values(List<Monomial> terms, int length, int lags) {
        return terms.stream()
                .mapToDouble(term -> StrictMath.pow(lags, term.lagPower) / StrictMath.pow(length, term.inversePower))
                .toArray();
    }

    @Override
    public String toString() {
        return power("p", lagPower) + (inversePower == 0 ? "" : "/" + power("T", inversePower));
    }

    private static String power(String base, int exponent) {
        return exponent == 0 ? "1" : exponent == 1 ? base : base + "^" + exponent;
    }
}
