package org.tauforge.internal.catalogue.fourier;

import java.util.List;
import java.util.function.BiFunction;
import org.tauforge.internal.catalogue.smoothtransition.TaylorRegression;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;

/** The tests that run a {@link TaylorRegression} on what a {@link FourierDetrending} leaves. */
public final class TwoStepTests {
    public static final TestDefinition FADF = declare("fadf", "Fourier ADF")
            .by("Christopoulos and León-Ledesma (2010)")
            .against("the series is stationary around smooth breaks")
            .checkedAgainst("the paper's tables, as Hepkorucu (2020) quotes them")
            .statistic(after(TaylorRegression.LINEAR));

    public static final TestDefinition FKSS = declare("fkss", "Fourier KSS")
            .by("Christopoulos and León-Ledesma (2010)")
            .against("the series is a stationary ESTAR process around smooth breaks")
            .checkedAgainst("the paper's tables, as Hepkorucu (2020) quotes them")
            .statistic(after(TaylorRegression.KSS));

    public static final TestDefinition FSOLLIS = declare("fsollis", "Fourier Sollis")
            .by("Ranjbar, Chang, Elmi and Lee (2018); Hepkorucu (2020)")
            .against("the series is a stationary ESTAR process, symmetric or not, around smooth breaks")
            .checkedAgainst("the paper's table, second-hand; the thesis's Table 16")
            .statistic(after(TaylorRegression.SOLLIS));

    public static final TestDefinition FKRUSE = declare("fkruse", "Fourier Kruse")
            .by("Güriş (2019); Hepkorucu (2020)")
            .against("the series is a stationary ESTAR process with any location, around smooth breaks")
            .checkedAgainst("the paper's table, second-hand; the thesis's Table 16, in the one-term form")
            .remark("The thesis's critical values are too small for this statistic; form=one-term reproduces them.")
            .options(TaylorRegression.FORM)
            .statistic(after(TaylorRegression.KRUSE));

    private TwoStepTests() {}

    private static TestDefinition.Builder declare(String name, String title) {
        return TestDefinition.named(name, title)
                .options(Options.DET, Frequency.K, Frequency.MAX_K, Frequency.K_STEP)
                .options(Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE, TaylorRegression.PRESAMPLE);
    }

    private static BiFunction<Options, Batch, List<Output>> after(TaylorRegression regression) {
        return (options, batch) -> {
            FourierDetrending detrending = new FourierDetrending(options, batch.series());
            return regression
                    .open(detrending.residuals(), options)
                    .and(detrending.outputs())
                    .outputs();
        };
    }
}
