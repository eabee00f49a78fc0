package org.tauforge.testing;

import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lags;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lag choice the textbook way: a regression for each candidate on the common sample, then a refit. */
public final class PlainLags {
    private PlainLags() {}

    /** Regresses a change on some terms and its own lags. {@code rule} is a number or a criterion. */
    public static PlainFit fit(
            int length, IntToDoubleFunction change, List<IntToDoubleFunction> terms, String rule, int most) {
        int chosen =
                Character.isDigit(rule.charAt(0)) ? Integer.parseInt(rule) : choose(length, change, terms, rule, most);
        return new PlainFit(chosen + 2, length, change, join(terms, lags(change, chosen)));
    }

    private static int choose(
            int length, IntToDoubleFunction change, List<IntToDoubleFunction> terms, String rule, int most) {
        List<PlainFit> fits = IntStream.rangeClosed(0, most)
                .mapToObj(p -> new PlainFit(most + 2, length, change, join(terms, lags(change, p))))
                .toList();
        if (rule.equals("tstat")) {
            return IntStream.rangeClosed(1, most)
                    .filter(p -> Math.abs(fits.get(p).t(terms.size() + p - 1)) >= 1.6448536)
                    .max()
                    .orElse(0);
        }
        double squares = IntStream.rangeClosed(most + 2, length)
                .mapToDouble(terms.get(0))
                .map(x -> x * x)
                .sum();
        return IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(p -> score(rule, fits, p, squares)))
                .orElseThrow();
    }

    private static double score(String rule, List<PlainFit> fits, int p, double levelSquares) {
        PlainFit fit = fits.get(p);
        double n = fit.rows();
        double m = fit.columns();
        double variance = fit.rss() / n;
        return switch (rule) {
            case "aic" -> n * Math.log(variance) + 2 * m;
            case "bic" -> n * Math.log(variance) + m * Math.log(n);
            case "hq" -> n * Math.log(variance) + 2 * m * Math.log(Math.log(n));
            case "fpe" -> variance * (n + m) / (n - m);
            case "maic" -> Math.log(variance) + 2 * (Math.pow(fit.coefficient(0), 2) * levelSquares / variance + p) / n;
            case "cat" ->
                IntStream.rangeClosed(1, p)
                                .mapToDouble(j -> 1 / (n * fits.get(j).variance()))
                                .sum()
                        - (p == 0 ? 1 + 1 / n : 1) / fit.variance();
            default -> throw new IllegalArgumentException(rule);
        };
    }
}
