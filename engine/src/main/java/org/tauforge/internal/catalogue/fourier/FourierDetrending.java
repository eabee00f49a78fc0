package org.tauforge.internal.catalogue.fourier;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Term;

/** The first step of the two-step Fourier tests: the series on its deterministic terms and one sine and cosine. */
public final class FourierDetrending {
    private final Signal series;
    private final List<Term> terms;
    private final Frequency frequency;

    public FourierDetrending(Options options, Signal series) {
        this.series = series;
        terms = options.get(Options.DET).terms();
        frequency = new Frequency(options, series.batch(), k -> at(k).rss());
    }

    public Signal residuals() {
        return frequency.signal(k -> at(k).residuals());
    }

    /** Returns the F statistic of the sine and cosine, the frequency, and the fitted trend. */
    public List<Output> outputs() {
        Batch batch = series.batch();
        int degrees = batch.length() - terms.size() - 2;
        Values f = batch.combine(
                Detrended.of(series, terms).rss(),
                frequency.values(k -> at(k).rss()),
                (without, with) -> (without - with) / 2 / (with / degrees));
        return List.of(termsTest(f), frequency.estimate(), Output.curve("trend", series.minus(residuals())));
    }

    private Detrended at(double k) {
        return Detrended.of(series, Term.concat(terms, Term.fourier(k)));
    }

    static Output termsTest(Values f) {
        return Output.extra("F_fourier", Tail.RIGHT, f)
                .describedAs("tests that the sine and cosine are not needed, with the series as under the null");
    }
}
