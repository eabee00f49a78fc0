package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;

/** Textbook versions of the tests that date their breaks one after another. */
final class PlainBreaksInTurn {
    private PlainBreaksInTurn() {}

    static Map<String, Double> narayanPopp(double[] y, boolean slopes, int first, int last, String lags) {
        List<IntToDoubleFunction> found = new ArrayList<>();
        List<Integer> dates = new ArrayList<>();
        while (dates.size() < 2) {
            int best = IntStream.rangeClosed(first, last)
                    .filter(b -> dates.stream().allMatch(other -> Math.abs(b - other) >= (slopes ? 3 : 2)))
                    .boxed()
                    .max(Comparator.comparingDouble(b ->
                            Math.abs(fit(y, PlainFit.join(pulseAndShifts(b, slopes), found), lags)
                                    .t(3))))
                    .orElseThrow();
            dates.add(best);
            found.addAll(pulseAndShifts(best, slopes));
        }
        return Map.of("tau", fit(y, found, lags).t(0), "break", (double) Collections.min(dates), "break2", (double)
                Collections.max(dates));
    }

    static Map<String, Double> kapetanios(double[] y, String model, int breaks, int regime, String lags) {
        List<IntToDoubleFunction> found = new ArrayList<>();
        List<Integer> dates = new ArrayList<>();
        double tau = Double.POSITIVE_INFINITY;
        while (dates.size() < breaks) {
            double least = Double.POSITIVE_INFINITY;
            int best = 0;
            for (int b : IntStream.rangeClosed(regime, y.length - regime)
                    .filter(c -> dates.stream().allMatch(other -> Math.abs(c - other) >= regime))
                    .toArray()) {
                PlainFit fit = fit(y, PlainFit.join(found, shifts(b, model)), lags);
                tau = Math.min(tau, fit.t(0));
                best = fit.rss() < least ? b : best;
                least = Math.min(least, fit.rss());
            }
            dates.add(best);
            found.addAll(shifts(best, model));
        }
        return Map.of("tau", tau, "break", (double) dates.get(0));
    }

    private static List<IntToDoubleFunction> pulseAndShifts(int date, boolean slopes) {
        return PlainFit.join(List.of(t -> t == date + 1 ? 1 : 0), shifts(date + 1, slopes ? "C" : "A"));
    }

    private static List<IntToDoubleFunction> shifts(int date, String model) {
        List<IntToDoubleFunction> both = List.of(t -> t > date ? 1 : 0, t -> Math.max(0, t - date));
        return both.subList(model.equals("B") ? 1 : 0, model.equals("A") ? 1 : 2);
    }

    private static PlainFit fit(double[] y, List<IntToDoubleFunction> dummies, String lags) {
        IntToDoubleFunction level = PlainFit.of(y);
        List<IntToDoubleFunction> columns =
                PlainFit.join(List.of(PlainFit.lag(level, 1)), PlainFit.polynomial(2), dummies);
        return PlainLags.fit(y.length, PlainFit.change(level), columns, lags, PlainWritten.MOST_LAGS);
    }
}
