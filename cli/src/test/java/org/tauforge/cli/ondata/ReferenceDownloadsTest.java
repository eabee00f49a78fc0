package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** Files in the layouts of the statistical offices give the statistics that were computed apart from their own numbers. */
class ReferenceDownloadsTest {
    @Test
    void everyCaseGivesItsValueOrIsRefused() throws IOException {
        Path cases = Cli.reference("downloads/cases.csv");
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : Cli.csv(Files.readString(cases))) {
            Stream<Object> command =
                    Stream.of("test", cases.resolveSibling(row.get("file")), "-R", 0, "--format", "csv");
            Cli run = Cli.run(Stream.concat(
                            command,
                            Stream.of(row.get("arguments").replace("'", "").split(" ")))
                    .toArray());
            softly.check(() -> {
                if (row.get("value").isEmpty()) {
                    run.refused(row.get("file").endsWith(".csv") ? "period" : "export it");
                } else {
                    assertThat(run.rows().stream().map(result -> Double.valueOf(result.get("value"))))
                            .as(row.get("file"))
                            .anySatisfy(value ->
                                    assertThat(value).isCloseTo(Double.parseDouble(row.get("value")), within(1e-8)));
                }
            });
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource({
        "two-digit-years.csv, '', read as 1919 to 2018",
        "before-1900.xlsx, '', ''",
        "merged-units.xlsx, '', with 2 units",
        "duplicate-year.csv, 1992, ''",
        "weekly-then-daily.csv, '', change their frequency at 2021-09-20",
        "magnitudes.csv, '', magnitude",
        "thousands-point.csv, '', --decimal comma",
        "mixed-percent.csv, '', 'row 30, column 2'",
        "uncomputed-formulas.xlsx, '', save it"
    })
    void eachTrapGivesItsValueOrSaysWhatIsWrong(String file, String from, String said) throws IOException {
        Path cases = Cli.reference("cases/cases.csv");
        Stream<Object> command =
                Stream.of("test", cases.resolveSibling(file), "adf(lags=1)", "-R", 0, "--format", "csv");
        Cli run = Cli.run(Stream.concat(command, from.isEmpty() ? Stream.of() : Stream.of("--from", from))
                .toArray());
        assertThat(run.err()).contains(said);
        String right = Cli.csv(Files.readString(cases)).stream()
                .filter(row -> row.get("file").equals(file))
                .findFirst()
                .orElseThrow()
                .get("value");
        if (!right.isEmpty()) {
            assertThat(run.rows().stream().map(row -> Double.valueOf(row.get("value"))))
                    .anySatisfy(value -> assertThat(value).isCloseTo(Double.parseDouble(right), within(1e-6)));
        }
    }
}
