package org.tauforge.internal.search.dates;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;

/**
 * A unit root test with one or two breaks: one regression, the dates that each break may take, and a rule that picks among
 * them. A known break is a search over one date. Ties go to the earliest dates, and one date that fits exactly fails the
 * replication.
 */
public record BreakSearch(
        BreakModel model, BreakForm form, List<Dates> dates, LagRule lagRule, LagChoice lagChoice, DateRule dateRule) {
    private static final int MAX_LENGTH_FOR_PAIRS = 10_000;

    /** Returns the search for the least tau over the trimmed sample. */
    public static BreakSearch trimmed(BreakModel model, BreakForm form, int breaks, Options options, int length) {
        if (breaks == 2 && length > MAX_LENGTH_FOR_PAIRS) {
            throw new InvalidInputException("a search for two breaks takes T up to "
                    + Numbers.grouped(MAX_LENGTH_FOR_PAIRS) + ", not " + Numbers.grouped(length));
        }
        Dates range = Dates.trimmed(options.get(Options.TRIM), length);
        if (breaks == 2 && range.last() - range.first() < Dates.SHORTEST_REGIME) {
            throw new SampleTooShortException("trimming leaves no room for two breaks");
        }
        return new BreakSearch(
                model,
                form,
                Collections.nCopies(breaks, range),
                options.lagRule(),
                LagChoice.of(options, breaks),
                DateRule.MIN_TAU);
    }

    /** Returns the regression at the dates that the options give, or the trimmed search if they give none. */
    public static BreakSearch knownOrTrimmed(
            BreakModel model, BreakForm form, int breaks, Options options, int length) {
        List<Integer> given = Dates.allKnown(options, breaks, length);
        return given.isEmpty()
                ? trimmed(model, form, breaks, options, length)
                : known(model, form, given, options.lagRule());
    }

    public static BreakSearch known(BreakModel model, BreakForm form, List<Integer> dates, LagRule lags) {
        return new BreakSearch(
                model, form, dates.stream().map(Dates::only).toList(), lags, LagChoice.EACH_DATE, DateRule.MIN_TAU);
    }

    public BreakSearch by(DateRule rule) {
        return new BreakSearch(model, form, dates, lagRule, lagChoice, rule);
    }

    /** Returns the most lags that are tried, or refuses a sample that is too short for them. */
    public int mostLags(int length) {
        int breaks = dates.size();
        int pulses = form.pulses(model, 0);
        int most = lagRule.most(
                length,
                length - 1,
                1 + model.terms(breaks) + breaks * pulses,
                1 + breaks * (form.pulses(model, 1) - pulses));
        RunningSums.requireSpace(length, most);
        return most;
    }

    /** Returns tau, the estimates and the curves. */
    public List<Output> open(Batch batch) {
        Scan scan = scan(batch);
        List<Values> found = IntStream.range(0, dates.size())
                .mapToObj(j -> scan.result(DateWalk.FIRST_DATE + j))
                .toList();
        Values lags = scan.result(DateWalk.LAGS);
        Values presample = lagRule.sample() == LagSample.COMMON ? batch.constant(mostLags(batch.length())) : lags;
        Output trend = Curves.trend(batch, model, form, found);
        Values tau = Explained.by(
                batch,
                scan.result(DateWalk.TAU),
                names -> List.of(new BreakEquation(model, form, batch, names)
                        .at(
                                found.stream().map(date -> (int) date.get()[0]).toList(),
                                (Signal) trend.values(),
                                (int) lags.get()[0],
                                batch.length() - 1 - (int) presample.get()[0])));
        Outputs report = Outputs.of(Output.main("tau", Tail.LEFT, tau)).and(estimates(batch, lags, presample));
        for (int j = 0; j < found.size(); j++) {
            report.and(Output.date(j == 0 ? "break" : "break2", found.get(j)));
        }
        return report.and(scan.path()).and(trend).outputs();
    }

    /** Returns the least coefficient of the lagged level over the dates, in the LM form. */
    public Values leastCoefficient(Batch batch) {
        return scan(batch).result(DateWalk.LEAST_COEFFICIENT);
    }

    /** Returns n and the lag order of a regression on t = lags + 2..T. */
    public static List<Output> estimates(Batch batch, Values lags) {
        return estimates(batch, lags, lags);
    }

    private static List<Output> estimates(Batch batch, Values lags, Values presample) {
        return List.of(
                Output.estimate("n", batch.map(presample, order -> batch.length() - order - 1)),
                Output.estimate("lags", lags));
    }

    private Scan scan(Batch batch) {
        int most = mostLags(batch.length());
        return batch.share(
                this,
                Scan.class,
                () -> new Scan(
                        model.unbroken().removeFrom(batch.series()),
                        DateWalk.FIRST_DATE + dates.size(),
                        () -> new DateWalk(this, batch.length(), most, SearchKernels.forBatchOf(batch.width()))));
    }
}
