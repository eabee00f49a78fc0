package org.tauforge.internal.statistic.bootstrap;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;

/** The null as fitted to each replication of a batch, and a second batch that holds resamples of them. */
final class FittedNulls {
    /**
     * Consecutive resamples of one replication, and the lanes that they take.
     *
     * @param replication its lane in the first batch
     * @param first the number of the first resample, from 0
     */
    record Request(int replication, int first, Strip strip) {}

    private final Draws draws;
    private final Batch resampled;
    private final List<Signal> inputs;
    private final List<Resampler.Fit> fits;
    private final boolean[] fitted;
    private final double[][] sample;
    private final double[][] series;
    private final Resamples resamples;

    /** A wired scheme, which needs none of the fits, and the lane that each lane resamples. */
    private final Resampler.@Nullable InLanes wired;

    private final int[] samples;

    FittedNulls(Batch source, Resampler resampler) {
        Dimensions size = source.dimensions();
        draws = source.draws();
        resampled = source.child(size);
        inputs = IntStream.range(0, size.units()).mapToObj(source::series).toList();
        wired = resampler instanceof Resampler.Wired scheme ? scheme.wire(source) : null;
        samples = new int[source.width()];
        fits = wired != null
                ? List.of()
                : Stream.generate(() -> resampler.open(size))
                        .limit(source.width())
                        .toList();
        fitted = new boolean[source.width()];
        sample = new double[size.units()][size.length()];
        series = new double[size.units()][size.length() * source.width()];
        resamples = new Resamples(draws, size);
    }

    Batch resampled() {
        return resampled;
    }

    void fit() {
        for (int lane = 0; wired == null && lane < draws.count(); lane++) {
            for (int unit = 0; unit < sample.length; unit++) {
                inputs.get(unit).copyLane(lane, sample[unit]);
            }
            fitted[lane] = fits.get(lane).fit(sample);
        }
    }

    /** Loads the second batch. The requests take its first lanes, in order, and the rest mean nothing. */
    void draw(List<Request> requests) {
        int lanes = 0;
        for (Request request : requests) {
            for (int j = 0; j < request.strip().lanes(); j++) {
                draws.startResample(request.strip().from() + j, request.replication(), request.first() + j);
                samples[lanes++] = request.replication();
            }
        }
        if (wired == null) {
            drawFromFits(requests);
        } else {
            wired.draw(samples, lanes, series);
        }
        resampled.load(series);
    }

    private void drawFromFits(List<Request> requests) {
        resamples.start(series);
        for (Request request : requests) {
            if (fitted[request.replication()]) {
                fits.get(request.replication()).draw(resamples, request.strip());
            } else {
                resamples.fail(request.strip());
            }
        }
    }
}
