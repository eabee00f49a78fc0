package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.Arithmetic;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Draw;
import org.tauforge.internal.functions.Probability;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Script;

/** Turns the nodes of a definition into values, at one point of the searches around them. */
final class Lowering {
    /** A variable of a search: a number if its points are wired apart, and otherwise an input of the graph. */
    private record Binding(
            String variable, Value value, @Nullable Binding outer, int depth) {}

    private record Named(Wiring wiring, String variable, int unit, Map<Values, Double> assumed) {}

    private record Memo(Class<?> type, Wiring wiring, Node node, List<Value> point, Map<Values, Double> assumed) {}

    private record Picked(Signal series, Values times) {}

    private final Wiring wiring;
    private final @Nullable Binding bindings;
    private final Map<Values, Double> assumed;

    /** How deep the expressions of the calls around this place are together, among functions that call themselves. */
    private final int nesting;

    Lowering(Wiring wiring) {
        this(wiring, null, Map.of(), 0);
    }

    private Lowering(Wiring wiring, @Nullable Binding bindings, Map<Values, Double> assumed, int nesting) {
        this.wiring = wiring;
        this.bindings = bindings;
        this.assumed = assumed;
        this.nesting = nesting;
    }

    /** Returns the lowering of another wiring, with the same assumptions. */
    Lowering in(Wiring other) {
        return new Lowering(other, null, assumed, nesting);
    }

    int nesting() {
        return nesting;
    }

    /** Returns the lowering for the body of an equation, which sees no variable of the searches around this place. */
    Lowering entering(int depth) {
        return new Lowering(wiring, null, assumed, nesting + depth);
    }

    Wiring wiring() {
        return wiring;
    }

    Batch batch() {
        return rows().sample();
    }

    Rows rows() {
        return wiring.rows();
    }

    /** Returns how many variables of searches lie around this place. */
    int depth() {
        return bindings == null ? 0 : bindings.depth();
    }

    Lowering with(String variable, Value value) {
        return new Lowering(wiring, new Binding(variable, value, bindings, depth() + 1), assumed, nesting);
    }

    /** Returns the lowering for the replications in which some numbers have the given values. */
    Lowering assuming(Map<Values, Double> values) {
        return new Lowering(wiring, bindings, values, nesting);
    }

    Value lower(Node node) {
        Resample resample = wiring.resample();
        if (resample != null && node instanceof Node.Draw draw) {
            return resample.variate(draw, draw.shape().overUnits() ? valueOf("i") : new Value.Known(1));
        } else if (resample != null && resample.isOfData(node, variablesOf(node))) {
            return resample.ofData(assumed, (data, given) -> new Lowering(data, bindings, given, nesting).lower(node));
        } else if (node instanceof Node.Apply apply) {
            return apply(apply);
        } else if (node instanceof Node.Constant constant) {
            return new Value.Known(constant.value());
        } else if (node instanceof Node.Bound bound) {
            return valueOf(bound.variable());
        } else if (node instanceof Node.Setting setting) {
            return wiring.setting(setting).orElseGet(() -> named(wiring.computedDefault(setting), 0));
        } else if (node instanceof Node.Read read) {
            return named(read.variable(), 0);
        } else if (node instanceof Node.Element element) {
            return element(element);
        } else if (node instanceof Node.Index) {
            return node == Node.Index.TIME
                    ? Value.Formula.TIME
                    : new Value.Known(
                            node == Node.Index.LENGTH
                                    ? batch().length()
                                    : batch().dimensions().units());
        } else if (node.type() != Type.NUMBER) {
            return Estimated.isDetrendingByWaves(node) ? detrended(node) : compound(node);
        }
        // A number is the same whatever is assumed around it, and makes its own assumptions.
        Lowering plain = assumed.isEmpty() ? this : assuming(Map.of());
        return plain.share(node, Value.class, () -> Estimated.lower(plain, node));
    }

    /** With an estimated frequency the residuals are still one series, so that what follows is wired once for all. */
    private Value detrended(Node node) {
        try {
            return compound(node);
        } catch (CallSite.EstimatedException e) {
            requireFixed(node);
            Lowering plain = assuming(Map.of());
            return plain.share(
                    node, Value.class, () -> Estimated.byFrequency(plain, node).orElseThrow(() -> e));
        }
    }

    /** Lowers a subscript, a call, a member of a record or a search. */
    Value compound(Node node) {
        if (node instanceof Node.Row row) {
            return row.type() == Type.NUMBER ? oneRow(row) : shifted(row);
        } else if (node instanceof Node.Call call) {
            return call(call);
        } else if (node instanceof Node.Field field) {
            Value member = lower(field.of()).read(field.name(), arguments(field.arguments(), field.site()));
            return field.of().type() == Type.TEST
                    ? new Value.Lanes(wiring.version(member.inLanes(batch()).values()))
                    : member;
        } else if (node instanceof Node.Over over) {
            return over(over);
        }
        throw new IllegalArgumentException("only a process has " + node);
    }

    Signal signal(Node node) {
        return rows().signal(lower(node));
    }

    CallSite arguments(List<Node> nodes, Site site) {
        return arguments(nodes, Map.of(), site);
    }

    CallSite arguments(List<Node> nodes, Map<String, Node> keywords, Site site) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(lower(node));
        }
        Map<String, Value> given = new LinkedHashMap<>();
        keywords.forEach((name, node) -> {
            if (!wiring.isLeftUnset(node)) {
                given.put(name, lower(node));
            }
        });
        return new CallSite(rows(), values, given, assumed, site);
    }

    /** Returns a number that shapes what is being wired. */
    double known(Node node, Site site) {
        return arguments(List.of(node), site).known(0);
    }

    InvalidInputException refusal(Site site, String message) {
        return arguments(List.of(), site).refusal(message);
    }

    /** Returns an expression of t alone: a subscript. */
    Node ofTime(Node node, Site site) {
        if (node instanceof Node.Apply apply && isTakenApart(apply)) {
            return Node.apply(
                    apply.operation(),
                    apply.arguments().stream().map(part -> ofTime(part, site)).toArray(Node[]::new));
        }
        Value value = lower(node);
        if (value instanceof Value.Formula formula) {
            formula.requireFixed();
            return formula.node();
        }
        if (value.isSeries()) {
            throw site.position().error("this subscript may depend on t and on numbers, but not on a series");
        }
        return new Node.Constant(known(node, site));
    }

    /** The cases of a subscript are those of the numbers within it, which stay the same from point to point. */
    private static boolean isTakenApart(Node.Apply apply) {
        return apply.operation() != Operation.IF
                && apply.contains(part -> part == Node.Index.TIME || part instanceof Node.Bound);
    }

    /** Says whether a subscript reads a series of the data, and not only t and numbers. */
    private boolean readsSeries(Node node) {
        if (node instanceof Node.Apply apply && isTakenApart(apply)) {
            return apply.arguments().stream().anyMatch(this::readsSeries);
        }
        return node.type() == Type.SERIES && lower(node) instanceof Value.Series;
    }

    /** Has a grid wire its points apart, as far as a node reads their variables. */
    void requireFixed(Node node) {
        for (Value value : variablesOf(node)) {
            if (value instanceof Value.Formula formula) {
                formula.requireFixed();
            }
        }
    }

    /** Shares what a node gives among all the points at which the variables that it reads are the same. */
    <T> T share(Node node, Class<T> type, Supplier<T> factory) {
        return batch().share(new Memo(type, wiring, node, variablesOf(node), assumed), type, factory);
    }

    private List<Value> variablesOf(Node node) {
        List<Value> values = new ArrayList<>();
        for (Binding binding = bindings; binding != null; binding = binding.outer()) {
            if (node.contains(new Node.Bound(binding.variable())::equals)) {
                values.add(binding.value());
            }
        }
        return values;
    }

    private Value valueOf(String variable) {
        Binding binding = Objects.requireNonNull(bindings);
        while (!binding.variable().equals(variable)) {
            binding = Objects.requireNonNull(binding.outer());
        }
        return binding.value();
    }

    private Value apply(Node.Apply apply) {
        if (apply.operation() == Operation.SUBTRACT
                && apply.arguments().get(0).is(1)
                && apply.arguments().get(1) instanceof Node.Call call
                && wiring.definition().functions().get(call.function()) instanceof Probability below) {
            return below.complement().wire(arguments(call.arguments(), call.site()));
        }
        List<Value> arguments = new ArrayList<>();
        for (Node argument : apply.arguments()) {
            arguments.add(lower(argument));
            if (apply.operation() == Operation.IF && arguments.size() == 1 && branch(arguments.get(0)) > 0) {
                return lower(apply.arguments().get(branch(arguments.get(0))));
            }
        }
        return Arithmetic.apply(rows(), apply.operation(), arguments);
    }

    /** Returns which argument of an {@code if} is all that need be wired, or 0 if the condition does not settle that. */
    static int branch(Value condition) {
        if (condition instanceof Value.Formula formula && !formula.isSeries()) {
            formula.requireFixed();
        }
        return condition instanceof Value.Known test && !Double.isNaN(test.number()) ? (test.number() != 0 ? 1 : 2) : 0;
    }

    private Value call(Node.Call call) {
        List<Node> nodes = call.arguments();
        if (call.function().equals(Node.Call.CHOICE)) {
            return lower(nodes.get(known(nodes.get(0), call.site()) != 0 ? 1 : 2));
        }
        CallSite arguments = arguments(nodes, call.keywords(), call.site());
        if (call.function().equals(Node.Call.LIST)) {
            return new Value.Terms(call.type() == Type.NUMBERS ? arguments.values() : arguments.fewTerms(0));
        }
        if (call.function().equals(Node.Call.ITEM)) {
            List<Value> list = ((Value.Terms) arguments.values().get(0)).terms();
            return list.get(arguments.whole(1, "a place in this list", 1, list.size()) - 1);
        }
        wiring.requireRoom(call.site());
        Resample resample = wiring.resample();
        if (resample != null && wiring.definition().functions().get(call.function()) instanceof Draw) {
            return resample.atDrawnDates(arguments);
        }
        return call.function().contains(Script.Function.MARK)
                ? OwnCall.lower(this, call.function(), arguments)
                : wiring.definition().function(call.function()).wire(arguments);
    }

    /** Only the innermost search around a body takes its variables as inputs. A list of terms is no search. */
    private Value over(Node.Over over) {
        if (over.reducer() != Node.Reducer.LIST) {
            requireFixed(over);
        }
        if (over.type() == Type.TERMS || over.type() == Type.SERIES || over.type() == Type.ENTRIES) {
            return share(over, Value.class, () -> new SeriesOver(this, over).value());
        }

        if (over.ranges().stream().anyMatch(Node.Range::isContinuous)) {
            return ContinuousSearch.lower(this, over);
        }
        Node.Over scored = over.as(Type.NUMBER);
        Search search = share(scored, Search.class, () -> new Search(this, scored));
        return over.type() == Type.POINT ? search : search.value();
    }

    Value named(String name, int unit) {
        Definition.Variable variable = wiring.definition().variable(name);
        Lowering scope = entering(0).with("i", new Value.Known(unit));
        Value value = batch().share(
                        new Named(wiring, name, unit, assumed),
                        Value.class,
                        () -> variable.recursion().isEmpty()
                                ? scope.lower(variable.value())
                                : Recursion.of(scope, variable, List.of()));
        Double number = value instanceof Value.Lanes lanes ? assumed.get(lanes.values()) : null;
        return number == null ? value : new Value.Known(number);
    }

    private Value element(Node.Element element) {
        int units = batch().dimensions().units();
        if (element.unit() instanceof Node.Constant wanted && wanted.value() > units) {
            throw element.site()
                    .position()
                    .error("this reads series " + Numbers.text(wanted.value()) + ", but N is " + units + "; set N");
        }
        int unit = arguments(List.of(element.unit()), element.site()).whole(0, "the number of a series", 1, units);
        return element.variable().equals(Node.Element.DATA)
                ? new Value.Series(rows().unit(unit - 1))
                : named(element.variable(), unit);
    }

    private Value oneRow(Node.Row row) {
        Signal x = signal(row.series());
        requireFixed(row.index());
        Value index = lower(row.index());
        if (index instanceof Value.Known t && Rows.rowOf(x, t.number()) < 0) {
            throw refusal(
                    row.site(),
                    "this series has rows " + (x.firstRow() + 1) + " to " + Rows.length(x) + ", and no row "
                            + Numbers.text(t.number()));
        }
        Values times = index.inLanes(batch()).values();
        return new Value.Lanes(batch().share(new Picked(x, times), Values.class, () -> rows().at(x, times)));
    }

    private Value shifted(Node.Row row) {
        if (row.index() == Node.Index.TIME) {
            return lower(row.series());
        }
        Signal x = signal(row.series());
        if (readsSeries(row.index())) {
            return new Value.Series(rows().chosen(x, signal(row.index())));
        }
        Node index = ofTime(row.index(), row.site());
        OptionalDouble lag = index.asLag();
        Value.Formula times = new Value.Formula(index, 1, null);
        int length = batch().length();
        if (IntStream.rangeClosed(1, lag.isPresent() ? 1 : length)
                .mapToDouble(t -> times.at(t, length))
                .anyMatch(t -> t != Math.rint(t))) {
            throw refusal(row.site(), "a subscript must be a whole number; round it with floor(...)");
        }
        return new Value.Series(
                lag.isPresent()
                        ? rows().lag(x, (int) Math.max(-length, Math.min(length, lag.getAsDouble())))
                        : rows().gathered(x, times));
    }
}
