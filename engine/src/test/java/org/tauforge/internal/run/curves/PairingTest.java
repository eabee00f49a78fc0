package org.tauforge.internal.run.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;

class PairingTest {
    private static final Study STUDY = Study.of(Measure.POWER, List.of("kss", "sollis"))
            .withProcess("estar(theta=0.1)")
            .withVariable("T", List.of("40"))
            .withVersus("kss");

    @Test
    void aPilotGivesTheErrorThatTheWholeRunWouldHave() {
        Plan plan = new Plan(Grid.cells(STUDY, Catalogue.standard()), 20_000, 1);
        List<Figure> figures = Runner.figures(plan, 1);
        Pairing.Pair pair = new Pairing.Pair(figures.get(1), figures.get(0));
        double listed = figures.get(2).se();

        // The pilot has about 100 null draws in each tail, so its error is itself uncertain by a tenth.
        assertThat(new Pairing(plan, figures, 1).errors(List.of(pair)).get(pair))
                .isCloseTo(listed, withinPercentage(30));
        assertThat(listed)
                .isLessThan(0.7 * Math.hypot(pair.one().se(), pair.other().se()));
    }
}
