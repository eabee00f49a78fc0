package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.testing.PlainFit;

/** A random well-typed definition, as its text and as a plain scalar program that knows nothing of the compiler. */
final class RandomDefinition {
    /** The data, and the variables of the searches around an expression. */
    record Scope(PlainSeries y, List<Integer> variables) {
        Scope with(int value) {
            return new Scope(
                    y, Stream.concat(variables.stream(), Stream.of(value)).toList());
        }
    }

    record Part<V>(String text, Function<Scope, V> value) {
        V in(Scope scope) {
            return value.apply(scope);
        }
    }

    private final Random random;
    private final List<String> equations = new ArrayList<>();
    private final Part<Double> statistic;

    RandomDefinition(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        statistic = number(4, 0);
        equations.add("left statistic = " + statistic.text());
        Collections.shuffle(equations, random);
    }

    String text() {
        return String.join("\n", equations);
    }

    double valueOn(double[] y) {
        return statistic.in(new Scope(new PlainSeries(1, PlainSeries.T, y), List.of()));
    }

    static <V> Part<V> write(Function<Scope, V> value, String form, Object... parts) {
        Object[] texts = Stream.of(parts)
                .map(part -> part instanceof Part<?> written ? written.text() : part)
                .toArray();
        return new Part<>(String.format(Locale.ROOT, form, texts), value);
    }

    private <V> Part<V> named(Part<V> value) {
        String name = "v" + equations.size();
        equations.add(name + " = " + value.text());
        return new Part<>(name, scope -> value.in(new Scope(scope.y(), List.of())));
    }

    /** Returns 1, 2 or 3: a constant, the variable of a search, or a number that the data decide. */
    private Part<Integer> small(int depth, int loops) {
        int kind = random.nextInt(depth > 0 ? 5 : 3);
        if (kind < 3) {
            int constant = 1 + random.nextInt(3);
            int variable = random.nextInt(Math.max(loops, 1));
            return loops > 0 && kind > 0
                    ? write(s -> s.variables().get(variable), "j%d", variable)
                    : write(s -> constant, "%d", constant);
        }
        if (kind == 3) {
            Part<Double> x = number(depth - 1, loops);
            return write(s -> least(0, x.in(s)) == 0 ? 2 : 1, "(1 + (%s > 0))", x);
        }
        Part<Double> body = number(depth - 1, loops + 1);
        return write(
                s -> 1 + least(body.in(s.with(1)), body.in(s.with(2)), body.in(s.with(3))),
                "argmin(%s for j%d in 1..3)",
                body,
                loops);
    }

    private static int least(double... values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        PlainSeries.require(sorted[1] - sorted[0] > 1e-5 * (1 + Math.abs(sorted[0])));
        return DoubleStream.of(values).boxed().toList().indexOf(sorted[0]);
    }

    private Part<Double> number(int depth, int loops) {
        Part<PlainSeries> x = series(depth - 1, loops);
        Part<Integer> k = small(depth - 2, loops);
        if (depth > 0 && random.nextInt(5) == 0) {
            return RandomEstimates.number(random, x, series(depth - 1, loops), k);
        }
        return switch (random.nextInt(depth > 0 ? 17 : 6)) {
            case 0 -> write(s -> x.in(s).stream().sum(), "sum(%s)", x);
            case 1 -> write(s -> x.in(s).stream().map(v -> v * v).average().orElseThrow(), "mean((%s)^2)", x);
            case 2 -> write(s -> x.in(s).stream().max().orElseThrow(), "max(%s)", x);
            case 3 -> write(s -> x.in(s).at(10 + k.in(s)), "(%s)[10 + %s]", x, k);
            case 4 -> write(s -> x.in(s).longRunVariance(k.in(s)), "lrv(%s, %s)", x, k);
            case 5 ->
                write(
                        s -> x.in(s)
                                .difference()
                                .regress(List.of(x.in(s).lag(1)), k.in(s))
                                .t(0),
                        "adf(%s, lags=%s)",
                        x,
                        k);
            case 6, 7, 8 -> reading(x, series(depth - 1, loops), k);
            case 9 -> named(number(depth - 1, 0));
            case 10 -> {
                Part<Double> a = number(depth - 1, loops);
                yield write(s -> Math.tanh(a.in(s)) - k.in(s), "(tanh(%s) - %s)", a, k);
            }
            case 11 -> {
                Part<Double> body = number(depth - 1, loops + 1);
                yield write(
                        s -> IntStream.rangeClosed(1, k.in(s))
                                .mapToDouble(j -> body.in(s.with(j)))
                                .average()
                                .orElseThrow(),
                        "mean(%s for j%d in 1..%s)",
                        body,
                        loops,
                        k);
            }
            case 12 ->
                write(
                        s -> IntStream.rangeClosed(20, 22 + k.in(s))
                                .mapToObj(b -> x.in(s).window(2, b))
                                .mapToDouble(w -> w.difference()
                                        .regress(List.of(w.lag(1)), 0)
                                        .t(0))
                                .max()
                                .orElseThrow(),
                        "max(adf(window(%s, 2, b)) for b in 20..22+%s)",
                        x,
                        k);
            case 13, 14, 15 -> searched(depth, loops, x, k);
            default -> {
                Part<Double> body = number(depth - 1, loops + 1);
                yield write(
                        s -> Math.min(body.in(s.with(1)), body.in(s.with(3))),
                        "min(%s for j%d in 1..3:2)",
                        body,
                        loops);
            }
        };
    }

    /** Returns a search with a condition, a continuous one, or a function that calls itself. */
    private Part<Double> searched(int depth, int loops, Part<PlainSeries> x, Part<Integer> k) {
        return switch (random.nextInt(3)) {
            case 0 -> {
                Part<Double> body = number(depth - 1, loops + 1);
                Part<Integer> left = small(depth - 1, loops);
                yield write(
                        s -> IntStream.rangeClosed(1, 3)
                                .filter(j -> j != left.in(s))
                                .mapToDouble(j -> j * j * body.in(s.with(j)))
                                .sum(),
                        "sum([1, 4, 9][j%2$d] * %1$s for j%2$d in 1..3 if j%2$d != %3$s)",
                        body,
                        loops,
                        left);
            }
            case 1 ->
                write(
                        s -> {
                            double mean =
                                    x.in(s).stream().map(Math::tanh).average().orElseThrow();
                            return x.in(s).stream()
                                    .map(v -> Math.pow(Math.tanh(v) - mean, 2))
                                    .sum();
                        },
                        "min(sum((tanh(%s) - g)^2) for g within -%s..1)",
                        x,
                        k);
            default -> {
                String name = "v" + equations.size();
                equations.add("%1$s(x, n) = if(n == 0, sum(x), n + %1$s(diff(x), n - 1))".formatted(name));
                yield write(
                        s -> {
                            PlainSeries changes = x.in(s);
                            for (int n = k.in(s); n > 0; n--) {
                                changes = changes.difference();
                            }
                            return changes.stream().sum()
                                    + IntStream.rangeClosed(1, k.in(s)).sum();
                        },
                        "%s(%s, %s)",
                        name,
                        x,
                        k);
            }
        };
    }

    private Part<Double> reading(Part<PlainSeries> x, Part<PlainSeries> z, Part<Integer> k) {
        Map<String, ToDoubleFunction<PlainFit>> readings = new TreeMap<>(Map.of(
                "t(1)", fit -> fit.t(0),
                "coef(2)", fit -> fit.coefficient(1),
                "F(1, 2)", fit -> fit.f(0, 1),
                "rss", PlainFit::rss,
                "n", PlainFit::rows));
        Map.Entry<String, ToDoubleFunction<PlainFit>> reading =
                List.copyOf(readings.entrySet()).get(random.nextInt(readings.size()));
        return write(
                s -> reading.getValue()
                        .applyAsDouble(x.in(s).regress(List.of(z.in(s).lag(3)), k.in(s) - 1)),
                "ols(%s, (%s)[t-3], 1, lags=%s - 1).%s",
                x,
                z,
                k,
                reading.getKey());
    }

    private Part<PlainSeries> series(int depth, int loops) {
        if (depth <= 0) {
            return write(Scope::y, "y");
        }
        Part<PlainSeries> x = series(depth - 1, loops);
        Part<Integer> k = small(depth - 1, loops);
        if (random.nextInt(7) == 0) {
            return RandomEstimates.series(random, x, series(depth - 1, loops), k);
        }
        int kind = random.nextInt(16);
        Part<PlainSeries> z = series(kind < 4 ? depth - 1 : 0, loops);
        return switch (kind) {
            case 0 -> write(s -> x.in(s).with(z.in(s), Double::sum), "(%s + %s)", x, z);
            case 1 -> write(s -> x.in(s).with(z.in(s), (a, b) -> a * Math.sin(b)), "(%s * sin(%s))", x, z);
            case 2 -> write(s -> x.in(s).residuals(List.of(z.in(s).lag(1)), 0), "detrend(%s, (%s)[t-1], 1)", x, z);
            case 3 ->
                write(
                        s -> x.in(s).residuals(List.of(z.in(s).lag(-1)), k.in(s)),
                        "ols(%s, (%s)[t+1], 1, lags=%s).resid",
                        x,
                        z,
                        k);
            case 4 -> write(s -> x.in(s).lag(k.in(s)), "(%s)[t - %s]", x, k);
            case 5 -> write(s -> x.in(s).lag(-k.in(s)), "(%s)[t + %s]", x, k);
            case 6 -> write(s -> x.in(s).difference(), "diff(%s)", x);
            case 7 -> write(s -> x.in(s).window(k.in(s), 30), "window(%s, %s, 30)", x, k);
            case 8 -> write(s -> reversed(x.in(s)), "(%s)[T + 1 - t]", x);
            case 9 -> write(s -> x.in(s).with(step(10 + k.in(s)), (a, b) -> a * b), "(%s * (t > 10 + %s))", x, k);
            case 10 ->
                write(
                        s -> x.in(s)
                                .residuals(List.of(step(14 + k.in(s)), PlainSeries.of(1, PlainSeries.T, t -> t)), 0),
                        "detrend(%s, t > 14 + %s, trend)",
                        x,
                        k);
            case 11 -> named(series(depth - 1, 0));
            case 12 -> {
                Part<PlainSeries> input = series(depth - 1, 0);
                String name = "v" + equations.size();
                equations.add("%1$s[t] = 0.8 * tanh(%1$s[t-1]) + %2$s".formatted(name, input.text()));
                yield write(s -> input.in(new Scope(s.y(), List.of())).recursion(0.8), name);
            }
            case 13 -> {
                Part<Double> a = number(depth - 1, loops);
                yield write(
                        s -> {
                            double shift = Math.tanh(a.in(s));
                            return x.in(s).map(v -> v - shift);
                        },
                        "(%s - tanh(%s))",
                        x,
                        a);
            }
            case 14 -> {
                String name = "v" + equations.size();
                equations.add("%1$s(x, a)[t] = a * tanh(%1$s(x, a)[t-1]) + x".formatted(name));
                yield write(s -> x.in(s).recursion(k.in(s) / 4.0), "%s(%s, %s / 4)", name, x, k);
            }
            default -> {
                Part<PlainSeries> body = series(depth - 1, loops + 1);
                yield write(
                        s -> body.in(s.with(1)).with(body.in(s.with(2)), Double::sum),
                        "sum(%s for j%d in 1..2)",
                        body,
                        loops);
            }
        };
    }

    private static PlainSeries reversed(PlainSeries x) {
        int mirror = PlainSeries.T + 1;
        return PlainSeries.of(mirror - x.last(), mirror - x.first(), t -> x.at(mirror - t));
    }

    private static PlainSeries step(int date) {
        return PlainSeries.of(1, PlainSeries.T, t -> t > date ? 1 : 0);
    }
}
