package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/**
 * The arguments of one call, counted from 0.
 *
 * <p>Whatever shapes a series, such as a lag, a window or a frequency, must be {@linkplain #known known} when it is wired.
 * If it turns out to depend on the data or on a search, asking for it throws, and the call is wired again for each value
 * that it takes. So a function never catches those exceptions, and treats every such number as a constant.
 *
 * @param keywords those given by name, but for any that pass on an unset option
 * @param assumed the values that some numbers of the data have in the replications that this wiring serves
 */
public record CallSite(
        Rows rows, List<Value> values, Map<String, Value> keywords, Map<Values, Double> assumed, Site site) {
    private static final int MAX_TERMS = 500;

    private record Elementwise(Builtin function, List<Value> arguments) {}

    /** Stops a wiring that needs to know a number which differs among replications. */
    public static final class EstimatedException extends InvalidInputException {
        private static final long serialVersionUID = 1L;

        public final transient Value.Lanes number;
        public final transient Site site;

        public EstimatedException(Value.Lanes number, Site site) {
            super("");
            this.number = number;
            this.site = site;
        }

        @Override
        public String getMessage() {
            return site.position().describe("what is needed here cannot depend on the data");
        }
    }

    /** Returns the batch of the whole sample. */
    public Batch batch() {
        return rows.sample();
    }

    public Signal series(int number) {
        return rows.signal(values.get(number));
    }

    /** Returns an argument that is a number, in each lane. */
    public Values lanes(int number) {
        return values.get(number).inLanes(batch()).values();
    }

    public double known(int number) {
        return known(values.get(number));
    }

    public double known(Value value) {
        if (value instanceof Value.Known known) {
            return known.number();
        }
        if (value instanceof Value.Formula formula) {
            formula.requireFixed();
        }
        Value.Lanes lanes = value.inLanes(batch());
        Double number = assumed.get(lanes.values());
        if (number == null) {
            throw new EstimatedException(lanes, site);
        }
        return number;
    }

    /** Returns a known number that must be whole and within bounds. {@code what} names it in the refusal. */
    public int whole(int number, String what, int least, int most) {
        double value = known(number);
        if (value != Math.rint(value) || value < least || value > most) {
            throw refusal(what + " must be a whole number from " + least + " to " + Numbers.grouped(most) + ", not "
                    + Numbers.text(value) + (value > least && value < most ? "; round it with floor(...)" : ""));
        }
        return (int) value;
    }

    /** Returns a word, or a known number, as an option would be written. */
    public String text(Value value) {
        return value instanceof Value.Word word ? word.text() : Numbers.text(known(value));
    }

    /** Returns some arguments given by name, unchecked: read them within {@link #checking}. */
    public Options options(List<Option<?>> wanted) {
        Map<String, String> settings = new LinkedHashMap<>();
        keywords.forEach((name, value) -> {
            if (wanted.stream().anyMatch(option -> option.name().equals(name))) {
                settings.put(name, text(value));
            }
        });
        return new Options(Assignments.of(settings));
    }

    /** Returns one argument, checked, if it was given by name. */
    public <T> Optional<T> option(Option<T> option) {
        Options given = options(List.of(option));
        return checking(() -> given.find(option));
    }

    /** Returns the arguments from one on as single terms, with lists and the words of {@code det} spelt out. */
    public List<Value> terms(int from) {
        List<Value> terms = new ArrayList<>();
        for (Value value : values.subList(from, values.size())) {
            if (value instanceof Value.Word word) {
                Deterministic det =
                        word.site().position().blaming(() -> Names.require("term", word.text(), Deterministic.class));
                terms.addAll(List.of(new Value.Known(1), Value.Formula.TIME)
                        .subList(0, det.terms().size()));
            } else {
                terms.addAll(value instanceof Value.Terms list ? list.terms() : List.of(value));
            }
        }
        return terms;
    }

    /** Returns the terms as {@link #terms} does, and refuses too many. */
    public List<Value> fewTerms(int from) {
        List<Value> terms = terms(from);
        requireFew(terms.size(), site);
        return terms;
    }

    public static void requireFew(double terms, Site site) {
        if (terms > MAX_TERMS) {
            throw site.position().error("a list of terms is past the limit of " + MAX_TERMS);
        }
    }

    /** Applies a function of plain numbers to the arguments, row by row if any is a series. */
    public Value elementwise(Builtin function, ToDoubleFunction<double[]> formula) {
        if (values.stream().allMatch(Value.Known.class::isInstance)) {
            return new Value.Known(formula.applyAsDouble(
                    values.stream().mapToDouble(this::known).toArray()));
        }
        Elementwise key = new Elementwise(function, values);
        double[] own = new double[values.size()];
        if (values.stream().noneMatch(Value::isSeries)) {
            List<Values> numbers =
                    IntStream.range(0, own.length).mapToObj(this::lanes).toList();
            return new Value.Lanes(batch().share(
                            key,
                            Values.class,
                            () -> batch().values(out -> Arrays.setAll(out, lane -> {
                                Arrays.setAll(own, j -> numbers.get(j).get()[lane]);
                                return formula.applyAsDouble(own);
                            }))));
        }
        List<Signal> series = rows.aligned(values);
        int first = Rows.firstRow(series);
        return new Value.Series(series.get(0).batch().derive(key, first, out -> {
            for (int at = first * batch().width(); at < out.length; at++) {
                for (int j = 0; j < own.length; j++) {
                    own[j] = series.get(j).get()[series.get(j).at(0) + at];
                }
                out[at] = formula.applyAsDouble(own);
            }
        }));
    }

    /** Refuses a value: as the user's mistake, or as a failed replication if it came from the data. */
    public InvalidInputException refusal(String message) {
        String placed = site.position().describe(message);
        return assumed.isEmpty() ? new InvalidInputException(placed) : new UndefinedException(placed);
    }

    /** Runs a check of known values, and passes on its refusal as {@link #refusal} does. */
    public <T> T checking(Supplier<T> check) {
        try {
            return check.get();
        } catch (EstimatedException e) {
            throw e;
        } catch (InvalidInputException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }
}
