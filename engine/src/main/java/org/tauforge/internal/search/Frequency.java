package org.tauforge.internal.search;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Term;

/** The Fourier frequency of a test: one given, or in each replication the candidate with the least of some score. */
public final class Frequency {
    private static final int MOST_CANDIDATES = 500;
    private static final String AUTO = "auto";

    public static final Option<OptionalDouble> K = Option.of(
                    "k",
                    "the Fourier frequency, which may be a fraction, or auto for that of the least RSS",
                    "1",
                    text -> text.equals(AUTO)
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Option.parseNumber("k", text, 0, Double.POSITIVE_INFINITY)))
            .spelled(Map.of(AUTO, AUTO))
            .withDefaultOnData(AUTO);

    public static final Option<Double> MAX_K = Option.number(
                    "max-k", "the highest frequency that k=auto tries", "5", 0, Double.POSITIVE_INFINITY)
            .needs("k=auto", options -> options.get(K).isEmpty());

    public static final Option<Double> K_STEP = Option.number(
                    "k-step",
                    "the lowest frequency that k=auto tries, and the gap between them",
                    "1",
                    0,
                    Double.POSITIVE_INFINITY)
            .needs("k=auto", options -> options.get(K).isEmpty());

    private final Batch batch;
    private final List<Double> candidates;

    /** A row of least scores, and a row of the candidates that have them. */
    private final Values winners;

    /** Chooses by {@code score}, which is not computed if k is given. Ties go to the lower frequency. */
    public Frequency(Options options, Batch batch, Function<Double, Values> score) {
        this.batch = batch;
        candidates = candidates(options);
        List<Values> scores = candidates.stream().map(score).toList();
        Best best = new Best(batch.width(), 1, false);
        double[] number = new double[1];
        winners = batch.rows(2, out -> {
            best.start(out);
            for (int j = 0; j < scores.size(); j++) {
                number[0] = j;
                best.offer(scores.get(j).get(), 0, number);
            }
        });
    }

    /** Returns an F statistic of the sine and cosine as an output. */
    public static Output wavesTest(Values f) {
        return Output.extra("F_fourier", Tail.RIGHT, f)
                .describedAs("tests that the sine and cosine are not needed, with the series as under the null");
    }

    public Output estimate() {
        return Output.estimate("k", values(batch::constant));
    }

    /** Returns in each lane the value at that lane's frequency. */
    public Values values(Function<Double, Values> byFrequency) {
        return pick(candidates.stream().map(byFrequency).toList());
    }

    /** Returns in each lane the outputs at that lane's frequency, with their p-values. None may be a curve. */
    public List<Output> outputs(Function<Double, List<Output>> byFrequency) {
        List<List<Output>> all = candidates.stream().map(byFrequency).toList();
        return IntStream.range(0, all.get(0).size())
                .mapToObj(j -> merge(all.stream().map(outputs -> outputs.get(j)).toList()))
                .toList();
    }

    /** Returns in each lane the signal at that lane's frequency. None may be a lag. */
    public Signal signal(Function<Double, Signal> byFrequency) {
        List<Signal> all = candidates.stream().map(byFrequency).toList();
        return all.size() == 1
                ? all.get(0)
                : batch.derive(List.of(this, all), all.get(0).firstRow(), out -> copy(all, out));
    }

    private Values pick(List<Values> all) {
        return all.size() == 1 ? all.get(0) : batch.values(out -> copy(all, out));
    }

    /** A lane without any score has NaN for its winner, which is cast to the first candidate. */
    private void copy(List<? extends Values> all, double[] out) {
        int width = batch.width();
        for (int lane = 0; lane < width; lane++) {
            double[] source = all.get((int) winners.get()[width + lane]).get();
            for (int at = lane; at < out.length; at += width) {
                out[at] = source[at];
            }
        }
    }

    private Output merge(List<Output> versions) {
        Output first = versions.get(0);
        Values values = pick(versions.stream().map(Output::values).toList());
        Output merged = first.withValues(values);
        for (String rule : first.pValues().keySet()) {
            merged = merged.withPValue(
                    rule,
                    pick(versions.stream()
                            .map(version ->
                                    Objects.requireNonNull(version.pValues().get(rule)))
                            .toList()));
        }
        return merged;
    }

    /** Refuses a sample that is too short for a test's highest frequency, which a search would only pass over. */
    public static void requireRoom(Options options, int length) {
        if (isAmong(options)) {
            new Term.Sine(Collections.max(candidates(options))).at(1, length);
        }
    }

    /** Returns the trends that a test may remove: the terms of {@code det}, with each of its frequencies if it has any. */
    public static List<List<Term>> trends(Options options) {
        Optional<List<Term>> terms = options.find(Options.DET).map(Deterministic::terms);
        return isAmong(options)
                ? candidates(options).stream()
                        .map(k -> Term.concat(terms.orElse(List.of(Term.CONSTANT)), Term.fourier(k)))
                        .toList()
                : terms.stream().toList();
    }

    /** A user's own parameter may be called k, but none has a hyphen. */
    private static boolean isAmong(Options options) {
        return options.values().containsKey(K_STEP.name());
    }

    /** Returns the given frequency, or those that {@code k=auto} tries. */
    public static List<Double> candidates(Options options) {
        OptionalDouble given = options.get(K);
        if (given.isPresent()) {
            return List.of(given.getAsDouble());
        }
        BigDecimal step = new BigDecimal(Numbers.text(options.get(K_STEP)));
        double count = new BigDecimal(Numbers.text(options.get(MAX_K)))
                .divideToIntegralValue(step)
                .doubleValue();
        if (count < 1 || count > MOST_CANDIDATES) {
            throw new InvalidInputException(
                    "max-k over k-step must give from 1 to " + MOST_CANDIDATES + " frequencies");
        }
        return IntStream.rangeClosed(1, (int) count)
                .mapToObj(
                        multiple -> step.multiply(BigDecimal.valueOf(multiple)).doubleValue())
                .toList();
    }
}
