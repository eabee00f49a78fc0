package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/**
 * Turns the nodes of a definition into values, at one point of the searches around them.
 *
 * <p>Whatever shapes a series, such as a lag, a window or a frequency, must be known when it is wired. The variables of a
 * search are, since each point is wired apart. A number that comes from the data is not, and {@link Cases} wires what
 * depends on it once for each value that it takes.
 */
final class Lowering {
    private static final int MAX_TERMS = 500;

    private record Binding(
            String variable, double value, @Nullable Binding outer) {}

    private record Named(Wiring wiring, String variable, int unit, Map<Values, Double> assumed) {}

    private record Memo(Class<?> type, Wiring wiring, Node node, List<Double> point, Map<Values, Double> assumed) {}

    private record Picked(Signal series, Values times) {}

    private final Wiring wiring;
    private final @Nullable Binding bindings;
    private final Map<Values, Double> assumed;

    Lowering(Wiring wiring) {
        this(wiring, null, Map.of());
    }

    private Lowering(Wiring wiring, @Nullable Binding bindings, Map<Values, Double> assumed) {
        this.wiring = wiring;
        this.bindings = bindings;
        this.assumed = assumed;
    }

    Wiring wiring() {
        return wiring;
    }

    Batch batch() {
        return wiring.batch();
    }

    Rows rows() {
        return wiring.rows();
    }

    Lowering with(String variable, double value) {
        return new Lowering(wiring, new Binding(variable, value, bindings), assumed);
    }

    /** Returns the lowering for the replications in which some numbers have the given values. */
    Lowering assuming(Map<Values, Double> values) {
        return new Lowering(wiring, bindings, values);
    }

    Value lower(Node node) {
        if (node instanceof Node.Apply apply) {
            return apply(apply);
        } else if (node instanceof Node.Read read) {
            return named(read.variable(), 0);
        } else if (node instanceof Node.Element element) {
            return named(element.variable(), unit(element.unit(), element.site()));
        } else if (node instanceof Node.Data data) {
            return new Value.Series(batch().series(unit(data.unit(), data.site()) - 1));
        } else if (node instanceof Node.Row row) {
            return row.type() == ValueType.NUMBER ? number(row, scope -> scope.oneRow(row)) : shifted(row);
        } else if (node instanceof Node.Choice choice) {
            return lower(known(choice.test(), choice.site()) != 0 ? choice.then() : choice.otherwise());
        } else if (node instanceof Node.Tuple tuple) {
            List<Value> terms = terms(tuple.terms());
            requireFew(terms.size(), tuple.site());
            return new Value.Terms(terms);
        } else if (node instanceof Node.Invoke call) {
            return call.function().result() == ValueType.NUMBER
                    ? number(call, scope -> new Functions(scope, call).value())
                    : new Functions(this, call).value();
        } else if (node instanceof Node.Test call) {
            return Calls.open(this, call);
        } else if (node instanceof Node.Result result) {
            return number(result, scope -> Calls.read(scope, result));
        } else if (node instanceof Node.Fitted fitted) {
            Function<Lowering, Value> read = scope -> ((OlsValue) scope.lower(fitted.regression())).read(scope, fitted);
            return fitted.reading() == Reading.RESID ? read.apply(this) : number(fitted, read);
        } else if (node instanceof Node.Over over) {
            return over.type() == ValueType.NUMBER
                    ? number(over, scope -> scope.search(over).value())
                    : share(over, Value.class, () -> new Gathering(this, over).value());
        } else if (node instanceof Node.Best best) {
            return number(best, scope -> scope.search(best.search()).place(best.variable()));
        }
        return leaf(node);
    }

    Signal signal(Node node) {
        return rows().signal(lower(node));
    }

    /** Returns terms one by one, with lists and the words of {@code det} spelt out. */
    List<Value> terms(List<Node> nodes) {
        List<Value> terms = new ArrayList<>();
        for (Node node : nodes) {
            Value value = lower(node);
            if (value instanceof Value.Word word) {
                Deterministic det =
                        word.site().position().blaming(() -> Names.require("term", word.text(), Deterministic.class));
                terms.addAll(List.of(new Value.Known(1), Value.Fixed.TIME)
                        .subList(0, det.terms().size()));
            } else {
                terms.addAll(value instanceof Value.Terms list ? list.terms() : List.of(value));
            }
        }
        return terms;
    }

    static void requireFew(double terms, Site site) {
        if (terms > MAX_TERMS) {
            throw site.position().error("a list of terms is past the limit of " + MAX_TERMS);
        }
    }

    /** Returns a number that shapes what is being wired. */
    double known(Node node, Site site) {
        return ((Node.Constant) ofTime(node, site)).value();
    }

    double known(Value value, Site site) {
        if (value instanceof Value.Word word) {
            throw word.notANumber();
        }
        if (value instanceof Value.Known known) {
            return known.number();
        }
        Value.Lanes lanes = (Value.Lanes) value;
        Double number = assumed.get(lanes.values());
        if (number == null) {
            throw new Cases.UnknownYetException(lanes, site);
        }
        return number;
    }

    /** Returns a known number that must be whole and within bounds. {@code what} names it in the refusal. */
    int whole(Node node, String what, int least, int most, Site site) {
        double value = known(node, site);
        if (value != Math.rint(value) || value < least || value > most) {
            throw refusal(
                    site,
                    what + " must be a whole number from " + least + " to " + Numbers.grouped(most) + ", not "
                            + Numbers.text(value)
                            + (value > least && value < most ? "; round it with floor(...)" : ""));
        }
        return (int) value;
    }

    /** Returns the options of a call as text, leaving out those that pass on an unset option. */
    Assignments settings(Map<String, Node> options, Site site) {
        Map<String, String> settings = new LinkedHashMap<>();
        options.forEach((option, node) -> {
            if (!(node instanceof Node.Parameter parameter
                    && wiring.definition().optional().contains(parameter.name())
                    && wiring.setting(parameter).isEmpty())) {
                settings.put(option, text(node, site));
            }
        });
        return Assignments.of(settings);
    }

    String text(Node node, Site site) {
        return lower(node) instanceof Value.Word word ? word.text() : Numbers.text(known(node, site));
    }

    /** Refuses a value: as the user's mistake, or as a failed replication if it came from the data. */
    InvalidInputException refusal(Site site, String message) {
        String placed = site.position().describe(message);
        return assumed.isEmpty() ? new InvalidInputException(placed) : new UndefinedException(placed);
    }

    /** Runs a check of known values, and passes on its refusal as {@link #refusal} does. */
    <T> T checking(Site site, Supplier<T> check) {
        try {
            return check.get();
        } catch (InvalidInputException e) {
            throw refusal(site, String.valueOf(e.getMessage()));
        }
    }

    /** Returns an expression of t alone: a subscript. */
    Node ofTime(Node node, Site site) {
        if (node instanceof Node.Apply apply
                && apply.operation() != Operation.IF
                && node.contains(part -> part == Node.Index.TIME || part instanceof Node.Bound)) {
            // The cases are then those of the numbers within, which stay the same from point to point.
            Node[] arguments = new Node[apply.arguments().size()];
            for (int j = 0; j < arguments.length; j++) {
                arguments[j] = ofTime(apply.arguments().get(j), site);
            }
            return Node.apply(apply.operation(), arguments);
        }
        Value value = lower(node);
        if (value instanceof Value.Series) {
            throw site.position().error("a subscript may depend on t and on numbers, but not on a series of the data");
        }
        return value instanceof Value.Fixed fixed ? fixed.node() : new Node.Constant(known(value, site));
    }

    private Value leaf(Node node) {
        if (node instanceof Node.Constant constant) {
            return new Value.Known(constant.value());
        } else if (node instanceof Node.Word word) {
            return new Value.Word(word.text(), word.site());
        } else if (node instanceof Node.Parameter parameter) {
            return wiring.setting(parameter).orElseGet(() -> {
                if (!wiring.definition().variables().containsKey(parameter.name())) {
                    throw wiring.unset(parameter);
                }
                return named(parameter.name(), 0);
            });
        } else if (node instanceof Node.Bound bound) {
            Binding binding = Objects.requireNonNull(bindings);
            while (!binding.variable().equals(bound.variable())) {
                binding = Objects.requireNonNull(binding.outer());
            }
            return new Value.Known(binding.value());
        }
        return node == Node.Index.TIME
                ? Value.Fixed.TIME
                : new Value.Known(
                        node == Node.Index.LENGTH
                                ? batch().length()
                                : batch().dimensions().units());
    }

    private Value apply(Node.Apply apply) {
        List<Value> arguments = new ArrayList<>();
        for (Node argument : apply.arguments()) {
            arguments.add(lower(argument));
            if (apply.operation() == Operation.IF
                    && arguments.get(0) instanceof Value.Known test
                    && !Double.isNaN(test.number())) {
                return lower(apply.arguments().get(test.number() != 0 ? 1 : 2));
            }
        }
        return Arithmetic.apply(rows(), apply.operation(), arguments);
    }

    private Value named(String name, int unit) {
        Definition.Variable variable = wiring.definition().variable(name);
        Lowering scope = new Lowering(wiring, new Binding("i", unit, null), assumed);
        Value value = batch().share(
                        new Named(wiring, name, unit, assumed),
                        Value.class,
                        () -> variable.recursion().isEmpty()
                                ? scope.lower(variable.value())
                                : Recursion.of(scope, variable));
        Double number = value instanceof Value.Lanes lanes ? assumed.get(lanes.values()) : null;
        return number == null ? value : new Value.Known(number);
    }

    private int unit(Node number, Site site) {
        int units = batch().dimensions().units();
        if (number instanceof Node.Constant wanted && wanted.value() > units) {
            throw site.position()
                    .error("this reads series " + Numbers.text(wanted.value()) + ", but N is " + units + "; set N");
        }
        return whole(number, "the number of a series", 1, units, site);
    }

    /** Lowers what comes to one number, by cases if it must. */
    private Value number(Node node, Function<Lowering, Value> lower) {
        Lowering plain = assumed.isEmpty() ? this : assuming(Map.of());
        return plain.share(node, Value.class, () -> Cases.of(plain, lower));
    }

    private PointSearch search(Node.Over over) {
        return share(over, PointSearch.class, () -> new PointSearch(this, over));
    }

    /** Shares what a node gives among all the points at which the variables that it reads are the same. */
    <T> T share(Node node, Class<T> type, Supplier<T> factory) {
        List<Double> point = new ArrayList<>();
        for (Binding binding = bindings; binding != null; binding = binding.outer()) {
            if (node.contains(new Node.Bound(binding.variable())::equals)) {
                point.add(binding.value());
            }
        }
        return batch().share(new Memo(type, wiring, node, point, assumed), type, factory);
    }

    private Value oneRow(Node.Row row) {
        Signal x = signal(row.series());
        Value index = lower(row.index());
        if (index instanceof Value.Known t && Rows.rowOf(x, t.number()) < 0) {
            throw refusal(
                    row.site(),
                    "this series has rows " + (x.firstRow() + 1) + " to " + Rows.length(x) + ", and no row "
                            + Numbers.text(t.number()));
        }
        Values times = rows().lanes(index);
        return new Value.Lanes(batch().share(new Picked(x, times), Values.class, () -> rows().at(x, times)));
    }

    private Value shifted(Node.Row row) {
        Signal x = signal(row.series());
        Node index = ofTime(row.index(), row.site());
        OptionalDouble lag = index.asLag();
        Value.Fixed times = new Value.Fixed(index, 1);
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
