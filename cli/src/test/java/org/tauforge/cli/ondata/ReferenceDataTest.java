package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.syntax.Call;

/** The command, from file to CSV, against what R, gretl and statsmodels give on the same files. */
class ReferenceDataTest {
    private static final Map<String, String> ESTIMATES = Map.of("lag", "lags", "nobs", "n", "break", "break");

    @Test
    void matchesEveryFigureThatFollowsTheTextbookFormula() throws IOException {
        Map<List<String>, List<Map<String, String>>> byColumn =
                Cli.csv(Files.readString(Cli.reference("reference/expected.csv"))).stream()
                        .filter(row -> !row.get("options").contains("variant="))
                        .collect(Collectors.groupingBy(
                                row -> List.of(row.get("data"), row.get("column"), row.get("test"))));
        assertThat(byColumn).isNotEmpty();
        byColumn.forEach((key, expected) -> {
            // Of ips only t_bar is wanted, and its other statistic simulates its own moments.
            List<String> calls = expected.stream()
                    .map(row -> call(row).replaceFirst("^ips\\(", "ips(statistic=t_bar,"))
                    .distinct()
                    .toList();
            Stream<Object> command = Stream.of(
                    "test",
                    Cli.reference("reference/" + key.get(0)),
                    "--column",
                    key.get(1).replace('|', ','),
                    "-R",
                    0,
                    "--format",
                    "csv");
            List<Map<String, String>> ours =
                    Cli.run(Stream.concat(command, calls.stream()).toArray()).rows();
            expected.forEach(row -> assertFound(row, ours));
        });
    }

    private static void assertFound(Map<String, String> expected, List<Map<String, String>> ours) {
        Call call = Call.parse(call(expected));
        String options = Call.text(
                "",
                Catalogue.standard()
                        .get(call.name())
                        .configureForData(call.settings())
                        .options()
                        .values());
        String estimate = ESTIMATES.get(expected.get("statistic"));
        Optional<Double> found = ours.stream()
                .filter(row -> options.equals(row.get("options").isEmpty() ? "" : "(" + row.get("options") + ")"))
                .filter(row -> estimate != null || row.get("statistic").equals(expected.get("statistic")))
                .map(row -> Double.parseDouble(row.get(estimate == null ? "value" : estimate)))
                .findFirst();
        double value = Double.parseDouble(expected.get("value"));
        assertThat(found.orElse(Double.NaN))
                .as(expected.toString())
                .isCloseTo(value, within(1e-7 * Math.max(1, Math.abs(value))));
    }

    private static String call(Map<String, String> row) {
        return row.get("test") + "(" + row.get("options").replace(';', ',') + ")";
    }
}
