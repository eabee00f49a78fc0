package org.tauforge.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Statistic;

/** Seeded samples, and a test's outputs on them. */
public final class Samples {
    private Samples() {}

    public static double[][] draw(String process, int length, int units, long replication) {
        return new SamplePaths(
                        ProcessTemplate.process(process), new Dimensions(length, units), Purpose.SAMPLE, Seed.of(7))
                .get(replication);
    }

    public static double[] series(String process, int length, long replication) {
        return draw(process, length, 1, replication)[0];
    }

    /** Returns every output but the curves, by name. */
    public static Map<String, Double> apply(Statistic statistic, double[]... series) {
        Map<String, Double> values = new LinkedHashMap<>();
        statistic.open(Batch.ofData(1, series)).stream()
                .filter(output -> output.role() != Output.Role.CURVE)
                .forEach(output -> values.put(output.name(), output.values().get()[0]));
        return values;
    }

    public static Map<String, Double> apply(String call, double[]... series) {
        return apply(Catalogue.standard().configure(call), series);
    }
}
