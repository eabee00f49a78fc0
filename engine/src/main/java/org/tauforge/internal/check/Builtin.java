package org.tauforge.internal.check;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Syntax;

/** The functions that read whole series. With the {@link Operation}s, they are all the functions of the language. */
public enum Builtin {
    DIFF("diff(x), or diff(x, periods)", ValueType.SERIES, 1, ValueType.SERIES, ValueType.NUMBER),
    CUMSUM("cumsum(x)", ValueType.SERIES, 1, ValueType.SERIES),
    FRACSUM("fracsum(x, order)", ValueType.SERIES, 2, ValueType.SERIES, ValueType.NUMBER),
    WINDOW("window(x, first, last)", ValueType.SERIES, 3, ValueType.SERIES, ValueType.NUMBER, ValueType.NUMBER),
    DETREND("detrend(x, terms...), with c= for GLS", ValueType.SERIES, 1, ValueType.SERIES, ValueType.TERMS),
    FOURIER("fourier(k)", ValueType.TERMS, 1, ValueType.NUMBER),
    OLS("ols(response, terms...), with lags=", ValueType.REGRESSION, 1, ValueType.SERIES, ValueType.TERMS),
    LRV("lrv(x, bandwidth)", ValueType.NUMBER, 2, ValueType.SERIES, ValueType.WORD),
    ROWS("rows(x)", ValueType.NUMBER, 1, ValueType.SERIES),
    MEDIAN("median(x)", ValueType.NUMBER, 1, ValueType.SERIES),
    SUM("sum(x), or sum(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES),
    MEAN("mean(x), or mean(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES),
    MIN("min(x), min(a, b), or min(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES),
    MAX("max(x), max(a, b), or max(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES),
    ARGMIN("argmin(x), or argmin(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES),
    ARGMAX("argmax(x), or argmax(x for j in a..b)", ValueType.NUMBER, 1, ValueType.SERIES);

    /** What to write for the functions of other languages. */
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("gls", "detrend(y, det, c=-7) for a series less its GLS trend"),
            Map.entry("demean", "detrend(x, 1)"),
            Map.entry("lm", "ols(response, terms...)"),
            Map.entry("regress", "ols(response, terms...)"),
            Map.entry("resid", "r.resid after r = ols(...)"),
            Map.entry("coef", "r.coef(1) after r = ols(...)"),
            Map.entry("t", "r.t(1) after r = ols(...)"),
            Map.entry("f", "r.F(1, 2) after r = ols(...)"),
            Map.entry("rank", "sum(x[j] <= x for j in 1..T)"),
            Map.entry("lag", "x[t-1]"),
            Map.entry("var", "mean((x - mean(x))^2)"),
            Map.entry("sd", "sqrt(mean((x - mean(x))^2))"),
            Map.entry("std", "sqrt(mean((x - mean(x))^2))"),
            Map.entry("length", "rows(x)"),
            Map.entry("len", "rows(x)"),
            Map.entry("inf", "min(x for j in a..b)"),
            Map.entry("sup", "max(x for j in a..b)"),
            Map.entry("ln", "log(x)"),
            Map.entry("pow", "x^p"),
            Map.entry("sgn", "sign(x)"),
            Map.entry("ceiling", "ceil(x)"),
            Map.entry("round", "floor(x + 0.5)"));

    private final String usage;
    private final ValueType result;
    private final int required;

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<ValueType> arguments;

    Builtin(String usage, ValueType result, int required, ValueType... arguments) {
        this.usage = usage;
        this.result = result;
        this.required = required;
        this.arguments = List.of(arguments);
    }

    /** Finds the function that a call names. Of two arguments, {@code min} and {@code max} are operations. */
    public static Optional<Builtin> find(Syntax.Application call) {
        return Stream.of(values())
                .filter(each -> Names.of(each).equals(Names.fold(call.name())))
                .filter(each -> call.children().size() != 2 || (each != MIN && each != MAX))
                .findFirst();
    }

    /** Refuses a call of no known function. {@code more} are the names that could be called there but for the operations. */
    public static InvalidInputException unknown(Syntax.Application call, Collection<String> more) {
        if (Distribution.find(call.name()).isPresent()) {
            return call.position()
                    .error("a draw needs a line of its own in a process, such as e[t] ~ " + call.name() + "(...)");
        }
        String instead = OTHER_NAMES.get(Names.fold(call.name()));
        List<String> known =
                Stream.concat(Operation.functions().stream(), more.stream()).toList();
        return call.position()
                .error(
                        instead == null
                                ? Names.unknown("function", call.name(), known)
                                : "unknown function " + Names.quote(call.name()) + "; write " + instead);
    }

    public String usage() {
        return usage;
    }

    public ValueType result() {
        return result;
    }

    public boolean takes(int count) {
        return count >= required && (count <= arguments.size() || argument(count) == ValueType.TERMS);
    }

    /** Returns what an argument must be. Where that is a word, a number will do. */
    public ValueType argument(int number) {
        return arguments.get(Math.min(number, arguments.size() - 1));
    }

    /** Returns the arguments that it takes by name. */
    public List<String> keywords() {
        return this == OLS ? List.of("lags", "max-lags") : this == DETREND ? List.of("c") : List.of();
    }

    /** Says whether it reduces a series, or the values of a {@code for}, to one. */
    public boolean reduces() {
        return compareTo(SUM) >= 0;
    }
}
