package org.tauforge.internal.catalogue.breaks;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.LagChoice;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The minimum LM test of Lee and Strazicich (2003, 2004): {@link BreakForm#LM} with one or two breaks.
 *
 * <p>{@code tau} is the least t ratio of S[t-1] over the dates, and {@code rho} the least of T times its coefficient.
 */
public final class LeeStrazicich {
    private static final Option<Double> TRIM = Dates.trim("0.1");
    private static final Option<Integer> BREAKS = Option.whole("breaks", "the number of breaks, 1 or 2", "1", 1, 2);

    private static final Option<BreakModel> MODEL =
            BreakModel.option("what breaks: A the level, C the level and the slope", BreakModel.A, BreakModel.C);

    public static final TestDefinition TEST = TestDefinition.named("lee-strazicich", "Lee-Strazicich minimum LM")
            .by("Lee and Strazicich (2003, 2004)")
            .nullHypothesis("the series has a unit root, with or without breaks")
            .against("the series is stationary around a broken trend")
            .checkedAgainst("Lee and Strazicich (2003, 2004); Nazlioglu and Lee (2020)")
            .remark("The null is simulated without breaks. A search with two very large changes of slope rejects too"
                    + " often. Known dates replace the search.")
            .options(BREAKS, MODEL, TRIM, Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE, LagChoice.OPTION)
            .options(Dates.BREAK, Dates.BREAK2, Dates.LAMBDA, Dates.LAMBDA2)
            .statistic(LeeStrazicich::open);

    private LeeStrazicich() {}

    private static List<Output> open(Options options, Batch batch) {
        BreakSearch search = BreakSearch.knownOrTrimmed(
                options.get(MODEL), BreakForm.LM, options.get(BREAKS), options, batch.length());
        Values least = search.leastCoefficient(batch);
        List<Output> outputs = new ArrayList<>(search.open(batch));
        outputs.add(
                1,
                Output.extra("rho", Tail.LEFT, batch.map(least, slope -> batch.length() * slope))
                        .describedAs("is a normalised bias, not the autoregressive root"));
        return List.copyOf(outputs);
    }
}
