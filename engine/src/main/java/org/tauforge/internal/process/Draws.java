package org.tauforge.internal.process;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.numerics.StreamKey;
import org.tauforge.internal.numerics.Variate;

/**
 * One thread's random numbers for a batch of replications, drawn once for all the processes that ask.
 *
 * <p>A stream is addressed by seed, T, N, purpose, shape, number, unit and replication, and by nothing else. Cells of one
 * sample size so share their innovations, and cells of different sizes are independent.
 */
public final class Draws {
    /** Past this many numbers, a panel's innovations are drawn again rather than kept. */
    private static final long MOST_KEPT = 1 << 22;

    private static final int RESAMPLING = 4;

    private record Request(Node.Draw draw, int rows) {}

    private record Scratch(int number, int size) {}

    private final Seed seed;
    private final Dimensions dimensions;
    private final Kernels kernels;
    private final LaneRandom random;
    private final Map<Request, Source> sources = new HashMap<>();
    private final Map<Scratch, double[]> scratch = new HashMap<>();
    private long key;
    private long firstReplication;
    private int count;
    private long batch;
    private long normalsDrawn;

    /** Takes a seed of the standard generator, for draws that are no part of a run. */
    public Draws(long seed, Dimensions dimensions, Kernels kernels) {
        this(Seed.of(seed), dimensions, kernels);
    }

    public Draws(Seed seed, Dimensions dimensions, Kernels kernels) {
        this.seed = seed;
        this.dimensions = dimensions;
        this.kernels = kernels;
        random = new LaneRandom(kernels, seed.generator());
    }

    /** Moves to the batch whose lanes are {@code first}, {@code first + 1}, ..., of which {@code wanted} will be read. */
    public void start(Purpose purpose, long first, int wanted) {
        long sized = StreamKey.child(StreamKey.child(seed.key(), dimensions.length()), dimensions.units());
        key = StreamKey.child(sized, purpose.code());
        firstReplication = first;
        count = wanted;
        batch++;
    }

    public Seed seed() {
        return seed;
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    public Kernels kernels() {
        return kernels;
    }

    /** Returns the number, from 0, of the replication in the first lane. */
    public long firstReplication() {
        return firstReplication;
    }

    /** Returns how many lanes will be read; the rest only pad the last batch. */
    public int count() {
        return count;
    }

    /** Returns how many normals the processes have drawn so far, in all the lanes. */
    public long normalsDrawn() {
        return normalsDrawn;
    }

    /**
     * Starts the stream of a numbered resample in a lane of {@link #random}. It is good until the next draw from this object.
     *
     * @param replication the lane of the replication that is resampled
     */
    public void startResample(int lane, int replication, int number) {
        random.seed(lane, StreamKey.child(StreamKey.child(key, RESAMPLING), number), firstReplication + replication);
    }

    public LaneRandom random() {
        return random;
    }

    Source source(Node.Draw draw, int rows) {
        return sources.computeIfAbsent(new Request(draw, rows), Source::new);
    }

    /** Returns an array that other processes also write, so that a study of many stays in the cache. */
    double[] scratch(int number, int size) {
        return scratch.computeIfAbsent(new Scratch(number, size), unused -> new double[size]);
    }

    /** The values of one stream. */
    final class Source {
        private final Node.Draw draw;
        private final ContinuousSampler sampler;
        private final double[][] kept;
        private final long[] keptBatch;
        private final int[] keptUnit;

        private Source(Request request) {
            draw = request.draw();
            sampler = draw.variate().sampler(random.lane(0), draw.degrees());
            int size = request.rows() * kernels.width();
            int units =
                    draw.shape().overUnits() && (long) size * dimensions.units() <= MOST_KEPT ? dimensions.units() : 1;
            kept = new double[units][size];
            keptBatch = new long[units];
            keptUnit = new int[units];
        }

        double[] values(int unit) {
            int place = unit % kept.length;
            if (keptBatch[place] != batch || keptUnit[place] != unit) {
                keptBatch[place] = batch;
                keptUnit[place] = unit;
                long stream = StreamKey.child(StreamKey.child(key, draw.shape().code()), draw.stream());
                random.seed(StreamKey.child(stream, unit), firstReplication);
                fill(kept[place]);
            }
            return kept[place];
        }

        private void fill(double[] values) {
            random.fill(draw.variate(), sampler, kernels.width(), values);
            normalsDrawn += draw.variate() == Variate.NORMAL ? values.length : 0;
        }
    }
}
