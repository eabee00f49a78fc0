package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Declaration;
import org.tauforge.internal.syntax.Syntax;

/**
 * Spells a {@link Formula} out in the test language. With a search for the least statistic over k, that is:
 *
 * <pre>
 * k = argmin(ols(response, regressors, lags=lags).statistic for k in [...])
 * left statistic = min(the same)
 * report n = ols(...).n, lags = ols(...).lags, k
 * </pre>
 *
 * where y stands for {@code detrend(y, terms)} throughout.
 */
public final class Shorthand {
    private static final int MAX_COLUMNS = 100;
    private static final String LAGS = Options.LAGS.name();
    private static final Set<String> LAG_OPTIONS = Set.of(LAGS, Options.MAX_LAGS.name());
    private static final Set<String> NOT_PARAMETERS =
            Set.of("y", "t", "T", "i", "N", "pi", "constant", "trend", "rss", "n", LAGS);
    private static final Set<String> READINGS = Set.of("t", "coef", "se", "f", "wald");

    private final Formula formula;
    private final Position start;
    private final Map<String, List<String>> grid;
    private final List<Script.Equation> equations = new ArrayList<>();
    private final List<Script.Line> lines = new ArrayList<>();

    private Shorthand(Formula formula) {
        this.formula = formula;
        start = formula.response().position();
        grid = formula.search().map(Formula.Search::grid).orElse(Map.of());
    }

    public static TestDefinition of(Formula formula, TestLibrary library) {
        Shorthand shorthand = new Shorthand(formula);
        List<Option<?>> options = Refusals.within(formula.place(), shorthand::options);
        Script script = shorthand.script();
        Definition definition = new TestChecker(
                        formula.name(), script, new TestParameters(script, options), library, true)
                .definition(shorthand.start);
        TestDefinition.Scope scope = TestDefinition.Scope.SERIES;
        TestDefinition.Builder builder = UserNull.declare(formula.name(), formula.title(), scope);
        return Refusals.within(formula.name(), () -> UserNull.set(builder, scope, formula.nullProcess()))
                .options(options.toArray(Option<?>[]::new))
                .statistic(definition::open);
    }

    private List<Option<?>> options() {
        if (formula.regressors().isEmpty()
                || Math.max(formula.regressors().size(), formula.detrend().size()) > MAX_COLUMNS) {
            throw new InvalidInputException(
                    "give at least one regressor, and at most " + MAX_COLUMNS + " regressors or terms");
        }
        if (grid.keySet().stream().anyMatch(LAG_OPTIONS::contains)) {
            throw new InvalidInputException("a search cannot run over lags; give lags a criterion, such as aic");
        }
        Set<String> names = new LinkedHashSet<>();
        Stream.of(formula.detrend(), List.of(formula.response(), formula.statistic()), formula.regressors())
                .flatMap(List::stream)
                .forEach(expression ->
                        expression.visitNames(reference -> reference.bareName().ifPresent(names::add)));
        names.removeAll(NOT_PARAMETERS);
        for (String declared : Stream.concat(formula.options().keySet().stream(), grid.keySet().stream())
                .toList()) {
            if (!names.contains(declared) && !LAG_OPTIONS.contains(declared)) {
                throw new InvalidInputException("no expression uses the parameter " + Names.quote(declared));
            }
        }
        grid.forEach((name, values) -> {
            if (values.isEmpty()) {
                throw new InvalidInputException("the search has no values of " + name);
            }
            values.forEach(TestParameters.number(name, null)::accept);
        });
        names.removeAll(grid.keySet());
        return Stream.concat(
                        Stream.<Option<?>>of(Options.LAGS, Options.MAX_LAGS),
                        names.stream().map(name -> TestParameters.number(name, null)))
                .<Option<?>>map(option -> {
                    String given = formula.options().get(option.name());
                    return given == null ? option : option.withDefault(option.accept(given));
                })
                .toList();
    }

    private Script script() {
        List<Syntax> columns = new ArrayList<>();
        Syntax series = series();
        Stream.concat(Stream.of(formula.response()), formula.regressors().stream())
                .forEach(written -> columns.add(column(written, series)));
        columns.add(new Syntax.Keyword(LAGS, name(LAGS), 1, start));
        Syntax regression = call("ols", columns);
        Syntax statistic = statistic(formula.statistic(), regression);
        Formula.Reducer reducer = formula.search().map(Formula.Search::reducer).orElse(null);
        Declaration tail = Declaration.valueOf(formula.tail().name());
        if (reducer == null || grid.isEmpty()) {
            give(tail, "statistic", statistic);
        } else {
            search(reducer, tail, statistic);
        }
        if (reducer != Formula.Reducer.MEAN) {
            give(Declaration.REPORT, "n", field(regression, "n", List.of(), start));
            give(Declaration.REPORT, LAGS, field(regression, LAGS, List.of(), start));
            grid.keySet().forEach(parameter -> give(Declaration.REPORT, parameter, name(parameter)));
        }
        return new Script("", equations, Map.of(), Map.of(), Map.of(), lines);
    }

    private void search(Formula.Reducer reducer, Declaration tail, Syntax statistic) {
        List<Syntax.Loop> loops = new ArrayList<>();
        grid.forEach((name, values) -> loops.add(new Syntax.Loop(
                name,
                Syntax.Loop.Kind.LIST,
                List.of(new Syntax.Application(
                        Syntax.LIST,
                        values.stream()
                                .<Syntax>map(value -> new Syntax.Literal(Double.parseDouble(value), start))
                                .toList(),
                        2,
                        start)),
                start)));
        List<Syntax> points =
                List.of(new Syntax.Generator(statistic, new Syntax.Literal(1, start), loops, 1, statistic.position()));
        if (reducer == Formula.Reducer.MEAN) {
            give(tail, "statistic", call(Typer.MEAN_OF_DEFINED, points));
            return;
        }
        String extreme = reducer == Formula.Reducer.INF ? "min" : "max";
        give(tail, "statistic", call(extreme, points));
        for (int j = 0; j < loops.size(); j++) {
            Syntax best = new Syntax.Part(call("arg" + extreme, points), j, loops.size(), 1, start);
            equations.add(new Script.Equation(name(loops.get(j).variable()), false, best));
        }
    }

    /** Returns y less the terms of {@code detrend}, the constant first and the trend next. */
    private Syntax series() {
        Stream<Syntax> terms = formula.detrend().stream()
                .sorted(Comparator.comparingInt(term -> term.is("constant") ? 0 : term.is("trend") ? 1 : 2))
                .map(term -> term.is("constant")
                        ? new Syntax.Literal(1, term.position())
                        : term.is("trend") ? call("/", List.of(name("t"), name("T"))) : term);
        return call("detrend", Stream.concat(Stream.of(name("y")), terms).toList());
    }

    private static Syntax column(Syntax written, Syntax series) {
        return rewrite(written, part -> {
            if (part.is("constant") || part.is("trend")) {
                throw part.position().error("constant and trend are words of detrend; in a regression write 1 and t");
            }
            if (!(part instanceof Syntax.Reference y && y.name().equals("y"))) {
                return null;
            }
            if (y.children().size() != 1) {
                throw y.position().error("write y[t], or a lag such as y[t-1]");
            }
            Syntax time = y.children().get(0);
            if (time instanceof Syntax.Application sum
                    && sum.name().equals("+")
                    && sum.children().get(0).is("t")
                    && sum.children().get(1) instanceof Syntax.Literal lead
                    && lead.value() > 0) {
                throw y.position().error("'y' is read in the future; for leads, write the test under 'equations'");
            }
            return new Syntax.Subscript(series, time, 1, y.position());
        });
    }

    private static Syntax statistic(Syntax written, Syntax regression) {
        return rewrite(written, part -> {
            if (part instanceof Syntax.Application call && READINGS.contains(Names.fold(call.name()))) {
                return field(regression, call.name(), call.children(), call.position());
            }
            return part.is("rss") || part.is("n")
                    ? field(regression, part.bareName().orElseThrow(), List.of(), part.position())
                    : null;
        });
    }

    /** Replaces the parts of an expression for which {@code replacement} gives something. */
    private static Syntax rewrite(Syntax written, Function<Syntax, @Nullable Syntax> replacement) {
        Syntax replaced = replacement.apply(written);
        if (replaced != null) {
            return replaced;
        }
        if (!(written instanceof Syntax.Application call)) {
            if (written instanceof Syntax.Literal || written instanceof Syntax.Reference) {
                return written;
            }
            throw written.position().error("this needs the whole test language; write the test under 'equations'");
        }
        List<Syntax> arguments = new ArrayList<>();
        for (Syntax argument : call.children()) {
            arguments.add(rewrite(argument, replacement));
        }
        return new Syntax.Application(call.name(), arguments, call.depth(), call.position());
    }

    private void give(Declaration kind, String name, Syntax value) {
        lines.add(new Script.Line(kind, name, value, name, start));
    }

    private Syntax.Reference name(String name) {
        return new Syntax.Reference(name, List.of(), 1, start);
    }

    private Syntax call(String function, List<Syntax> arguments) {
        return new Syntax.Application(function, arguments, 1, start);
    }

    private static Syntax field(Syntax regression, String name, List<Syntax> arguments, Position position) {
        return new Syntax.Field(regression, name, arguments, 1, position);
    }
}
