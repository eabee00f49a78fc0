package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** Six tests from outside the catalogue, written in the test language, against the NumPy of {@code remake.py} beside them. */
class WrittenPapersTest {
    private static final Path PAPERS = Cli.project("experiments/src/test/resources/papers");

    /** A continuous search finds its least value to 1e-6, and so its point to about the root of that. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "galvao, us-macro.csv, 1e-9",
        "nyblom-harvey, us-macro.csv, 1e-9",
        "kejriwal-perron, us-macro.csv, 1e-9",
        "ling-li-mcaleer, us-macro.csv, 1e-3",
        "hansen, us-macro.csv, 1e-9",
        "chang, unemployment.tsv, 1e-9"
    })
    void equalsNumPy(String test, String data, double tolerance) throws IOException {
        List<Map<String, String>> pins = Cli.csv(Files.readString(PAPERS.resolve("values.csv"))).stream()
                .filter(pin -> pin.get("test").equals(test))
                .toList();
        List<Object> command = new ArrayList<>(List.of(
                "test",
                Cli.project("experiments/examples/data/" + data),
                test,
                "--define=" + PAPERS.resolve(test + ".tf"),
                "--replications=0",
                "--format=csv"));
        if (!pins.get(0).get("columns").isEmpty()) {
            command.add("--column=" + pins.get(0).get("columns").replace(' ', ','));
        }
        List<Map<String, String>> rows = Cli.run(command.toArray()).rows();
        for (Map<String, String> pin : pins) {
            // A statistic has a row, and an estimate a column.
            String ours = rows.stream()
                    .filter(row -> row.get("statistic").equals(pin.get("name")))
                    .map(row -> row.get("value"))
                    .findFirst()
                    .orElse(rows.get(0).get(pin.get("name")));
            double theirs = Double.parseDouble(pin.get("value"));
            assertThat(Double.parseDouble(ours))
                    .as(pin.get("name"))
                    .isCloseTo(theirs, within(tolerance * Math.abs(theirs)));
        }
    }
}
