package org.tauforge.cli.ondata;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.numerics.Numbers;

/** Seeded series, and the command applied to them. */
final class Walks {
    private Walks() {}

    static double[] noise(int length, long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
    }

    static double[] walk(int length, long seed) {
        double[] y = noise(length, seed);
        Arrays.parallelPrefix(y, Double::sum);
        return y;
    }

    /** Writes series named a, b, ... against the years from 1801. A shorter one ends early. */
    static String csv(double[]... series) {
        StringBuilder text = new StringBuilder("year");
        IntStream.range(0, series.length).forEach(j -> text.append(',').append((char) ('a' + j)));
        for (int t = 0; t < series[0].length; t++) {
            text.append('\n').append(1801 + t);
            for (double[] y : series) {
                text.append(',').append(t < y.length ? Numbers.text(y[t]) : "");
            }
        }
        return text.toString();
    }

    static Cli show(String csv, Object... args) {
        Stream<Object> command = Stream.of("test", "-", "--quiet");
        return Cli.withInput(
                csv.getBytes(StandardCharsets.UTF_8),
                Stream.concat(command, Stream.of(args)).toArray());
    }

    static List<Map<String, String>> rows(String csv, Object... args) {
        return show(
                        csv,
                        Stream.concat(Stream.of(args), Stream.of("--format", "csv"))
                                .toArray())
                .rows();
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
