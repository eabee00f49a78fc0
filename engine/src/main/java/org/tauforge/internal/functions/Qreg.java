package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.check.Signature;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.QuantileRegression;
import org.tauforge.internal.numerics.QuantileSimplex;
import org.tauforge.internal.numerics.StandardNormal;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** Quantile regression, and the t ratio of Koenker and Xiao (2004). */
final class Qreg extends Builtin {
    private static final Option<Double> QUANTILE = Option.number("q", "the quantile", "0.5", 0, 1);

    private static final Type TYPE = new Type(
            "a quantile regression",
            "; read from it, as in r.t(1), r.coef(1) or r.resid",
            Signature.of("t(j)", Type.NUMBER, Type.NUMBER),
            Signature.of("coef(j)", Type.NUMBER, Type.NUMBER),
            Signature.of("loss", Type.NUMBER),
            Signature.of("n", Type.NUMBER),
            Signature.of("lags", Type.NUMBER),
            Signature.of("resid", Type.SERIES));

    /** About how many passes over the columns one quantile takes, for each regressor. */
    private static final int PASSES = 10;

    Qreg() {
        super(
                Signature.of("qreg(response, terms..., q=0.5)", TYPE, Type.SERIES, Type.TERMS),
                "an exact [quantile regression](#quantile-regression), with `lags=` as in `ols`",
                QUANTILE,
                Options.LAGS,
                Options.MAX_LAGS,
                Options.LAG_SAMPLE);
    }

    @Override
    public Value wire(CallSite call) {
        Value q = call.keywords().getOrDefault(QUANTILE.name(), new Value.Known(0.5));
        if (q instanceof Value.Known) {
            call.option(QUANTILE);
        }
        OlsFit squares = new OlsFit(call);
        LaneRows rows = squares.laneRows(0);
        if (rows.terms() == 0) {
            throw call.refusal("qreg needs a term, such as 1");
        }
        Batch batch = call.batch();
        Samples samples = batch.share(List.of(this, rows), Samples.class, () -> new Samples(batch, rows));
        return new Fit(squares, samples, q.inLanes(batch).values());
    }

    /** Returns the bandwidth of Hall and Sheather (1988) at 5%, halved until it leaves both ends within (0, 1). */
    private static double bandwidth(double q, double rows) {
        double z = StandardNormal.quantile(q);
        double level = StandardNormal.quantile(0.975);
        double squaredDensity = Exponential.of(-z * z) / (2 * Math.PI);
        double h = StrictMath.cbrt(level * level * 1.5 * squaredDensity / (2 * z * z + 1) / rows);
        while (h > 0 && (q - h <= 0 || q + h >= 1)) {
            h /= 2;
        }
        return h;
    }

    /** Each replication's sample, which all the quantiles of one regression share. */
    private static final class Samples {
        private final Batch batch;
        private final LaneRows rows;
        private final List<QuantileRegression> lanes = new ArrayList<>();
        private final Runnable load;

        Samples(Batch batch, LaneRows rows) {
            this.batch = batch;
            this.rows = rows;
            batch.budget().hold(2L * rows.columns().size() * rows.length());
            batch.budget().spend(PASSES * rows.work());
            load = batch.once(this::load);
        }

        private void load() {
            QuantileSimplex simplex = batch.share(
                    List.of(Samples.class, rows.mostRegressors()),
                    QuantileSimplex.class,
                    () -> new QuantileSimplex(batch.length(), rows.mostRegressors()));
            LeastSquares squares = new LeastSquares(rows.mostRegressors());
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                if (lane == lanes.size()) {
                    lanes.add(new QuantileRegression(simplex, rows.length(), rows.mostRegressors()));
                }
                rows.copy(lane, lanes.get(lane).columns(), squares);
                lanes.get(lane).start(squares);
            }
        }

        /** Returns a lane array that some work fills from each replication, at the cost of so many quantiles. */
        Values each(Object key, int count, int quantiles, Work work) {
            return batch.share(List.of(this, key), Values.class, () -> {
                batch.budget().spend(quantiles * PASSES * rows.work());
                return batch.rows(count, out -> {
                    load.run();
                    for (int lane = 0; lane < batch.draws().count(); lane++) {
                        work.fill(lanes.get(lane), lane, out);
                    }
                });
            });
        }
    }

    /** Writes one lane of an array. */
    private interface Work {
        void fill(QuantileRegression sample, int lane, double[] out);
    }

    /** The record that {@code qreg(...)} returns. Its lags, and so its rows, are those of least squares. */
    private record Fit(OlsFit squares, Samples samples, Values q) implements Value {
        @Override
        public Value read(String member, CallSite call) {
            return switch (member) {
                case "coef" ->
                    new Value.Lanes(coefficient(squares.tested(member, call).get(0)));
                case "t" -> new Value.Lanes(ratio(squares.tested(member, call).get(0)));
                case "loss" -> new Value.Lanes(loss());
                case "resid" -> new Value.Series(residuals(call));
                default -> squares.read(member, call);
            };
        }

        private Values coefficient(int column) {
            int width = samples.batch.width();
            int count = samples.rows.mostRegressors();
            Values all = samples.each(List.of("coef", q), count, 1, (sample, lane, out) -> {
                sample.at(q.get()[lane]);
                for (int j = 0; j < count; j++) {
                    out[j * width + lane] = sample.coefficient(j);
                }
            });
            return Best.row(samples.batch, all, column);
        }

        private Values ratio(int column) {
            Values densities = samples.each(List.of("density", q), 1, 2, (sample, lane, out) -> {
                double own = q.get()[lane];
                double h = bandwidth(own, samples.rows.count().get()[lane]);
                out[lane] = 2 * h / sample.rise(own - h, own + h) / Math.sqrt(own * (1 - own));
            });
            Values coefficients = coefficient(column);
            return samples.each(
                    List.of(column, q),
                    1,
                    0,
                    (sample, lane, out) -> out[lane] = densities.get()[lane]
                            * sample.partialNorm(column)
                            * coefficients.get()[lane]);
        }

        private Values loss() {
            return samples.each(List.of("loss", q), 1, 1, (sample, lane, out) -> {
                double own = q.get()[lane];
                sample.at(own);
                out[lane] = 0;
                for (int row = 0; row < samples.rows.count().get()[lane]; row++) {
                    double residual = sample.residual(row);
                    out[lane] += residual * (residual < 0 ? own - 1 : own);
                }
            });
        }

        private Signal residuals(CallSite call) {
            int length = samples.rows.length();
            int width = samples.batch.width();
            Values all = samples.each(List.of("resid", q), length, 1, (sample, lane, out) -> {
                int count = (int) samples.rows.count().get()[lane];
                sample.at(q.get()[lane]);
                for (int row = 0; row < count; row++) {
                    out[(length - count + row) * width + lane] = sample.residual(row);
                }
            });
            int first = squares.firstRow((int) call.known(squares.lags()));
            return call.rows()
                    .ofLength(length)
                    .derive(List.of(all, first), first, out -> System.arraycopy(all.get(), 0, out, 0, out.length));
        }
    }
}
