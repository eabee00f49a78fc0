package org.tauforge.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.StandardNormal;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Syntax;

/** The operators and functions of the language. A comparison gives 1 or 0, and NaN if either side is NaN. */
public enum Operation {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    LESS("<", 2),
    LESS_OR_EQUAL("<=", 2),
    GREATER(">", 2),
    GREATER_OR_EQUAL(">=", 2),
    EQUAL("==", 2),
    NOT_EQUAL("!=", 2),
    AND("and", 2),
    OR("or", 2),
    NOT("not", 1),
    EXP("exp", 1),
    LOG("log", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TANH("tanh", 1),
    LOGISTIC("logistic", 1),
    QNORM("qnorm", 1),
    MIN("min", 2),
    MAX("max", 2),
    SIGN("sign", 1),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    MOD("mod", 2),
    IF("if", 3);

    private final String symbol;
    private final int arity;

    Operation(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    /** Finds the operation that was written, and checks its arguments. Only of two are min and max operations. */
    public static Optional<Operation> find(Syntax.Application call) {
        for (Operation operation : values()) {
            boolean reduces =
                    (operation == MIN || operation == MAX) && call.children().size() != 2;
            if (!reduces && operation.symbol.equals(Names.fold(call.name()))) {
                if (call.children().size() != operation.arity) {
                    throw call.position()
                            .error(call.name() + " takes " + operation.arity
                                    + (operation.arity == 1 ? " argument" : " arguments") + ", not "
                                    + call.children().size());
                }
                return Optional.of(operation);
            }
        }
        return Optional.empty();
    }

    /** Writes this operation on the first of some arguments, in brackets if it is an operator. */
    public String written(Stream<String> arguments) {
        List<String> own = arguments.limit(arity).toList();
        return compareTo(NOT) < 0
                ? "(" + String.join(" " + symbol + " ", own) + ")"
                : symbol + "(" + String.join(", ", own) + ")";
    }

    /** Returns the names of those that are written as calls. */
    static List<String> functions() {
        return Stream.of(values())
                .filter(operation -> operation.compareTo(EXP) >= 0)
                .map(operation -> operation.symbol)
                .toList();
    }

    /** Applies the operation to {@code count} numbers of three lane arrays, ignoring the arguments that it does not take. */
    public void apply(
            Kernels kernels,
            double[] a,
            int aFrom,
            double[] b,
            int bFrom,
            double[] c,
            int cFrom,
            double[] out,
            int outFrom,
            int count) {
        switch (this) {
            case ADD -> kernels.add(a, aFrom, b, bFrom, out, outFrom, count);
            case SUBTRACT -> kernels.subtract(a, aFrom, b, bFrom, out, outFrom, count);
            case MULTIPLY -> kernels.multiply(a, aFrom, b, bFrom, out, outFrom, count);
            case DIVIDE -> kernels.divide(a, aFrom, b, bFrom, out, outFrom, count);
            case EXP -> kernels.exp(a, aFrom, out, outFrom, count);
            case LOGISTIC -> {
                for (int i = 0; i < count; i++) {
                    out[outFrom + i] = -a[aFrom + i];
                }
                kernels.exp(out, outFrom, out, outFrom, count);
                for (int at = outFrom; at < outFrom + count; at++) {
                    out[at] = 1 / (1 + out[at]);
                }
            }
            // A bootstrap's signs are random, and a branch on each would be mispredicted half the time.
            case LESS -> {
                for (int i = 0; i < count; i++) {
                    double gap = b[bFrom + i] - a[aFrom + i];
                    out[outFrom + i] = gap == 0 || Double.isNaN(gap)
                            ? apply(a[aFrom + i], b[bFrom + i], 0)
                            : (double) (~Double.doubleToRawLongBits(gap) >>> 63);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[outFrom + i] = apply(a[aFrom + i], b[bFrom + i], c[cFrom + i]);
                }
            }
        }
    }

    /** Applies the operation, ignoring the arguments that it does not take. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case LESS -> truth(a < b, a, b);
            case LESS_OR_EQUAL -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case GREATER_OR_EQUAL -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case NOT_EQUAL -> truth(a != b, a, b);
            case AND -> truth(a != 0 && b != 0, a, b);
            case OR -> truth(a != 0 || b != 0, a, b);
            case NOT -> truth(a == 0, a, a);
            case EXP -> Exponential.of(a);
            case LOG -> StrictMath.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TANH -> StrictMath.tanh(a);
            case LOGISTIC -> 1 / (1 + Exponential.of(-a));
            case QNORM -> StandardNormal.quantile(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case MOD -> a - b * Math.floor(a / b);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
