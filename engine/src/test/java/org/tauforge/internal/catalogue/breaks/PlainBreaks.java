package org.tauforge.internal.catalogue.breaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.testing.PlainFit;

/** The break regressions the textbook way: every dummy written out, and a regression for each date. */
record PlainBreaks(String model, BreakForm form, String lagRule, int most) {
    /** A date's regression, whose first regressor is the level. */
    record Dated(List<Integer> dates, int lags, PlainFit fit) {
        Map<String, Double> outputs() {
            Map<String, Double> outputs =
                    new HashMap<>(Map.of("tau", fit.t(0), "lags", (double) lags, "n", (double) fit.rows()));
            IntStream.range(0, dates.size())
                    .forEach(j -> outputs.put(j == 0 ? "break" : "break2", (double) dates.get(j)));
            return outputs;
        }
    }

    static PlainBreaks of(String model, BreakForm form, int lags) {
        return new PlainBreaks(model, form, "", lags);
    }

    static IntToDoubleFunction step(int date) {
        return t -> t > date ? 1 : 0;
    }

    static IntToDoubleFunction ramp(int date) {
        return t -> Math.max(0, t - date);
    }

    static IntStream trimmed(double trim, int length) {
        int cut = (int) (trim * length);
        return IntStream.rangeClosed(Math.max(2, cut + 1), length - Math.max(2, cut));
    }

    /** Returns Z, with the dummy whose t ratio may pick the date last. */
    List<IntToDoubleFunction> terms(List<Integer> dates) {
        List<IntToDoubleFunction> terms = new ArrayList<>(PlainFit.polynomial(model.equals("M") ? 1 : 2));
        for (int j = 0; j < dates.size(); j++) {
            char kind = model.charAt(Math.min(j, model.length() - 1));
            if (kind != 'B') {
                terms.add(step(dates.get(j)));
            }
            if (kind == 'B' || kind == 'C') {
                terms.add(ramp(dates.get(j)));
            }
        }
        return terms;
    }

    Dated at(double[] y, List<Integer> dates) {
        int lags = most;
        if (!lagRule.isEmpty()) {
            List<PlainFit> fits = IntStream.rangeClosed(0, most)
                    .mapToObj(k -> fit(y, dates, k, most))
                    .toList();
            lags = lagRule.equals("tstat") ? lastSignificant(fits) : leastCriterion(fits);
        }
        return new Dated(dates, lags, fit(y, dates, lags, lags));
    }

    /** Returns this model with the lags that its rule picks without breaks. */
    PlainBreaks choosingOnce(double[] y) {
        return of(model, form, at(y, List.of()).lags());
    }

    List<Dated> everywhere(double[] y, int breaks, double trim) {
        List<Integer> range = trimmed(trim, y.length).boxed().toList();
        return range.stream()
                .flatMap(first -> breaks == 1
                        ? Stream.of(List.of(first))
                        : range.stream().filter(second -> second >= first + 2).map(second -> List.of(first, second)))
                .map(dates -> at(y, dates))
                .toList();
    }

    Map<String, Double> leastTau(double[] y, int breaks, double trim) {
        return least(everywhere(y, breaks, trim), each -> each.fit().t(0)).outputs();
    }

    static Dated least(List<Dated> all, ToDoubleFunction<Dated> score) {
        return all.stream().min(Comparator.comparingDouble(score)).orElseThrow();
    }

    double dummyRatio(double[] y, Dated dated) {
        List<IntToDoubleFunction> terms = terms(dated.dates());
        return form == BreakForm.AO
                ? new PlainFit(1, y.length, PlainFit.of(y), terms).t(terms.size() - 1)
                : dated.fit().t(terms.size());
    }

    /** Returns the series less its broken trend. */
    double[] detrended(double[] y, List<Integer> dates) {
        if (form != BreakForm.LM) {
            return new PlainFit(1, y.length, PlainFit.of(y), terms(dates)).residuals();
        }
        double[] steps = new PlainFit(2, y.length, PlainFit.change(PlainFit.of(y)), changesOfTerms(dates)).residuals();
        double[] sums = new double[y.length];
        for (int row = 1; row < y.length; row++) {
            sums[row] = sums[row - 1] + steps[row - 1];
        }
        return sums;
    }

    private List<IntToDoubleFunction> changesOfTerms(List<Integer> dates) {
        return terms(dates).stream().skip(1).map(PlainFit::change).toList();
    }

    private PlainFit fit(double[] y, List<Integer> dates, int lags, int room) {
        boolean twoStep = form == BreakForm.AO || form == BreakForm.LM;
        IntToDoubleFunction level = PlainFit.of(twoStep ? detrended(y, dates) : y);
        List<IntToDoubleFunction> terms =
                new ArrayList<>(form == BreakForm.LM ? changesOfTerms(dates) : twoStep ? List.of() : terms(dates));
        boolean pulsed = form == BreakForm.DO || ((form == BreakForm.IO || form == BreakForm.AO) && !model.equals("B"));
        for (int date : pulsed ? dates : List.<Integer>of()) {
            IntStream.rangeClosed(0, form == BreakForm.IO ? 0 : room)
                    .forEach(j -> terms.add(PlainFit.change(step(date + j))));
        }
        return new PlainFit(
                room + 2,
                y.length,
                PlainFit.change(form == BreakForm.AO ? level : PlainFit.of(y)),
                PlainFit.join(
                        List.of(PlainFit.lag(level, 1)),
                        identified(terms, room + 2, y.length),
                        PlainFit.lags(PlainFit.change(level), lags)));
    }

    /** Drops each term that the earlier ones span, as R's lm does. */
    private static List<IntToDoubleFunction> identified(List<IntToDoubleFunction> terms, int from, int to) {
        List<IntToDoubleFunction> kept = new ArrayList<>();
        List<SimpleMatrix> basis = new ArrayList<>();
        for (IntToDoubleFunction term : terms) {
            SimpleMatrix left = new SimpleMatrix(
                    IntStream.rangeClosed(from, to).mapToDouble(term).toArray());
            for (SimpleMatrix unit : basis) {
                left = left.plus(-unit.dot(left), unit);
            }
            if (left.normF() > 1e-7) {
                kept.add(term);
                basis.add(left.divide(left.normF()));
            }
        }
        return kept;
    }

    private int lastSignificant(List<PlainFit> fits) {
        return IntStream.rangeClosed(1, most)
                .filter(k -> Math.abs(fits.get(k).t(fits.get(k).columns() - 1)) >= 1.6448536)
                .max()
                .orElse(0);
    }

    private int leastCriterion(List<PlainFit> fits) {
        double rows = fits.get(0).rows();
        double penalty = lagRule.equals("aic") ? 2 : Math.log(rows);
        return IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(k -> rows * Math.log(fits.get(k).rss()) + penalty * k))
                .orElseThrow();
    }
}
