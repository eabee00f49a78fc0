package org.tauforge.experiments.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauforge.cli.testing.Cli;

/**
 * A row of {@code corrections.csv}: pinned cells that were wrong and may differ, with the reason. The right values are for
 * another test to hold. Names and values are regular expressions.
 *
 * @param rows conditions on the pinned row, as {@code column=value}
 */
record Correction(String commands, List<String> rows, String columns) {
    static List<Correction> parse(String csv) {
        return Cli.csv(csv).stream().map(Correction::of).toList();
    }

    boolean covers(String command, Map<String, String> row, String column) {
        return command.matches(commands)
                && column.matches(columns)
                && rows.stream()
                        .map(condition -> condition.split("=", 2))
                        .allMatch(sides -> row.getOrDefault(sides[0], "").matches(sides[1]));
    }

    private static Correction of(Map<String, String> row) {
        assertThat(row.get("reason")).as("the reason for %s", row).isNotBlank();
        List<String> conditions = Stream.of(row.get("rows").split(" "))
                .filter(each -> !each.isEmpty())
                .toList();
        return new Correction(row.get("commands"), conditions, row.get("columns"));
    }
}
