package org.tauforge.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;

/** The agreement rule, against arithmetic done by hand. */
class ComparisonTest {
    private static final Precision USUAL = new Precision.Replications(10_000);

    @Test
    void aRateTakesTheLargerBinomialError() {
        // sqrt(0.1 * 0.9 / 10000) = 0.003, and with our 0.004 that makes 0.005.
        Comparison oursLarger = compare("0.080", Measure.SIZE, USUAL, 0.1, 0.004);
        assertThat(oursLarger.printedSe()).isCloseTo(0.003, within(1e-12));
        assertThat(oursLarger.z()).isCloseTo(4, within(1e-9));
        assertThat(compare("0.100", Measure.POWER, USUAL, 0.08, 0.004).z()).isCloseTo(-4, within(1e-9));
    }

    @Test
    void aQuantileTakesOurErrorRescaled() {
        assertThat(compare("-2.93", Measure.CRITICAL_VALUES, USUAL, -2.9, 0.01).printedSe())
                .isCloseTo(0.02, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.100, 0.0821, AGREES", "0.100, 0.0819, DIFFERS", "0.10, 0.0776, AGREES", "0.10, 0.0774, DIFFERS"})
    void roundingWidensTheBand(String printed, double ours, Verdict verdict) {
        // The band is 3.5 * 0.005 = 0.0175, plus 0.0005 or 0.005.
        assertThat(compare(printed, Measure.SIZE, USUAL, ours, 0.004).verdict()).isEqualTo(verdict);
    }

    @Test
    void aStatedErrorIsTakenAsItIs() {
        assertThat(compare("0.1", Measure.SIZE, new Precision.StandardError(0.5), 0.1, 0.004)
                        .printedSe())
                .isEqualTo(0.5);
    }

    @Test
    void anUndefinedFigureNeverAgrees() {
        assertThat(compare("0.050", Measure.SIZE, USUAL, Double.NaN, Double.NaN).verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    /** Chow's F on 1 and 48 degrees of freedom passes 2.813 one time in ten, and 4.043 one time in twenty. */
    @Test
    void theTrueSizeIsTheRateBeyondThePrintedValue() {
        Study study = Study.of(Measure.CRITICAL_VALUES, List.of("chow(p=0)"))
                .withProcess("white-noise")
                .withVariable(Cell.LENGTH, List.of("50"))
                .withLevels(List.of(0.05));
        Cell cell = Grid.cells(study, Catalogue.standard()).get(0);
        Audit audit = new Audit(
                List.of(
                        new Claim(cell, new BigDecimal("2.813"), USUAL),
                        new Claim(cell(Measure.SIZE), new BigDecimal("0.050"), USUAL),
                        new Claim(cell, new BigDecimal("4.043"), USUAL)),
                true);
        Plan plan = new Plan(audit.cells(), 4000, 1);
        List<Figure> figures = Runner.figures(plan, 1);
        List<Comparison> found = audit.claims().stream()
                .map(each -> audit.comparison(each, plan.byCell(figures)))
                .toList();

        assertThat(found)
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.DIFFERS, Verdict.AGREES, Verdict.AGREES);
        assertThat(found.get(1).trueSize()).isEmpty();
        Figure loose = found.get(0).trueSize().orElseThrow();
        Figure right = found.get(2).trueSize().orElseThrow();
        assertThat(loose.value()).isCloseTo(0.1, within(4 * loose.se()));
        assertThat(right.value()).isCloseTo(0.05, within(4 * right.se()));
    }

    private static Comparison compare(String printed, Measure measure, Precision precision, double value, double se) {
        return new Comparison(
                new Claim(cell(measure), new BigDecimal(printed), precision),
                new Figure(Map.of(), value, se, 40_000, 0),
                Optional.empty());
    }

    private static Cell cell(Measure measure) {
        return Grid.cells(Study.of(measure, List.of("adf")), Catalogue.standard())
                .get(0);
    }
}
