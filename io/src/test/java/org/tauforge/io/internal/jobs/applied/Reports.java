package org.tauforge.io.internal.jobs.applied;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tauforge.io.Report;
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
