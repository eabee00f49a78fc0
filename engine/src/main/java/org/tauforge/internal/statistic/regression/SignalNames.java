package org.tauforge.internal.statistic.regression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;

/** What a reader calls the columns of a regression on data, such as diff(gdp)[t-1]. A derived signal is named after its recipe. */
public final class SignalNames {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private record Unscaled(Term term) {}

    private final Batch sample;

    /** Each named signal's name at any lag. */
    private final Map<Signal, IntFunction<String>> named = new HashMap<>();

    private final Map<Batch, Integer> skipped = new HashMap<>();
    private final Set<String> definitions = new LinkedHashSet<>();
    private int unnamed;

    /** Takes the names of a sample's series. */
    public SignalNames(Batch sample, List<String> columns) {
        this.sample = sample;
        skipped.put(sample, 0);
        for (int i = 0; i < columns.size(); i++) {
            named.put(sample.series(i), subscripted(columns.get(i)));
        }
    }

    /** Names a series that has no name yet. Its definition is listed once the name has been used. */
    public Signal define(Signal series, String name, String definition) {
        named.putIfAbsent(series, lag -> {
            definitions.add(definition);
            return subscripted(name).apply(lag);
        });
        return series;
    }

    /** Adds to the definitions something else that a reader needs, such as the point that a search chose. */
    public void remark(String words) {
        definitions.add(words);
    }

    /** Names what is left of the data by a test's deterministic terms, unless that is the data. */
    public void detrended(Signal series) {
        define(series, "v", "v is the series less its deterministic terms");
    }

    /** Names a column that takes no subscript, such as the constant. */
    public Signal call(Signal column, String name) {
        named.putIfAbsent(
                column, lag -> lag == 0 ? name : subscripted("(" + name + ")").apply(lag));
        return column;
    }

    public Signal call(Signal column, Term term) {
        return term instanceof Term.Named own ? call(column, own.name()) : column;
    }

    /** Returns deterministic terms as named columns. A trend counts observations from 1. */
    public List<Signal> columns(Batch batch, List<Term> terms) {
        return terms.stream()
                .map(term -> call(
                        batch.fixed(
                                new Unscaled(term),
                                row -> term instanceof Term.Polynomial power
                                        ? StrictMath.pow(row + 1, power.degree())
                                        : term.at(row + 1, batch.length())),
                        term))
                .toList();
    }

    /** Names the part of a series between two dates, as the test language writes it. */
    public void window(Signal part, Signal of, int first, int last) {
        named.putIfAbsent(
                part,
                lag -> subscripted("window(" + whole(of) + ", " + first + ", " + last + ")")
                        .apply(lag));
    }

    /** Notes that a called test's series is the last rows of another, and so has its name, and its dates unless they were reordered. */
    public void show(Signal shown, Signal given, boolean inOrder) {
        if (!shown.equals(given)) {
            named.putIfAbsent(shown, lag -> at(given, lag));
            Optional.of(given.batch())
                    .filter(unused -> inOrder)
                    .map(skipped::get)
                    .ifPresent(before -> skipped.put(
                            shown.batch(),
                            before + given.batch().length() - shown.batch().length()));
        }
    }

    Signal data(int series) {
        return sample.series(series);
    }

    /** Returns how many observations of the sample come before a batch's first row, if that is known. */
    OptionalInt skippedBy(Batch batch) {
        return skipped.containsKey(batch) ? OptionalInt.of(skipped.get(batch)) : OptionalInt.empty();
    }

    List<String> definitions() {
        return List.copyOf(definitions);
    }

    public String of(Signal signal) {
        return at(signal, 0);
    }

    private String at(Signal signal, int lag) {
        Object recipe = signal.recipe();
        if (recipe instanceof Signal.Lag earlier) {
            return at(earlier.of(), lag + earlier.periods());
        } else if (recipe instanceof Signal.Difference change) {
            return difference(change.of(), change.periods(), lag);
        } else if (recipe instanceof Signal.Power power) {
            return at(power.of(), lag) + "^" + power.exponent();
        } else if (recipe instanceof Signal.Combination both && !named.containsKey(signal)) {
            return both.operation()
                    .written(Stream.of(both.a(), both.b(), both.c()).map(part -> at(part, lag)));
        }
        return named.computeIfAbsent(signal, this::byValues).apply(lag);
    }

    /** What is left may be t, or a number in every row, such as an estimated break. */
    private IntFunction<String> byValues(Signal signal) {
        double[] rows = Arrays.copyOfRange(
                signal.get(), signal.firstRow(), signal.batch().length());
        if (Arrays.stream(rows).allMatch(value -> value == rows[0] && Double.isFinite(value))) {
            String number = Numbers.text(new BigDecimal(rows[0], SHOWN_DIGITS).doubleValue());
            return lag -> number;
        }
        if (IntStream.range(0, rows.length).allMatch(row -> rows[row] == row + 1)) {
            return lag -> lag == 0 ? "t" : "(t - " + lag + ")";
        }
        String name = "unnamed" + ++unnamed;
        definitions.add(name + " is a series that the test derives without naming it");
        return subscripted(name);
    }

    private String difference(Signal of, int periods, int lag) {
        return subscripted("diff(" + whole(of) + (periods == 1 ? ")" : ", " + periods + ")"))
                .apply(lag);
    }

    private String whole(Signal series) {
        return at(series, 0).replaceFirst("^([^\\[]*)\\[t]$", "$1");
    }

    private static IntFunction<String> subscripted(String name) {
        return lag -> name + (lag == 0 ? "[t]" : "[t-" + lag + "]");
    }
}
