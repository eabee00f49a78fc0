package org.tauforge.internal.numerics;

/** A way from a seed to random numbers. Once released, its digits never change. */
public enum Generator {
    STANDARD("xoshiro256pp-ziggurat-1"),

    /** Makes its normals by {@link BoxMuller}. Every other distribution has the standard generator's draws. */
    FAST("xoshiro128pp-box-muller-1");

    private final String streamName;

    Generator(String streamName) {
        this.streamName = streamName;
    }

    /** Returns the name in manifests and checkpoints. It covers {@link StreamKey}, {@link LaneRandom} and {@link Variate}. */
    public String streamName() {
        return streamName;
    }
}
