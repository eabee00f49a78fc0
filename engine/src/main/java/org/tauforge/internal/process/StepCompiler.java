package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Type;

/** Compiles equations to whole-lane steps, sorted by the shape of what they define. */
final class StepCompiler {
    private static final int LARGEST_MULTIPLIED_POWER = 64;

    private final Draws draws;
    private final IntFunction<double[]> inputs;
    private final int width;
    private final int rows;
    private final FixedValues fixed;
    private final Map<String, Slot> slots = new HashMap<>();
    private final Map<Node.Read, Slot> lagged = new HashMap<>();
    private final Map<Shape, List<Step>> steps = new EnumMap<>(Shape.class);

    StepCompiler(Model model, Draws draws, IntFunction<double[]> inputs) {
        this.draws = draws;
        this.inputs = inputs;
        width = draws.kernels().width();
        rows = model.burnIn() + draws.dimensions().length();
        fixed = new FixedValues(model, draws.dimensions());
        Map<String, Integer> history = history(model);
        for (Variable variable : model.variables()) {
            if (history.containsKey(variable.name())) {
                keepHistory(variable, history.get(variable.name()));
            }
        }
        for (Variable variable : model.variables()) {
            Slot kept = slots.get(variable.name());
            if (kept != null) {
                compileInto(variable.value(), variable.shape(), kept);
            } else if (!fixed.isFixed(variable.value())) {
                slots.put(variable.name(), compile(variable.value(), variable.shape()));
            }
        }
        model.variables().forEach(variable -> setInitial(variable, history.getOrDefault(variable.name(), 0)));
    }

    List<Step> steps(Shape shape) {
        return List.copyOf(stepsOf(shape));
    }

    Slot slot(String variable) {
        return Objects.requireNonNull(slots.get(variable));
    }

    /**
     * Finds the variables that are read after their period, with the longest lag of each: the outputs, those with lags,
     * and those that run to their end before the units read them. The rest live one row at a time.
     */
    private Map<String, Integer> history(Model model) {
        Map<String, Integer> history = new HashMap<>();
        model.outputs().forEach(output -> history.put(output, 0));
        Set<String> common = model.variables().stream()
                .filter(variable -> variable.shape() == Shape.TIME && !fixed.isFixed(variable.value()))
                .map(Variable::name)
                .collect(Collectors.toSet());
        for (Variable reader : model.variables()) {
            for (Node.Read read : reader.value().reads()) {
                if (read.lag() > 0 || (reader.shape() == Shape.PANEL && common.contains(read.variable()))) {
                    history.merge(read.variable(), read.lag(), Math::max);
                }
            }
        }
        return history;
    }

    private void keepHistory(Variable variable, int lags) {
        double[] data = draws.scratch(slots.size(), (lags + rows) * width);
        slots.put(variable.name(), new Slot(data, lags * width, width));
        before(variable.shape()).add((unit, row) -> Arrays.fill(data, 0, lags * width, 0));
    }

    private void setInitial(Variable variable, int lags) {
        variable.initial().forEach((period, holder) -> {
            if (1 - period <= lags) {
                Shape once = Shape.of(variable.shape().overUnits(), false);
                compileInto(
                        new Node.Read(holder, 0, Type.NUMBER),
                        once,
                        slot(variable.name()).lagged(1 - period));
            }
        });
    }

    /** Returns where the value will be, adding steps only if it is not somewhere already. */
    private Slot compile(Node node, Shape shape) {
        if (node instanceof Node.Constant constant) {
            Slot slot = Slot.row(width);
            Arrays.fill(slot.data, constant.value());
            return slot;
        }
        if (node instanceof Node.Draw draw) {
            Draws.Source source = draws.source(draw, shape.overTime() ? rows : 1);
            Slot slot = new Slot(new double[0], 0, shape.overTime() ? width : 0);
            before(shape).add((unit, row) -> slot.data = source.values(unit));
            return slot;
        }
        if (node instanceof Node.Input input) {
            Slot slot = new Slot(new double[0], 0, input.type() == Type.SERIES ? width : 0);
            before(shape).add((unit, row) -> slot.data = inputs.apply(input.number()));
            return slot;
        }
        if (node instanceof Node.Read read && !fixed.isFixed(read)) {
            Slot current = slot(read.variable());
            return read.lag() == 0 ? current : lagged.computeIfAbsent(read, unused -> current.lagged(read.lag()));
        }
        return compileInto(node, shape, Slot.row(width));
    }

    private Slot compileInto(Node node, Shape shape, Slot out) {
        if (fixed.isFixed(node)) {
            stepsOf(shape).add(new Step.LookUp(fixed.tabulate(node, shape), out, width));
        } else if (node instanceof Node.Apply apply) {
            apply(apply, shape, out);
        } else if (node instanceof Node.FractionalSum sum) {
            stepsOf(shape).add(new FractionalSum(draws.kernels(), slot(sum.variable()), sum, rows, out));
        } else {
            Slot from = compile(node, shape);
            stepsOf(shape).add(new Step.Copy(from, out, width));
        }
        return out;
    }

    private void apply(Node.Apply apply, Shape shape, Slot out) {
        List<Node> arguments = apply.arguments();
        if (apply.operation() == Operation.LOGISTIC) {
            Node exp =
                    Node.apply(Operation.EXP, Node.apply(Operation.MULTIPLY, new Node.Constant(-1), arguments.get(0)));
            Node one = new Node.Constant(1);
            compileInto(Node.apply(Operation.DIVIDE, one, Node.apply(Operation.ADD, one, exp)), shape, out);
            return;
        }
        Slot a = compile(arguments.get(0), shape);
        if (apply.operation() == Operation.POWER
                && arguments.get(1) instanceof Node.Constant exponent
                && exponent.value() == Math.rint(exponent.value())
                && exponent.value() >= 2
                && exponent.value() <= LARGEST_MULTIPLIED_POWER) {
            power(a, (int) exponent.value(), shape, out);
            return;
        }
        Slot b = arguments.size() > 1 ? compile(arguments.get(1), shape) : a;
        Slot c = arguments.size() > 2 ? compile(arguments.get(2), shape) : a;
        stepsOf(shape).add(new Step.Arithmetic(draws.kernels(), apply.operation(), a, b, c, out));
    }

    private Slot power(Slot base, int exponent, Shape shape, Slot out) {
        if (exponent == 1) {
            return base;
        }
        boolean even = exponent % 2 == 0;
        Slot part = power(base, even ? exponent / 2 : exponent - 1, shape, Slot.row(width));
        stepsOf(shape)
                .add(new Step.Arithmetic(draws.kernels(), Operation.MULTIPLY, part, even ? part : base, part, out));
        return out;
    }

    private List<Step> before(Shape shape) {
        return stepsOf(Shape.of(shape.overUnits(), false));
    }

    private List<Step> stepsOf(Shape shape) {
        return steps.computeIfAbsent(shape, unused -> new ArrayList<>());
    }
}
