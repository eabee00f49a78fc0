package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/**
 * Types the expressions of processes and tests, and checks that each part is what its place needs.
 *
 * @param bound the variables of the {@code for}s around this place
 * @param time what t means here
 * @param caller the place from which the script's own function that this is part of was called, if t was passed to it
 */
public record Typer(
        Checker checker,
        Set<String> bound,
        Time time,
        @Nullable Typer caller) {
    /** The short form's mean, under a name that cannot be typed. */
    public static final String MEAN_OF_DEFINED = "mean of defined";

    private static final Map<String, Node.Reducer> REDUCERS = Map.of(
            "sum",
            Node.Reducer.SUM,
            "mean",
            Node.Reducer.MEAN,
            MEAN_OF_DEFINED,
            Node.Reducer.MEAN_OF_DEFINED,
            "min",
            Node.Reducer.MIN,
            "argmin",
            Node.Reducer.MIN,
            "max",
            Node.Reducer.MAX,
            "argmax",
            Node.Reducer.MAX);

    /**
     * What t means at some place.
     *
     * @param date the variable of the nearest {@code for t}, which has a prime for each such loop around it; or empty
     * @param runs whether t runs over the rows. It does not within a {@code for t}, until a series is called for
     * @param inSeries whether this place is part of the formula of a series
     */
    record Time(String date, boolean runs, boolean inSeries) {}

    public Typer(Checker checker, Set<String> bound) {
        this(checker, bound, new Time("", true, false), null);
    }

    /** Returns the value of one of {@link Script#BUILT_IN}. */
    public static Node builtIn(String name) {
        return switch (name) {
            case "t" -> Node.Index.TIME;
            case "i" -> Node.Index.UNIT;
            case "T" -> Node.Index.LENGTH;
            case "N" -> Node.Index.UNITS;
            default -> new Node.Constant(Math.PI);
        };
    }

    /** Says whether a name is here the variable of a {@code for}. */
    public boolean binds(String name) {
        return name.equals("t") ? !time.runs() : bound.contains(name);
    }

    public Node variable(String name) {
        return new Node.Bound(name.equals("t") ? time.date() : name);
    }

    /** Returns the typer for a place within this one that wants a value of some type. */
    public Typer wanting(Type wanted) {
        if (wanted == Type.NUMBER_OR_SERIES) {
            return this;
        }
        boolean series = wanted == Type.SERIES || wanted == Type.TERMS;
        return new Typer(
                checker, bound, new Time(time.date(), series || time.date().isEmpty(), series), caller);
    }

    /** Returns the typer for the body of a {@code for}. */
    Typer binding(String name) {
        Set<String> more = new HashSet<>(bound);
        more.add(name);
        String date = time.date().isEmpty() ? "t" : time.date() + "'";
        return new Typer(checker, more, name.equals("t") ? new Time(date, false, false) : time, caller);
    }

    public Node type(Syntax syntax) {
        Node node = checker.admit(syntax, () -> whole(syntax));
        return node.type() == Type.SERIES && !time.runs()
                ? new Node.Row(node, variable("t"), new Site(syntax.position()))
                : node;
    }

    /** Types an expression, taking a test as its main statistic. */
    public Node plain(Syntax syntax) {
        Node node = type(syntax);
        return node.type() == Type.TEST
                ? new Node.Field(node, Node.Field.MAIN, List.of(), Type.NUMBER, new Site(syntax.position()))
                : node;
    }

    /** Types what must be of some type. {@code needer} names the place in a refusal. */
    public Node require(Syntax syntax, Type wanted, String needer) {
        Typer place = wanting(wanted);
        if (wanted == Type.ENTRIES && syntax.inlined() instanceof Syntax.Generator generator) {
            return Matrices.entries(place.over(generator, Node.Reducer.ENTRIES));
        }
        Node node = place.plain(syntax);
        if (node.type() == Type.NUMBER && wanted != Type.NUMBER_OR_SERIES && OwnFunctions.releasesDate(place, syntax)) {
            node = place.plain(syntax);
        }
        if (!wanted.accepts(node.type())) {
            throw mismatch(syntax, node.type(), needer + " needs " + wanted.description());
        }
        return checker.operand(node);
    }

    public InvalidInputException mismatch(Syntax syntax, Type found, String need) {
        String remedy = found == Type.SERIES && syntax.mentions("t") && !readsSeries(syntax)
                ? "; to compute a series date by date, write (... for t in 1..T) around its whole formula"
                : found == Type.NUMBER ? checker.undefinedIn(syntax, this) : found.remedy();
        return syntax.position().error(need + ", but this is " + found.description() + remedy);
    }

    boolean readsSeries(Syntax syntax) {
        List<String> names = new ArrayList<>();
        syntax.visitNames(reference -> names.add(reference.name()));
        return names.stream().anyMatch(name -> !bound.contains(name) && checker.isSeries(name));
    }

    private Node subscripted(Syntax.Subscript subscript) {
        if (subscript.index() instanceof Syntax.Tuple pair) {
            return Matrices.entry(
                    this,
                    require(subscript.of(), Type.MATRIX, "a pair of subscripts"),
                    pair.children(),
                    pair.position());
        }
        Node of = wanting(Type.SERIES).plain(subscript.of());
        boolean hasRows = of.type() == Type.SERIES || of.type() == Type.NUMBERS;
        return row(hasRows ? of : require(subscript.of(), Type.SERIES, "a subscript"), subscript.index());
    }

    /** Types a subscript of a series, or of a list of numbers. */
    public Node row(Node series, Syntax subscript) {
        if (series.type() == Type.NUMBERS) {
            Node place = require(subscript, Type.NUMBER, "a place in a list");
            return Node.Call.of(Node.Call.ITEM, Type.NUMBER, subscript.position(), List.of(series, place));
        }
        Node index = require(subscript, Type.NUMBER_OR_SERIES, "a subscript");
        return index == Node.Index.TIME ? series : new Node.Row(series, index, new Site(subscript.position()));
    }

    /** Types an expression, without taking the row at the date of a {@code for t}. */
    private Node whole(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return new Node.Constant(literal.value());
        } else if (syntax instanceof Syntax.Reference reference) {
            return checker.reference(reference, this);
        } else if (syntax instanceof Syntax.Application call) {
            Optional<Operation> operation = Operation.find(call);
            return operation.isPresent() ? operation(operation.get(), call) : call(call);
        } else if (syntax instanceof Syntax.Subscript subscript) {
            return subscripted(subscript);
        } else if (syntax instanceof Syntax.Field field) {
            return field(field);
        } else if (syntax instanceof Syntax.Part part) {
            return coordinate(part);
        } else if (syntax instanceof Syntax.Generator generator) {
            return over(
                    generator, generator.loops().get(0).variable().equals("t") ? Node.Reducer.ROWS : Node.Reducer.LIST);
        } else if (syntax instanceof Syntax.Expansion call) {
            return OwnFunctions.call(this, call);
        } else if (syntax instanceof Syntax.Argument argument) {
            return OwnFunctions.argument(this, argument);
        } else if (syntax instanceof Syntax.Keyword keyword) {
            throw keyword.position().error("nothing here takes " + keyword.name() + "=; a comparison is written ==");
        }
        List<Node> terms = syntax.children().stream()
                .map(term -> require(term, Type.TERMS, "a list"))
                .toList();
        return Node.Call.of(Node.Call.LIST, Type.TERMS, syntax.position(), terms);
    }

    private Node call(Syntax.Application call) {
        if (call.name().equals(Syntax.LIST)) {
            List<Node> numbers = call.children().stream()
                    .map(each -> require(each, Type.NUMBER, "a list in square brackets"))
                    .toList();
            return Node.Call.of(Node.Call.LIST, Type.NUMBERS, call.position(), numbers);
        }
        String name = Names.fold(call.name());
        Node.Reducer reducer = REDUCERS.get(name);
        if (reducer == null
                || call.children().size() != 1
                || !(call.children().get(0).inlined() instanceof Syntax.Generator generator)) {
            return checker.call(call, this);
        }
        Node.Over search = over(generator, reducer);
        if (!name.startsWith("arg")) {
            return search;
        }
        if (search.type() != Type.NUMBER) {
            throw mismatch(generator.body(), search.type(), name + " needs one number at each point");
        }
        Node.Over point = search.as(Type.POINT);
        return point.ranges().size() == 1 ? coordinate(point, 0) : point;
    }

    private Node coordinate(Syntax.Part part) {
        Node value = type(part.of());
        if (!((value instanceof Node.Field field ? field.of() : value) instanceof Node.Over point)
                || point.type() != Type.POINT) {
            throw part.position().error("several names take argmin or argmax, with a 'for' for each name");
        }
        if (point.ranges().size() != part.count()) {
            String names = point.ranges().stream().map(Node.Range::variable).collect(Collectors.joining(", "));
            throw part.position().error("this search gives one value for each 'for'; write " + names + " = ...");
        }
        return coordinate(point, part.number());
    }

    private static Node coordinate(Node.Over point, int number) {
        return new Node.Field(point, Node.Field.MAIN, List.of(new Node.Constant(number)), Type.NUMBER, point.site());
    }

    private Node.Over over(Syntax.Generator generator, Node.Reducer reducer) {
        Typer inner = this;
        List<Node.Range> ranges = new ArrayList<>();
        for (Syntax.Loop loop : generator.loops()) {
            String name = loop.variable();
            if (Set.of("T", "N", "pi").contains(name)) {
                throw loop.position()
                        .error(Names.quote(name) + " already has a value; give this variable another name");
            }
            List<Node> values = new ArrayList<>();
            for (Syntax value : loop.values()) {
                values.add(
                        loop.kind() == Syntax.Loop.Kind.LIST
                                ? inner.require(value, Type.NUMBERS, "'in' without a range such as 1..5")
                                : inner.require(value, Type.NUMBER, "a range"));
            }
            inner = inner.binding(name);
            ranges.add(new Node.Range(name.equals("t") ? inner.time.date() : name, loop.kind(), values));
        }
        Node body = inner.plain(generator.body());
        Node condition = inner.require(generator.condition(), Type.NUMBER, "the 'if' of a 'for'");
        boolean isExtreme = reducer == Node.Reducer.MIN || reducer == Node.Reducer.MAX;
        if (ranges.stream().anyMatch(Node.Range::isContinuous) && !(isExtreme && body.type() != Type.SERIES)) {
            throw generator
                    .position()
                    .error(
                            "'within' finds the least or greatest of one number, in min, max, argmin or argmax; for a grid, write 'in'");
        }
        Node.Range first = ranges.get(0);
        if (reducer == Node.Reducer.ROWS
                && (ranges.size() > 1
                        || first.isList()
                        || !condition.is(1)
                        || !first.values().get(2).is(1))) {
            throw generator
                    .position()
                    .error("a series made row by row takes one range without a step or an 'if': for t in a..b");
        }
        if (!(reducer == Node.Reducer.LIST ? Type.TERMS : Type.NUMBER_OR_SERIES).accepts(body.type())) {
            throw mismatch(generator.body(), body.type(), "'for' needs a number or a series");
        }
        Type type =
                reducer == Node.Reducer.LIST ? Type.TERMS : reducer == Node.Reducer.ROWS ? Type.SERIES : body.type();
        return new Node.Over(reducer, body, condition, ranges, type, new Site(generator.position()));
    }

    private Node operation(Operation operation, Syntax.Application call) {
        Node special = checker.operation(operation, call, this);
        if (special != null) {
            return special;
        }
        List<Node> arguments = new ArrayList<>();
        for (Syntax part : call.children()) {
            arguments.add(plain(part));
        }
        if (operation == Operation.IF
                && !(arguments.get(1).type().isArithmetic()
                        && arguments.get(2).type().isArithmetic())) {
            return choice(call, arguments);
        }
        if (arguments.stream().anyMatch(each -> each.type() == Type.MATRIX)) {
            return Matrices.arithmetic(this, operation, call, arguments);
        }
        if (operation == Operation.IF
                && arguments.get(0).type() == Type.NUMBER
                && checker.mustChoose(arguments.subList(1, 3))) {
            Type type = Type.ofArithmetic(arguments);
            for (int j = 1; j < 3; j++) {
                arguments.set(
                        j,
                        arguments.get(j).type() == type
                                ? arguments.get(j)
                                : checker.folded(arguments.get(j), call.position()));
            }
            return choice(call, arguments);
        }
        boolean compares = operation == Operation.EQUAL || operation == Operation.NOT_EQUAL;
        boolean ofWords = compares && arguments.stream().allMatch(each -> each.type() == Type.WORD);
        for (int j = 0; j < arguments.size(); j++) {
            Type type = arguments.get(j).type();
            if (!type.isArithmetic() && !ofWords) {
                throw mismatch(call.children().get(j), type, Names.quote(call.name()) + " needs a number or a series");
            }
            if (!compares && operation != Operation.IF) {
                checker.operand(arguments.get(j));
            }
        }
        Node node = Node.apply(operation, arguments.toArray(Node[]::new));
        return node.type() == Type.ofArithmetic(arguments) ? node : checker.folded(node, call.position());
    }

    private Node choice(Syntax.Application call, List<Node> arguments) {
        if (arguments.get(0).type() != Type.NUMBER) {
            throw mismatch(call.children().get(0), arguments.get(0).type(), "this choice needs one number");
        }
        Type first = arguments.get(1).type();
        Type second = arguments.get(2).type();
        if (first != second && !(Type.TERMS.accepts(first) && Type.TERMS.accepts(second))) {
            throw call.position()
                    .error("'if' cannot choose between " + first.description() + " and " + second.description());
        }
        return Node.Call.of(Node.Call.CHOICE, first == second ? first : Type.TERMS, call.position(), arguments);
    }

    private Node field(Syntax.Field field) {
        Node of = type(field.of());
        Position position = field.position();
        if (field.name().equals("pvalue") && field.arguments().isEmpty()) {
            Node.Field statistic = of instanceof Node.Field named
                    ? named
                    : new Node.Field(of, Node.Field.MAIN, List.of(), Type.NUMBER, new Site(position));
            if (statistic.of().type() == Type.TEST) {
                String name = statistic.name() + Node.Field.P_VALUE;
                return new Node.Field(statistic.of(), name, List.of(), Type.NUMBER, new Site(position));
            }
        }
        if (of.type() != Type.TEST && !of.type().isRecord()) {
            throw position.error("only a fit or a test has parts to read, but this is "
                    + of.type().description() + checker.undefinedIn(field.of(), this));
        }
        Signature member = of.type() == Type.TEST
                ? Signature.of(field.name(), Type.NUMBER)
                : position.blaming(() -> of.type().member(field.name()));
        member.requireCount(field.arguments().size(), position);
        List<Node> arguments = new ArrayList<>();
        for (Syntax argument : field.arguments()) {
            // A member lists numbers where a function lists terms.
            boolean isList =
                    argument.inlined() instanceof Syntax.Generator || argument.inlined() instanceof Syntax.Tuple;
            Type wanted = member.argument(arguments.size());
            arguments.add(require(argument, wanted == Type.TERMS && !isList ? Type.NUMBER : wanted, member.usage()));
        }
        return new Node.Field(of, member.name(), arguments, member.result(), new Site(position));
    }
}
