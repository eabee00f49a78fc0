package org.tauforge.internal.search.dates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.internal.numerics.SearchKernels.LANES;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.testing.Samples;

/** Holds every lane to {@link BreakRegression}, which {@link BreakSearchTest} holds to a plain regression. */
class DateStripTest {
    private static final int LENGTH = 64;
    private static final int MOST_LAGS = 5;
    private static final double[] SERIES = Samples.series("random-walk(ar=0.4, ma=0.3)", LENGTH, 1);

    @ParameterizedTest
    @CsvSource({
        "A, NO_PULSE, 1",
        "B, NO_PULSE, 1",
        "C, NO_PULSE, 1",
        "A, IO, 1",
        "C, IO, 1",
        "B, AO, 1",
        "M, AO, 1",
        "A, LM, 1",
        "C, LM, 1",
        "AA, NO_PULSE, 2",
        "AC, NO_PULSE, 2",
        "CA, NO_PULSE, 2",
        "CC, NO_PULSE, 2",
        "M, IO, 2",
        "M, AO, 2",
        "A, LM, 2",
        "C, LM, 2"
    })
    void eachLaneIsTheRegressionAtItsDates(BreakModel model, BreakForm form, int breaks) {
        for (LagCriterion criterion : List.of(LagCriterion.TSTAT, LagCriterion.MAIC)) {
            LagRule rule = new LagRule(criterion, MOST_LAGS);
            BreakSearch search = BreakSearch.known(model, form, Collections.nCopies(breaks, 1), rule);
            BreakRegression scalar = new BreakRegression(model, form, LENGTH, rule, MOST_LAGS);
            scalar.load(SERIES);
            // The lags use up the middle regime at the narrower gaps, and the second start runs out of room.
            for (int gap : breaks == 1 ? List.of(0) : List.of(2, 3, MOST_LAGS + 1, MOST_LAGS + 2, 12)) {
                for (int first : List.of(MOST_LAGS + 3, 37)) {
                    int[] edges =
                            breaks == 1 ? new int[] {0, first, LENGTH} : new int[] {0, first, first + gap, LENGTH};
                    assertLanes(search, scalar, edges);
                }
            }
        }
    }

    private static void assertLanes(BreakSearch search, BreakRegression scalar, int[] edges) {
        DateStrip lanes = DateStrip.of(search, scalar.sums(), MOST_LAGS, SearchKernels.forBatchOf(1));
        int count = lanes.room(edges, MOST_LAGS);
        assertThat(count).isGreaterThan(4);
        lanes.place(edges, count, MOST_LAGS);
        double[] coefficients = new double[LANES];
        double[] squares = new double[LANES];
        for (int lags : List.of(MOST_LAGS, 0, 2)) {
            StripFits fits = lanes.solve(lags);
            fits.read(coefficients, squares);
            fits.nest();
            int[] own = edges.clone();
            for (int lane = 0; lane < count; lane++, BrokenTrend.postpone(own, 1)) {
                String place = lags + " lags at " + Arrays.toString(own);
                LevelFit fit = scalar.at(own, lags);
                assertThat(squares[lane]).as(place).isCloseTo(fit.signedSquare(), within(1e-9));
                assertThat(coefficients[lane]).as(place).isCloseTo(fit.coefficient(), within(1e-10));
                if (lags == MOST_LAGS) {
                    assertThat(scalar.chooseLags(fits.nested(lane))).as(place).isEqualTo(scalar.chooseLags(own));
                }
            }
        }
    }
}
