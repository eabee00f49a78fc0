package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;
import static org.tauforge.io.internal.data.Fixture.ROWS;
import static org.tauforge.io.internal.data.Fixture.assertHolds;
import static org.tauforge.io.internal.data.Fixture.column;
import static org.tauforge.io.internal.data.Fixture.test;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.io.internal.settings.Keys;

/** The layouts in which statistical offices and data libraries publish give the same two series as a clean file. */
class DownloadsTest {
    private static final LocalDate MONDAY = LocalDate.of(2020, 1, 6);

    /** What was read, and all that was said. */
    private record Download(List<DatedSeries> series, String notes) {
        static Download of(String text, String from, List<String> missing, String... columns) {
            List<String> notes = new ArrayList<>();
            Selection selection = new Selection(
                    List.of(columns),
                    Optional.of(from).filter(date -> !date.isEmpty()),
                    Optional.empty(),
                    false,
                    0,
                    false,
                    missing);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            List<DatedSeries> series = DataFile.read("data", bytes, Fixture.DETECTED, selection, notes::add)
                    .series();
            return new Download(series, String.join("\n", notes));
        }

        List<String> names() {
            return series.stream().map(DatedSeries::name).toList();
        }
    }

    private static Download read(String text, String... columns) {
        return Download.of(text, "", List.of(), columns);
    }

    private static String each(int count, IntFunction<Object> part) {
        return IntStream.range(0, count).mapToObj(part).map(String::valueOf).collect(Collectors.joining());
    }

    private static String down(IntFunction<Object> label) {
        return each(ROWS, t -> label.apply(t) + "," + PRICE[t] + "," + RATE[t] + "\n");
    }

    private static String month(int t, String pattern, String language) {
        return YearMonth.of(1999, 8)
                .plusMonths(t)
                .format(DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language)));
    }

    private static String month(int t, String pattern) {
        return month(t, pattern, "en");
    }

    private static Arguments dates(String heads, IntFunction<Object> label) {
        return Arguments.of(heads + ": " + label.apply(1), heads, label);
    }

    static Stream<Arguments> datesUnderAnyHeader() {
        return Stream.concat(
                Stream.of(
                                "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "pl", "cs", "hu", "ro", "fi",
                                "ru", "el", "id")
                        .flatMap(language -> Stream.of("MMM-yy", "LLLL yyyy")
                                .map(pattern -> dates(language, t -> month(t, pattern, language)))),
                Stream.of(
                        dates("x", t -> 1_600_000_000L + 3600L * t),
                        dates("x", t -> 1_600_000_000_000L + 86_400_000L * (t + t / 5 * 2)),
                        dates("x", t -> 1_600_000_000_000_000_000L + 604_800_000_000_000L * t),
                        dates("x", t -> 86_400 * Fixture.monthEnd(t).toEpochDay()),
                        dates("x", t -> 25_569 + Fixture.monthEnd(t).toEpochDay()),
                        dates("x", t -> 738_000 + t),
                        dates("x", t -> 1900 + 5 * t),
                        dates("x", t -> 20_001 + t / 4 * 10 + t % 4),
                        dates("x", t -> 200_001 + t / 4 * 100 + t % 4),
                        dates("x", t -> t < 12 ? 201_941 + t : 201_989 + t),
                        dates("x", t -> Double.valueOf(month(t, "yyyy.MM"))),
                        dates("x", t -> String.format(Locale.ROOT, "%.4f", 2000 + (t + 0.5) / 12)),
                        dates("x", t -> String.format(Locale.ROOT, "%.5f", 2000.5 + t / 365.0)),
                        dates(
                                "x",
                                t -> (1990 + t) + "-" + String.valueOf(1991 + t).substring(2)),
                        dates("x", t -> "FY" + (1990 + t) + "/" + (1991 + t)),
                        dates("x", t -> "FY" + (1990 + t)),
                        dates("x", t -> (1990 + t) + (t > 21 ? " (p)" : "")),
                        dates("x", t -> t < 17 ? month(t, "MMM-yy") : "1-" + month(t, "MMM")),
                        dates("x", t -> (11 + t / 12) + "-" + month(t + 5, "MMM")),
                        dates("x", t -> (t % 4 + 1) + "T" + (2000 + t / 4)),
                        dates("x", t -> (t % 4 + 1) + "Q" + (90 + t / 4)),
                        dates("x", t -> (t % 4 + 1) + ". Quartal " + (2000 + t / 4)),
                        dates("x", t -> month(t, "yyyy年M月")),
                        dates("x", t -> month(t, "MMMM 'de' yyyy", "es")),
                        dates("x", t -> month(t, "yyyy MMM").toLowerCase(Locale.ROOT)),
                        dates("a,b", t -> month(t, "yyyy,M")),
                        dates("a,b", t -> month(t, "M,yyyy")),
                        dates("a,b", t -> month(t, "yyyy,MMMM", "de")),
                        dates("a,b", t -> month(t, "yyyy,'M'MM")),
                        dates("a,b", t -> (2000 + t / 4) + ",T" + (t % 4 + 1)),
                        dates(
                                "a,b",
                                t -> (2000 + t / 4) + ","
                                        + List.of("I", "II", "III", "IV").get(t % 4)),
                        dates("a,b", t -> (2000 + t / 2) + "," + (t % 2 + 1)),
                        dates("a,b,c", t -> MONDAY.plusDays(t + 345).toString().replace('-', ',')),
                        dates("id,stamp,x", t -> (ROWS - t) + ",2024-11-13," + (1990 + t)),
                        dates("from,to,x", t -> "2024-11-13,9999-12-31," + MONDAY.plusWeeks(t))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("datesUnderAnyHeader")
    void findsTheDatesByTheirValuesInEitherOrder(String example, String heads, IntFunction<Object> label) {
        List<String> rows = new ArrayList<>(down(label).lines().toList());
        assertHolds(read(heads + ",price,rate\n" + String.join("\n", rows)).series(), PRICE, RATE);
        Collections.reverse(rows);
        Download backwards = read(heads + ",price,rate\n" + String.join("\n", rows));
        assertHolds(backwards.series(), PRICE, RATE);
        assertThat(backwards.notes()).contains("newest first");
    }

    static Stream<Arguments> layouts() {
        String head = "date,price,rate\n";
        String months = down(t -> month(t, "yyyyMM"));
        String years = each(9, t -> (1990 + t) + ",1.5," + t * t + "\n");
        String across = each(ROWS, t -> ",X" + (1990 + t));
        String prices = each(ROWS, t -> "," + PRICE[t]);
        String rates = each(ROWS, t -> "," + RATE[t]);
        String both = "\nprice" + prices + "\nrate" + rates + "\n";
        return Stream.of(
                Arguments.of(
                        head + "factors,1,0\ntransform,5,2\n" + down(t -> month(t, "M/1/yyyy")),
                        "'factors') and 1 more"),
                Arguments.of(head + "tcode,5,2\n" + down(t -> 1990 + t), "'tcode'"),
                Arguments.of("Price,price,rate\nTicker,AAA,AAA\nDate,,\n" + down(MONDAY::plusDays), "'Ticker'"),
                Arguments.of(
                        "Title,price,rate\nCDID,AB1C,DE2F\nUnit,pounds,per cent\n" + down(t -> 1990 + t), "'CDID'"),
                Arguments.of(
                        ",price,rate\n" + months + "\nEqual weights\n,price,rate\n" + months.replace("25", "5"),
                        "2 tables"),
                Arguments.of("Annual\n,price,rate\n" + years + "Monthly\n,price,rate\n" + months, "2 tables"),
                Arguments.of(head + years + down(t -> month(t, "yyyy MMM")), "9 annual rows"),
                Arguments.of(head + months.replace("200001", head + "200001"), "among the data"),
                Arguments.of(
                        head + months.replace("200001", "Total,9.5,1\nProjections\n200001"), "'Total') and 1 more"),
                Arguments.of(
                        "y,p,price,rate\n" + down(t -> (2000 + t / 4) + ",Q0" + (t % 4 + 1)) + "2005,Q05,1.5,2\n",
                        "annual averages"),
                Arguments.of("date,price,rate,volume,none\n" + months.replace("\n", ",0,\n"), "'volume'"),
                Arguments.of(
                        head + each(ROWS, t -> (1990 + t) + "," + PRICE[t] + " bep," + RATE[t] + "(r)\n"), "flags"),
                Arguments.of(head + each(ROWS, t -> (1990 + t) + "," + PRICE[t] + "e," + RATE[t] + " *\n"), "flags"),
                Arguments.of(head + "199906,#DIV/0!,: c\n199907,#VALUE!,no data\n" + months, "only from 199908"),
                Arguments.of(
                        head + "199906,-9999,-99.99\n199907,-9999,-99.99\n" + months + "200108,-999.0,9999\n",
                        "-99.99 is read as a missing"),
                Arguments.of("name" + across + both, "each row is a series"),
                Arguments.of("name" + across.replace("X", "gdp_") + both + "other" + ",..".repeat(ROWS), "'other'"),
                Arguments.of("name" + each(ROWS, t -> month(t, "',X'yyyy.MM")) + both, "each row is a series"),
                Arguments.of("name" + across + ",mean\nprice" + prices + ",1.5\nrate" + rates + ",2.5\n", "'mean'"),
                Arguments.of("name" + across + both + "Growth\nname" + across + both, "more tables follow"),
                Arguments.of(
                        each(ROWS, t -> t % 4 == 0 ? "," + (2000 + t / 4) : ",") + "\n"
                                + each(ROWS, t -> ",Q" + (t % 4 + 1)) + both,
                        "each row is a series"),
                Arguments.of(
                        "name,year,I,II,III,IV,annual\n"
                                + each(
                                        2 * ROWS,
                                        t -> (t % 4 == 0 ? (t < ROWS ? "price," : "rate,") + (2000 + t % ROWS / 4) : "")
                                                + "," + (t < ROWS ? PRICE : RATE)[t % ROWS]
                                                + (t % 4 == 3 ? ",7." + t + "\n" : "")),
                        "'annual'"),
                Arguments.of(
                        "UPDATED,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,UNIT_MULT\n"
                                + each(
                                        ROWS,
                                        t -> "2024-01-02,price," + (1990 + t) + "," + PRICE[t] + ",,3\n2024-03-05,rate,"
                                                + (1990 + t) + "," + RATE[t] + ",p,0\n"),
                        "'UNIT_MULT'"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("layouts")
    void readsTheTableAndSaysWhatItLeaves(String text, String note) {
        Download reading = read(text);

        assertHolds(reading.series(), PRICE, RATE);
        assertThat(reading.names()).containsExactly("price", "rate");
        assertThat(reading.notes()).contains(note);
    }

    @Test
    void readsYearsByMonthsEitherWayRoundUnlessAMonthIsNamed() {
        String grid =
                "Year" + each(12, t -> "," + month(t + 5, "MMM", "fr")) + "\n2001" + each(12, t -> "," + PRICE[12 + t])
                        + "\n2000" + each(12, t -> "," + PRICE[t]) + "\n1999" + ",".repeat(12);
        assertHolds(read(grid).series(), PRICE);
        assertHolds(read(grid, "mars").series(), new double[] {PRICE[2], PRICE[14]});

        String turned = "quarter" + each(8, year -> "," + (2000 + year))
                + each(4, q -> "\nQ" + (q + 1) + each(8, year -> "," + (year < 6 ? PRICE[4 * year + q] : "")));
        assertHolds(read(turned).series(), PRICE);
    }

    @Test
    void takesTheFrequencyOfTheFirstDate() {
        String text = "date,price,rate\n" + down(t -> (2000 + t / 4) + " Q" + (t % 4 + 1))
                + each(30, t -> month(t, "yyyy MMM") + ",1.5," + t * t + "\n");

        assertHolds(Download.of(text, "2000Q1", List.of()).series(), PRICE, RATE);
        assertThat(read(text).series().get(0).length()).isEqualTo(30);
    }

    @Test
    void findsASeriesByAnyOfItsLabels() {
        String years = each(ROWS, t -> "\t" + (1990 + t) + " ");
        String packed = "freq,sex,geo\\TIME_PERIOD" + years + "\nA,F,AL" + each(ROWS, t -> "\t" + PRICE[t]) + "\nA,M,AL"
                + each(ROWS, t -> "\t" + RATE[t]) + "\nA,F,BO" + each(ROWS, t -> "\t" + t * t);
        assertHolds(read(packed, "AL").series(), PRICE, RATE);
        assertHolds(read(packed, "A,M,AL").series(), RATE);

        String tickers = "Price,Close,Close,Volume\nTicker,AAA,BBB,AAA\nDate,,,\n"
                + down(MONDAY::plusDays).replace("\n", ",5\n");
        assertThat(read(tickers, "Close").names()).containsExactly("AAA Close", "BBB Close");

        String panel = "country,iso,sex,year,value\n"
                + each(
                        ROWS,
                        t -> "Aland,ALA,F," + (1990 + t) + "," + PRICE[t] + "\nAland,ALA,M," + (1990 + t) + ","
                                + RATE[t] + "\nBorduria,BOR,F," + (1990 + t) + "," + t * t + "\n");
        assertHolds(read(panel, "ALA").series(), PRICE, RATE);
        assertThat(read(panel).names()).containsExactly("Aland F", "Aland M", "Borduria F");
    }

    @Test
    void keepsNinesThatLieAmongTheValuesAndObeysMissing() {
        String text = "year,y\n1989,-99.99\n" + each(ROWS, t -> (1990 + t) + "," + RATE[t] + "\n")
                + "2014,-77\n2015,withheld\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining(Keys.MISSING + " 'withheld'");
        assertThat(Download.of(text, "", List.of("-77.0", "withheld"))
                        .series()
                        .get(0)
                        .values())
                .hasSize(ROWS + 1)
                .startsWith(-99.99);
        assertThat(column(test(text, "--to", 2013, "--missing", "none"), "T")).containsExactly("25");
        assertThat(read("y\n999\n999\n" + each(ROWS, t -> PRICE[t] + "\n"))
                        .series()
                        .get(0)
                        .length())
                .isEqualTo(ROWS + 2);
    }

    @Test
    void saysHowToSettleNumbersThatMayBeQuartersOrUnits() {
        String text =
                "year,code,y\n" + each(4 * ROWS, t -> (1990 + t / 4) + "," + (t % 4 + 1) + "," + t * t % 31 + "\n");

        assertThat(test(text).said()).contains("--unit-column 2");
        assertThat(column(test(text, "--unit-column", 2), "T")).containsExactly("24", "24", "24", "24");
        assertThat(read(text.replace("code", "firm")).series()).hasSize(4);
    }

    @Test
    void takesNeitherASlowlyGrowingNumberNorAUnitsCodeForDates() {
        String growing = "people,x\n" + each(ROWS, t -> (30_000 + 2 * t + t * t % 3) + "," + (1990 + t) + "\n");
        assertThat(read(growing).names()).containsExactly("people");

        String coded = "key,x,y\n"
                + each(30 * ROWS, t -> (2001 + t / ROWS) + "," + (1990 + t % ROWS) + "," + t * t % 31 + "\n");
        assertThat(read(coded).names()).hasSize(30).startsWith("2001");
    }

    @Test
    void refusesRowsThatAnyColumnShowsToRunBackwards() {
        for (String text : List.of(
                "day,price,rate\n" + down(t -> (28 - t) + "-Jan"),
                "n,when,price,rate\n" + down(t -> t + ",wave " + (ROWS - t)),
                "month,price,rate\n" + down(t -> month(ROWS - t, "MMMM")))) {
            test(text).refused("newest first", "--date-column none");
            test(text, "--date-column", "none", "-c", "price").succeeded();
        }
    }

    @Test
    void takesAColumnOfMonthsAtItsWord() {
        String text = "year,month,y\n" + each(ROWS, t -> (1990 + t / 4) + "," + (t % 4 + 1) + "," + PRICE[t] + "\n");
        test(text).refused("from 1990-04 to 1991-01");
    }

    @Test
    void namesAFewSeriesThatStartLateAndCountsThemAll() {
        String text = "firm,year,y\n"
                + each(
                        20 * ROWS,
                        t -> "f" + t / ROWS + "," + (1990 + t % ROWS) + "," + (t % ROWS == 0 ? "" : t * t % 31) + "\n");
        assertThat(test(text).said())
                .contains("'f5' has values only from 1991", "20 series start late")
                .doesNotContain("'f6'");
    }

    @Test
    void takesSeasonalDifferences() {
        Download reading = read(Fixture.clean(), "diff(log(price), 12),rate");

        assertThat(reading.names()).containsExactly("diff(log(price), 12)", "rate");
        assertThat(reading.series().get(0).label(1)).isEqualTo("2007-08");
        assertThat(reading.series().get(0).values())
                .hasSize(12)
                .startsWith(StrictMath.log(PRICE[12]) - StrictMath.log(PRICE[0]));
        assertThatThrownBy(() -> read(Fixture.clean(), "diff(price, 0)")).hasMessageContaining("whole number from 1");
        assertThatThrownBy(() -> read(Fixture.clean(), "diff(price, 24)")).hasMessageContaining("too few values");
    }
}
