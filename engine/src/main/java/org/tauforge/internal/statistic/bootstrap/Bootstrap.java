package org.tauforge.internal.statistic.bootstrap;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Statistic;

/** The three uses of a {@link Resampler}: on real data, and in a study at warp speed or in full. */
public final class Bootstrap {
    private Bootstrap() {}

    /** Returns the process whose replications are resamples of real data, an array for each series. */
    public static DataProcess ofData(Resampler resampler, double[][] data) {
        if (resampler instanceof Resampler.Wired scheme) {
            return draws -> ofData(scheme, data, draws);
        }
        return draws -> {
            Resampler.Fit fit = resampler.open(draws.dimensions());
            if (!fit.fit(data)) {
                throw new InvalidInputException("the bootstrap cannot fit the null model to these data");
            }
            Resamples resamples = new Resamples(draws, draws.dimensions());
            return series -> {
                startResamples(draws);
                resamples.start(series);
                fit.draw(resamples, new Strip(0, draws.count()));
            };
        };
    }

    /** The data are loaded once, so what depends on them alone is computed once. */
    private static DataProcess.Generator ofData(Resampler.Wired scheme, double[][] data, Draws draws) {
        Batch sample = new Batch(draws, new Precomputed());
        int width = sample.width();
        sample.load(Stream.of(data)
                .map(series -> IntStream.range(0, series.length * width)
                        .mapToDouble(at -> series[at / width])
                        .toArray())
                .toArray(double[][]::new));
        Resampler.InLanes resamples = scheme.wire(sample);
        int[] first = new int[width];
        return series -> {
            startResamples(draws);
            resamples.draw(first, draws.count(), series);
        };
    }

    private static void startResamples(Draws draws) {
        for (int lane = 0; lane < draws.count(); lane++) {
            draws.startResample(lane, lane, 0);
        }
    }

    /**
     * A statistic on one resample of each replication. Its quantiles over a study are the critical values of the
     * warp-speed method (Giacomini, Politis and White 2013).
     */
    public record OneResample(Statistic statistic, Resampler resampler) implements Statistic {
        @Override
        public List<Output> open(Batch batch) {
            FittedNulls nulls = new FittedNulls(batch, resampler);
            List<FittedNulls.Request> each = IntStream.range(0, batch.width())
                    .mapToObj(lane -> new FittedNulls.Request(lane, 0, new Strip(lane, 1)))
                    .toList();
            Runnable refresh = batch.once(() -> {
                nulls.fit();
                nulls.draw(each.subList(0, batch.draws().count()));
            });
            return statistic.open(nulls.resampled()).stream()
                    .map(output -> Output.main(
                            output.name(), output.tail(), Calibrated.keeping(output.values(), values -> () -> {
                                refresh.run();
                                return values.get();
                            })))
                    .toList();
        }
    }

    /**
     * The bootstrap p-values, (1 + exceedances) / (1 + resamples), of the named statistics in each replication.
     *
     * @param highestLevel a p-value above this is given as 1, which is found from far fewer resamples
     */
    public record PValues(
            Statistic statistic, List<String> names, Resampler resampler, int resamples, double highestLevel)
            implements Statistic {
        @Override
        public List<Output> open(Batch batch) {
            ResampleCounts counts = new ResampleCounts(batch, this);
            Runnable refresh = batch.once(counts::count);
            return IntStream.range(0, names.size())
                    .mapToObj(j -> Output.main(names.get(j), Tail.LEFT, batch.values(out -> {
                        refresh.run();
                        counts.pValues(j, out);
                    })))
                    .toList();
        }

        @Override
        public Statistic inFull() {
            return new PValues(statistic, names, resampler, resamples, 1);
        }
    }
}
