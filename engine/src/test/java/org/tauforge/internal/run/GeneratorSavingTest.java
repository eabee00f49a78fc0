package org.tauforge.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;

class GeneratorSavingTest {
    @Test
    void onlyNormalsCountAndSharedOnesCountOnce() {
        Plan shared = plan(Generator.STANDARD, "random-walk", "estar");
        assertThat(GeneratorSaving.normals(shared, shared.passes().get(0))).isEqualTo(50);
        assertThat(GeneratorSaving.secondsEach(shared, 0)).isPositive();
        assertThat(GeneratorSaving.secondsEach(plan(Generator.FAST, "estar"), 0))
                .isZero();
        assertThat(GeneratorSaving.secondsEach(plan(Generator.STANDARD, "e[t] ~ student(5); y[t] = y[t-1] + e[t]"), 0))
                .isZero();
    }

    private static Plan plan(Generator generator, String... processes) {
        Statistic kss = Catalogue.standard().get("kss").configureForData(Map.of());
        List<Cell> cells = Stream.of(processes)
                .map(call -> new Observable(ProcessTemplate.process(call), Purpose.SAMPLE, kss, "t"))
                .map(reading -> new Cell(Map.of(), Dimensions.series(50), reading, Target.Moment.MEAN))
                .toList();
        return new Plan(cells, 2, new Seed(1, generator));
    }
}
