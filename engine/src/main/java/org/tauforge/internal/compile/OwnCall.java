package org.tauforge.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Values;

/** A call of a function that calls itself, or of a series with arguments. It is wired once for each list of arguments. */
final class OwnCall {
    /** The deepest that the expressions of nested calls may be together, which a thread's stack must hold. */
    private static final int MAX_NESTING = 600;

    /** Refuses calls that go on too long. Nothing tries another way round it, which would be as long. */
    static final class EndlessException extends InvalidInputException {
        private static final long serialVersionUID = 1L;

        EndlessException(String message) {
            super(message);
        }
    }

    private record Key(Wiring wiring, String function, List<Value> arguments, Map<Values, Double> assumed) {}

    private OwnCall() {}

    static Value lower(Lowering caller, String name, CallSite call) {
        Definition.Variable function = caller.wiring().definition().variable(name);
        Lowering scope = caller.entering(function.depth());
        if (scope.nesting() > MAX_NESTING) {
            throw new EndlessException(call.site()
                    .position()
                    .describe("a function cannot call itself past the limit of "
                            + MAX_NESTING + " nested operations, and " + function.shown()
                            + " may never end; a whole-number argument must fall each time"
                            + " round, to a case that stops, as in f(n) = if(n == 0, 1, n * f(n - 1))"));
        }
        // Lanes that have stopped would otherwise count on down beside those that have not.
        List<Value> arguments = IntStream.range(0, call.values().size())
                .mapToObj(j -> !call.values().get(j).isSeries() && decides(function, j)
                        ? new Value.Known(call.known(j))
                        : call.values().get(j))
                .toList();
        return caller.batch()
                .share(
                        new Key(caller.wiring(), name, arguments, call.assumed()),
                        Value.class,
                        () -> function.recursion().isEmpty()
                                ? binding(scope, function, arguments).lower(function.value())
                                : Recursion.of(scope, function, arguments));
    }

    /** Says whether the numbered parameter has a say in which branch of a function is taken. */
    private static boolean decides(Definition.Variable function, int number) {
        Node parameter = new Node.Bound(function.parameters().get(number));
        return function.value()
                .contains(part -> part instanceof Node.Call choice
                        && choice.function().equals(Node.Call.CHOICE)
                        && choice.arguments().get(0).contains(parameter::equals));
    }

    /** Returns the lowering at which the parameters of a function have some values. */
    static Lowering binding(Lowering scope, Definition.Variable function, List<Value> arguments) {
        Lowering inner = scope;
        for (int j = 0; j < arguments.size(); j++) {
            inner = inner.with(function.parameters().get(j), arguments.get(j));
        }
        return inner;
    }
}
