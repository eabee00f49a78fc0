package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.functions.Builtin;
import org.tauforge.internal.functions.CalledTest;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;

/**
 * A test in the test language, checked.
 *
 * @param variables what the equations define, and the parameters whose default is an expression
 * @param functions the functions and tests that it calls, by name
 * @param optional the parameters that may be left unset when they are only passed on
 * @param isShorthand whether it came from the keys of a regression
 */
public record Definition(
        Map<String, Variable> variables,
        List<Outlet> outlets,
        List<Requirement> requirements,
        Map<String, Builtin> functions,
        Set<String> optional,
        boolean isShorthand) {

    /** The most operations on one number that a replication may take. */
    public static final double MAX_WORK = 1e10;

    /**
     * One defined name, or one of the script's kept functions for arguments of some types.
     *
     * @param recursion the series that it both reads and feeds, itself included; none unless it reads its own past
     * @param depth that of a function's expression
     */
    public record Variable(
            String name, Node value, List<String> recursion, Position position, List<String> parameters, int depth) {
        Variable(String name, Node value, List<String> recursion, Position position) {
            this(name, value, recursion, position, List.of(), 0);
        }

        /** Returns the name as the user knows it, without the types of a function's arguments. */
        String shown() {
            return name.replaceFirst("(?<=\\)).*", "");
        }
    }

    /** A value that the test gives out, under a name and as the declaration says. */
    public record Outlet(Script.Declaration kind, String name, Node value, Position position) {}

    /** A condition on the parameters, T and N. */
    public record Requirement(Node condition, String text, Position position) {
        /** Says whether it is a least T, so that a refusal can name the T that would do. */
        boolean boundsLength() {
            return condition instanceof Node.Apply test
                    && (test.operation() == Operation.GREATER || test.operation() == Operation.GREATER_OR_EQUAL)
                    && test.arguments().get(0) == Node.Index.LENGTH;
        }
    }

    /** Wires the test to one thread's batch. If it reads a simulated table, its outputs carry that table's error. */
    public List<Output> open(Options options, Batch batch) {
        Batch dated = batch.dimensions().isBalanced()
                ? batch
                : batch.share(Dimensions.Extent.class, Batch.class, batch::byDate);
        return Calibrated.through(dated, version -> open(new Wiring(this, options, dated, version)));
    }

    /**
     * Says whether it means the same if each unit has its own rows. No one T or Fourier period is then right, another panel test would see
     * only the dates that all units share, and a plot has no unit's dates.
     */
    boolean suitsUnbalanced() {
        return !functions.containsKey("fourier")
                && functions.values().stream()
                        .noneMatch(function -> function instanceof CalledTest test
                                && test.definition().scope() == TestDefinition.Scope.PANEL)
                && outlets.stream()
                        .noneMatch(outlet ->
                                outlet.kind() == Script.Declaration.PLOT || outlet.kind() == Script.Declaration.DATE)
                && Stream.concat(
                                variables.values().stream().map(Variable::value),
                                outlets.stream().map(Outlet::value))
                        .noneMatch(value -> value.contains(Node.Index.LENGTH::equals));
    }

    private List<Output> open(Wiring wiring) {
        Lowering scope = new Lowering(wiring);
        for (Requirement requirement : requirements) {
            double holds = scope.known(requirement.condition(), new Site(requirement.position()));
            if (holds == 0 || Double.isNaN(holds)) {
                String need = "this test needs " + requirement.text();
                throw requirement.boundsLength() ? new SampleTooShortException(need) : new InvalidInputException(need);
            }
        }
        List<Output> outputs = new ArrayList<>();
        for (Outlet outlet : outlets) {
            outputs.add(output(outlet, scope, outputs));
            wiring.requireWithinLimits(new Site(outlet.position()));
        }
        return List.copyOf(outputs);
    }

    Builtin function(String name) {
        return Objects.requireNonNull(functions.get(name));
    }

    Variable variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }

    private static Output output(Outlet outlet, Lowering scope, List<Output> earlier) {
        Value value = scope.lower(outlet.value());
        Rows rows = scope.rows();
        if (outlet.kind() == Script.Declaration.PLOT) {
            return Output.curve(outlet.name(), rows.padded(rows.signal(value)));
        }
        Values values = Explained.by(
                rows.sample(),
                value.inLanes(rows.sample()).values(),
                names -> Explanation.of(scope, outlet.value(), names));
        if (!outlet.kind().namesStatistics()) {
            return outlet.kind() == Script.Declaration.DATE
                    ? Output.date(outlet.name(), values)
                    : Output.estimate(outlet.name(), values);
        }
        Tail tail = Tail.valueOf(outlet.kind().name());
        return earlier.stream().anyMatch(Output::isStatistic)
                ? Output.extra(outlet.name(), tail, values)
                : Output.main(outlet.name(), tail, values);
    }
}
