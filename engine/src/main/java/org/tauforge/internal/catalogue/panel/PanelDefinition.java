package org.tauforge.internal.catalogue.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.DateBootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.NullMoments;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;

/** What the declarations of the panel tests have in common. */
final class PanelDefinition {
    static final String FINITE_T = "finite-t";

    private PanelDefinition() {}

    /** Starts a test whose bootstrap fits a drift and the lags. */
    static TestDefinition.Builder declare(String name, String title) {
        return declare(name, title, options -> UnitTest.WALKS);
    }

    static TestDefinition.Builder declare(String name, String title, Function<Options, String> nullProcess) {
        return TestDefinition.named(name, title)
                .scope(TestDefinition.Scope.PANEL)
                .nullHypothesis("every unit has a unit root")
                .against("some units are stationary")
                .nullProcess(nullProcess)
                .nullModel(NullModel.UNIT_ROOT)
                .bootstrap(DateBootstrap.NAME, options -> DateBootstrap.withDrift(options.lagRule(), false))
                .bootstrap(DateBootstrap.WILD, options -> DateBootstrap.withDrift(options.lagRule(), true));
    }

    /** Returns sqrt(N) (average - mean) / sqrt(variance), from the moments of one unit's statistic. */
    static Values standardise(Units units, Values average, Supplier<NullMoments> moments) {
        return units.panel()
                .map(
                        average,
                        value -> (value - moments.get().mean())
                                * Math.sqrt(units.count() / moments.get().variance()));
    }

    /** Returns the mean over the units of the moments at each one's length (Im, Pesaran and Shin 2003). */
    static Supplier<NullMoments> averageMoments(Units units, Function<Batch, Supplier<NullMoments>> atLength) {
        List<Supplier<NullMoments>> parts =
                units.lengths().stream().map(atLength).toList();
        double[] shares = units.lengths().stream().mapToDouble(units::shareLike).toArray();
        return Calibration.once(
                () -> NullMoments.average(parts.stream().map(Supplier::get).toList(), shares));
    }

    /** Adds a p-value that takes N as large but allows for T. It serves under both names. */
    static Output withApproximation(Output output, Values pValue) {
        return output.withPValue(Output.ASYMPTOTIC, pValue).withPValue(FINITE_T, pValue);
    }

    /** Returns the means of the units' n and lags, then each unit's ratio and its other estimates, such as break dates. */
    static List<Output> estimates(Units units, Units.Column ratios, Function<Batch, List<Output>> wiring) {
        return estimates(units, ratios.statistics("tau", Tail.LEFT), wiring);
    }

    static List<Output> estimates(Units units, List<Output> ratios, Function<Batch, List<Output>> wiring) {
        Function<Batch, List<Output>> ofUnit = units.forEachLength(wiring);
        List<Output> means = new ArrayList<>();
        List<Output> byUnit = new ArrayList<>(ratios);
        for (Output output : ofUnit.apply(units.lengths().get(0))) {
            if (output.role() == Output.Role.ESTIMATE) {
                Units.Column column = units.each(
                        unit -> Output.named(output.name(), ofUnit.apply(unit)).values());
                if (output.name().equals("n") || output.name().equals("lags")) {
                    means.add(Output.estimate(output.name(), column.mean()));
                }
                if (!output.name().equals("n") || !units.panel().dimensions().isBalanced()) {
                    byUnit.addAll(column.estimates(output));
                }
            }
        }
        return Outputs.of().and(means).and(byUnit).outputs();
    }
}
