package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.syntax.Call;

/**
 * The example data, from file to CSV, against what R, Python and gretl give. Each row of {@code statistics.csv} holds the
 * command that gave its value, and {@code remake} beside it runs those commands again.
 */
class OtherSoftwareTest {
    private static final double RELATIVE_TOLERANCE = 1e-7;

    static Stream<Named<Map<String, String>>> pinned() throws IOException {
        return Cli.csv(Files.readString(Cli.project("experiments/src/test/resources/other-software/statistics.csv")))
                .stream()
                .map(row -> Named.of(row.get("call") + " " + row.get("statistic") + ", " + row.get("software"), row));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pinned")
    void aStatisticEqualsThatOfOtherSoftware(Map<String, String> pin) {
        List<Map<String, String>> ours = Cli.run(
                        "test",
                        Cli.project("experiments/examples/data/us-macro.csv"),
                        pin.get("call"),
                        "--column=" + pin.get("columns"),
                        "--replications=0",
                        "--format=csv")
                .rows();
        double theirs = Double.parseDouble(pin.get("value"));
        assertThat(ours)
                .filteredOn(row -> row.get("statistic").equals(pin.get("statistic")))
                .singleElement()
                .satisfies(row -> assertThat(Double.parseDouble(row.get("value")))
                        .isCloseTo(theirs, within(RELATIVE_TOLERANCE * Math.max(1, Math.abs(theirs)))));
    }

    @Test
    void everyFamilyHasAPin() throws IOException {
        List<String> tests = pinned().map(
                        pin -> Call.parse(pin.getPayload().get("call")).name())
                .toList();
        assertThat(Catalogue.standard().families())
                .allSatisfy((family, members) ->
                        assertThat(members).as(family).anyMatch(test -> tests.contains(test.name())));
    }
}
