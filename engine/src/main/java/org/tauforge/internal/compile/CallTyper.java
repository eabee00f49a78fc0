package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tauforge.internal.check.Builtin;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Syntax;

/** Checks the calls in a test, of functions of whole series and of other tests, and what is read from them. */
final class CallTyper {
    /** The shorthand's mean, under a name that cannot be typed. */
    static final String MEAN_OF_DEFINED = "mean of defined";

    private final TestChecker test;
    private final Typer typer;

    CallTyper(TestChecker test, Typer typer) {
        this.test = test;
        this.typer = typer;
    }

    Typed type(Syntax syntax) {
        if (syntax instanceof Syntax.Field field) {
            return field(field);
        }
        if (syntax instanceof Syntax.Part part) {
            return best(part.of(), part.number(), part.count());
        }
        Syntax.Application call = (Syntax.Application) syntax;
        if (call.name().equals(MEAN_OF_DEFINED)) {
            return typer.over((Syntax.Generator) call.children().get(0), Node.Reducer.MEAN_OF_DEFINED);
        }
        Builtin function = Builtin.find(call).orElse(null);
        if (function == null) {
            return otherTest(call);
        }
        if (!function.reduces() || searchOf(call).isEmpty()) {
            return function(function, call);
        }
        return function == Builtin.ARGMIN || function == Builtin.ARGMAX
                ? best(call, 0, 1)
                : typer.over(searchOf(call).orElseThrow(), Node.Reducer.valueOf(function.name()));
    }

    private static Optional<Syntax.Generator> searchOf(Syntax.Application call) {
        return call.children().size() == 1 && call.children().get(0) instanceof Syntax.Generator generator
                ? Optional.of(generator)
                : Optional.empty();
    }

    /** Types the numbered one of {@code count} names that an {@code argmin} or {@code argmax} gives values to. */
    private Typed best(Syntax syntax, int number, int count) {
        Builtin function =
                syntax instanceof Syntax.Application call && searchOf(call).isPresent()
                        ? Builtin.find(call).orElse(null)
                        : null;
        if (function != Builtin.ARGMIN && function != Builtin.ARGMAX) {
            throw syntax.position().error("several names take argmin or argmax, with a 'for' for each name");
        }
        Syntax.Generator generator = (Syntax.Generator) syntax.children().get(0);
        if (generator.loops().size() != count) {
            String names = generator.loops().stream().map(Syntax.Loop::variable).collect(Collectors.joining(", "));
            throw syntax.position().error("this search gives one value for each 'for'; write " + names + " = ...");
        }
        Typed search = typer.over(generator, function == Builtin.ARGMIN ? Node.Reducer.MIN : Node.Reducer.MAX);
        if (search.type() != ValueType.NUMBER) {
            throw typer.mismatch(
                    generator.body(), search.type(), Names.of(function) + " needs one number at each point");
        }
        return Typed.number(new Node.Best((Node.Over) search.node(), number));
    }

    private Typed function(Builtin function, Syntax.Application call) {
        List<Syntax> given = positional(call);
        if (!function.takes(given.size())) {
            throw call.position().error("wrong number of arguments; write " + function.usage());
        }
        List<Node> arguments = new ArrayList<>();
        for (Syntax argument : given) {
            ValueType wanted = function.argument(arguments.size());
            arguments.add(
                    wanted == ValueType.WORD
                            ? typer.setting(argument, Bandwidth.OPTION)
                            : typer.require(argument, wanted, function.usage().split("\\)", 2)[0] + ")"));
        }
        Map<String, Node> keywords = keywords(
                call,
                written -> {
                    String name = Names.require("argument", written, function.keywords());
                    return function == Builtin.DETREND
                            ? TestParameters.number(name, null)
                            : name.equals(Options.LAGS.name()) ? Options.LAGS : Options.MAX_LAGS;
                },
                function == Builtin.OLS);
        return new Typed(new Node.Invoke(function, arguments, keywords, new Site(call.position())), function.result());
    }

    private Typed otherTest(Syntax.Application call) {
        TestDefinition called = test.called(call);
        List<Syntax> given = positional(call);
        boolean several = called.scope() != TestDefinition.Scope.SERIES;
        if (several ? given.isEmpty() : given.size() != 1) {
            throw call.position()
                    .error(call.name() + " takes " + (several ? "several series" : "one series")
                            + ", and then options by name, as in " + call.name() + (several ? "(y1, y2" : "(y")
                            + called.optionNames().stream()
                                    .limit(1)
                                    .map(name -> ", " + name.replace('-', '_') + "=...")
                                    .collect(Collectors.joining())
                            + ")");
        }
        Site site = new Site(call.position());
        List<Node> series = new ArrayList<>();
        for (Syntax argument : given) {
            series.add(
                    several && argument.is("y")
                            ? everySeries(site)
                            : typer.require(argument, several ? ValueType.TERMS : ValueType.SERIES, call.name()));
        }
        Map<String, Node> options =
                keywords(call, called::option, called.optionNames().contains(Options.MAX_LAGS.name()));
        return new Typed(new Node.Test(called.name(), series, options, site), ValueType.RESULT);
    }

    private static Node everySeries(Site site) {
        Node one = new Node.Constant(1);
        Node.Range units = new Node.Range("i", false, List.of(one, Node.Index.UNITS, one));
        return new Node.Over(
                Node.Reducer.LIST, ValueType.TERMS, new Node.Data(new Node.Bound("i"), site), List.of(units), site);
    }

    private static List<Syntax> positional(Syntax.Application call) {
        return call.children().stream()
                .filter(argument -> !(argument instanceof Syntax.Keyword))
                .toList();
    }

    /** Types the arguments given by name. The test's own {@code max-lags} goes wherever its {@code lags} do. */
    private Map<String, Node> keywords(
            Syntax.Application call, Function<String, Option<?>> options, boolean takesMaxLags) {
        Map<String, Node> keywords = new LinkedHashMap<>();
        for (Syntax argument : call.children()) {
            if (argument instanceof Syntax.Keyword keyword) {
                Option<?> option = keyword.position().blaming(() -> options.apply(keyword.name()));
                if (keywords.put(option.name(), typer.setting(keyword.value(), option)) != null) {
                    throw keyword.position().error(Names.quote(keyword.name()) + " is set twice");
                }
            }
        }
        if (takesMaxLags
                && keywords.get(Options.LAGS.name()) instanceof Node.Parameter lags
                && lags.name().equals(Options.LAGS.name())) {
            keywords.putIfAbsent(Options.MAX_LAGS.name(), new Node.Parameter(Options.MAX_LAGS.name(), lags.site()));
        }
        return keywords;
    }

    private Typed field(Syntax.Field field) {
        Typed of = typer.type(field.of());
        Site site = new Site(field.position());
        if (of.type() == ValueType.RESULT && field.arguments().isEmpty()) {
            return Typed.number(new Node.Result(of.node(), field.name(), site));
        }
        if (of.type() != ValueType.REGRESSION) {
            throw of.type() == ValueType.RESULT
                    ? field.position().error("a test's statistics take no arguments; write ." + field.name())
                    : field.position()
                            .error("only a regression or a test has parts to read, but this is "
                                    + of.type().description() + test.undefinedIn(field.of(), Set.of()));
        }
        Reading reading =
                field.position().blaming(() -> Names.require("part of a regression", field.name(), Reading.class));
        if (reading.takesColumns() == field.arguments().isEmpty()) {
            throw field.position()
                    .error("write ." + reading + (reading.isJoint() ? "(1, 2)" : reading.takesColumns() ? "(1)" : "")
                            + (reading.takesColumns() ? ", with the numbers of regressors" : ", without arguments"));
        }
        List<Node> columns = new ArrayList<>();
        for (Syntax column : field.arguments()) {
            ValueType wanted = column instanceof Syntax.Generator || column instanceof Syntax.Tuple
                    ? ValueType.TERMS
                    : ValueType.NUMBER;
            columns.add(typer.require(column, wanted, "a regressor's number"));
        }
        return new Typed(
                new Node.Fitted(of.node(), reading, columns, site),
                reading == Reading.RESID ? ValueType.SERIES : ValueType.NUMBER);
    }
}
