package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates set an option only if it declares that it is the seasons in a year, and only if they do divide a year. */
class SeasonsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"P1M, 12", "P3M, 4", "P6M, 2"})
    void monthsAndQuartersGiveThePeriod(Period step, int period) {
        assertThat(rows(test(dated(step), "dhf").replications(0)).get(0).get("options"))
                .contains("period=" + period);
    }

    @ParameterizedTest
    @CsvSource({"P1D", "P7D", "P1Y"})
    void daysWeeksAndYearsNeedItSet(Period step) {
        refused(test(dated(step), "hegy"), "hegy", "set period=");
        assertThat(rows(test(dated(step), "dhf(period=7)").replications(0))
                        .get(0)
                        .get("options"))
                .contains("period=7");
    }

    @Test
    void aUsersOwnParameterOfThatNameKeepsItsDefault() throws IOException {
        Path own = Files.writeString(folder.resolve("own.toml"), """
                [define.cycle]
                response = "y[t] - y[t-1]"
                regressors = ["y[t-1]", "sin(2 * pi * t / period)"]
                parameters = { period = 30 }
                statistic = "t(1)"
                tail = "left"
                """);
        assertThat(rows(test(dated(Period.ofMonths(1)), "cycle").define(own).replications(0))
                        .get(0)
                        .get("options"))
                .contains("period=30");
    }

    private static String dated(Period step) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("date,y\n");
        for (int t = 0; t < 120; t++) {
            text.append(LocalDate.of(1900, 1, 1).plus(step.multipliedBy(t)) + "," + random.nextGaussian() + "\n");
        }
        return text.toString();
    }
}
