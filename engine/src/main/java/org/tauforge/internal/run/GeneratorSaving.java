package org.tauforge.internal.run;

import java.util.stream.Collectors;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;

/**
 * What the fast generator would save. A replication's normals are counted and the standard generator is timed. The fast one
 * is not, since it would first have to be compiled: it takes about a quarter of that time with AVX-512, and under half with AVX2.
 */
public final class GeneratorSaving {
    /** The share of the time of drawing normals that is saved. */
    public static final double SHARE_SAVED = 2.0 / 3;

    private static final int WIDTH = 32;
    private static final int ROWS = 100;
    private static final int TRIALS = 200;

    private GeneratorSaving() {}

    /** Returns the seconds of one thread in one replication of a pass, or 0 where it would not be faster. */
    public static double secondsEach(Plan plan, int pass) {
        Kernels kernels = Kernels.fastest(WIDTH);
        if (plan.seed().generator() == Generator.FAST || kernels.assembler().isEmpty()) {
            return 0;
        }
        return SHARE_SAVED
                * secondsPerNormal(kernels)
                * (double) normals(plan, plan.passes().get(pass));
    }

    static long normals(Plan plan, Pass pass) {
        Dimensions size = pass.dimensions();
        Draws draws = new Draws(plan.seed(), size, Kernels.plain(1));
        double[][] series = new double[size.units()][size.length()];
        pass.readings().stream()
                .collect(Collectors.groupingBy(
                        Observable::purpose, Collectors.mapping(Observable::process, Collectors.toSet())))
                .forEach((purpose, processes) -> {
                    draws.start(purpose, 0, 1);
                    processes.forEach(process -> process.open(draws).fill(series));
                });
        return draws.normalsDrawn();
    }

    private static double secondsPerNormal(Kernels kernels) {
        LaneRandom random = new LaneRandom(kernels, Generator.STANDARD);
        random.seed(0, 0);
        double[] normals = new double[ROWS * WIDTH];
        long quickest = Long.MAX_VALUE;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            random.fillNormal(normals);
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return quickest / 1e9 / normals.length;
    }
}
