package org.tauforge.internal.numerics;

/**
 * The address of a random stream: the seed, hashed with each coordinate in turn by SplitMix64's finaliser (Steele, Lea
 * and Flood 2014). Any replication can so be drawn alone, in any order, on any machine.
 */
public final class StreamKey {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private StreamKey() {}

    public static long root(long seed) {
        return mix(seed + GOLDEN_GAMMA);
    }

    public static long child(long key, long coordinate) {
        return mix(key + GOLDEN_GAMMA * (coordinate + 1));
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
