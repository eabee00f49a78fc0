package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Variate;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.SourceText;

/**
 * A process's equations, solved for its shocks.
 *
 * <p>Where y[t] = m[t] + s[t] z[t], with m and s known from the past and z standard normal, the density of a sample is the
 * product of those of its observations given their past. So minus twice its logarithm is, but for a constant, the sum of
 * z[t]^2 + log s[t]^2 with z[t] = (y[t] - m[t]) / s[t]. The solved equations are the process's own, with y read from the sample and
 * z worked out instead of drawn, so that lagged shocks and conditional variances follow from them. Several series are solved one
 * after another, each for the one shock that those before it leave unknown.
 */
public final class Likelihood {
    private static final Node ZERO = new Node.Constant(0);
    private static final Node ONE = new Node.Constant(1);

    /** How far a shock may move when the sample changes in its last bit. */
    private static final double TOLERANCE = 1e-4;

    /** An expression as mean + scale * shock. */
    private record Affine(Node mean, Node scale) {}

    private final Dimensions size;
    private final Map<String, Variable> equations = new LinkedHashMap<>();
    private final Map<Object, String> shocks = new HashMap<>();
    private final Map<String, Set<String>> currentShocks = new HashMap<>();
    private final Map<String, Variable> solved = new LinkedHashMap<>();
    private final Model model;

    /** Solves a process, or refuses it and says why. */
    public Likelihood(EquationProcess process, Dimensions size) {
        this.size = size;
        if (process.burnIn() > 0 && process.model().hasMemory()) {
            throw new InvalidInputException("a burn-in leaves the start of the sample unknown; set burn-in=0");
        }
        Unrolling system = new Unrolling(process.model(), size);
        for (Variable variable : system.model().variables()) {
            Node value = withNamedShocks(variable.value(), variable.name(), system);
            equations.put(variable.name(), new Variable(variable.name(), variable.shape(), value, variable.initial()));
            currentShocks.put(variable.name(), shocksIn(value));
        }
        solved.putAll(equations);
        List<String> outputs = solve(system.model().outputs());
        model = new Model(Ordering.of(solved, outputs, name -> SourceText.of("").start()), outputs, 0);
        requireStable(process);
    }

    /** Returns what fills two lane arrays for each series of a sample: its shocks z, and then log s^2. */
    public DataProcess.Generator open(Kernels kernels, IntFunction<double[]> sample) {
        return new Program(model, new Draws(0, size, kernels), sample);
    }

    /** Returns the shocks that would have given one sample of one series. */
    public double[] shocksOf(double[] series) {
        return run(new double[][] {series})[0];
    }

    /** Says whether the sample is a linear function of the shocks, and so normal. */
    public boolean isLinear() {
        Set<String> random = new HashSet<>(shocks.values());
        for (int known = 0; known < random.size(); ) {
            known = random.size();
            equations.values().stream()
                    .filter(variable -> readsAny(variable.value(), random))
                    .forEach(variable -> random.add(variable.name()));
        }
        return equations.values().stream()
                .noneMatch(variable -> variable.value()
                        .contains(part -> part instanceof Node.Apply apply
                                && !isLinearIn(apply, argument -> readsAny(argument, random))));
    }

    private static boolean readsAny(Node node, Set<String> variables) {
        return node.reads().stream().anyMatch(read -> variables.contains(read.variable()));
    }

    private static boolean isLinearIn(Node.Apply apply, Predicate<Node> varies) {
        List<Node> arguments = apply.arguments();
        return switch (apply.operation()) {
            case ADD, SUBTRACT -> true;
            case MULTIPLY -> !arguments.stream().allMatch(varies);
            case DIVIDE -> !varies.test(arguments.get(1));
            case IF -> !varies.test(arguments.get(0));
            default -> arguments.stream().noneMatch(varies);
        };
    }

    private Node withNamedShocks(Node node, String variable, Unrolling system) {
        if (node instanceof Node.Apply apply) {
            return Node.apply(
                    apply.operation(),
                    apply.arguments().stream()
                            .map(argument -> withNamedShocks(argument, variable, system))
                            .toArray(Node[]::new));
        }
        Unrolling.UnitDraw shock = node instanceof Node.Input input
                ? system.draw(input)
                : node instanceof Node.Draw common ? new Unrolling.UnitDraw(common, 0) : null;
        if (shock == null) {
            return node;
        }
        if (!shock.draw().shape().overTime()) {
            throw new InvalidInputException(
                    Names.quote(variable) + " is drawn once for each sample, and so is not known; give it a number");
        }
        if (shock.draw().variate() != Variate.NORMAL) {
            throw new InvalidInputException(Names.quote(variable) + " is not drawn from a normal distribution");
        }
        String name = shocks.computeIfAbsent(shock, unused -> "the shock of " + variable);
        currentShocks.put(name, Set.of(name));
        return new Node.Read(name, 0, Type.SERIES);
    }

    private Set<String> shocksIn(Node node) {
        return node.reads().stream()
                .filter(read -> read.lag() == 0)
                .flatMap(read -> Objects.requireNonNull(currentShocks.get(read.variable())).stream())
                .collect(Collectors.toSet());
    }

    /** Returns the names of the shock and the log variance of each series. */
    private List<String> solve(List<String> series) {
        Set<String> unknown = new HashSet<>(shocks.values());
        List<String> waiting = new ArrayList<>(series);
        String[] outputs = new String[2 * series.size()];
        while (!waiting.isEmpty()) {
            String name = waiting.stream()
                    .filter(each -> among(unknown, each).size() == 1)
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(Names.quote(waiting.get(0)) + " takes "
                            + among(unknown, waiting.get(0)).size() + " new shocks in each period, not one"));
            String shock = among(unknown, name).get(0);
            int unit = series.indexOf(name);
            Variable equation = Objects.requireNonNull(equations.get(name));
            Affine y = split(equation.value(), shock, name);
            Node observed = new Node.Input(unit, Type.SERIES);
            solved.put(name, new Variable(name, Shape.TIME, observed, equation.initial()));
            define(shock, Node.apply(Operation.DIVIDE, Node.apply(Operation.SUBTRACT, observed, y.mean()), y.scale()));
            outputs[2 * unit] = shock;
            outputs[2 * unit + 1] = "the log variance of " + name;
            define(
                    outputs[2 * unit + 1],
                    Node.apply(Operation.LOG, Node.apply(Operation.MULTIPLY, y.scale(), y.scale())));
            unknown.remove(shock);
            waiting.remove(name);
        }
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                    Collections.min(unknown) + " acts only through its lags, so no sample reveals it");
        }
        return List.of(outputs);
    }

    private List<String> among(Set<String> unknown, String variable) {
        return Objects.requireNonNull(currentShocks.get(variable)).stream()
                .filter(unknown::contains)
                .toList();
    }

    private Affine split(Node node, String shock, String within) {
        if (!shocksIn(node).contains(shock)) {
            return new Affine(node, ZERO);
        }
        if (node instanceof Node.Read read) {
            return read.variable().equals(shock) ? new Affine(ZERO, ONE) : splitVariable(read.variable(), shock);
        }
        if (node instanceof Node.FractionalSum sum) {
            Affine latest = split(new Node.Read(sum.variable(), 0, Type.SERIES), shock, within);
            Node earlier = new Node.FractionalSum(sum.variable(), sum.order(), 1);
            return new Affine(Node.apply(Operation.ADD, earlier, latest.mean()), latest.scale());
        }
        if (!(node instanceof Node.Apply apply
                && isLinearIn(apply, part -> shocksIn(part).contains(shock)))) {
            throw new InvalidInputException(Names.quote(within) + " is not linear in " + shock + " of the same period");
        }
        List<Affine> parts = apply.arguments().stream()
                .map(argument -> split(argument, shock, within))
                .toList();
        // A factor, a divisor or a condition that is free of the shock acts on the scale as it does on the mean.
        boolean adds = apply.operation() == Operation.ADD || apply.operation() == Operation.SUBTRACT;
        Node[] scales = new Node[parts.size()];
        Arrays.setAll(scales, j -> {
            boolean isTerm = adds || (apply.operation() == Operation.IF && j > 0);
            Node argument = apply.arguments().get(j);
            return isTerm || shocksIn(argument).contains(shock) ? parts.get(j).scale() : argument;
        });
        return new Affine(
                Node.apply(apply.operation(), parts.stream().map(Affine::mean).toArray(Node[]::new)),
                Node.apply(apply.operation(), scales));
    }

    /** The two parts get equations of their own, so that a variable which is read twice is not written out twice. */
    private Affine splitVariable(String name, String shock) {
        String mean = name + " without " + shock;
        String scale = name + " for each unit of " + shock;
        if (!solved.containsKey(mean)) {
            Affine parts = split(Objects.requireNonNull(equations.get(name)).value(), shock, name);
            define(mean, parts.mean());
            define(scale, parts.scale());
        }
        return new Affine(read(mean), read(scale));
    }

    private void define(String name, Node value) {
        solved.put(name, new Variable(name, Shape.TIME, value, Map.of()));
    }

    private Node read(String name) {
        Node value = Objects.requireNonNull(solved.get(name)).value();
        return value instanceof Node.Constant ? value : new Node.Read(name, 0, Type.SERIES);
    }

    /** Solving a moving average with a root past one multiplies the rounding error in every period. */
    private void requireStable(EquationProcess process) {
        Draws draws = new Draws(0, size, Kernels.plain(1));
        draws.start(Purpose.SAMPLE, 0, 1);
        double[][] sample = new double[size.units()][size.length()];
        process.open(draws).fill(sample);
        double[][] before = run(sample);
        for (double[] series : sample) {
            Arrays.setAll(series, row -> Math.nextUp(series[row]));
        }
        double[][] after = run(sample);
        for (int j = 0; j < before.length; j++) {
            for (int row = 0; row < size.length(); row++) {
                if (!(Math.abs(after[j][row] - before[j][row]) < TOLERANCE)) {
                    throw new InvalidInputException(
                            "its shocks cannot be recovered from a sample at t = " + (row + 1)
                                    + ", as when a moving average is not invertible, the series explodes or a shock has no effect");
                }
            }
        }
    }

    private double[][] run(double[][] sample) {
        double[][] outputs = new double[2 * size.units()][size.length()];
        open(Kernels.plain(1), unit -> sample[unit]).fill(outputs);
        return outputs;
    }
}
