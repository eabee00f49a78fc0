package org.tauforge.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.DefinedTest;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.syntax.SourceText;

/** Tests written in the test language, and their values on data and in lanes. */
public final class Written {
    private Written() {}

    /** Returns the catalogue with a text added under the name {@code mine}. */
    public static Catalogue catalogue(String text) {
        return Catalogue.standard()
                .with(Map.of(
                        "mine",
                        new Catalogue.Draft(
                                library -> DefinedTest.of("mine", SourceText.of(text), library, null, null),
                                () -> text)));
    }

    /** Configures a text with options such as {@code det=trend, lags=2}. */
    public static ConfiguredTest test(String text, String options) {
        return catalogue(text).configure("mine(" + options + ")");
    }

    /** Returns each output but the curves, by name, on some replications of the test's null. */
    public static Map<String, double[]> simulate(ConfiguredTest test, Dimensions size, Kernels kernels, int count) {
        List<String> names = test.outputs(size).stream()
                .filter(output -> output.role() != Output.Role.CURVE)
                .map(Output::name)
                .toList();
        Draws draws = new Draws(3, size, kernels);
        Batch batch = new Batch(draws, new Precomputed());
        List<Output> outputs = test.open(batch);
        DataProcess.Generator generator = test.nullProcess().open(draws);
        double[][] series = new double[size.units()][size.length() * kernels.width()];
        Map<String, double[]> values = new LinkedHashMap<>();
        for (int done = 0; done < count; done += kernels.width()) {
            int wanted = Math.min(kernels.width(), count - done);
            draws.start(Purpose.NULL, done, wanted);
            generator.fill(series);
            batch.load(series);
            for (String name : names) {
                double[] all = values.computeIfAbsent(name, unused -> new double[count]);
                System.arraycopy(Output.named(name, outputs).values().get(), 0, all, done, wanted);
            }
        }
        return values;
    }
}
