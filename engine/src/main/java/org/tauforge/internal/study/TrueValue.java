package org.tauforge.internal.study;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.ExpressionParser;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.syntax.Script;

/** What an estimator aims at: an expression of the process language in T, N and the settings of a cell. */
final class TrueValue {
    private static final String SETTING = "true-value";

    private final ProcessTemplate constant;

    TrueValue(String expression) {
        Refusals.within(SETTING, () -> ExpressionParser.parse(expression));
        constant = new ProcessTemplate(SETTING, Script.parse("true_value = " + expression + "\ny[t] = true_value"));
    }

    /** Returns the names that it reads, other than T and N. */
    Set<String> names() {
        return constant.script().parameters();
    }

    double at(Dimensions size, Assignments settings) {
        Map<String, String> numbers = new TreeMap<>();
        names().forEach(name -> numbers.put(name, Refusals.within(SETTING, () -> number(name, settings))));
        Draws draws = new Draws(0, size, Kernels.plain(1));
        double[][] path = new double[1][size.length()];
        draws.start(Purpose.SAMPLE, 0, 1);
        constant.bind(numbers).open(draws).fill(path);
        if (!Double.isFinite(path[0][0])) {
            throw new InvalidInputException(SETTING + " gives no number at T = " + size.length()
                    + (numbers.isEmpty() ? "" : " and " + Call.text("grid", numbers)));
        }
        return path[0][0];
    }

    private static String number(String name, Assignments settings) {
        String value = settings.get(name);
        if (value == null) {
            throw new InvalidInputException(Names.quote(name) + " has no value; it may use T, N, a grid variable, or a"
                    + " setting of the process or the test");
        }
        if (Numbers.parse(value).isEmpty()) {
            throw new InvalidInputException(name + " is " + Names.quote(value) + ", not a number");
        }
        return value;
    }
}
