package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.Arithmetic;
import org.tauforge.internal.functions.Ols;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Signal;

/**
 * A member of a regression on a window, restated on columns of the whole sample.
 *
 * @param columns the regressors, then the response
 * @param constant the regressor that is a constant and is not read, or -1
 * @param ends what gives the window's first t and its last
 * @param lost the rows at the window's start that lags and differences use up
 * @param regressors the columns before the lags
 */
record WindowedFit(
        List<Signal> columns,
        int constant,
        List<Node> ends,
        int lost,
        String member,
        List<Integer> tested,
        int regressors) {
    private static final int UNBOUNDED = Integer.MAX_VALUE;

    /** Recognises a regression with fixed lags, all of whose series are windows with the same ends. */
    static Optional<WindowedFit> of(Rules.Reading reading, Rules rules) {
        Finder finder = new Finder(rules.scope(), rules.points());
        List<Sliding> given = reading.lags().isFixed() ? finder.columns(reading.columns()) : List.of();
        if (given.isEmpty() || finder.ends.isEmpty()) {
            return Optional.empty();
        }
        int lags = reading.lags().limit();
        List<Integer> tested = Ols.tested(reading.member(), reading.tested(), given.size() - 1 + lags);
        List<Value> values = given.stream().map(Sliding::value).toList();
        int constant = values.indexOf(new Value.Known(1)) - 1;
        boolean centres = constant >= 0 && !tested.contains(constant);
        // A window's trend starts from 1 and the sample's does not. That changes only the constant's coefficient.
        if (Set.copyOf(values.subList(1, values.size())).size() < values.size() - 1
                || given.stream().mapToInt(Sliding::late).min().orElse(0) != 0
                || (values.contains(Value.Formula.TIME) && !centres)) {
            return Optional.empty();
        }
        List<Signal> signals = rules.scope().rows().aligned(values);
        List<Signal> columns = new ArrayList<>(signals.subList(1, signals.size()));
        IntStream.rangeClosed(1, lags).forEach(lag -> columns.add(signals.get(0).lag(lag)));
        columns.add(signals.get(0));
        int lost = Math.max(
                given.stream().mapToInt(Sliding::lost).max().orElse(0),
                given.get(0).lost() + lags);
        return Optional.of(new WindowedFit(
                columns, centres ? constant : -1, finder.ends, lost, reading.member(), tested, given.size() - 1));
    }

    boolean isRatio() {
        return member.equals("t");
    }

    /** Says whether it is the t ratio of a slope beside a constant. */
    boolean isSimple() {
        return isRatio() && columns.size() == 3 && constant >= 0;
    }

    /**
     * An expression of windows, as a value over the whole sample.
     *
     * @param lost the rows that it lacks at the window's start
     * @param late the rows by which it runs past the window's end, as a lag does
     */
    private record Sliding(Value value, int lost, int late) {}

    private static final class Finder {
        private final Lowering scope;
        private final Points points;
        private List<Node> ends = List.of();

        Finder(Lowering scope, Points points) {
            this.scope = scope;
            this.points = points;
        }

        /** Restates the response and the terms, or returns none. */
        List<Sliding> columns(List<Node> arguments) {
            List<Sliding> columns = new ArrayList<>();
            for (Node argument : arguments) {
                if (points.moves(argument)) {
                    Sliding column = slide(argument);
                    if (column == null) {
                        return List.of();
                    }
                    columns.add(column);
                    continue;
                }
                if (columns.isEmpty()) {
                    return List.of();
                }
                for (Value term :
                        scope.arguments(List.of(argument), points.site()).terms(0)) {
                    if (!(term instanceof Value.Known || term.equals(Value.Formula.TIME))) {
                        return List.of();
                    }
                    columns.add(new Sliding(term, 0, UNBOUNDED));
                }
            }
            return columns;
        }

        private @Nullable Sliding slide(Node node) {
            if (!points.moves(node)) {
                return node.type() == Type.NUMBER ? new Sliding(scope.lower(node), 0, UNBOUNDED) : null;
            }
            if (node instanceof Node.Apply apply) {
                return applied(apply);
            }
            if (node instanceof Node.Row row && row.type() == Type.SERIES && !points.moves(row.index())) {
                double lag = scope.ofTime(row.index(), row.site()).asLag().orElse(-1);
                Sliding x = lag < 0 || lag != Math.rint(lag) ? null : slide(row.series());
                return x == null || x.late() == UNBOUNDED
                        ? null
                        : new Sliding(
                                new Value.Series(signal(x).lag((int) lag)), x.lost() + (int) lag, x.late() + (int) lag);
            }
            if (!(node instanceof Node.Call call)) {
                return null;
            }
            List<Node> arguments = call.arguments();
            if (call.function().equals("diff") && arguments.size() == 1) {
                Sliding x = slide(arguments.get(0));
                return x == null ? null : new Sliding(new Value.Series(signal(x).difference()), x.lost() + 1, x.late());
            }
            if (!call.function().equals("window") || points.moves(arguments.get(0))) {
                return null;
            }
            ends = ends.isEmpty() ? arguments.subList(1, 3) : ends;
            return ends.equals(arguments.subList(1, 3))
                    ? new Sliding(new Value.Series(scope.signal(arguments.get(0))), 0, 0)
                    : null;
        }

        private Signal signal(Sliding x) {
            return scope.rows().signal(x.value());
        }

        private @Nullable Sliding applied(Node.Apply apply) {
            List<Value> values = new ArrayList<>();
            int lost = 0;
            int late = UNBOUNDED;
            for (Node argument : apply.arguments()) {
                Sliding part = slide(argument);
                // A zero or a fixed choice may drop a term, and with it that term's bound on the rows.
                if (part == null || part.value().equals(new Value.Known(0)) || apply.operation() == Operation.IF) {
                    return null;
                }
                values.add(part.value());
                lost = Math.max(lost, part.lost());
                late = Math.min(late, part.late());
            }
            return new Sliding(Arithmetic.apply(scope.rows(), apply.operation(), values), lost, late);
        }
    }
}
