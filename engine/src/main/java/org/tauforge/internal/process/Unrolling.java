package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.check.ProcessChecker;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.SourceText;

/**
 * Writes a process out unit by unit and term by term, once T and N are known. Units that read each other, and sums over
 * units or lags, so become an ordinary system of equations, which runs period by period.
 */
final class Unrolling {
    private static final String OWN_UNIT = "own unit";
    private static final int MAX_UNITS = 1000;
    private static final int MAX_TERMS = 2_000_000;

    /** The stream of one unit, which the system reads as an input. */
    record UnitDraw(Node.Draw draw, int unit) {}

    private record Reduction(Node.Over over, Map<String, Double> point) {}

    private final Dimensions size;
    private final int periods;
    private final Map<String, Variable> original = new LinkedHashMap<>();
    private final Map<String, Variable> system = new LinkedHashMap<>();
    private final Map<Reduction, Node> reductions = new HashMap<>();
    private final List<UnitDraw> draws = new ArrayList<>();
    private final Model unrolled;
    private Position position = SourceText.of("").start();
    private int terms;

    Unrolling(Model model, Dimensions size) {
        this.size = size;
        periods = size.length() + model.burnIn();
        if (size.units() > MAX_UNITS) {
            throw new InvalidInputException("a process with a 'for', or whose units read each other, takes N up to "
                    + Numbers.grouped(MAX_UNITS) + ", not " + Numbers.grouped(size.units()));
        }
        model.variables().forEach(variable -> original.put(variable.name(), variable));
        model.variables().forEach(variable -> units(variable).forEach(unit -> write(variable, unit)));
        List<String> outputs = model.outputs().stream()
                .flatMap(name -> units(variable(name)).mapToObj(unit -> nameOf(name, unit)))
                .toList();
        unrolled = new Model(Ordering.of(system, outputs, name -> position), outputs, model.burnIn());
    }

    static boolean isNeededBy(Model model) {
        return model.variables().stream()
                .anyMatch(variable ->
                        variable.value().contains(node -> node instanceof Node.Element || node instanceof Node.Over));
    }

    Model model() {
        return unrolled;
    }

    UnitDraw draw(Node.Input input) {
        return draws.get(input.number());
    }

    DataProcess.Generator open(Draws from) {
        int width = from.kernels().width();
        List<Draws.Source> sources = draws.stream()
                .map(each -> from.source(each.draw(), each.draw().shape().overTime() ? periods : 1))
                .toList();
        // A source may hold one unit at a time, and the system needs all at once.
        double[][] copies = new double[draws.size()][];
        Arrays.setAll(copies, j -> new double[(draws.get(j).draw().shape().overTime() ? periods : 1) * width]);
        return new Program(unrolled, from, j -> {
            System.arraycopy(sources.get(j).values(draws.get(j).unit() - 1), 0, copies[j], 0, copies[j].length);
            return copies[j];
        });
    }

    private IntStream units(Variable variable) {
        return IntStream.rangeClosed(1, variable.shape().overUnits() ? size.units() : 1);
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(original.get(name));
    }

    private String nameOf(String name, int unit) {
        return variable(name).shape().overUnits() ? name + "[" + unit + "]" : name;
    }

    private void write(Variable variable, int unit) {
        Map<Integer, String> initial = new TreeMap<>(variable.initial());
        initial.replaceAll((period, holder) -> nameOf(holder, unit));
        String name = nameOf(variable.name(), unit);
        Node value = unroll(variable.value(), Map.of(OWN_UNIT, (double) unit));
        system.put(name, new Variable(name, Shape.of(false, variable.shape().overTime()), value, initial));
    }

    /** {@code point} has the variables of the sums around the node, and the unit being defined. */
    private Node unroll(Node node, Map<String, Double> point) {
        int unit = point.getOrDefault(OWN_UNIT, 0.0).intValue();
        if (++terms > MAX_TERMS) {
            throw position.error(
                    "written out, the process is past the limit of " + Numbers.grouped(MAX_TERMS) + " terms");
        }
        if (node instanceof Node.Apply apply) {
            Node[] arguments = new Node[apply.arguments().size()];
            for (int j = 0; j < arguments.length; j++) {
                arguments[j] = unroll(apply.arguments().get(j), point);
            }
            return Node.apply(apply.operation(), arguments);
        } else if (node instanceof Node.Read read) {
            return new Node.Read(nameOf(read.variable(), unit), read.lag(), read.type());
        } else if (node instanceof Node.FractionalSum sum) {
            return new Node.FractionalSum(nameOf(sum.variable(), unit), sum.order());
        } else if (node instanceof Node.Draw draw && draw.shape().overUnits()) {
            draws.add(new UnitDraw(draw, unit));
            return new Node.Input(draws.size() - 1, draw.type());
        } else if (node instanceof Node.Element element) {
            position = element.site().position();
            int other = whole(element.unit(), point, "the number of a unit");
            boolean exists = !variable(element.variable()).shape().overUnits() || (other >= 1 && other <= size.units());
            return exists ? new Node.Read(nameOf(element.variable(), other), 0, element.type()) : new Node.Constant(0);
        } else if (node instanceof Node.Row row) {
            return lagged(row, point);
        } else if (node instanceof Node.Over over) {
            return reduction(over, point);
        } else if (node instanceof Node.Bound bound) {
            return new Node.Constant(Objects.requireNonNull(point.get(bound.variable())));
        } else if (node instanceof Node.Index index && index != Node.Index.TIME) {
            return new Node.Constant(
                    index == Node.Index.UNIT ? unit : index == Node.Index.UNITS ? size.units() : size.length());
        }
        return node;
    }

    private Node lagged(Node.Row row, Map<String, Double> point) {
        Node current = unroll(row.series(), point);
        double lag = unroll(row.index(), point).asLag().orElse(-1);
        if (lag < 0 || lag != Math.rint(lag)) {
            throw row.site().position().error("a time subscript is t, or t minus a whole number");
        }
        return current instanceof Node.Read read && lag <= periods + ProcessChecker.MAX_LAG
                ? new Node.Read(read.variable(), (int) lag, Type.SERIES)
                : new Node.Constant(0);
    }

    /** Gives a sum an equation of its own, so that one which all units read is worked out once. */
    private Node reduction(Node.Over over, Map<String, Double> point) {
        Map<String, Double> read = new HashMap<>(point);
        read.keySet()
                .removeIf(name -> !over.contains(
                        node -> name.equals(OWN_UNIT) ? readsOwnUnit(node) : node.equals(new Node.Bound(name))));
        Reduction key = new Reduction(over, read);
        Node known = reductions.get(key);
        if (known != null) {
            return known;
        }
        List<Node> parts = new ArrayList<>();
        gather(over, 0, point, parts);
        Operation operation = over.reducer() == Node.Reducer.MIN
                ? Operation.MIN
                : over.reducer() == Node.Reducer.MAX ? Operation.MAX : Operation.ADD;
        if (parts.isEmpty() && over.reducer() != Node.Reducer.SUM) {
            throw over.site().position().error("this range is empty");
        }
        Node value = parts.isEmpty() ? new Node.Constant(0) : joined(operation, parts);
        value = over.reducer() == Node.Reducer.MEAN
                ? Node.apply(Operation.DIVIDE, value, new Node.Constant(parts.size()))
                : value;
        if (!(value instanceof Node.Constant)) {
            String name = Names.of(over.reducer()) + "(" + (reductions.size() + 1) + ")";
            system.put(name, new Variable(name, Shape.of(false, over.type() == Type.SERIES), value, Map.of()));
            value = new Node.Read(name, 0, over.type());
        }
        reductions.put(key, value);
        return value;
    }

    private boolean readsOwnUnit(Node node) {
        String name = node instanceof Node.Read read
                ? read.variable()
                : node instanceof Node.FractionalSum sum ? sum.variable() : null;
        return node == Node.Index.UNIT
                || (name != null && variable(name).shape().overUnits());
    }

    private void gather(Node.Over over, int level, Map<String, Double> point, List<Node> parts) {
        if (level == over.ranges().size()) {
            parts.add(unroll(over.body(), point));
            return;
        }
        position = over.site().position();
        Node.Range range = over.ranges().get(level);
        int[] ends = (range.isList() ? range.values().get(0).children() : range.values())
                .stream()
                        .mapToInt(end -> whole(end, point, "each value of a range"))
                        .toArray();
        if (!range.isList() && ends[2] < 1) {
            throw position.error("a range needs a positive step: from..to:step");
        }
        IntStream values =
                range.isList() ? IntStream.of(ends) : IntStream.iterate(ends[0], j -> j <= ends[1], j -> j + ends[2]);
        values.forEach(value -> {
            Map<String, Double> inner = new HashMap<>(point);
            inner.put(range.variable(), (double) value);
            gather(over, level + 1, inner, parts);
        });
    }

    /** Joins in halves, which keeps the tree shallow. */
    private static Node joined(Operation operation, List<Node> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : Node.apply(
                        operation,
                        joined(operation, parts.subList(0, half)),
                        joined(operation, parts.subList(half, parts.size())));
    }

    private int whole(Node node, Map<String, Double> point, String what) {
        if (unroll(node, point) instanceof Node.Constant number
                && number.value() == Math.rint(number.value())
                && Math.abs(number.value()) <= MAX_TERMS) {
            return (int) number.value();
        }
        throw position.error(what + " must be a whole number, written with i, N, T and parameters");
    }
}
