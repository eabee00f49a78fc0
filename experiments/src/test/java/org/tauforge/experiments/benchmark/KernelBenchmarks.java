package org.tauforge.experiments.benchmark;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.numerics.Remainder;

/** Each kernel, plain and vectorised, in nanoseconds per observation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmarks.WIDTH * KernelBenchmarks.ROWS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmarks {
    static final int WIDTH = 16;
    static final int ROWS = 1000;

    @Param({"plain", "vector"})
    public String kind;

    private final ZigguratSampler.NormalizedGaussian library =
            ZigguratSampler.NormalizedGaussian.of(new XoShiRo256PlusPlus(1, 2, 3, 4));
    private final double[] series = new double[WIDTH * ROWS];
    private final double[] out = new double[WIDTH * ROWS];
    private final double[] column = library.samples(ROWS).toArray();
    private final double[][] withChange = new double[5][WIDTH];
    private final double[][] ofLevel = new double[9][WIDTH];
    private final Remainder left = new Remainder(column, column, WIDTH).of(series);
    private Kernels kernels;
    private LaneRandom random;
    private LaneRandom fast;

    @Setup
    public void choose() {
        kernels = kind.equals("plain") ? Kernels.plain(WIDTH) : Kernels.fastest(WIDTH);
        random = new LaneRandom(kernels, Generator.STANDARD);
        fast = new LaneRandom(kernels, Generator.FAST);
        fast.seed(1, 0);
        random.seed(1, 0);
        random.fillNormal(series);
    }

    /** Without tiers: with them the library's sampler often compiles to slower code. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:-TieredCompilation"})
    public void libraryNormals() {
        for (int i = 0; i < out.length; i++) {
            out[i] = library.sample();
        }
    }

    @Benchmark
    public void normals() {
        random.fillNormal(out);
    }

    @Benchmark
    public void fastNormals() {
        fast.fillNormal(out);
    }

    @Benchmark
    public void exp() {
        kernels.exp(series, 0, out, 0, out.length);
    }

    @Benchmark
    public void dot() {
        kernels.dot(series, 0, series, WIDTH, ROWS - 1, ofLevel[0]);
    }

    @Benchmark
    public void detrend() {
        kernels.project(series, column, column, left.onFirst, left.onSecond);
        kernels.store(left, out);
    }

    @Benchmark
    public void powerSums() {
        kernels.forPowers().powerSums(left, withChange, ofLevel);
    }
}
