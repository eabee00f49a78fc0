package org.tauforge.internal.catalogue.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Samples;

/** Every model, form and rule against a regression for each date; and what a search does at its edges. */
class BreakSearchTest {
    private static final double[] SERIES = Samples.series("random-walk(ar=0.4, ma=0.3)", 26, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zivot-andrews(model=A                    | A  | NO_PULSE | 1
            zivot-andrews(model=B                    | B  | NO_PULSE | 1
            zivot-andrews(model=C                    | C  | NO_PULSE | 1
            perron-vogelsang(form=io                 | M  | IO       | 1
            perron-vogelsang(form=ao                 | M  | AO       | 1
            perron-1997(model=A                      | A  | IO       | 1
            perron-1997(model=B                      | B  | AO       | 1
            perron-1997(model=C                      | C  | IO       | 1
            lee-strazicich(model=A                   | A  | LM       | 1
            lee-strazicich(model=C                   | C  | LM       | 1
            lee-strazicich(model=A, breaks=2         | A  | LM       | 2
            lee-strazicich(model=C, breaks=2         | C  | LM       | 2
            lumsdaine-papell(model=AA                | AA | NO_PULSE | 2
            lumsdaine-papell(model=AC                | AC | NO_PULSE | 2
            lumsdaine-papell(model=CA                | CA | NO_PULSE | 2
            lumsdaine-papell(model=CC                | CC | NO_PULSE | 2
            clemente-montanes-reyes(form=io          | M  | IO       | 2
            clemente-montanes-reyes(form=ao          | M  | AO       | 2
            """)
    void equalsARegressionAtEveryDate(String start, String model, BreakForm form, int breaks) {
        // With so little trimming, the lags use up the first regime at the earliest dates.
        String call = start + ", trim=0.05, lags=";
        assertSamePath(call + "0)", PlainBreaks.of(model, form, 0), breaks);
        assertSamePath(call + "3)", PlainBreaks.of(model, form, 3), breaks);
        PlainBreaks aic = new PlainBreaks(model, form, "aic", 2);
        assertSamePath(call + "aic, max-lags=2)", breaks == 1 ? aic : aic.choosingOnce(SERIES), breaks);
        if (breaks == 1) {
            assertSamePath(call + "tstat, max-lags=4)", new PlainBreaks(model, form, "tstat", 4), 1);
            assertSamePath(call + "aic, max-lags=2, lag-choice=once)", aic.choosingOnce(SERIES), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zivot-andrews(model=A)",
                "zivot-andrews(model=B)",
                "zivot-andrews(model=C)",
                "lumsdaine-papell(model=AA)",
                "lumsdaine-papell(model=CA)",
                "lumsdaine-papell(model=CC)",
                "lee-strazicich(model=A)",
                "lee-strazicich(model=C)",
                "lee-strazicich(model=A, breaks=2, trim=0.01)",
                "lee-strazicich(model=C, breaks=2, trim=0.01)"
            })
    void theSweepFindsTheLeastTauOfThePath(String call) {
        for (int replication = 0; replication < 30; replication++) {
            double[] y = Samples.series("random-walk", 20 + replication % 7, replication);
            List<Output> outputs = Catalogue.standard().configure(call).open(Batch.ofData(1, y));
            double least = DoubleStream.of(
                            Output.named("path", outputs).values().get())
                    .filter(Double::isFinite)
                    .min()
                    .orElseThrow();
            assertThat(Output.named("tau", outputs).values().get()[0]).isCloseTo(least, within(1e-10));
        }
    }

    @Test
    void choosesLagsAtEachPairOfDatesOnRequest() {
        assertSamePath(
                "clemente-montanes-reyes(form=ao, lags=bic, max-lags=2, lag-choice=each-date)",
                new PlainBreaks("M", BreakForm.AO, "bic", 2),
                2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "M"})
    void equalsTheRegressionAtAKnownDate(String model) {
        for (BreakForm form : List.of(BreakForm.IO, BreakForm.AO, BreakForm.DO)) {
            String call = (model.equals("M") ? "perron-1990(" : "perron-1989(model=" + model + ", ") + "form=" + form;
            for (int lags : List.of(0, 3)) {
                assertOutputs(
                        call + ", break=11, lags=" + lags + ")",
                        PlainBreaks.of(model, form, lags).at(SERIES, List.of(11)));
            }
            assertOutputs(
                    call + ", lags=aic, max-lags=3)", new PlainBreaks(model, form, "aic", 3).at(SERIES, List.of(13)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "perron-vogelsang(form=io, M, IO",
        "perron-vogelsang(form=ao, M, AO",
        "perron-1997(model=A, A, IO",
        "perron-1997(model=B, B, AO",
        "perron-1997(model=C, C, IO"
    })
    void picksTheDateByTheDummy(String start, String model, BreakForm form) {
        Map<String, DoubleUnaryOperator> rules = Map.of("min-t", t -> t, "max-t", t -> -t, "max-abs-t", t -> -t * t);
        for (int lags : List.of(0, 2)) {
            PlainBreaks plain = PlainBreaks.of(model, form, lags);
            List<PlainBreaks.Dated> all = plain.everywhere(SERIES, 1, 0.15);
            rules.forEach((rule, score) -> assertOutputs(
                    start + ", trim=0.15, date-rule=" + rule + ", lags=" + lags + ")",
                    PlainBreaks.least(all, each -> score.applyAsDouble(plain.dummyRatio(SERIES, each)))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void theSequentialTestIsZivotAndrewsWithLagsChosenOnce(String model) {
        String options = "(model=" + model + ", lags=aic, max-lags=3";
        assertThat(Samples.apply("bls-sequential" + options + ")", SERIES).get("tau_min"))
                .isCloseTo(
                        Samples.apply("zivot-andrews" + options + ", lag-choice=once)", SERIES)
                                .get("tau"),
                        within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"io, IO", "ao, AO"})
    void twoShiftsInTheMeanMayBeAtKnownDates(String name, BreakForm form) {
        String call = "clemente-montanes-reyes(form=" + name + ", break=9, lambda2=0.75, lags=";
        assertOutputs(call + "2)", PlainBreaks.of("M", form, 2).at(SERIES, List.of(9, 19)));
        assertOutputs(call + "aic, max-lags=3)", new PlainBreaks("M", form, "aic", 3).at(SERIES, List.of(9, 19)));
    }

    @Test
    void theLmTestHasACoefficientFormAndTakesKnownDates() {
        PlainBreaks plain = PlainBreaks.of("C", BreakForm.LM, 1);
        PlainFit steepest = PlainBreaks.least(
                        plain.everywhere(SERIES, 1, 0.1), each -> each.fit().coefficient(0))
                .fit();
        assertThat(Samples.apply("lee-strazicich(model=C, lags=1)", SERIES).get("rho"))
                .isCloseTo(SERIES.length * steepest.coefficient(0), within(1e-7));
        assertOutputs(
                "lee-strazicich(model=C, lags=1, breaks=2, break=9, lambda2=0.75)", plain.at(SERIES, List.of(9, 19)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zivot-andrews", "perron-vogelsang", "christiano", "bls-sequential", "lee-strazicich"})
    void datesABreakByTheLastObservationOfTheOldRegime(String test) {
        double[] y = Samples.series("level-break(rho=0, shift=30, lambda=0.29)", 100, 0);
        String call = test.equals("perron-vogelsang") ? test + "(form=ao, date-rule=max-abs-t)" : test;
        assertThat(Samples.apply(call, y)).containsEntry("break", 29.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"zivot-andrews", "perron-1989(form=ao)", "lee-strazicich(lags=1)", "christiano", "bls-rolling"})
    void failsOnAnExactlyBrokenLine(String call) {
        double[] y = IntStream.rangeClosed(1, 100)
                .mapToDouble(t -> 0.1 * t + (t > 50 ? 3.7 : 0))
                .toArray();
        assertThat(Samples.apply(call, y).values().iterator().next()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"perron-1989(lambda=0.08)", "perron-do(lambda=0.94)", "chow(lambda=0.12)", "outlier-form(break=6)"})
    void theDefaultMostLagsShrinkToFitAShortRegime(String call) {
        double[] y = Samples.series("random-walk", 100, 0);
        assertThat(Samples.apply(call.replace(")", ", lags=aic)"), y).values()).allMatch(Double::isFinite);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            perron-1989(break=40, lambda=0.4)            | 100   | set break or lambda, not both
            perron-1989(break=5, lags=4)                 | 100   | the old regime needs 7 observations
            perron-1989(break=100)                       | 100   | the least T that would do is 103
            perron-1989(model=M)                         | 100   | model
            lee-strazicich(breaks=2, break=30)           | 100   | also break2
            lee-strazicich(breaks=2, break=30, break2=9) | 100   | must come at least 2 observations after
            lee-strazicich(break=30, break2=60)          | 100   | need breaks=2
            clemente-montanes-reyes(break2=60)           | 100   | two known breaks need break
            lumsdaine-papell                             | 10001 | takes T up to 10,000
            zivot-andrews(lags=200)                      | 60000 | at most 10,000,000
            chow(det=none, p=0)                          | 100   | no coefficient to test
            """)
    void refusesBadInputByItsCause(String call, int length, String cause) {
        assertThatThrownBy(() ->
                        Simulation.criticalValues(call).sampleSizes(length).run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertSamePath(String call, PlainBreaks plain, int breaks) {
        List<PlainBreaks.Dated> all = plain.everywhere(SERIES, breaks, 0.05);
        PlainBreaks.Dated best = PlainBreaks.least(all, each -> each.fit().t(0));
        assertOutputs(call, best);
        List<Output> outputs = Catalogue.standard().configure(call).open(Batch.ofData(1, SERIES));
        double[] path = Output.named("path", outputs).values().get();
        double[] trend = Output.named("trend", outputs).values().get();
        double[] residuals = plain.detrended(SERIES, best.dates());
        for (int row = 0; row < SERIES.length; row++) {
            int date = row + 1;
            double least = all.stream()
                    .filter(each -> each.dates().contains(date))
                    .mapToDouble(each -> each.fit().t(0))
                    .min()
                    .orElse(Double.NaN);
            assertThat(path[row]).as(call + " at " + date).isCloseTo(least, within(1e-7));
            assertThat(trend[row]).as(call + " at " + date).isCloseTo(SERIES[row] - residuals[row], within(1e-7));
        }
    }

    private static void assertOutputs(String call, PlainBreaks.Dated plain) {
        Map<String, Double> ours = Samples.apply(call, SERIES);
        plain.outputs()
                .forEach((name, value) ->
                        assertThat(ours.get(name)).as(call + " " + name).isCloseTo(value, within(1e-7)));
    }
}
