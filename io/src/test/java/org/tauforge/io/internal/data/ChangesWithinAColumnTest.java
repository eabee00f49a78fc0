package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.data.Fixture.PRICE;
import static org.tauforge.io.internal.data.Fixture.RATE;
import static org.tauforge.io.internal.data.Fixture.assertHolds;
import static org.tauforge.io.internal.data.Fixture.clean;
import static org.tauforge.io.internal.data.Fixture.column;
import static org.tauforge.io.internal.data.Fixture.read;
import static org.tauforge.io.internal.data.Fixture.test;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns whose century, frequency or units change part of the way down. */
class ChangesWithinAColumnTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2021, 3, 1, 0, 0);

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static double value(int t) {
        return 100 + t * t % 37;
    }

    private static double[] values(int count) {
        return IntStream.range(0, count).mapToDouble(t -> value(t)).toArray();
    }

    private static String quarter(String format, int firstYear, int t) {
        return String.format(Locale.US, format, LocalDate.of(firstYear, 1, 15).plusMonths(3L * t));
    }

    @ParameterizedTest
    @CsvSource({"%1$tb-%1$ty, 1919, 400", "%1$td/%1$tm/%1$ty, 1930, 80", "%1$tm/%1$td/%1$ty, 1871, 600"})
    void twoDigitYearsKeepTheirOrder(String format, int first, int count) {
        IntFunction<String> row = t -> quarter(format, first, t) + "," + value(t);
        String text = table("date,y", count, row);
        assertHolds(read(text), values(count));
        assertHolds(read(table("date,y", count, t -> row.apply(count - 1 - t))), values(count));
        assertThat(test(text).said())
                .contains("read as " + first + " to " + (first + count / 4 - 1))
                .doesNotContain("put in order");
        assertThat(column(test(text, "--to", first + 9), "T")).containsExactly("40");
    }

    @ParameterizedTest
    @CsvSource({"%02d, 1919, 100", "%d, 1950, 70"})
    void yearsOfTwoDigitsAloneKeepTheirOrder(String format, int first, int count) {
        IntFunction<String> row = t -> String.format(Locale.ROOT, format, (first + t) % 100) + "," + value(t);
        assertHolds(read(table("year,y", count, row)), values(count));
        assertHolds(read(table("year,y", count, t -> row.apply(count - 1 - t))), values(count));
        assertThat(column(test(table("year,y", count, row), "--from", 90, "--to", 2009), "T"))
                .containsExactly("20");
    }

    @Test
    void aPanelThatCountsItsRowsFromZeroHasNoYears() {
        String text = table("unit,t,y", 200, t -> (t < 100 ? "A," : "B,") + t % 100 + "," + value(t % 100));
        assertHolds(read(text), values(100), values(100));
    }

    @Test
    void twoDigitYearsKeepTheirOrderOverAGap() {
        String text = table("date,y", 80, t -> quarter("%1$tb-%1$ty", t < 40 ? 1929 : 1936, t) + "," + value(t));
        test(text).refused("from Oct-38 to Jan-46");
        assertHolds(test(text, "--close-gaps").series(), values(80));
    }

    @Test
    void eachUnitOfAPanelGetsTheSameCenturies() {
        String text = table(
                "country,date,y",
                160,
                t -> (t < 80 ? "A," : "B,") + quarter("%1$tb-%1$ty", 1930, t % 80) + "," + value(t % 80));
        assertHolds(read(text), values(80), values(80));
        assertThat(column(test(text, "--to", "Oct-35"), "T")).containsExactly("24", "24");
    }

    @ParameterizedTest
    @CsvSource({"P7D, P1D, 10", "P7D, P1D, 35", "P1D, P7D, 30", "P14D, P7D, 12", "PT1H, P1D, 24", "PT1H, PT15M, 20"})
    void aChangeOfFrequencyIsRefusedWithItsDate(Duration before, Duration after, int turn) {
        IntFunction<LocalDateTime> time = t ->
                MONDAY.plus(before.multipliedBy(Math.min(t, turn))).plus(after.multipliedBy(Math.max(0, t - turn)));
        String text = table("date,y", 40, t -> time.apply(t) + "," + value(t));
        test(text).refused("change their frequency at " + time.apply(turn));
        assertThat(column(test(text, "--to", time.apply(turn)), "T")).containsExactly(Integer.toString(turn + 1));
        assertThat(test(text, "--close-gaps").said()).contains("count as consecutive");
    }

    @Test
    void aFewMissingMinutesAreNoChangeOfFrequency() {
        IntFunction<LocalDateTime> time = t -> MONDAY.plusMinutes(t + Math.min(4, Math.max(0, t - 20)));
        assertHolds(read(table("time,y", 40, t -> time.apply(t) + "," + value(t))), values(40));
    }

    @Test
    void tradingHoursAreOneFrequency() {
        assertHolds(
                read(table("time,y", 40, t -> MONDAY.plusDays(t / 8).plusHours(9 + t % 8) + "," + value(t))),
                values(40));
    }

    @ParameterizedTest
    @CsvSource({
        "%.2f%%, 0.005, %.4f, 0.00005",
        "%.4f, 0.00005, %.2f %%, 0.005",
        "%.0f, 0.5, %.3f, 0.001",
        "$%.1f, 0.5, %.2f B, 0.001"
    })
    void aChangeOfNotationAtAJumpIsNoted(String before, double unit, String after, double otherUnit) {
        IntFunction<String> cell =
                t -> String.format(Locale.ROOT, t < 12 ? before : after, PRICE[t] * (t < 12 ? unit : otherUnit));
        String text = table("year,y", Fixture.ROWS, t -> (1990 + t) + "," + cell.apply(t));
        assertThat(test(text).said()).contains("notation changes", cell.apply(12), "row 14, column 2");
        assertThat(test(text, "--to", 2001).said()).doesNotContain("notation");
    }

    @Test
    void aSeriesThatChangesSignIsJudgedByItsSize() {
        assertThat(test(table("y", Fixture.ROWS, t -> t < 12 ? RATE[t] + "%" : "" + RATE[t] / 100))
                        .said())
                .contains("notation changes");
    }

    @Test
    void theFlagThatTheNoteNamesReadsThousands() {
        String text = table("year,y", 20, t -> (1990 + t) + "," + (t < 9 ? "" + (900 + t * t) : "1." + (int) value(t)));
        assertThat(test(text).said()).contains("--decimal comma");
        assertThat(test(text, "--decimal", "comma").succeeded())
                .isEqualTo(test(text.replace(".", "")).succeeded());
    }

    @Test
    void aJumpOrAChangeOfNotationAloneIsNotNoted() {
        String[] rain = "0.1 12 3.5 0 7.25 4 2.5 9 6.5 1e-3 8.5".split(" ");
        assertThat(test(table("y", rain.length, t -> rain[t])).said()).isEmpty();
        assertThat(test(table("y", 24, t -> "" + PRICE[t] * (t < 12 ? 1 : 1000)))
                        .said())
                .isEmpty();
        assertThat(test(table("y", 24, t -> PRICE[t] + (t < 12 ? "%" : ""))).said())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.02 bn", "1.02 tn", "1.02 cr", "1.02 (mn)", "1.02 [Mio.]", "1.02 tsd"})
    void aMagnitudeIsNoStatusFlag(String cell) {
        test(clean().replaceFirst("2007-01,[\\d.]+", "2007-01," + cell)).refused("row 7, column 2", "magnitude");
    }

    @Test
    void aDateMayRepeatOutsideTheSample() {
        String text = clean().replace("2006-09", "2006-08");
        test(text).refused("duplicate date");
        assertThat(test(text, "--from", 2007).succeeded())
                .isEqualTo(test(clean(), "--from", 2007).succeeded());
    }
}
