package org.tauforge.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.numerics.Kernels;

/** A compiled process gives the bits of its equations read one value at a time, on either kind of kernel. */
class CompilerPropertiesTest {
    private static final int WIDTH = 16;
    private static final Dimensions SIZE = new Dimensions(5, 3);
    private static final String DRAWS =
            "c ~ normal(0, 1); a[i] ~ uniform(-1, 1); f[t] ~ normal(1, 2); e[i,t] ~ normal(0, 1); ";
    private static final String CONSTANTS = "0 1 -0.5 3 T c ";
    private static final String BY_UNIT = "i a[i] ";
    private static final String BY_DATE = "t f[t] f[t-1] g[t-1] g[t-2] h[t-1] ";
    private static final String BY_BOTH =
            CONSTANTS + BY_UNIT + BY_DATE + "b[i] g[t] h[t] e[i,t] e[i,t-1] u[i,t-1] y[i,t-1] y[i,t-2] ";
    private static final String[] FORMS = ("(X + Y);(X - Y);(X * Y);(X / Y);(X + Y);(X - Y);(X * Y);(X)^2;exp(X);"
                    + "logistic(X);sqrt(X);abs(X);min(X, Y);max(X, Y);(X < Y);(X <= Y);(X > Y);(X >= Y);(X == Y);"
                    + "(X != Y);(X and Y);(X or Y);(not X);if(X, Y, Z);if(X < 0, Y, Z);sin(X);floor(X)")
            .split(";");

    @Provide
    Arbitrary<String> processes() {
        return Combinators.combine(
                        expressions(CONSTANTS + BY_UNIT, 1),
                        expressions(CONSTANTS + BY_DATE, 2),
                        expressions(CONSTANTS + BY_DATE + "g[t]", 1),
                        expressions(BY_BOTH, 2),
                        expressions(BY_BOTH + "u[i,t] u[i,t] u[i,t]", 3),
                        Arbitraries.of("", "y[i,0] = b[i]; g[-1] = c", "burn-in = 2; u[i,0] = 4"))
                .as((b, g, h, u, y, start) -> DRAWS
                        + "b[i] = %s; g[t] = %s; h[t] = %s; u[i,t] = %s; y[i,t] = %s; %s"
                                .formatted(b, g, h, u, y, start));
    }

    private static Arbitrary<String> expressions(String leaves, int depth) {
        Arbitrary<String> leaf = Arbitraries.of(leaves.split(" "));
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<String> part = expressions(leaves, depth - 1);
        Arbitrary<String> applied = Combinators.combine(Arbitraries.of(FORMS), part, part, part)
                .as((form, x, y, z) -> form.replace("X", x).replace("Y", y).replace("Z", z));
        return Arbitraries.oneOf(leaf, applied, applied, applied);
    }

    @Property(seed = "21", tries = 1000)
    void anyProcessFollowsItsEquations(@ForAll("processes") String text) {
        EquationProcess process = ProcessTemplate.process(text);
        for (Kernels kernels : List.of(Kernels.plain(WIDTH), Kernels.fastest(WIDTH))) {
            Draws draws = new Draws(5, SIZE, kernels);
            DataProcess.Generator generator = process.open(draws);
            double[][] series = new double[SIZE.units()][SIZE.length() * WIDTH];
            // The second batch would show anything left over from the first.
            for (int first : new int[] {0, WIDTH}) {
                draws.start(Purpose.SAMPLE, first, WIDTH);
                generator.fill(series);
            }
            assertThat(series).isEqualTo(new Reader(process.model(), draws).series());
        }
    }

    @Example
    void unitsSeeEveryPeriodOfADerivedCommonFactor() {
        anyProcessFollowsItsEquations("f[t] ~ normal(3, 2); g[t] = abs(f[t]); y[i,t] = f[t] + i * g[t]");
    }

    /** Evaluates by recursion on the equations, with no steps, slots or order. */
    private record Reader(Model model, Draws draws, Map<List<Object>, Double> known) {
        Reader(Model model, Draws draws) {
            this(model, draws, new HashMap<>());
        }

        double[][] series() {
            double[][] series = new double[SIZE.units()][SIZE.length() * WIDTH];
            for (int unit = 0; unit < series.length; unit++) {
                for (int at = 0; at < series[unit].length; at++) {
                    series[unit][at] = value("y", unit, model.burnIn() + at / WIDTH, at % WIDTH);
                }
            }
            return series;
        }

        private double value(String name, int unit, int row, int lane) {
            Model.Variable variable = model.variables().stream()
                    .filter(each -> each.name().equals(name))
                    .findAny()
                    .orElseThrow();
            if (row < 0) {
                String initial = variable.initial().get(row + 1);
                return initial == null ? 0 : value(initial, unit, 0, lane);
            }
            List<Object> key = List.of(name, unit, row, lane);
            if (!known.containsKey(key)) {
                known.put(key, evaluate(variable.value(), unit, row, lane));
            }
            return known.get(key);
        }

        private double evaluate(Node node, int unit, int row, int lane) {
            if (node instanceof Node.Constant constant) {
                return constant.value();
            }
            if (node instanceof Node.Apply apply) {
                double[] x = Arrays.copyOf(
                        apply.arguments().stream()
                                .mapToDouble(each -> evaluate(each, unit, row, lane))
                                .toArray(),
                        3);
                return apply.operation().apply(x[0], x[1], x[2]);
            }
            if (node instanceof Node.Read read) {
                return value(read.variable(), unit, row - read.lag(), lane);
            }
            if (node instanceof Node.Draw draw) {
                boolean overTime = draw.shape().overTime();
                double[] values = draws.source(draw, overTime ? model.burnIn() + SIZE.length() : 1)
                        .values(draw.shape().overUnits() ? unit : 0);
                return values[(overTime ? row * WIDTH : 0) + lane];
            }
            return switch ((Node.Index) node) {
                case TIME -> row + 1 - model.burnIn();
                case UNIT -> unit + 1;
                case LENGTH -> SIZE.length();
                case UNITS -> SIZE.units();
            };
        }
    }
}
