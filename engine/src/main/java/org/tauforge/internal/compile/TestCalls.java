package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.functions.Builtin;
import org.tauforge.internal.functions.CalledTest;
import org.tauforge.internal.functions.Functions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** Finds the functions and tests that a test calls, and types their arguments and options. */
final class TestCalls {
    private final TestChecker checker;
    private final TestParameters parameters;
    private final TestLibrary library;
    private final Map<String, Builtin> called = new HashMap<>();

    TestCalls(TestChecker checker, TestParameters parameters, TestLibrary library) {
        this.checker = checker;
        this.parameters = parameters;
        this.library = library;
    }

    /** Returns what has been called, by the name in its signature. */
    Map<String, Builtin> called() {
        return called;
    }

    /** A user's test wins over a function that came after release 1.1.0, so that no new function changes a file. */
    Optional<Builtin> find(Syntax.Application call) {
        Optional<Builtin> function = Functions.find(call.name());
        if (function.filter(Functions::winsOverTests).isPresent()) {
            return function;
        }
        return Names.find(call.name(), library.names())
                .filter(name -> function.isEmpty() || !name.equals(checker.name()))
                .<Builtin>map(name -> new CalledTest(library.lookUp().apply(name, call.position())))
                .or(() -> function);
    }

    /** Returns the names that can be called. */
    Stream<String> names() {
        return Stream.concat(
                Functions.ALL.stream().map(function -> function.signature().name()),
                library.names().stream().map(name -> name.replace('-', '_')));
    }

    Node type(Builtin function, Syntax.Application call, Typer typer) {
        Signature signature = function.signature();
        called.put(signature.name(), function);
        List<Syntax> given = call.children().stream()
                .filter(argument -> !(argument instanceof Syntax.Keyword))
                .toList();
        signature.requireCount(given.size(), call.position());
        Site site = new Site(call.position());
        List<Node> arguments = new ArrayList<>();
        for (Syntax argument : given) {
            Type wanted = signature.argument(arguments.size());
            if (wanted == Type.WORD) {
                arguments.add(setting(argument, function.options().get(0), typer));
            } else if (wanted == Type.TERMS && signature.result() == Type.TEST && argument.is("y")) {
                Node each = new Node.Element(Node.Element.DATA, new Node.Bound("i"), Type.SERIES, site);
                List<Node.Range> units = List.of(Node.Range.upTo("i", Node.Index.UNITS));
                arguments.add(new Node.Over(Node.Reducer.LIST, each, units, Type.TERMS, site));
            } else {
                arguments.add(typer.require(argument, wanted, signature.usage().split("(?<=\\))", 2)[0]));
            }
        }
        Type type = signature.result() == Type.NUMBER_OR_SERIES ? Type.ofArithmetic(arguments) : signature.result();
        return new Node.Call(signature.name(), arguments, keywords(function, call, typer), type, site);
    }

    /** Types the arguments given by name. The test's own {@code max-lags} goes wherever its {@code lags} do. */
    private Map<String, Node> keywords(Builtin function, Syntax.Application call, Typer typer) {
        Map<String, Node> keywords = new LinkedHashMap<>();
        for (Syntax argument : call.children()) {
            if (argument instanceof Syntax.Keyword keyword) {
                Option<?> option = keyword.position().blaming(() -> function.keyword(keyword.name()));
                Node value = function.takesSeries(option)
                        ? typer.require(keyword.value(), Type.SERIES, keyword.name())
                        : setting(keyword.value(), option, typer);
                if (keywords.put(option.name(), value) != null) {
                    throw keyword.position().error(Names.quote(keyword.name()) + " is set twice");
                }
            }
        }
        if (keywords.get(Options.LAGS.name()) instanceof Node.Setting lags
                && lags.text().equals(Options.LAGS.name())) {
            function.options().stream()
                    .map(Option::name)
                    .filter(parameters.besideLags()::contains)
                    .forEach(
                            name -> keywords.putIfAbsent(name, new Node.Setting(name, true, Type.NUMBER, lags.site())));
        }
        return keywords;
    }

    /** Types the value of an option, where a name that means nothing else may be one of its words. */
    Node setting(Syntax syntax, Option<?> option, Typer typer) {
        String name = syntax.bareName().orElse("");
        if (!name.isEmpty()
                && !typer.binds(name)
                && !Script.BUILT_IN.contains(name)
                && (!checker.defines(name)
                        || (takesOnlyWords(option)
                                && option.accepts(name)
                                && option.usual(name).equals(name)))) {
            if (Names.fold(name).equals(Names.fold(option.name()))) {
                parameters.borrow(name, option);
            } else if (!parameters.declares(name) && (option.accepts(name) || takesOnlyWords(option))) {
                return Node.Setting.word(syntax.position().blaming(() -> option.accept(name)), syntax.position());
            }
        }
        if (syntax.inlined() instanceof Syntax.Application call
                && Operation.find(call).equals(Optional.of(Operation.IF))) {
            List<Syntax> parts = call.children();
            Node condition = typer.require(parts.get(0), Type.NUMBER, "this choice");
            List<Node> arguments =
                    List.of(condition, setting(parts.get(1), option, typer), setting(parts.get(2), option, typer));
            return Node.Call.of(Node.Call.CHOICE, Type.WORD, call.position(), arguments);
        }
        Node node = typer.wanting(Type.NUMBER).plain(syntax);
        if (node.type() != Type.NUMBER && node.type() != Type.WORD) {
            throw typer.mismatch(syntax, node.type(), option.name() + " needs one number or a word");
        }
        return node;
    }

    /** Types the comparison of a parameter with one of its words, or returns null if an operation is none. */
    @Nullable
    Node comparison(Operation operation, Syntax.Application call, Typer typer) {
        for (int side = 0; side < 2 && (operation == Operation.EQUAL || operation == Operation.NOT_EQUAL); side++) {
            Syntax parameter = call.children().get(side);
            Syntax word = call.children().get(1 - side);
            Optional<Option<?>> worded = parameter
                    .bareName()
                    .filter(name -> !typer.binds(name) && !checker.defines(name) && parameters.declares(name))
                    .<Option<?>>map(parameters::use)
                    .filter(option -> !option.spellings().isEmpty());
            if (worded.isPresent() && word.bareName().isPresent() && !word.is("t")) {
                return Node.apply(operation, typer.type(parameter), setting(word, worded.get(), typer));
            }
        }
        return null;
    }

    private static boolean takesOnlyWords(Option<?> option) {
        return !option.spellings().isEmpty() && Stream.of("0.5", "1", "2", "3").noneMatch(option::accepts);
    }

    /** Numbered series make a system, and y over units a panel; so does giving y to a test of either. */
    TestDefinition.Scope scopeOf(List<Syntax> parts) {
        Set<String> overUnits = new HashSet<>(Set.of("i", "N"));
        TestDefinition.Scope found = TestDefinition.Scope.SERIES;
        for (Syntax part : parts) {
            if (part instanceof Syntax.Generator generator) {
                generator.loops().stream()
                        .filter(loop -> loop.values().stream().anyMatch(value -> value.mentions("N")))
                        .forEach(loop -> overUnits.add(loop.variable()));
            } else if (part instanceof Syntax.Reference reference) {
                List<Syntax> subscripts = reference.children();
                if (TestChecker.isNumbered(reference.name())) {
                    return TestDefinition.Scope.SYSTEM;
                }
                boolean ofUnit = subscripts.size() == 2
                        || (subscripts.size() == 1 && overUnits.stream().anyMatch(subscripts.get(0)::is));
                found = ofUnit && reference.name().equals("y") ? TestDefinition.Scope.PANEL : found;
            } else if (found == TestDefinition.Scope.SERIES
                    && part instanceof Syntax.Application call
                    && call.children().stream().allMatch(each -> each.is("y") || each instanceof Syntax.Keyword)
                    && Operation.find(call).isEmpty()
                    && find(call).orElse(null) instanceof CalledTest test) {
                found = test.definition().scope();
            }
        }
        return found;
    }
}
