package org.tauforge.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * One xoshiro256++ generator per lane (Blackman and Vigna 2021), stepped side by side.
 *
 * <p>Under the standard generator each lane's normals equal, draw for draw, those of Commons RNG's {@code ZigguratSampler.NormalizedGaussian} on its
 * {@code XoShiRo256PlusPlus}. Only the ziggurat's quick case is done here; the other 1.2% of draws go to the library.
 * Under the fast one, two outputs of each lane start {@link BoxMuller}.
 */
public final class LaneRandom {
    private static final int STATE_WORDS = 4;
    private static final int LAYER_MASK = 0xff;

    /** The low byte of a draw picks a layer; the first 253 lie wholly under the density. */
    private static final int INNER_LAYERS = 253;

    private static final double[] LAYER_SCALES = layerScales();

    private final Kernels kernels;
    private final int width;
    private final long[] state;
    private final long[] bits;
    private final long[] moreBits;
    private final BoxMuller.@Nullable Kernel boxMuller;
    private final Cursor cursor = new Cursor();
    private final ZigguratSampler.NormalizedGaussian ziggurat = ZigguratSampler.NormalizedGaussian.of(cursor);

    public LaneRandom(Kernels kernels, Generator generator) {
        this.kernels = kernels;
        width = kernels.width();
        state = new long[STATE_WORDS * width];
        bits = new long[width];
        moreBits = new long[width];
        boxMuller = generator == Generator.FAST ? kernels.boxMuller() : null;
    }

    /** Starts the streams of consecutive replications, one to a lane. */
    public void seed(long key, long firstReplication) {
        for (int lane = 0; lane < width; lane++) {
            seed(lane, key, firstReplication + lane);
        }
    }

    /** Starts a replication's stream in one lane. */
    public void seed(int lane, long key, long replication) {
        long own = StreamKey.child(key, replication);
        for (int word = 0; word < STATE_WORDS; word++) {
            state[word * width + lane] = StreamKey.child(own, word);
        }
    }

    /** Fills a lane array with the outputs of {@link UniformRandomProvider#nextLong}. */
    public void fillBits(long[] out) {
        for (int at = 0; at < out.length; at += width) {
            kernels.nextLongs(state, out, at);
        }
    }

    /** Fills a lane array with standard normals. */
    public void fillNormal(double[] out) {
        if (boxMuller != null) {
            kernels.nextLongs(state, bits, 0);
            kernels.nextLongs(state, moreBits, 0);
            boxMuller.fill(bits, moreBits, out);
            return;
        }
        for (int at = 0; at < out.length; at += width) {
            kernels.nextLongs(state, bits, 0);
            for (int first = 0; first < width; first += Long.SIZE) {
                toNormal(out, at, first, Math.min(width, first + Long.SIZE));
            }
        }
    }

    /** Fills a lane array with the uniforms on [0, 1) of {@link UniformRandomProvider#nextDouble}. */
    public void fillUniform(double[] out) {
        for (int at = 0; at < out.length; at += width) {
            kernels.nextLongs(state, bits, 0);
            for (int lane = 0; lane < width; lane++) {
                out[at + lane] = (bits[lane] >>> 11) * 0x1p-53;
            }
        }
    }

    /** Fills at least the first so many lanes of a lane array with a variate, whose sampler reads the {@linkplain #lane view}. */
    public void fill(Variate variate, ContinuousSampler sampler, int lanes, double[] out) {
        if (variate == Variate.NORMAL) {
            fillNormal(out);
        } else if (variate == Variate.UNIFORM) {
            fillUniform(out);
        } else {
            for (int lane = 0; lane < lanes; lane++) {
                cursor.lane = lane;
                for (int at = lane; at < out.length; at += width) {
                    out[at] = sampler.sample();
                }
            }
        }
    }

    /** Returns the scalar view, which is always the same object, now reading the stream of this lane. */
    public UniformRandomProvider lane(int lane) {
        cursor.lane = lane;
        return cursor;
    }

    /** The first loop has no call, so it keeps its registers: it notes the lanes, 64 at most, that need the library. */
    private void toNormal(double[] out, int at, int first, int end) {
        long edges = 0;
        for (int lane = first; lane < end; lane++) {
            int layer = (int) bits[lane] & LAYER_MASK;
            out[at + lane] = LAYER_SCALES[layer] * (double) bits[lane];
            if (layer >= INNER_LAYERS) {
                edges |= 1L << (lane - first);
            }
        }
        for (; edges != 0; edges &= edges - 1) {
            int lane = first + Long.numberOfTrailingZeros(edges);
            out[at + lane] = edge(lane);
        }
    }

    private double edge(int lane) {
        cursor.lane = lane;
        cursor.replay = true;
        return ziggurat.sample();
    }

    static long step(long[] state, int lane, int width) {
        long s0 = state[lane];
        long s1 = state[lane + width];
        long s2 = state[lane + 2 * width] ^ s0;
        long s3 = state[lane + 3 * width];
        state[lane] = s0 ^ s3 ^ s1;
        state[lane + width] = s1 ^ s2;
        state[lane + 2 * width] = s2 ^ (s1 << 17);
        state[lane + 3 * width] = Long.rotateLeft(s3 ^ s1, 45);
        return Long.rotateLeft(s0 + s3, 23) + s0;
    }

    /** Reads the library's table by feeding it 2^62 in each layer: the layer's bits vanish in the cast to double. */
    private static double[] layerScales() {
        double[] scales = new double[LAYER_MASK + 1];
        for (int layer = 0; layer < INNER_LAYERS; layer++) {
            long probe = (1L << 62) + layer;
            scales[layer] = ZigguratSampler.NormalizedGaussian.of(() -> probe).sample() * 0x1p-62;
        }
        return scales;
    }

    private final class Cursor implements UniformRandomProvider {
        private int lane;
        private boolean replay;

        @Override
        public long nextLong() {
            if (replay) {
                replay = false;
                return bits[lane];
            }
            return step(state, lane, width);
        }
    }
}
