package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Checker;
import org.tauforge.internal.check.Matrices;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.functions.Builtin;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.ExpressionParser;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Declaration;
import org.tauforge.internal.syntax.Script.Equation;
import org.tauforge.internal.syntax.Script.Line;
import org.tauforge.internal.syntax.Syntax;

/** What the names in a test mean: its data, its equations and its parameters. */
final class TestChecker extends Checker {
    private static final Pattern NUMBERED = Pattern.compile("y[1-9]\\d{0,3}");
    private static final int MAX_DEPTH = ExpressionParser.MAX_DEPTH + 100;

    /** A checked equation: the type of its name, and how deep its expression is with those that it reads. */
    private record Checked(Type type, int depth) {}

    private final String testName;
    private final TestParameters parameters;
    private final TestCalls calls;
    private final OwnFunctionChecker own;
    private final boolean isShorthand;
    private final Set<String> checking = new HashSet<>();
    private final Map<String, Checked> checked = new HashMap<>();
    private final Map<String, Definition.Variable> variables = new LinkedHashMap<>();
    private final Dependencies dependencies;
    private final TestDefinition.Scope scope;
    private List<String> recursion = List.of();
    private int depth;
    private int deepest;

    TestChecker(String name, Script script, TestParameters parameters, TestLibrary library, boolean isShorthand) {
        super(script);
        testName = name;
        this.parameters = parameters;
        this.isShorthand = isShorthand;
        calls = new TestCalls(this, parameters, library);
        own = new OwnFunctionChecker(this, script.functions(), variables);
        requireNoParameterDefined();
        script.equations().forEach(this::add);
        for (Line line : script.declared().values()) {
            if (line.kind() == Declaration.DEFAULT && parameters.isComputed(line)) {
                Syntax.Reference target = new Syntax.Reference(line.name(), List.of(), 1, line.position());
                define(line.name(), new Equation(target, false, line.value()));
            }
        }
        List<Syntax> parts = new ArrayList<>();
        for (Equation equation : equations.values()) {
            Syntax value = equation.value();
            (equation.draw() ? value.inlined().children() : List.of(value)).forEach(part -> part.visit(parts::add));
        }
        script.lines().forEach(line -> line.value().visit(parts::add));
        script.functions().values().forEach(function -> function.body().visit(parts::add));
        // What a mistyped function is passed can look like a cycle, so its name is refused first.
        parts.forEach(this::requireKnown);
        dependencies = new Dependencies(equations);
        scope = isShorthand ? TestDefinition.Scope.SERIES : calls.scopeOf(parts);
    }

    /** Checks the whole script. {@code start} is where a test that gives nothing is refused. */
    Definition definition(Position start) {
        equations.keySet().forEach(this::check);
        Outlets outlets = new Outlets(new Typer(this, Set.of()), variables);
        for (Line line : script.lines()) {
            String name = line.name();
            if (line.kind().namesOutputs() && line.value().is(name) && isUndefined(name)) {
                throw line.position().error(Slips.undefined(name, script));
            }
            outlets.add(line);
        }
        own.all().forEach(function -> variables.put(function.name(), function));
        return new Definition(
                variables,
                outlets.all(start),
                outlets.requirements(),
                calls.called(),
                parameters.optional(),
                isShorthand);
    }

    String name() {
        return testName;
    }

    TestDefinition.Scope scope() {
        return scope;
    }

    boolean defines(String name) {
        return equations.containsKey(name) && !script.declared().containsKey(name);
    }

    static boolean isNumbered(String name) {
        return NUMBERED.matcher(name).matches();
    }

    private boolean isData(String name) {
        return name.equals(Node.Element.DATA) || (!isShorthand && isNumbered(name));
    }

    private boolean isUndefined(String name) {
        return !equations.containsKey(name)
                && !parameters.declares(name)
                && !isData(name)
                && !Script.BUILT_IN.contains(name);
    }

    private void add(Equation equation) {
        Syntax.Reference target = equation.target();
        if (equation.draw() && script.lines(Declaration.BOOTSTRAP).isEmpty()) {
            throw target.position()
                    .error(
                            "a test draws nothing: its data are given. Draws belong in a process, or go with a line 'bootstrap y = ...'");
        }
        if (isData(target.name())) {
            throw target.position()
                    .error(Names.quote(target.name()) + " is the data and cannot be defined; choose another name");
        }
        declare(
                equation,
                "; a series that reads its own past starts from 0, and if(t == 1, a, b) gives it another start");
    }

    private void requireKnown(Syntax part) {
        if (part instanceof Syntax.Reference reference && !isShorthand && isUndefined(reference.name())) {
            Slips.requireNoHyphen(part, calls.names());
        } else if (part instanceof Syntax.Application call
                && Operation.find(call).isEmpty()
                && !Set.of(Typer.MEAN_OF_DEFINED, Syntax.LIST).contains(call.name())
                && !script.functions().containsKey(call.name())) {
            function(call);
        } else if (part instanceof Syntax.Generator generator) {
            Slips.requireFewLoops(generator);
        }
    }

    private Builtin function(Syntax.Application call) {
        return calls.find(call)
                .orElseThrow(() -> defines(call.name()) || isData(call.name())
                        ? call.position()
                                .error("a subscript takes square brackets, as in " + call.name()
                                        + "[t-1], and a product needs its *")
                        : unknown(call, calls.names()));
    }

    private Checked check(String name) {
        Checked known = checked.get(name);
        if (known != null && variables.containsKey(name)) {
            return known;
        }
        if (!checking.add(name)) {
            throw target(name)
                    .position()
                    .error(
                            Names.quote(name)
                                    + " depends on itself through a function that calls itself or takes [t]; give it that function's arguments");
        }
        List<String> outerRecursion = recursion;
        int outerDeepest = deepest;
        deepest = depth;
        recursion = dependencies.recursionOf(name);
        try {
            Node value = value(name, Objects.requireNonNull(equations.get(name)));
            variables.put(
                    name,
                    new Definition.Variable(name, value, recursion, target(name).position()));
            Checked result = new Checked(value.type(), deepest - depth);
            checked.put(name, result);
            return result;
        } finally {
            checking.remove(name);
            recursion = outerRecursion;
            deepest = Math.max(deepest, outerDeepest);
        }
    }

    /** Types the body of a kept function.  */
    Node body(Script.Function function) {
        List<String> outerRecursion = recursion;
        recursion = List.of();
        try {
            return formula(
                    new Typer(this, Set.copyOf(function.parameters())), function.body(), function.isSeries(), "this");
        } finally {
            recursion = outerRecursion;
        }
    }

    private Node value(String name, Equation equation) {
        Syntax written = equation.value();
        Shape shape = shapeOf(target(name));
        Typer typer = new Typer(this, shape.overUnits() ? Set.of("i") : Set.of());
        if (!defines(name)) {
            if (!recursion.isEmpty()) {
                throw target(name).position().error("the default of " + Names.quote(name) + " depends on itself");
            }
            return typer.require(written, Type.NUMBER, "a default");
        }
        return equation.draw()
                ? drawn(equation, typer)
                : formula(typer, written, shape.overTime() || !recursion.isEmpty(), Names.quote(name));
    }

    private Node formula(Typer typer, Syntax written, boolean isSeries, String subject) {
        if (!isSeries) {
            Node value = typer.type(written);
            if (value.type() != Type.SERIES || !written.mentions("t")) {
                return value;
            }
        }
        Node series = typer.wanting(Type.SERIES).plain(written);
        if (!series.type().isArithmetic()) {
            throw typer.mismatch(written, series.type(), subject + " is a series");
        }
        return series.type() == Type.SERIES ? series : folded(series, written.position());
    }

    private Type use(String name, Position position) {
        Checked found = check(name);
        reach(depth + found.depth(), position);
        return found.type();
    }

    private void reach(int level, Position position) {
        deepest = Math.max(deepest, level);
        if (level > MAX_DEPTH) {
            throw position.error("the equations chain past the limit of " + MAX_DEPTH + " operations");
        }
    }

    @Override
    protected Node admit(Syntax syntax, Supplier<Node> typing) {
        try {
            reach(++depth, syntax.position());
            return typing.get();
        } finally {
            depth--;
        }
    }

    @Override
    protected boolean isSeries(String name) {
        return isData(name)
                || recursion.contains(name)
                || (defines(name)
                        && !Set.of(Type.NUMBER, Type.NUMBERS)
                                .contains(check(name).type()));
    }

    @Override
    protected Node call(Syntax.Application call, Typer typer) {
        return script.functions().containsKey(call.name())
                ? own.call(call, typer)
                : calls.type(function(call), call, typer);
    }

    @Override
    protected boolean mustChoose(List<Node> branches) {
        return !script.functions().isEmpty() && branches.stream().anyMatch(branch -> branch.contains(own::mayNotEnd));
    }

    @Override
    protected @Nullable Node operation(Operation operation, Syntax.Application call, Typer typer) {
        return calls.comparison(operation, call, typer);
    }

    @Override
    protected Node operand(Node node) {
        if (node instanceof Node.Setting parameter && parameter.named()) {
            parameters.computeWith(parameter.text());
        }
        return node;
    }

    /** A series stays one, though it has the same number in every row. */
    @Override
    protected Node folded(Node left, Position position) {
        return new Node.Row(left, Node.Index.TIME, new Site(position));
    }

    @Override
    protected String undefinedIn(Syntax expression, Typer typer) {
        List<String> names = new ArrayList<>();
        expression.visitNames(reference -> names.add(reference.name()));
        return names.stream()
                .filter(name -> isUndefined(name) && !typer.binds(name) && !parameters.isWord(name))
                .findFirst()
                .map(name -> "; " + Slips.undefined(name, script))
                .orElse("");
    }

    @Override
    protected Node reference(Syntax.Reference reference, Typer typer) {
        String name = reference.name();
        Position position = reference.position();
        List<Syntax> subscripts = reference.children();
        boolean defined = !typer.binds(name) && defines(name);
        boolean overUnits = defined ? isOverUnits(name) : name.equals("y") && scope != TestDefinition.Scope.SERIES;
        if (overUnits
                && (subscripts.isEmpty()
                        || (subscripts.size() == 1 && subscripts.get(0).mentions("t")))) {
            throw position.error(Names.quote(name) + " has several series here; say which, as in " + name + "[i] or "
                    + name + "[i,t-1]" + (defined ? "" : ", or write y1, y2, ..."));
        }
        Node unit = overUnits ? typer.require(subscripts.get(0), Type.NUMBER, "the number of a series") : null;
        Node whole = typer.binds(name)
                ? own.variable(name, typer, position)
                : defined ? read(name, unit, position) : other(name, unit, position);
        int rest = subscripts.size() - (overUnits ? 1 : 0);
        if (rest > 0 && whole.type() == Type.MATRIX) {
            return Matrices.entry(typer, whole, subscripts.subList(overUnits ? 1 : 0, subscripts.size()), position);
        }
        if (rest > 0 && whole.type() != Type.SERIES && whole.type() != Type.NUMBERS) {
            throw position.error(
                    whole instanceof Node.Setting
                            ? Slips.undefined(name, script)
                            : Names.quote(name) + " is " + whole.type().description() + ", and has no rows");
        }
        if (rest > 1) {
            throw position.error("too many subscripts; write " + name + (overUnits ? "[i,t]" : "[t]"));
        }
        return rest == 0 ? whole : typer.row(whole, subscripts.get(subscripts.size() - 1));
    }

    private Node read(String name, @Nullable Node unit, Position position) {
        boolean recurs = recursion.contains(name);
        if (recurs
                && unit != null
                && !(unit.equals(new Node.Bound("i")) && recursion.stream().allMatch(this::isOverUnits))) {
            throw position.error("a series reads its own past within one unit; write " + name + "[i,t-1]");
        }
        Type type = recurs ? Type.SERIES : use(name, position);
        return unit == null ? new Node.Read(name, 0, type) : new Node.Element(name, unit, type, new Site(position));
    }

    /** Types a name that no equation defines: the data, a built-in one, a word or a parameter. */
    private Node other(String name, @Nullable Node unit, Position position) {
        if (isData(name)) {
            Node number = new Node.Constant(isNumbered(name) ? Integer.parseInt(name.substring(1)) : 1);
            return new Node.Element(Node.Element.DATA, unit == null ? number : unit, Type.SERIES, new Site(position));
        }
        if (name.equals("i")) {
            throw position.error("'i' has no value here; define a value for each unit, as in x[i] = ..., or run over"
                    + " them, as in mean(x[i] for i in 1..N)");
        }
        if (Script.BUILT_IN.contains(name)) {
            return Typer.builtIn(name);
        }
        if (parameters.isWord(name)) {
            return Node.Setting.word(name, position);
        }
        if (equations.containsKey(name)) {
            use(name, position);
        }
        Type type = parameters.isExogenous(name) ? Type.TERMS : parameters.takesWords(name) ? Type.WORD : Type.NUMBER;
        return new Node.Setting(parameters.use(name).name(), true, type, new Site(position));
    }
}
