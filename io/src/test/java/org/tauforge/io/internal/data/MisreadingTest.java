package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;
import static org.tauforge.io.internal.data.Fixture.ROWS;
import static org.tauforge.io.internal.data.Fixture.assertHolds;
import static org.tauforge.io.internal.data.Fixture.clean;
import static org.tauforge.io.internal.data.Fixture.column;
import static org.tauforge.io.internal.data.Fixture.file;
import static org.tauforge.io.internal.data.Fixture.read;
import static org.tauforge.io.internal.data.Fixture.rows;
import static org.tauforge.io.internal.data.Fixture.test;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a careless reader would take for other data: each gives the right numbers, or is refused. */
class MisreadingTest {
    private static final LocalDate FRIDAY = LocalDate.of(2020, 1, 3);

    private static String newestFirst(String heads, IntFunction<String> label) {
        return file(
                heads + ",y\n",
                IntStream.range(0, ROWS)
                        .map(t -> ROWS - 1 - t)
                        .mapToObj(t -> label.apply(t) + "," + PRICE[t])
                        .toList(),
                "");
    }

    private static String across(String heads, String suffix, String... names) {
        String years = IntStream.range(0, ROWS)
                .mapToObj(t -> (1990 + t) + suffix.replace("#", "" + (1990 + t)))
                .collect(Collectors.joining(","));
        return heads + "," + years + "\n" + names[0] + joined(PRICE) + names[1] + joined(RATE);
    }

    private static String joined(double[] values) {
        return DoubleStream.of(values).mapToObj(value -> "," + value).collect(Collectors.joining("", "", "\n"));
    }

    static Stream<String> dated() {
        return Stream.of(
                newestFirst("time", t -> Double.toString(2000 + t / 4.0)),
                newestFirst("time", t -> String.format(Locale.ROOT, "%.3f", 2000 + t / 12.0)),
                newestFirst("date", t -> String.format(Locale.US, "\"%1$tA, %1$tB %1$td, %1$tY\"", FRIDAY.plusDays(t))),
                newestFirst("year,date", t -> String.format(Locale.ROOT, "%1$tY,%1$tY%1$tm", Fixture.monthEnd(t))),
                newestFirst("year,week", t -> "2020," + (t + 1)),
                newestFirst("date,time", t -> FRIDAY.plusDays(t / 8) + "," + (9 + t % 8) + ":00"),
                newestFirst(
                        "date", t -> FRIDAY.plusDays(7 * t - (t == 4 ? 1 : 0)).toString()));
    }

    @ParameterizedTest
    @MethodSource("dated")
    void putsLessUsualDatesInOrder(String text) {
        assertHolds(read(text), PRICE);
    }

    static Stream<Arguments> doubtful() {
        String prices = file("", rows(Locale.ROOT, "%2$.2f"), "");
        String twoColumns = file("date,y\n", rows(Locale.US, "%1$tb %1$tY,%2$.2f"), "");
        return Stream.of(
                Arguments.of("0\n" + prices, "add --header 1 or --header none"),
                Arguments.of("y\n1200.5?\n" + prices, "row 2, column 1"),
                Arguments.of("y\n" + prices + "########\n" + prices, "row 26, column 1"),
                Arguments.of(clean() + "2008-8x,1,1\n", "'2008-8x' is not a date like the others"),
                Arguments.of(twoColumns + "Aux 2008,1.5\n", "row 26, column 1"),
                Arguments.of(twoColumns + "#REF!,1.5\n", "row 26, column 1"),
                Arguments.of(across("country", "", "a", "b").replace("2003", "2OO3"), "'2OO3' is not a date"),
                Arguments.of(newestFirst("date", t -> "harvest " + (1950 + t)), "seem to run newest first"),
                Arguments.of(
                        newestFirst("date", t -> "Xx" + (char) ('a' + t % 4) + "-" + (90 + t / 4)),
                        "seem to run newest first"),
                Arguments.of(
                        newestFirst(
                                "date",
                                t -> FRIDAY.plusDays(7 * t + (t == 4 ? -1 : t > 9 ? 7 : 0))
                                        .toString()),
                        "a gap inside the series"),
                Arguments.of(
                        newestFirst(
                                "date,a,date",
                                t -> Fixture.monthEnd(t) + "," + RATE[t] + "," + Fixture.monthEnd(t + 5)),
                        "is not the row's first date"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubtful")
    void refusesWhatWouldLoseOrShiftObservations(String text, String cause) {
        test(text).refused(cause);
    }

    @Test
    void tellsTheHeaderOfPandasFromAWalkThatStartsAtZero() {
        assertHolds(read(file("0,1\n", rows(Locale.ROOT, "%2$.2f,%3$.2f"), "")), PRICE, RATE);
        ReaderOutcome walk = test(file("0\n", rows(Locale.ROOT, "%3$.2f"), ""));
        assertThat(column(walk, "T")).containsExactly("25");
        assertThat(walk.said()).contains("there is no header: row 1 is read as data");
    }

    @Test
    void namesSeriesInRowsByTheColumnThatTellsThemApart() {
        List<DatedSeries> series = read(across("indicator,country", " [YR#]", "gdp,TUR", "gdp,USA"));
        assertHolds(series, PRICE, RATE);
        assertThat(series).extracting(DatedSeries::name).containsExactly("TUR", "USA");
    }

    @Test
    void readsATypedDateAsADate() {
        assertThat(column(test(clean(), "-c", "rate", "--to", "200712"), "T")).containsExactly("17");
        List<String> fiscal = IntStream.range(0, ROWS)
                .mapToObj(t -> (1950 + t) + "/" + (51 + t) + "," + PRICE[t])
                .toList();
        assertThat(column(test(file("year,y\n", fiscal, ""), "--to", "1965"), "to"))
                .containsExactly("1965/66");
    }
}
