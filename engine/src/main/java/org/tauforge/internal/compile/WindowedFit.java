package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Builtin;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * A search's body that is one reading of a regression on a window, restated on columns of the whole sample.
 *
 * @param columns the regressors, then the response
 * @param constant the regressor that is a constant and is not read, or -1
 * @param first what gives the window's first t
 * @param last what gives its last
 * @param lost the rows at the window's start that lags and differences use up
 * @param regressors the columns before the lags
 */
record WindowedFit(
        List<Signal> columns,
        int constant,
        Node first,
        Node last,
        int lost,
        Reading reading,
        List<Integer> tested,
        int regressors) {

    /** Recognises {@code adf(window(...))} with fixed lags, and a reading of {@code ols} on windows with the same ends. */
    static Optional<WindowedFit> of(Lowering scope, Node.Over over) {
        Finder finder = new Finder(scope, over);
        if (over.body() instanceof Node.Result result && result.test() instanceof Node.Test call) {
            return result.name() == null || result.name().equals("tau") ? finder.dickeyFuller(call) : Optional.empty();
        }
        return over.body() instanceof Node.Fitted fitted && fitted.regression() instanceof Node.Invoke call
                ? finder.regression(call, fitted)
                : Optional.empty();
    }

    /** Says whether it is the t ratio of a slope beside a constant. */
    boolean isSimple() {
        return reading == Reading.T && columns.size() == 3 && constant >= 0;
    }

    /**
     * An expression of windows, as a value over the whole sample.
     *
     * @param lost the rows that it lacks at the window's start
     * @param late the rows by which it runs past the window's end, as a lag does
     */
    private record Sliding(Value value, int lost, int late) {}

    private static final class Finder {
        private static final int UNBOUNDED = Integer.MAX_VALUE;

        private final Lowering scope;
        private final Node.Over over;
        private List<Node> ends = List.of();

        Finder(Lowering scope, Node.Over over) {
            this.scope = scope;
            this.over = over;
        }

        Optional<WindowedFit> dickeyFuller(Node.Test call) {
            if (!call.name().equals(DickeyFuller.TEST)
                    || call.options().values().stream().anyMatch(this::moves)) {
                return Optional.empty();
            }
            Options options = Calls.configure(scope, call).options();
            int terms = options.get(DickeyFuller.DET).terms().size();
            boolean isSeasonal = DickeyFuller.terms(options).size() > terms;
            Sliding x = slide(call.series().get(0));
            if (x == null
                    || x.late() != 0
                    || terms > 2
                    || isSeasonal
                    || !options.lagRule().isFixed()) {
                return Optional.empty();
            }
            Signal level = scope.rows().signal(x.value());
            List<Sliding> columns = new ArrayList<>();
            columns.add(new Sliding(new Value.Series(level.difference()), x.lost() + 1, 0));
            columns.add(new Sliding(new Value.Series(level.lag(1)), x.lost() + 1, 1));
            Stream.of(new Value.Known(1), Value.Fixed.TIME)
                    .limit(terms)
                    .forEach(term -> columns.add(new Sliding(term, 0, UNBOUNDED)));
            return fit(columns, options.lagRule().limit(), Reading.T, List.of(0));
        }

        Optional<WindowedFit> regression(Node.Invoke call, Node.Fitted fitted) {
            if (Stream.concat(call.keywords().values().stream(), fitted.columns().stream())
                    .anyMatch(this::moves)) {
                return Optional.empty();
            }
            List<Sliding> columns = new ArrayList<>();
            for (Node argument : call.arguments()) {
                if (moves(argument)) {
                    Sliding column = slide(argument);
                    if (column == null) {
                        return Optional.empty();
                    }
                    columns.add(column);
                    continue;
                }
                for (Value term : scope.terms(List.of(argument))) {
                    if (!(term instanceof Value.Known || term.equals(Value.Fixed.TIME)) || columns.isEmpty()) {
                        return Optional.empty();
                    }
                    columns.add(new Sliding(term, 0, UNBOUNDED));
                }
            }
            LagRule rule = new Functions(scope, call).lagRule();
            return rule.isFixed()
                    ? fit(
                            columns,
                            rule.limit(),
                            fitted.reading(),
                            OlsValue.tested(scope, fitted, columns.size() - 1 + rule.limit()))
                    : Optional.empty();
        }

        /** Takes the response first. */
        private Optional<WindowedFit> fit(List<Sliding> given, int lags, Reading reading, List<Integer> tested) {
            List<Value> values = given.stream().map(Sliding::value).toList();
            int constant = values.indexOf(new Value.Known(1)) - 1;
            boolean centres = constant >= 0 && !tested.contains(constant);
            if (Set.copyOf(values.subList(1, values.size())).size() < values.size() - 1) {
                return Optional.empty();
            }
            // A window's t starts from 1, which only an unread constant makes up for.
            if (given.stream().mapToInt(Sliding::late).min().orElse(0) != 0
                    || (values.contains(Value.Fixed.TIME) && !centres)) {
                return Optional.empty();
            }
            List<Signal> signals = scope.rows().aligned(values);
            List<Signal> columns = new ArrayList<>(signals.subList(1, signals.size()));
            IntStream.rangeClosed(1, lags)
                    .forEach(lag -> columns.add(signals.get(0).lag(lag)));
            columns.add(signals.get(0));
            int lost = Math.max(
                    given.stream().mapToInt(Sliding::lost).max().orElse(0),
                    given.get(0).lost() + lags);
            return Optional.of(new WindowedFit(
                    columns,
                    centres ? constant : -1,
                    ends.get(0),
                    ends.get(1),
                    lost,
                    reading,
                    tested,
                    given.size() - 1));
        }

        private boolean moves(Node node) {
            return Points.moves(node, over);
        }

        private @Nullable Sliding slide(Node node) {
            if (!moves(node)) {
                Value value = scope.lower(node);
                boolean isNumber = value instanceof Value.Known || value instanceof Value.Lanes;
                return isNumber ? new Sliding(value, 0, UNBOUNDED) : null;
            }
            if (node instanceof Node.Apply apply) {
                return applied(apply);
            }
            if (node instanceof Node.Row row && row.type() == ValueType.SERIES && !moves(row.index())) {
                int lag = (int) scope.ofTime(row.index(), row.site()).asLag().orElse(-1);
                Sliding x = lag < 0 ? null : slide(row.series());
                return x == null || x.late() == UNBOUNDED
                        ? null
                        : new Sliding(
                                new Value.Series(scope.rows().signal(x.value()).lag(lag)),
                                x.lost() + lag,
                                x.late() + lag);
            }
            if (!(node instanceof Node.Invoke call)) {
                return null;
            }
            List<Node> arguments = call.arguments();
            if (call.function() == Builtin.DIFF && arguments.size() == 1) {
                Sliding x = slide(arguments.get(0));
                return x == null
                        ? null
                        : new Sliding(
                                new Value.Series(scope.rows().signal(x.value()).difference()), x.lost() + 1, x.late());
            }
            if (call.function() != Builtin.WINDOW || moves(arguments.get(0))) {
                return null;
            }
            ends = ends.isEmpty() ? arguments.subList(1, 3) : ends;
            return ends.equals(arguments.subList(1, 3))
                    ? new Sliding(new Value.Series(scope.signal(arguments.get(0))), 0, 0)
                    : null;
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
