package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One small table, which the tests write out in many ways: 24 months of a price and a rate. */
final class Fixture {
    static final int ROWS = 24;
    static final double[] PRICE = IntStream.range(0, ROWS)
            .mapToDouble(t -> (123_450 + 1_375 * (t * t % 17) - 900 * t) / 100.0)
            .toArray();
    static final double[] RATE = IntStream.range(0, ROWS)
            .mapToDouble(t -> (t * t * t % 23 - 11) / 4.0)
            .toArray();

    private static final Optional<String> UNSET = Optional.empty();
    static final Dialect DETECTED = new Dialect(UNSET, UNSET, UNSET, UNSET, UNSET, UNSET, UNSET, UNSET);
    static final Selection ALL = new Selection(List.of(), UNSET, UNSET, false, 0, false, List.of());

    private Fixture() {}

    static LocalDate monthEnd(int row) {
        return YearMonth.of(2006, 8).plusMonths(row).atEndOfMonth();
    }

    /** Returns rows from a format, which is given the date, the price and the rate. */
    static List<String> rows(Locale locale, String format) {
        return IntStream.range(0, ROWS)
                .mapToObj(t -> String.format(locale, format, monthEnd(t), PRICE[t], RATE[t]))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static List<String> rows() {
        return rows(Locale.ROOT, "%1$tY-%1$tm,%2$.2f,%3$.2f");
    }

    static String file(String above, List<String> rows, String below) {
        return above + String.join("\n", rows) + "\n" + below;
    }

    static String clean() {
        return file("date,price,rate\n", rows(), "");
    }

    /** Reads a text under some of the command line's flags. */
    static ReaderOutcome test(String text, Object... flags) {
        return test(text.getBytes(StandardCharsets.UTF_8), flags);
    }

    static ReaderOutcome test(byte[] bytes, Object... flags) {
        return ReaderOutcome.of(bytes, Stream.of(flags).map(String::valueOf).toList());
    }

    static List<DatedSeries> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<DatedSeries> read(byte[] bytes) {
        return DataFile.read("data", bytes, DETECTED, ALL, unused -> {}).series();
    }

    static String span(DatedSeries series) {
        return series.label(1) + " to " + series.label(series.length());
    }

    static void assertHolds(List<DatedSeries> series, double[]... expected) {
        assertThat(series.stream().map(DatedSeries::values).toArray(double[][]::new))
                .isDeepEqualTo(expected);
    }

    /** Returns each series' name ("column"), its length ("T"), its last date ("to") or its values ("value"). */
    static List<String> column(ReaderOutcome reading, String name) {
        return reading.succeeded().stream().map(series -> series.get(name)).toList();
    }
}
