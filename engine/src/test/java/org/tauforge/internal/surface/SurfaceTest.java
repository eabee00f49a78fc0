package org.tauforge.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.testing.Reference;

class SurfaceTest {
    private static final List<String> CASES = List.of("none", "c", "ct");
    private static List<Surface> adf = List.of();

    @BeforeAll
    static void simulate() {
        adf = fit(design(SurfaceDesign.USUAL_LENGTHS, 20_000, "adf(det=[none,constant,trend])", "adf(statistic=phi1)"));
    }

    @Test
    void adfAgreesWithMacKinnon() {
        for (int c = 0; c < CASES.size(); c++) {
            for (double level : List.of(0.01, 0.05, 0.1)) {
                for (int length : List.of(25, 37, 100, 333, 1000)) {
                    FittedLaw.Fitted ours = adf.get(c).at(length, 0).criticalValue(level);
                    assertThat(ours.se()).isLessThan(0.045);
                    assertThat(ours.value())
                            .as("%s, T = %d, level %s", CASES.get(c), length, level)
                            .isCloseTo(macKinnon(CASES.get(c), level, length - 1), within(4 * ours.se()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, adf", "3, adf(statistic=phi1)"})
    void agreesWithAFreshSimulationBetweenItsPointsAndLevels(int surface, String test) {
        FittedLaw law = adf.get(surface).at(71, 0);
        Study study = study(List.of(71), test).withLevels(List.of(0.007, 0.06, 0.45, 0.93));
        for (Figure direct : Runner.figures(new Plan(Grid.cells(study, Catalogue.standard()), 100_000, 5), 1)) {
            double level = Double.parseDouble(direct.key(Cell.LEVEL));
            FittedLaw.Fitted value = law.criticalValue(level);
            assertThat(value.value()).isCloseTo(direct.value(), within(4 * Math.hypot(value.se(), direct.se())));
            FittedLaw.Fitted p = law.pValue(direct.value());
            double noise = Math.sqrt(level * (1 - level) / direct.replications());
            assertThat(p.se()).isBetween(noise / 4, 2 * noise);
            assertThat(p.value()).isCloseTo(level, within(4 * Math.hypot(p.se(), noise)));
            assertThat(law.pValue(value.value()).value()).isCloseTo(level, within(1e-12));
        }
    }

    @Test
    void boundsPValuesAndRefusesToLeaveItsRange() {
        Surface surface = adf.get(1);
        assertThat(surface.at(25, 0).pValue(-50)).isEqualTo(new FittedLaw.Fitted(0.001, Double.NaN));
        assertThat(surface.at(1000, 0).pValue(50)).isEqualTo(new FittedLaw.Fitted(0.999, Double.NaN));
        assertThatThrownBy(() -> surface.at(24, 0)).hasMessageContaining("T from 25 to 1000, not T = 24");
        assertThatThrownBy(() -> surface.at(1001, 0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> surface.at(50, 0).criticalValue(0.0005)).hasMessageContaining("levels from 0.001");
    }

    @Test
    void lagOrdersAreDrawnIndependentlyAndFittedTogether() {
        SurfaceDesign design = design(List.of(25, 30, 40, 60, 100), 10_000, "adf(lags=[0,2,4,6])");
        assertThat(design.plans().stream().map(Plan::seed)).hasSize(4).doesNotHaveDuplicates();
        List<Surface> surfaces = fit(design);
        assertThat(surfaces).hasSize(1);
        Study study = study(List.of(33), "adf(lags=4)").withLevels(List.of(0.1));
        Figure direct = Runner.figures(new Plan(Grid.cells(study, Catalogue.standard()), 50_000, 5), 1)
                .get(0);
        FittedLaw.Fitted fitted = surfaces.get(0).at(33, 4).criticalValue(0.1);
        assertThat(fitted.value()).isCloseTo(direct.value(), within(4 * Math.hypot(fitted.se(), direct.se())));
        assertThatThrownBy(() -> surfaces.get(0).at(33, 7)).hasMessageContaining("lags from 0 to 6");
    }

    private static double macKinnon(String deterministic, double level, double observations) {
        List<String> terms = List.of("1", "1/T", "1/T^2", "1/T^3");
        return Reference.literature("adf").stream()
                .filter(row -> "MacKinnon (2010)".equals(row.get("paper"))
                        && deterministic.equals(row.get("deterministic"))
                        && Double.parseDouble(row.get("level")) == level)
                .mapToDouble(row ->
                        Double.parseDouble(row.get("value")) / Math.pow(observations, terms.indexOf(row.get("term"))))
                .sum();
    }

    private static Study study(List<Integer> lengths, String... tests) {
        return Study.of(Measure.CRITICAL_VALUES, List.of(tests))
                .withVariable(Cell.LENGTH, lengths.stream().map(String::valueOf).toList());
    }

    private static SurfaceDesign design(List<Integer> lengths, long replications, String... tests) {
        return new SurfaceDesign(
                study(lengths, tests),
                Catalogue.standard(),
                OptionalInt.empty(),
                replications,
                Seed.of(Plan.DEFAULT_SEED));
    }

    private static List<Surface> fit(SurfaceDesign design) {
        return design.fit(design.plans().stream()
                .flatMap(plan -> Runner.figures(plan, 1).stream())
                .toList());
    }
}
