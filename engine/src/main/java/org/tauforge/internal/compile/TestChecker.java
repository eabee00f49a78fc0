package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Builtin;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.ExpressionParser;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Declaration;
import org.tauforge.internal.syntax.Script.Equation;
import org.tauforge.internal.syntax.Script.Line;
import org.tauforge.internal.syntax.Syntax;

/** Turns the script of a test into a {@link Definition}, or says what is wrong and where. */
final class TestChecker {
    private static final Pattern HYPHENATED_CALL = Pattern.compile("\\w++-[\\w-]++(?=\\()");
    private static final int MAX_DEPTH = ExpressionParser.MAX_DEPTH + 100;

    /** A checked equation: the type of its name, and how deep its expression is with those that it reads. */
    private record Checked(ValueType type, int depth) {}

    private final Script script;
    private final TestLibrary library;
    private final TestParameters parameters;
    private final boolean isShorthand;
    private final Map<String, Equation> equations = new LinkedHashMap<>();
    private final Map<String, Checked> checked = new HashMap<>();
    private final Map<String, Definition.Variable> variables = new LinkedHashMap<>();
    private final Map<String, TestDefinition> called = new HashMap<>();
    private final Dependencies dependencies;
    private final TestDefinition.Scope scope;
    private List<String> recursion = List.of();
    private int depth;
    private int deepest;

    TestChecker(Script script, TestParameters parameters, TestLibrary library, boolean isShorthand) {
        this.script = script;
        this.parameters = parameters;
        this.library = library;
        this.isShorthand = isShorthand;
        script.equations().forEach(this::declare);
        for (Line line : script.declared().values()) {
            if (line.kind() == Declaration.DEFAULT && parameters.isComputed(line)) {
                Syntax.Reference target = new Syntax.Reference(line.name(), List.of(), 1, line.position());
                equations.put(line.name(), new Equation(target, false, line.value()));
            }
        }
        dependencies = new Dependencies(equations);
        scope = isShorthand ? TestDefinition.Scope.SERIES : findScope();
    }

    Definition definition(Position start) {
        equations.keySet().forEach(this::check);
        Typer typer = new Typer(this, Set.of());
        List<Definition.Outlet> outlets = new ArrayList<>();
        List<Definition.Requirement> requirements = new ArrayList<>();
        for (Line line : script.lines()) {
            if (line.kind().isForProcesses()) {
                throw line.position()
                        .error(Names.quote(Names.of(line.kind())) + " belongs in a process; a test names its null"
                                + " with a line such as 'null-process = random-walk(burn-in=100)'");
            } else if (line.kind() == Declaration.REQUIRE) {
                Node condition = typer.require(line.value(), ValueType.NUMBER, "'require'");
                requirements.add(new Definition.Requirement(condition, line.text(), line.position()));
            } else if (line.kind().namesOutputs()) {
                outlets.add(outlet(line, typer, outlets));
            }
        }
        if (outlets.stream().allMatch(outlet -> outlet.kind() == Declaration.PLOT)) {
            throw start.error("the test gives nothing; name its statistic and tail in a line such as 'left tau' or"
                    + " 'right F', or an estimate in 'report b'");
        }
        outlets.sort(Comparator.comparingInt(
                outlet -> outlet.kind().namesStatistics() ? 0 : outlet.kind() == Declaration.PLOT ? 2 : 1));
        addUsualEstimates(outlets);
        return new Definition(variables, outlets, requirements, called, parameters.optional(), isShorthand);
    }

    TestDefinition.Scope scope() {
        return scope;
    }

    boolean readsSeveral() {
        return scope != TestDefinition.Scope.SERIES;
    }

    TestParameters parameters() {
        return parameters;
    }

    boolean defines(String name) {
        return equations.containsKey(name) && !script.declared().containsKey(name);
    }

    boolean isOverUnits(String name) {
        List<Syntax> subscripts = equation(name).target().children();
        return !subscripts.isEmpty() && subscripts.get(0).is("i");
    }

    /** Types a defined name, of one unit if it is defined over units. */
    Typed read(Syntax.Reference reference, @Nullable Node unit) {
        String name = reference.name();
        Node node =
                unit == null ? new Node.Read(name, 0) : new Node.Element(name, unit, new Site(reference.position()));
        if (!recursion.contains(name)) {
            return new Typed(node, use(name, reference.position()));
        }
        if (unit != null
                && !(unit.equals(new Node.Bound("i")) && recursion.stream().allMatch(this::isOverUnits))) {
            throw reference.position().error("a series reads its own past within one unit; write " + name + "[i,t-1]");
        }
        return Typed.series(node);
    }

    /** Checks the expression that is a parameter's default, if it has one. */
    void readDefault(String parameter, Position position) {
        if (equations.containsKey(parameter)) {
            use(parameter, position);
        }
    }

    TestDefinition called(Syntax.Application call) {
        String name = Names.find(call.name(), library.names()).orElseThrow(() -> {
            if (defines(call.name()) || call.name().equals("y")) {
                return call.position()
                        .error("a subscript takes square brackets, as in " + call.name()
                                + "[t-1], and a product needs its *");
            }
            Stream<String> functions = Stream.of(Builtin.values()).map(Names::of);
            Stream<String> tests = library.names().stream().map(each -> each.replace('-', '_'));
            return Builtin.unknown(call, Stream.concat(functions, tests).toList());
        });
        TestDefinition test = library.lookUp().apply(name, call.position());
        called.put(name, test);
        return test;
    }

    /** Refuses a name that starts a test's name with hyphens, which would be read as a subtraction. */
    void requireNoHyphens(Position position) {
        String text = position.source().text();
        Matcher call = HYPHENATED_CALL.matcher(text).region(position.offset(), text.length());
        if (!isShorthand
                && call.lookingAt()
                && Names.find(call.group(), library.names()).isPresent()) {
            throw position.error(
                    "a hyphen would be a minus here; write " + call.group().replace('-', '_'));
        }
    }

    void descend(Position position) {
        reach(++depth, position);
    }

    void ascend() {
        depth--;
    }

    String suggestion(String name) {
        Set<String> known = new TreeSet<>(equations.keySet());
        known.addAll(script.declared().keySet());
        known.addAll(List.of("y", "det", "lags"));
        return Names.suggestion(name, known);
    }

    /** Words a hint at the first name of an expression that nothing defines, which is often a slip. */
    String undefinedIn(Syntax expression, Set<String> bound) {
        List<String> names = new ArrayList<>();
        expression.visitNames(reference -> names.add(reference.name()));
        return names.stream()
                .filter(name -> !equations.containsKey(name) && !bound.contains(name) && !isReserved(name))
                .filter(name -> !parameters.declares(name) && !parameters.isWord(name))
                .findFirst()
                .map(name -> "; no equation defines " + Names.quote(name) + suggestion(name))
                .orElse("");
    }

    private boolean isReserved(String name) {
        return Script.BUILT_IN.contains(name) || name.equals("y") || (!isShorthand && Typer.isNumbered(name));
    }

    private Equation equation(String name) {
        return Objects.requireNonNull(equations.get(name));
    }

    private void declare(Equation equation) {
        Syntax.Reference target = equation.target();
        String name = target.name();
        List<String> subscripts = target.children().stream()
                .map(subscript -> subscript.bareName().orElse("?"))
                .toList();
        String fault = null;
        if (equation.draw()) {
            fault = "a test draws nothing: its data are given. Draws belong in a process";
        } else if (isReserved(name)) {
            fault = Names.quote(name) + (name.startsWith("y") ? " is the data" : " is built in")
                    + " and cannot be defined; choose another name";
        } else if (!Set.of("", "t", "i", "i,t").contains(String.join(",", subscripts))) {
            fault = "the left side takes the subscripts [t], [i] or [i,t], or none; a series that reads its own past"
                    + " starts from 0, and if(t == 1, a, b) gives it another start";
        } else if (script.declared().containsKey(name)) {
            fault = "this name is already declared as a parameter";
        } else if (equations.putIfAbsent(name, equation) != null) {
            fault = Names.quote(name) + " is defined twice";
        }
        if (fault != null) {
            throw target.position().error(fault);
        }
    }

    private ValueType use(String name, Position position) {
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

    private Checked check(String name) {
        Checked known = checked.get(name);
        if (known != null) {
            return known;
        }
        List<String> outerRecursion = recursion;
        int outerDeepest = deepest;
        deepest = depth;
        recursion = dependencies.recursionOf(name);
        Equation equation = equation(name);
        Typer typer = new Typer(this, isOverUnits(name) ? Set.of("i") : Set.of());
        if (!defines(name) && !recursion.isEmpty()) {
            throw equation.target().position().error("the default of " + Names.quote(name) + " depends on itself");
        }
        Typed typed = defines(name)
                ? typer.type(equation.value())
                : Typed.number(typer.require(equation.value(), ValueType.NUMBER, "a default"));
        if (equation.target().children().stream().anyMatch(each -> each.is("t")) || !recursion.isEmpty()) {
            typed = typed.plain(equation.value().position());
            if (!typed.isArithmetic()) {
                throw typer.mismatch(equation.value(), typed.type(), Names.quote(name) + " is a series");
            }
            typed = Typed.series(typed.node());
        }
        Position position = equation.target().position();
        variables.put(name, new Definition.Variable(name, typed.node(), recursion, position));
        Checked result = new Checked(typed.type(), deepest - depth);
        checked.put(name, result);
        recursion = outerRecursion;
        deepest = Math.max(deepest, outerDeepest);
        return result;
    }

    private Definition.Outlet outlet(Line line, Typer typer, List<Definition.Outlet> earlier) {
        String name = line.name();
        if (earlier.stream().anyMatch(outlet -> outlet.name().equals(name))) {
            throw line.position().error(Names.quote(name) + " is given out twice");
        }
        if (line.value().is(name) && !defines(name) && !parameters.declares(name) && !isReserved(name)) {
            throw line.position().error("no equation defines " + Names.quote(name) + suggestion(name));
        }
        ValueType wanted = line.kind() == Declaration.PLOT ? ValueType.SERIES : ValueType.NUMBER;
        Node value = typer.require(line.value(), wanted, Names.quote(Names.of(line.kind())));
        boolean isDate = line.kind() == Declaration.REPORT && UserNull.namesDate(name);
        return new Definition.Outlet(isDate ? Declaration.DATE : line.kind(), name, value, line.position());
    }

    /** A main statistic that is read straight from a regression brings its n and lags, as built-in tests do. */
    private void addUsualEstimates(List<Definition.Outlet> outlets) {
        Definition.Outlet main = outlets.get(0);
        Node node = main.value();
        while (node instanceof Node.Read read) {
            node = Objects.requireNonNull(variables.get(read.variable())).value();
        }
        for (Reading reading : List.of(Reading.N, Reading.LAGS)) {
            if (node instanceof Node.Fitted fitted
                    && outlets.stream().noneMatch(outlet -> outlet.name().equals(reading.toString()))) {
                Node estimate = new Node.Fitted(fitted.regression(), reading, List.of(), fitted.site());
                outlets.add(new Definition.Outlet(Declaration.REPORT, reading.toString(), estimate, main.position()));
            }
        }
    }

    /** Numbered series make a system, and y over units a panel; so does giving y to a test of either. */
    private TestDefinition.Scope findScope() {
        List<Syntax> parts = new ArrayList<>();
        equations.values().forEach(equation -> equation.value().visit(parts::add));
        script.lines().forEach(line -> line.value().visit(parts::add));
        Set<String> overUnits = new HashSet<>(Set.of("i"));
        TestDefinition.Scope found = TestDefinition.Scope.SERIES;
        for (Syntax part : parts) {
            if (part instanceof Syntax.Generator generator) {
                for (Syntax.Loop loop : generator.loops()) {
                    loop.values()
                            .forEach(value -> value.visitNames(reference -> {
                                if (reference.is("N")) {
                                    overUnits.add(loop.variable());
                                }
                            }));
                }
            } else if (part instanceof Syntax.Reference reference && Typer.isNumbered(reference.name())) {
                return TestDefinition.Scope.SYSTEM;
            } else if (part instanceof Syntax.Reference reference
                    && reference.name().equals("y")) {
                List<Syntax> subscripts = reference.children();
                boolean ofUnit = subscripts.size() == 1
                        && subscripts
                                .get(0)
                                .bareName()
                                .filter(each -> overUnits.contains(each) || each.equals("N"))
                                .isPresent();
                found = ofUnit || subscripts.size() == 2 ? TestDefinition.Scope.PANEL : found;
            } else if (found == TestDefinition.Scope.SERIES
                    && part instanceof Syntax.Application call
                    && call.children().stream().anyMatch(argument -> argument.is("y"))
                    && Builtin.find(call).isEmpty()
                    && Operation.find(call).isEmpty()
                    && Names.find(call.name(), library.names()).isPresent()
                    && call.children().stream()
                                    .filter(each -> !(each instanceof Syntax.Keyword))
                                    .count()
                            == 1) {
                found = called(call).scope();
            }
        }
        return found;
    }
}
