package org.tauforge.internal.statistic.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;

/** The three uses of a {@link Resampler}: on real data, and in a study at warp speed or in full. */
public final class Bootstrap {
    private Bootstrap() {}

    /** Returns the process whose replications are resamples of real data, an array for each series. */
    public static DataProcess ofData(Resampler resampler, double[][] data) {
        return draws -> {
            Resampler.Fit fit = resampler.open(draws.dimensions());
            if (!fit.fit(data)) {
                throw new InvalidInputException("the bootstrap cannot fit the null model to these data");
            }
            double[][] sample = new double[data.length][data[0].length];
            return series -> {
                LaneRandom random = draws.forResample(0);
                for (int lane = 0; lane < draws.count(); lane++) {
                    fit.draw(random.lane(lane), sample);
                    scatter(sample, lane, series);
                }
            };
        };
    }

    /**
     * A statistic on one resample of each replication. Its quantiles over a study are the critical values of the
     * warp-speed method (Giacomini, Politis and White 2013).
     */
    public record OneResample(Statistic statistic, Resampler resampler) implements Statistic {
        @Override
        public List<Output> open(Batch batch) {
            Resamples resamples = new Resamples(batch, resampler);
            Runnable refresh = batch.once(() -> {
                resamples.fit();
                resamples.draw(0);
            });
            return statistic.open(resamples.batch).stream()
                    .map(output -> Output.main(
                            output.name(), output.tail(), Calibrated.keeping(output.values(), values -> () -> {
                                refresh.run();
                                return values.get();
                            })))
                    .toList();
        }
    }

    /** The bootstrap p-values, (1 + exceedances) / (1 + resamples), of the named statistics in each replication. */
    public record PValues(Statistic statistic, List<String> names, Resampler resampler, int resamples)
            implements Statistic {
        @Override
        public List<Output> open(Batch batch) {
            Resamples drawn = new Resamples(batch, resampler);
            List<Output> observed = statistic.open(batch);
            List<Output> resampled = statistic.open(drawn.batch);
            List<Counter> counters = new ArrayList<>();
            Runnable refresh = batch.once(() -> {
                drawn.fit();
                counters.forEach(Counter::clear);
                for (int resample = 0; resample < resamples; resample++) {
                    drawn.draw(resample);
                    counters.forEach(Counter::count);
                }
            });
            return Calibrated.through(
                    batch,
                    version -> names.stream()
                            .map(name -> {
                                Output own = Output.named(name, observed);
                                Values other = Output.named(name, resampled).values();
                                Counter counter = new Counter(
                                        own.tail(), version.apply(own.values()), version.apply(other), batch.width());
                                counters.add(counter);
                                return Output.main(name, Tail.LEFT, batch.values(out -> {
                                    refresh.run();
                                    counter.pValues(out);
                                }));
                            })
                            .toList());
        }
    }

    private static void scatter(double[][] sample, int lane, double[][] series) {
        for (int unit = 0; unit < sample.length; unit++) {
            int width = series[unit].length / sample[unit].length;
            for (int row = 0; row < sample[unit].length; row++) {
                series[unit][row * width + lane] = sample[unit][row];
            }
        }
    }

    private static final class Counter {
        private final Tail tail;
        private final Values observed;
        private final Values resampled;
        private final int[] beyond;
        private final int[] valid;

        Counter(Tail tail, Values observed, Values resampled, int width) {
            this.tail = tail;
            this.observed = observed;
            this.resampled = resampled;
            beyond = new int[width];
            valid = new int[width];
        }

        void clear() {
            Arrays.fill(beyond, 0);
            Arrays.fill(valid, 0);
        }

        void count() {
            double[] own = observed.get();
            double[] other = resampled.get();
            for (int lane = 0; lane < own.length; lane++) {
                valid[lane] += Double.isFinite(own[lane] + other[lane]) ? 1 : 0;
                beyond[lane] += Tails.leftward(tail, other[lane]) <= Tails.leftward(tail, own[lane]) ? 1 : 0;
            }
        }

        void pValues(double[] out) {
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = valid[lane] == 0 ? Double.NaN : (1.0 + beyond[lane]) / (1 + valid[lane]);
            }
        }
    }

    /** A batch that holds one resample of each replication of another. */
    private static final class Resamples {
        private final Batch source;
        private final Batch batch;
        private final List<Signal> inputs;
        private final List<Resampler.Fit> fits;
        private final boolean[] fitted;
        private final double[][] sample;
        private final double[][] series;

        Resamples(Batch source, Resampler resampler) {
            Dimensions size = source.dimensions();
            this.source = source;
            batch = source.child(size);
            inputs = IntStream.range(0, size.units()).mapToObj(source::series).toList();
            fits = Stream.generate(() -> resampler.open(size))
                    .limit(source.width())
                    .toList();
            fitted = new boolean[source.width()];
            sample = new double[size.units()][size.length()];
            series = new double[size.units()][size.length() * source.width()];
        }

        void fit() {
            for (int lane = 0; lane < source.draws().count(); lane++) {
                for (int unit = 0; unit < sample.length; unit++) {
                    inputs.get(unit).copyLane(lane, sample[unit]);
                }
                fitted[lane] = fits.get(lane).fit(sample);
            }
        }

        void draw(int number) {
            LaneRandom random = source.draws().forResample(number);
            for (int lane = 0; lane < source.draws().count(); lane++) {
                if (fitted[lane]) {
                    fits.get(lane).draw(random.lane(lane), sample);
                } else {
                    for (double[] failed : sample) {
                        Arrays.fill(failed, Double.NaN);
                    }
                }
                scatter(sample, lane, series);
            }
            batch.load(series);
        }
    }
}
