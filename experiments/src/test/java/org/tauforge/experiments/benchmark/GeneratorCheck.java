package org.tauforge.experiments.benchmark;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.tauforge.internal.numerics.BoxMuller;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LaneRandom;
import org.tauforge.internal.numerics.StandardNormal;
import org.tauforge.internal.numerics.StreamKey;

/** Holds the fast generator's normals to their law. The argument is the number of draws, 1e9 unless given. */
public final class GeneratorCheck {
    /** By chance, one of the scores passes this in about one run in five thousand. */
    static final double MOST_SCORE = 4.5;

    static final double STATED_BOUND = 2e-7;
    static final int WIDTH = 32;
    static final int ROWS = 1000;

    private static final int[] LAGS = {1, 2, 3, 4, 32};
    private static final int[] NEIGHBOURS = {1, 2, 16};
    private static final int BINS_PER_UNIT = 64;
    private static final int REACH = 8;

    /** Fills a batch of {@link #ROWS} rows and {@link #WIDTH} lanes. */
    @FunctionalInterface
    interface Source {
        void fill(long firstReplication, double[] out);
    }

    /** Each sum is of uncorrelated terms with mean 0 and variance 1 under the law. */
    private final Map<String, double[]> sumsAndCounts = new LinkedHashMap<>();

    private final long[] bins = new long[2 * REACH * BINS_PER_UNIT];

    private GeneratorCheck() {}

    public static void main(String[] args) {
        double draws = args.length == 0 ? 1e9 : Double.parseDouble(args[0]);
        Map<String, Double> scores = scores(fast(), draws);
        System.out.println("| check | standard errors from the normal law |\n|:--|--:|");
        scores.forEach((name, score) -> System.out.printf(Locale.ROOT, "| %s | %.2f |%n", name, score));
        double bound = bound(1);
        System.out.printf(Locale.ROOT, "%nThe distribution function is out by at most %.2g.%n", bound);
        System.out.printf(Locale.ROOT, "The tail ends at %.3f.%n", BoxMuller.radius(0));
        boolean sound = bound < STATED_BOUND && scores.values().stream().allMatch(z -> Math.abs(z) < MOST_SCORE);
        System.exit(sound ? 0 : 1);
    }

    static Source fast() {
        LaneRandom random = new LaneRandom(Kernels.fastest(WIDTH), Generator.FAST);
        return (first, out) -> {
            random.seed(StreamKey.root(1), first);
            random.fillNormal(out);
        };
    }

    /**
     * Bounds the error of the distribution function, from every input that rounds differently if the stride is 1.
     *
     * <p>The computed radius is the exact radius of a uniform that is off by at most d. Given that uniform, the chance of a
     * draw below x is monotone and moves by 1/2 in all, so it adds d/2. A relative error e in the sine and in the product adds
     * at most e x phi(x), which is under 0.242 e. The grids of 2^31 uniforms and 2^32 angles add under 2^-29.
     */
    static double bound(int stride) {
        double uniform = 0;
        double sine = 0;
        for (long k = 0; k < 1L << 31; k += stride * Math.max(1, Long.highestOneBit(k) >> 24)) {
            double radius = BoxMuller.radius((int) (k << 1));
            uniform = Math.max(uniform, Math.abs(Math.exp(-radius * radius / 2) - (k + 0.5) * 0x1p-31));
            int angle = (int) Math.max(1, k);
            sine = Math.max(sine, Math.abs(BoxMuller.sine(angle) / Math.sin(angle * 0x1p-32 * Math.PI) - 1));
        }
        return uniform / 2 + 0.242 * (sine + 0x1p-24) + 0x1p-29;
    }

    /** Returns how many standard errors each figure is from its value under independent standard normals. */
    static Map<String, Double> scores(Source source, double draws) {
        GeneratorCheck check = new GeneratorCheck();
        double[] batch = new double[WIDTH * ROWS];
        double[] squares = new double[batch.length];
        for (long first = 0; (double) first * ROWS < draws; first += WIDTH) {
            source.fill(first, batch);
            Arrays.setAll(squares, at -> (batch[at] * batch[at] - 1) * Math.sqrt(0.5));
            check.addLaw(batch);
            check.addCorrelations("draws", batch);
            check.addCorrelations("squares", squares);
            check.addWalks(batch);
        }
        Map<String, Double> scores = new LinkedHashMap<>();
        check.sumsAndCounts.forEach((name, sum) -> scores.put(name, sum[0] / Math.sqrt(sum[1])));
        check.scoreBins(scores);
        return scores;
    }

    /** Moments are taken as Hermite polynomials, whose variances are the factorials. */
    private void addLaw(double[] batch) {
        double[] sums = new double[7];
        for (double x : batch) {
            double before = 1;
            double hermite = x;
            for (int order = 1; order < sums.length; order++) {
                sums[order] += hermite;
                double next = x * hermite - order * before;
                before = hermite;
                hermite = next;
            }
            bins[(int) ((x + REACH) * BINS_PER_UNIT)]++;
        }
        double factorial = 1;
        for (int order = 1; order < sums.length; order++) {
            factorial *= order;
            add("moment " + order, sums[order] / Math.sqrt(factorial), batch.length);
        }
    }

    private void addCorrelations(String what, double[] values) {
        for (int lag : LAGS) {
            addProducts("correlation of " + what + " at lag " + lag, values, lag * WIDTH);
        }
        for (int apart : NEIGHBOURS) {
            addProducts("correlation of " + what + " of replications " + apart + " apart", values, apart);
        }
    }

    private void addProducts(String name, double[] values, int offset) {
        double sum = 0;
        for (int at = offset; at < values.length; at++) {
            sum += values[at] * values[at - offset];
        }
        add(name, sum, values.length - offset);
    }

    /** A random walk's end adds up the correlations at all lags. */
    private void addWalks(double[] batch) {
        double[] ends = new double[WIDTH];
        for (int at = 0; at < batch.length; at++) {
            ends[at % WIDTH] += batch[at];
        }
        for (double end : ends) {
            add("variance of a random walk's end", (end * end / ROWS - 1) * Math.sqrt(0.5), 1);
        }
    }

    private void add(String name, double sum, int count) {
        double[] total = sumsAndCounts.computeIfAbsent(name, unused -> new double[2]);
        total[0] += sum;
        total[1] += count;
    }

    /** Counts are scored only where enough are expected for them to be near normal. */
    private void scoreBins(Map<String, Double> scores) {
        double draws = Arrays.stream(bins).sum();
        double chiSquared = 0;
        int used = 0;
        for (int bin = 0; bin < bins.length; bin++) {
            double from = (double) bin / BINS_PER_UNIT - REACH;
            double expected = draws * (StandardNormal.below(from + 1.0 / BINS_PER_UNIT) - StandardNormal.below(from));
            if (expected >= 20) {
                chiSquared += Math.pow(bins[bin] - expected, 2) / expected;
                used++;
            }
        }
        scores.put("chi-squared on " + used + " bins", (chiSquared - used) / Math.sqrt(2.0 * used));
        for (double edge = 3; 2 * draws * StandardNormal.below(-edge) >= 20; edge += 0.5) {
            int outer = (int) ((REACH - edge) * BINS_PER_UNIT);
            double beyond =
                    draws - Arrays.stream(bins, outer, bins.length - outer).sum();
            double expected = 2 * draws * StandardNormal.below(-edge);
            scores.put("draws beyond " + edge, (beyond - expected) / Math.sqrt(expected));
        }
    }
}
