package org.tauforge.io.internal.jobs.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.curves.EmpiricalDistribution;
import org.tauforge.internal.run.curves.Resimulation;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.io.internal.render.drawing.Plot;

class StudyPlotsTest {
    @Test
    void powerRunsAlongTheLongestGridWithALineForEachTest() {
        Plan plan = plan(
                Study.of(Measure.POWER, List.of("kss", "adf"))
                        .withProcess("estar(theta=[1,0.01,0.1])")
                        .withVariable("T", List.of("30", "40")),
                2500);
        List<Figure> figures = Runner.figures(plan, 1);
        List<Plot> plots = StudyPlots.of(Measure.POWER, plan, figures);

        Plot.Lines power =
                find(new FigureCurves(Measure.POWER, Optional.empty(), key -> key).of(figures), "Power at 5%");
        assertThat(power.xAxis()).isEqualTo("theta");
        assertThat(power.lines())
                .extracting(Plot.Line::name)
                .containsExactly("kss, T = 30", "kss, T = 40", "adf, T = 30", "adf, T = 40");
        assertThat(power.lines().get(1).keys()).containsExactly("kss", "40");
        assertThat(power.lines().get(0).x()).containsExactly(0.01, 0.1, 1.0);
        assertThat(power.lines().get(0).y().get(2)).isEqualTo(figures.get(0).value());
        assertThat(find(plots, "Size-power curve").lines())
                .hasSize(2)
                .allSatisfy(line -> assertThat(line.y()).isSorted());
        assertThat(find(plots, "Sample paths").lines()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kss", "sollis"})
    void sizeDiscrepancyPassesThroughTheTabulatedSizeInEitherTail(String test) {
        Plan plan = plan(Study.of(Measure.SIZE, List.of(test)).withProcess("random-walk(ma=-0.5)"), 5000);
        List<Figure> figures = Runner.figures(plan, 1);
        Plot.Line line = find(StudyPlots.of(Measure.SIZE, plan, figures), "Size discrepancy")
                .lines()
                .get(0);
        int at = line.x().indexOf(0.05);
        Figure size = figures.get(0);
        assertThat(line.y().get(at)).isGreaterThan(0.1).isCloseTo(size.value() - 0.05, within(size.se()));
        assertThat(line.se().get(at)).isCloseTo(size.se(), withinPercentage(40));
    }

    @Test
    void aNullDensityCarriesTheCriticalValues() {
        Plan plan = plan(Study.of(Measure.CRITICAL_VALUES, List.of("sollis")), 2000);
        List<Figure> figures = Runner.figures(plan, 1);
        assertThat(find(StudyPlots.of(Measure.CRITICAL_VALUES, plan, figures), "Null density: sollis")
                        .markers())
                .extracting(Plot.Marker::at)
                .isEqualTo(figures.stream().map(Figure::value).toList());
    }

    @Test
    void theDensityOfNormalScoresIsNormal() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        int size = 20_000;
        double[] scores = IntStream.range(0, size)
                .mapToDouble(j -> normal.inverseCumulativeProbability((j + 0.5) / size))
                .toArray();
        EmpiricalDistribution whole = new EmpiricalDistribution(DoubleStream.of(scores));
        EmpiricalDistribution folded =
                new EmpiricalDistribution(DoubleStream.of(scores).map(Math::abs));
        assertThat(whole.support())
                .isNotEmpty()
                .allSatisfy(x -> assertThat(whole.density(x)).isCloseTo(normal.density(x), within(0.005)));
        assertThat(folded.support())
                .allSatisfy(x -> assertThat(folded.density(x)).isCloseTo(2 * normal.density(x), within(0.005)));
    }

    @Test
    void aHugeRunBuysNoHugePlot() {
        Plan plan = plan(
                Study.of(Measure.CRITICAL_VALUES, List.of("kss")).withVariable("T", List.of("1000000")), 1_000_000);
        Cell cell = plan.cells().get(0);
        assertThat(new Resimulation(plan, plan.replications(), List.of(cell)).sample(cell, cell.reading()))
                .isEmpty();
    }

    private static Plan plan(Study study, long replications) {
        return new Plan(Grid.cells(study, Catalogue.standard()), replications, Plan.DEFAULT_SEED);
    }

    private static Plot.Lines find(List<Plot> plots, String title) {
        return (Plot.Lines) plots.stream()
                .filter(plot -> plot.title().startsWith(title))
                .findFirst()
                .orElseThrow();
    }
}
