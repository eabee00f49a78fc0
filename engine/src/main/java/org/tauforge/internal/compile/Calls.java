package org.tauforge.internal.compile;

import java.util.List;
import java.util.Objects;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.SimulatedPValue;
import org.tauforge.internal.syntax.Assignments;

/** Lowers calls of other tests. Each runs on a batch whose data are the series that it is given. */
final class Calls {
    /** A floor on the work of a row, since scalar searches within a test are not counted. */
    private static final int WORK_PER_ROW = 10;

    private static final String P_VALUE = "pvalue";

    private record Key(ConfiguredTest test, List<Signal> series) {}

    private record PValueOf(Values statistic) {}

    private Calls() {}

    static Value open(Lowering scope, Node.Test call) {
        ConfiguredTest test = configure(scope, call);
        Rows rows = scope.rows();
        List<Value> given = scope.terms(call.series());
        if (given.isEmpty()) {
            throw call.site().position().error(call.name() + " is given no series");
        }
        List<Signal> series = rows.common(rows.aligned(given));
        Batch sample = rows.sample();
        return sample.share(new Key(test, series), Value.class, () -> {
            scope.wiring().requireRoom(call.site());
            sample.budget().spend((double) WORK_PER_ROW * series.size() * Rows.length(series.get(0)));
            boolean isSample = sample.dimensions().units() == 1 && series.equals(List.of(sample.series()));
            try {
                Batch shown = isSample ? sample : sample.showing(series);
                return new Value.Called(test, shown, test.open(shown));
            } catch (UndefinedException e) {
                throw e;
            } catch (InvalidInputException e) {
                throw scope.refusal(call.site(), "in " + test + ": " + e.getMessage());
            }
        });
    }

    static ConfiguredTest configure(Lowering scope, Node.Test call) {
        TestDefinition test =
                Objects.requireNonNull(scope.wiring().definition().tests().get(call.name()));
        Assignments settings = scope.settings(call.options(), call.site());
        return scope.checking(call.site(), () -> test.configure(settings));
    }

    static Value read(Lowering scope, Node.Result result) {
        Value.Called called = (Value.Called) scope.lower(result.test());
        List<Output> numbers = called.outputs().stream()
                .filter(output -> output.role() != Output.Role.CURVE)
                .toList();
        String name = result.name();
        Values values = result.site().position().blaming(() -> {
            if (name == null) {
                return Output.mainOf(numbers).values();
            }
            return name.equals(P_VALUE)
                    ? pValue(scope.batch(), called)
                    : Output.named(name, numbers).values();
        });
        return new Value.Lanes(scope.wiring().version(values));
    }

    private static Values pValue(Batch sample, Value.Called called) {
        Output main = Output.mainOf(called.outputs());
        if (called.test().definition().scope() != TestDefinition.Scope.SERIES || !main.isStatistic()) {
            throw new InvalidInputException("." + P_VALUE + " is for a test of one series");
        }
        return sample.share(
                new PValueOf(main.values()),
                Values.class,
                () -> SimulatedPValue.of(called.test(), main.values(), called.batch(), sample));
    }
}
