package org.tauforge.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.numerics.Kernels;

/** The assembled loops: that they are in use, and keep their bits at the edges and once the JVM has compiled them. */
class FusedStepsTest {
    private static final int WIDTH = 16;
    private static final Kernels KERNELS = Kernels.fastest(WIDTH);
    private static final double[] EDGES = Arrays.stream(
                    "0 -0 1 -1 0.3 -2.5 709 -709 720 -720 1e300 5e-324 1.7e308 Infinity -Infinity NaN".split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"POWER", "LOG", "SIN", "COS", "TANH", "LOGISTIC", "QNORM", "SIGN", "FLOOR", "CEIL", "MOD"})
    void anOperationGivesItsScalarBitsOnEveryPairOfEdgeValues(Operation operation) {
        int rows = 100 * EDGES.length;
        Slot a = new Slot(new double[rows * WIDTH], 0, WIDTH);
        Arrays.setAll(a.data, at -> EDGES[at / WIDTH % EDGES.length]);
        Slot b = operation == Operation.NOT ? a : new Slot(EDGES, 0, 0);
        Slot out = new Slot(new double[rows * WIDTH], 0, WIDTH);
        double[] expected = new double[rows * WIDTH];
        Arrays.setAll(expected, at -> operation.apply(a.data[at], EDGES[at % WIDTH], a.data[at]));
        Step.Loop loop = FusedSteps.of(List.of(new Step.Arithmetic(KERNELS, operation, a, b, a, out)), KERNELS)
                .orElseThrow();
        for (int round = 0; round < 300; round++) {
            loop.run(0, 0, rows);
            assertThat(Arrays.mismatch(out.data, expected)).isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-walk(ar=0.5)", "estar", "aestar", "lstar", "tar", "garch", "panel-breaks"})
    void theUsualProcessesAreFused(String call) {
        EquationProcess process = ProcessTemplate.process(call);
        StepCompiler compiler = new StepCompiler(
                process.model(), new Draws(1, new Dimensions(10, 1), KERNELS), List.<double[]>of()::get);
        List<Step> steps = compiler.steps(process.model().isPanel() ? Shape.PANEL : Shape.TIME);
        assertThat(FusedSteps.of(steps, KERNELS)).isPresent();
        assertThat(FusedSteps.of(steps, Kernels.plain(WIDTH))).isEmpty();
    }

    @Test
    void scalarFunctionsAndVeryLongEquationsAreLeftAsSteps() {
        Slot row = Slot.row(WIDTH);
        Step log = new Step.Arithmetic(KERNELS, Operation.LOG, row, row, row, row);
        Step exp = new Step.Arithmetic(KERNELS, Operation.EXP, row, row, row, row);
        assertThat(FusedSteps.of(List.of(exp), KERNELS)).isPresent();
        assertThat(FusedSteps.of(List.of(exp, log), KERNELS)).isEmpty();
        assertThat(FusedSteps.of(Collections.nCopies(20, exp), KERNELS)).isEmpty();
    }
}
