package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.functions.Builtin;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Values;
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
     * One defined name.
     *
     * @param recursion the series that it both reads and feeds, itself included; none unless it reads its own past
     */
    public record Variable(String name, Node value, List<String> recursion, Position position) {}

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
        return Calibrated.through(batch, version -> open(new Wiring(this, options, batch, version)));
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
            outputs.add(output(outlet, scope.lower(outlet.value()), wiring.rows(), outputs));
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

    private static Output output(Outlet outlet, Value value, Rows rows, List<Output> earlier) {
        if (outlet.kind() == Script.Declaration.PLOT) {
            return Output.curve(outlet.name(), rows.padded(rows.signal(value)));
        }
        Values values = value.inLanes(rows.sample()).values();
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
