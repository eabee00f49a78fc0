package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** Seeded series, and the rows of a report by column name. */
final class Reports {
    private Reports() {}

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

    static Request test(String csv, String... tests) {
        return Request.test(tests).data("data.csv", csv.getBytes(StandardCharsets.UTF_8));
    }

    static void refused(Request request, String... words) {
        assertThatThrownBy(request::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    static List<Map<String, String>> rows(Request request) {
        return rows(request.run());
    }

    /** Returns the rows as the CSV has them. */
    static List<Map<String, String>> rows(Report report) {
        try (var parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(report.render(Format.CSV)))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
