package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Builtin;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** Looks up the names in an expression of a test, and checks that each part is what its place needs. */
final class Typer {
    private static final int MAX_LOOPS = 4;
    private static final Pattern NUMBERED = Pattern.compile("y([1-9]\\d{0,3})");

    private final TestChecker test;
    private final Set<String> bound;

    /** Whether t runs over the rows here. It does not in the body of a {@code for t}, until a series is called for. */
    private final boolean overTime;

    Typer(TestChecker test, Set<String> bound) {
        this(test, bound, true);
    }

    private Typer(TestChecker test, Set<String> bound, boolean overTime) {
        this.test = test;
        this.bound = bound;
        this.overTime = overTime;
    }

    static boolean isNumbered(String name) {
        return NUMBERED.matcher(name).matches();
    }

    /** Types an expression, taking a test as its main statistic. */
    Typed plain(Syntax syntax) {
        return type(syntax).plain(syntax.position());
    }

    Typed type(Syntax syntax) {
        test.descend(syntax.position());
        Typed typed = untimed(syntax);
        test.ascend();
        return typed.type() == ValueType.SERIES && !overTime
                ? Typed.number(
                        new Node.Row(ValueType.NUMBER, typed.node(), new Node.Bound("t"), new Site(syntax.position())))
                : typed;
    }

    /** Types what must be a number, a series or terms. {@code needer} names the place in a refusal. */
    Node require(Syntax syntax, ValueType wanted, String needer) {
        boolean runs = wanted != ValueType.NUMBER || !bound.contains("t");
        Typed typed = new Typer(test, bound, runs).plain(syntax);
        if (typed.type() != wanted && (wanted != ValueType.TERMS || typed.type() == ValueType.REGRESSION)) {
            throw mismatch(syntax, typed.type(), needer + " needs " + wanted.description());
        }
        return computedWith(typed.node());
    }

    InvalidInputException mismatch(Syntax syntax, ValueType found, String need) {
        String remedy = switch (found) {
            case SERIES ->
                variesOnlyWithTime(syntax)
                        ? "; to compute a series date by date, write (... for t in 1..T) around its whole formula"
                        : "; take one row, as in x[T], or reduce it with sum, mean, min or max";
            case REGRESSION -> "; read from it, as in r.t(1), r.rss or r.resid";
            case TERMS -> "; terms go in ols(...) or detrend(...), and sum(x for ...) adds them up";
            case WORD -> "; compare it, as in if(det == trend, a, b)";
            case NUMBER, RESULT -> test.undefinedIn(syntax, bound);
        };
        return syntax.position().error(need + ", but this is " + found.description() + remedy);
    }

    private boolean variesOnlyWithTime(Syntax syntax) {
        Set<String> names = new HashSet<>();
        syntax.visitNames(reference -> names.add(reference.name()));
        return names.contains("t")
                && names.stream().noneMatch(name -> name.equals("y") || isNumbered(name) || test.defines(name));
    }

    /** Types the value of an option, where a name that means nothing else may be one of its words. */
    Node setting(Syntax syntax, Option<?> option) {
        String name = syntax.bareName().orElse(null);
        boolean isWord = name != null
                && takesOnlyWords(option)
                && option.accepts(name)
                && option.usual(name).equals(name);
        if (name != null
                && !bound.contains(name)
                && (isWord || !test.defines(name))
                && !Script.BUILT_IN.contains(name)) {
            if (Names.fold(name).equals(Names.fold(option.name()))) {
                test.parameters().borrow(name, option);
            } else if (!test.parameters().declares(name) && (option.accepts(name) || takesOnlyWords(option))) {
                return new Node.Word(syntax.position().blaming(() -> option.accept(name)), new Site(syntax.position()));
            }
        }
        if (syntax instanceof Syntax.Application call && Operation.find(call).equals(Optional.of(Operation.IF))) {
            List<Syntax> parts = call.children();
            return new Node.Choice(
                    require(parts.get(0), ValueType.NUMBER, "this choice"),
                    setting(parts.get(1), option),
                    setting(parts.get(2), option),
                    new Site(call.position()));
        }
        Typed typed = new Typer(test, bound, !bound.contains("t")).plain(syntax);
        if (typed.type() != ValueType.NUMBER && typed.type() != ValueType.WORD) {
            throw mismatch(syntax, typed.type(), option.name() + " needs one number or a word");
        }
        return typed.node();
    }

    private static boolean takesOnlyWords(Option<?> option) {
        return !option.spellings().isEmpty() && Stream.of("0.5", "1", "2", "3").noneMatch(option::accepts);
    }

    /** Types a generator, as the argument of a reducer or, if that is null, as terms or as the rows of a series. */
    Typed over(Syntax.Generator generator, Node.@Nullable Reducer reducer) {
        if (generator.loops().size() > MAX_LOOPS) {
            throw generator.position().error("this is past the limit of " + MAX_LOOPS + " 'for' in one search");
        }
        Typer inner = this;
        List<Node.Range> ranges = new ArrayList<>();
        for (Syntax.Loop loop : generator.loops()) {
            String name = loop.variable();
            if (Set.of("T", "N", "pi", "y").contains(name)
                    || ranges.stream().anyMatch(each -> each.variable().equals(name))) {
                throw loop.position()
                        .error(Names.quote(name) + " already has a value; give this variable another name");
            }
            List<Node> values = new ArrayList<>();
            for (Syntax value : loop.values()) {
                values.add(inner.require(value, ValueType.NUMBER, "a range"));
            }
            ranges.add(new Node.Range(name, loop.isList(), List.copyOf(values)));
            Set<String> more = new HashSet<>(inner.bound);
            more.add(name);
            inner = new Typer(test, more, inner.overTime && !name.equals("t"));
        }
        Typed body = inner.plain(generator.body());
        Site site = new Site(generator.position());
        Node.Range first = ranges.get(0);
        boolean makesRows = reducer == null && first.variable().equals("t");
        if (makesRows
                && (ranges.size() > 1
                        || first.isList()
                        || !first.values().get(2).is(1))) {
            throw generator.position().error("a series made row by row takes one range without a step: for t in a..b");
        }
        if (reducer == null && !makesRows && body.type() != ValueType.REGRESSION) {
            return new Typed(
                    new Node.Over(Node.Reducer.LIST, ValueType.TERMS, body.node(), ranges, site), ValueType.TERMS);
        }
        if (!body.isArithmetic()) {
            throw mismatch(generator.body(), body.type(), "'for' needs a number or a series");
        }
        ValueType type = makesRows ? ValueType.SERIES : body.type();
        return new Typed(
                new Node.Over(reducer == null ? Node.Reducer.ROWS : reducer, type, body.node(), ranges, site), type);
    }

    private Typed untimed(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return Typed.number(new Node.Constant(literal.value()));
        } else if (syntax instanceof Syntax.Reference reference) {
            return reference(reference);
        } else if (syntax instanceof Syntax.Subscript subscript) {
            return row(require(subscript.of(), ValueType.SERIES, "a subscript"), subscript.index());
        } else if (syntax instanceof Syntax.Generator generator) {
            return over(generator, null);
        } else if (syntax instanceof Syntax.Tuple tuple) {
            List<Node> terms = new ArrayList<>();
            for (Syntax term : tuple.children()) {
                terms.add(require(term, ValueType.TERMS, "a list"));
            }
            return new Typed(new Node.Tuple(terms, new Site(tuple.position())), ValueType.TERMS);
        } else if (syntax instanceof Syntax.Keyword keyword) {
            throw keyword.position().error("nothing here takes " + keyword.name() + "=; a comparison is written ==");
        } else if (syntax instanceof Syntax.Application call
                && Builtin.find(call).isEmpty()) {
            Optional<Operation> operation = Operation.find(call);
            if (operation.isPresent()) {
                return operation(operation.get(), call);
            }
        }
        return new CallTyper(test, this).type(syntax);
    }

    private Typed operation(Operation operation, Syntax.Application call) {
        List<Syntax> parts = call.children();
        boolean compares = operation == Operation.EQUAL || operation == Operation.NOT_EQUAL;
        for (int side = 0; compares && side < 2; side++) {
            Optional<Option<?>> worded = parts.get(side)
                    .bareName()
                    .filter(name -> !bound.contains(name)
                            && !test.defines(name)
                            && test.parameters().declares(name))
                    .<Option<?>>map(test.parameters()::use)
                    .filter(option -> !option.spellings().isEmpty());
            if (worded.isPresent()
                    && parts.get(1 - side).bareName().isPresent()
                    && !parts.get(1 - side).is("t")) {
                return Typed.number(Node.apply(
                        operation, type(parts.get(side)).node(), setting(parts.get(1 - side), worded.get())));
            }
        }
        List<Typed> arguments = new ArrayList<>();
        for (Syntax part : parts) {
            arguments.add(plain(part));
        }
        if (operation == Operation.IF
                && !(arguments.get(1).isArithmetic() && arguments.get(2).isArithmetic())) {
            return choice(call, arguments);
        }
        boolean ofWords = compares && arguments.stream().allMatch(each -> each.type() == ValueType.WORD);
        Node[] nodes = new Node[parts.size()];
        boolean series = false;
        for (int j = 0; j < nodes.length; j++) {
            Typed argument = arguments.get(j);
            if (!argument.isArithmetic() && !ofWords) {
                throw mismatch(parts.get(j), argument.type(), Names.quote(call.name()) + " needs a number or a series");
            }
            nodes[j] = compares || operation == Operation.IF ? argument.node() : computedWith(argument.node());
            series |= argument.type() == ValueType.SERIES;
        }
        return new Typed(Node.apply(operation, nodes), series ? ValueType.SERIES : ValueType.NUMBER);
    }

    private Typed choice(Syntax.Application call, List<Typed> arguments) {
        if (arguments.get(0).type() != ValueType.NUMBER) {
            throw mismatch(call.children().get(0), arguments.get(0).type(), "this choice needs one number");
        }
        ValueType first = arguments.get(1).type();
        ValueType second = arguments.get(2).type();
        if ((first == ValueType.REGRESSION) != (second == ValueType.REGRESSION)) {
            throw call.position()
                    .error("'if' cannot choose between " + first.description() + " and " + second.description());
        }
        Node choice = new Node.Choice(
                arguments.get(0).node(),
                arguments.get(1).node(),
                arguments.get(2).node(),
                new Site(call.position()));
        return new Typed(choice, first == second ? first : ValueType.TERMS);
    }

    private Node computedWith(Node node) {
        if (node instanceof Node.Parameter parameter) {
            test.parameters().computeWith(parameter.name());
        }
        return node;
    }

    private Typed reference(Syntax.Reference reference) {
        String name = reference.name();
        List<Syntax> subscripts = reference.children();
        Site site = new Site(reference.position());
        boolean defined = !bound.contains(name) && test.defines(name);
        boolean overUnits = defined ? test.isOverUnits(name) : name.equals("y") && test.readsSeveral();
        if (overUnits && (subscripts.isEmpty() || isTime(subscripts))) {
            throw reference
                    .position()
                    .error(Names.quote(name) + " has several series here; say which, as in " + name + "[i] or " + name
                            + "[i,t-1]" + (defined ? "" : ", or write y1, y2, ..."));
        }
        Node unit = overUnits ? require(subscripts.get(0), ValueType.NUMBER, "the number of a series") : null;
        Typed whole = defined
                ? test.read(reference, unit)
                : unit == null ? name(reference) : Typed.series(new Node.Data(unit, site));
        int rest = subscripts.size() - (overUnits ? 1 : 0);
        if (rest == 0) {
            return whole;
        }
        if (whole.type() != ValueType.SERIES) {
            throw whole.node() instanceof Node.Parameter
                    ? reference.position().error("no equation defines " + Names.quote(name) + test.suggestion(name))
                    : reference
                            .position()
                            .error(Names.quote(name) + " is " + whole.type().description() + ", and has no rows");
        }
        if (rest > 1) {
            throw reference.position().error("too many subscripts; write " + name + (overUnits ? "[i,t]" : "[t]"));
        }
        return row(whole.node(), subscripts.get(subscripts.size() - 1));
    }

    private static boolean isTime(List<Syntax> subscripts) {
        List<String> names = new ArrayList<>();
        subscripts.get(0).visitNames(reference -> names.add(reference.name()));
        return subscripts.size() == 1 && names.contains("t");
    }

    private Typed row(Node series, Syntax subscript) {
        Typed index = plain(subscript);
        if (!index.isArithmetic()) {
            throw mismatch(subscript, index.type(), "a subscript needs a number, or an expression of t");
        }
        return index.node() == Node.Index.TIME
                ? Typed.series(series)
                : new Typed(
                        new Node.Row(index.type(), series, computedWith(index.node()), new Site(subscript.position())),
                        index.type());
    }

    private Typed name(Syntax.Reference reference) {
        String name = reference.name();
        Site site = new Site(reference.position());
        if (bound.contains(name) && !(name.equals("t") && overTime)) {
            return Typed.number(new Node.Bound(name));
        }
        if (name.equals("y") || (isNumbered(name) && test.readsSeveral())) {
            int unit = name.equals("y") ? 1 : Integer.parseInt(name.substring(1));
            return Typed.series(new Node.Data(new Node.Constant(unit), site));
        }
        return switch (name) {
            case "t" -> Typed.series(Node.Index.TIME);
            case "T" -> Typed.number(Node.Index.LENGTH);
            case "N" -> Typed.number(Node.Index.UNITS);
            case "pi" -> Typed.number(new Node.Constant(Math.PI));
            case "i" ->
                throw reference
                        .position()
                        .error("'i' has no value here; define a value for each unit, as in x[i] = ..., or run over"
                                + " them, as in mean(x[i] for i in 1..N)");
            default -> parameter(name, site);
        };
    }

    private Typed parameter(String name, Site site) {
        TestParameters parameters = test.parameters();
        if (parameters.isWord(name)) {
            return new Typed(new Node.Word(name, site), ValueType.WORD);
        }
        test.requireNoHyphens(site.position());
        test.readDefault(name, site.position());
        Node parameter = new Node.Parameter(parameters.use(name).name(), site);
        return new Typed(parameter, parameters.takesWords(name) ? ValueType.WORD : ValueType.NUMBER);
    }
}
