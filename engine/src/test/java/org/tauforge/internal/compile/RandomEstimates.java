package org.tauforge.internal.compile;

import static org.tauforge.internal.compile.RandomDefinition.write;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.ejml.simple.SimpleMatrix;
import org.tauforge.internal.compile.RandomDefinition.Part;

/** The parts of a {@link RandomDefinition} that sort, split, take quantiles or use matrices. k is 1, 2 or 3. */
final class RandomEstimates {
    private RandomEstimates() {}

    static Part<Double> number(Random random, Part<PlainSeries> x, Part<PlainSeries> z, Part<Integer> k) {
        return switch (random.nextInt(7)) {
            case 0 ->
                write(
                        s -> new Percentile()
                                .withEstimationType(Percentile.EstimationType.R_7)
                                .evaluate(x.in(s).values(), 30 * k.in(s)),
                        "quantile(%s, 0.3 * %s)",
                        x,
                        k);
            case 1 -> write(s -> on(x.in(s), z.in(s)).whiteRatio(0), "ols(%s, (%s)[t-3], 1, se=white).t(1)", x, z);
            case 2 ->
                write(
                        s -> on(untied(x.in(s)), untied(z.in(s))).quantileRatio(0, 0.237 * k.in(s)),
                        "qreg(%s, (%s)[t-3], 1, q=0.237 * %s).t(1)",
                        x,
                        z,
                        k);
            case 3 ->
                write(
                        s -> {
                            PlainSeries.require(common(x.in(s), z.in(s).lag(3)).values().length >= 21);
                            return on(x.in(s), untied(z.in(s)))
                                    .split(k.in(s) - 1, 7)
                                    .rss();
                        },
                        "partition(%s, (%s)[t-3], 1, breaks=%s - 1, least=7).rss",
                        x,
                        z,
                        k);
            case 4 ->
                write(
                        s -> x.in(s)
                                .regress(
                                        IntStream.rangeClosed(1, k.in(s))
                                                .mapToObj(z.in(s)::lag)
                                                .toList(),
                                        0)
                                .covariance(0, k.in(s)),
                        "ols(%s, 1, lags=%s, lags_of=%s).cov(2, 1)",
                        x,
                        k,
                        z);
            case 5 ->
                write(
                        s -> cross(x.in(s), z.in(s))
                                .invert()
                                .mult(hilbert(k.in(s)))
                                .trace(),
                        "trace(inv(cross(%s, (%s)[t-3])) * matrix(1 / (u + w + %s) for u in 1..2 for w in 1..2))",
                        x,
                        z,
                        k);
            default ->
                write(
                        s -> cross(x.in(s), z.in(s)).svd().getSingleValue(0) / k.in(s),
                        "eigen(cross(%s, (%s)[t-3]) / %s).value(1)",
                        x,
                        z,
                        k);
        };
    }

    static Part<PlainSeries> series(Random random, Part<PlainSeries> x, Part<PlainSeries> z, Part<Integer> k) {
        return switch (random.nextInt(3)) {
            case 0 ->
                write(
                        s -> {
                            PlainSeries own = untied(x.in(s));
                            return new PlainSeries(own.first(), own.last(), new NaturalRanking().rank(own.values()))
                                    .map(rank -> rank / 9);
                        },
                        "(rank(%s) / 9)",
                        x);
            case 1 ->
                write(
                        s -> {
                            PlainSeries own = x.in(s);
                            return z.in(s).map(v -> {
                                PlainSeries.require(Math.abs(Math.sin(7 * v)) > 1e-5);
                                return own.at(Math.sin(7 * v) > 0 ? 13 + k.in(s) : 13);
                            });
                        },
                        "(%s)[13 + %s * (sin(7 * %s) > 0)]",
                        x,
                        k,
                        z);
            default ->
                write(
                        s -> {
                            PlainSeries lagged = untied(z.in(s)).lag(3);
                            SimpleMatrix b = on(untied(x.in(s)), z.in(s)).quantileFit(0.237 * k.in(s));
                            return x.in(s).with(lagged, (response, term) -> response - b.get(0) * term - b.get(1));
                        },
                        "qreg(%s, (%s)[t-3], 1, q=0.237 * %s).resid",
                        x,
                        z,
                        k);
        };
    }

    /** Rounding could decide a rank, or which of several solutions is taken, if two rows were close. */
    private static PlainSeries untied(PlainSeries x) {
        double[] sorted = x.stream().sorted().toArray();
        PlainSeries.require(IntStream.range(1, sorted.length).allMatch(j -> sorted[j] - sorted[j - 1] > 1e-7));
        return x;
    }

    private static PlainSeries common(PlainSeries x, PlainSeries z) {
        return x.with(z, (own, other) -> own);
    }

    /** Prepares the regression of x on the third lag of z and a constant, if it is well conditioned. */
    private static PlainEstimators on(PlainSeries x, PlainSeries z) {
        PlainSeries lagged = z.lag(3);
        x.regress(List.of(lagged), 0);
        PlainSeries rows = common(x, lagged);
        return new PlainEstimators(rows.first(), rows.last(), x::at, List.of(lagged::at, t -> 1));
    }

    private static SimpleMatrix cross(PlainSeries x, PlainSeries z) {
        on(x, z);
        SimpleMatrix rows = new SimpleMatrix(new double[][] {
            common(x, z.lag(3)).values(), common(z.lag(3), x).values()
        });
        return rows.mult(rows.transpose());
    }

    private static SimpleMatrix hilbert(int k) {
        return new SimpleMatrix(new double[][] {{1.0 / (k + 2), 1.0 / (k + 3)}, {1.0 / (k + 3), 1.0 / (k + 4)}});
    }
}
