package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.DataFiles;

/** What the reader finds reaches the tests and the user. The reader's own tests are in its module. */
class DatesInCommandsTest {
    private static final YearMonth FIRST = YearMonth.of(2006, 8);

    private static String table(int rows, IntFunction<Object> date) {
        return IntStream.range(0, rows)
                .mapToObj(t -> date.apply(t) + "," + t * t % 101 + "\n")
                .collect(Collectors.joining("", "date,y\n", ""));
    }

    private static Cli run(String text, Object... words) {
        Stream<Object> command = Stream.of("test", "-", "-R", 0, "--format", "csv");
        return Cli.withInput(
                text.getBytes(StandardCharsets.UTF_8),
                Stream.concat(command, Stream.of(words)).toArray());
    }

    @Test
    void readsATypedBreakAsTheFileWritesItsDates() {
        String pointed = table(24, t -> FIRST.plusMonths(t).toString().replace('-', '.'));
        assertThat(run(pointed, "perron-1989(break=2007.10, lags=0)").rows())
                .extracting(row -> row.get("break"))
                .containsOnly("15");
    }

    @Test
    void asksWhetherABreakIsAYearOrAnIndex() {
        run(table(2100, LocalDate.of(2020, 1, 3)::plusDays), "perron-1989(break=2022, lags=0)")
                .refused("may be a year or the number");
    }

    @Test
    void takesTheSeasonalPeriodFromMonthlyDates() {
        String months = table(96, t -> FIRST.plusMonths(t).atEndOfMonth());
        assertThat(run(months, "dhf(lags=0)").rows().get(0).get("options")).contains("period=12");
        assertThat(run(months, "dhf(lags=0, period=6)").rows().get(0).get("options"))
                .contains("period=6");
    }

    @Test
    void refusesAConstantColumnOnlyIfItIsNamed() {
        String text = table(24, FIRST::plusMonths).replace("\n", ",0\n").replace("y,0", "y,volume");
        assertThat(run(text, "kss").rows()).extracting(row -> row.get("column")).containsOnly("y");
        run(text, "kss", "-c", "volume").refused("constant");
    }

    @Test
    void aRefusalNamesTheFileThePlaceAndTheFlag() {
        String holed = table(24, FIRST::plusMonths).replace("2007-01,25", "2007-01,");
        run(holed, "kss").refused("standard input: row 7, column 2", "--close-gaps");
        assertThat(run(holed, "kss", "--close-gaps").err()).contains("gaps in 'y' were closed");
        Cli.run("test", "no-such.csv").refused("no-such.csv", "no such file");
        Cli.withInput(new byte[DataFiles.MAX_BYTES + 1], "test", "-").refused("limit of 64 MB");
    }
}
