package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.jobs.applied.Reports.number;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.Series;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.internal.render.SavedRun;

/** Each cell of each table is looked up in the CSV by its labels and heads alone, as a reader would. */
class TablesEqualRowsTest {
    private static final List<String> CALLS = List.of(
            "adf(lags=[0,2])",
            "adf(lags=1, statistic=rho)",
            "kpss",
            "sollis(lags=0)",
            "zivot-andrews(lags=0)",
            "gsadf(lags=0)",
            "ardl-bounds",
            "engle-granger(lags=0)",
            "johansen",
            "ips(lags=0, calibration=1000)");
    private static final List<String> ORDERS = List.of("Levels", "First differences", "Second differences");
    private static final Map<String, String> COLUMNS = Map.of(
            "p-value",
            "p_value",
            "robust p",
            "robust_p_value",
            "cv 1%",
            "cv_01",
            "cv 5%",
            "cv_05",
            "cv 10%",
            "cv_10",
            "at peak",
            "value",
            "order",
            "integration");

    @TempDir
    Path folder;

    private List<Map<String, String>> rows = List.of();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void forTestsInAnyOrder(int seed) {
        Random random = new Random(seed);
        List<String> calls = new ArrayList<>(CALLS);
        Collections.shuffle(calls, random);
        List<Series> data = IntStream.range(0, 2 + random.nextInt(2))
                .mapToObj(j -> Series.of("y" + j, walk(40, 10L * seed + j)))
                .toList();
        List<String> asked = new ArrayList<>(calls.subList(0, 5));
        asked.add(random.nextInt(5), calls.get(0));
        Report report = Request.test(asked.toArray(String[]::new))
                .data(data)
                .replications(seed % 4 == 0 ? 0 : 39)
                .set("differences", seed % 3)
                .set("summary", seed > 6)
                .set("threads", 1)
                .out(folder)
                .run();
        rows = Reports.rows(report);
        List<Table> tables = SavedRun.read(folder).tables();

        eachCell(tables.get(0), this::checkSummary);
        tables.stream()
                .skip(2)
                .forEach(table -> eachCell(table, (labels, cell) -> checkTest(table.title(), labels, cell)));
        assertThat(tables.size() == 1).isEqualTo(seed > 6);
    }

    @Test
    void aTestWithTwoBoundsShiftsNoColumnAfterIt() {
        List<Series> data = List.of(Series.of("a", walk(60, 1)), Series.of("b", walk(60, 2)));
        List<String> tests = List.of("ardl-bounds", "engle-granger", "johansen");
        Request.test(tests.toArray(String[]::new))
                .data(data)
                .replications(19)
                .set("summary", true)
                .out(folder)
                .run();

        assertThat(SavedRun.read(folder).tables().get(0).rows().get(0).entries())
                .extracting(Entry::value)
                .isEqualTo(tests.stream()
                        .map(test -> Request.test(test)
                                .data(data)
                                .replications(0)
                                .run()
                                .finding()
                                .value())
                        .toList());
    }

    private record Place(List<String> heads, Entry entry) {
        String head() {
            return heads.get(heads.size() - 1);
        }
    }

    private static void eachCell(Table table, BiConsumer<Map<String, String>, Place> check) {
        for (Table.Row row : table.rows()) {
            Map<String, String> labels = new HashMap<>();
            IntStream.range(0, row.labels().size())
                    .forEach(j -> labels.put(table.stubs().get(j), row.labels().get(j)));
            IntStream.range(0, row.entries().size())
                    .forEach(j -> check.accept(
                            labels,
                            new Place(table.columns().get(j), row.entries().get(j))));
        }
    }

    private void checkSummary(Map<String, String> labels, Place cell) {
        int order = Math.max(0, ORDERS.indexOf(cell.heads().get(0)));
        String sample = Stream.of(labels.get("series").split(", "))
                .map(name -> "diff(".repeat(order) + name + ")".repeat(order))
                .collect(Collectors.joining(", "));
        if (cell.head().equals("order")) {
            assertThat(find(Map.of("column", sample)))
                    .allMatch(row -> row.get("integration").equals(cell.entry().text()));
            return;
        }
        Call call = Call.parse(cell.head());
        Map<String, String> keys = new HashMap<>(Map.of("column", sample, "test", call.name()));
        keys.putAll(call.expand().get(0));
        List<Map<String, String>> found = find(keys);
        if (found.isEmpty()) {
            assertThat(cell.entry()).isEqualTo(Entry.EMPTY);
        } else {
            assertEqual(cell.entry(), found.get(0), "value");
            assertThat(cell.entry().mark().chars().filter(sign -> sign == '*').count())
                    .isEqualTo(stars(found.get(0)));
        }
    }

    private void checkTest(String title, Map<String, String> labels, Place cell) {
        if (labels.containsKey("test")) {
            checkSystem(labels, cell);
            return;
        }
        Map<String, String> keys = new HashMap<>(labels);
        String kind = title.split(" of ")[0];
        keys.put("test", title.replaceFirst("\\([^()]*\\)$", "").replaceFirst(".* ", ""));
        String column = COLUMNS.getOrDefault(cell.head(), cell.head());
        switch (kind) {
            case "Estimates" -> column = keys.remove("estimate");
            case "Units" -> {
                keys.put("statistic", column + "_" + keys.remove("unit"));
                column = "value";
            }
            case "Bounds" -> {
                String level = String.format(
                        Locale.ROOT,
                        "%02d",
                        Integer.parseInt(keys.remove("level").replace("%", "")));
                keys.put("bound", column.equals("lower bound") ? "lower" : "upper");
                column = column.equals("value") ? column : (column.equals("verdict") ? "verdict_" : "cv_") + level;
            }
            case "Episodes" -> {
                String field =
                        Map.of("from", "start", "to", "end", "value", "value").get(column);
                if (field != null && cell.entry().hasNumber()) {
                    assertThat(find(keys))
                            .anyMatch(row -> row.get("statistic").endsWith("episode")
                                    && number(row, field) == cell.entry().value());
                }
                return;
            }
            default -> {}
        }
        if (!cell.entry().equals(Entry.EMPTY)) {
            assertThat(find(keys)).as("%s in %s", keys, title).isNotEmpty();
            assertEqual(cell.entry(), find(keys).get(0), column);
        }
    }

    /** The rank and the long run have a line for each call. A rank at any level follows from the rows' p-values. */
    private void checkSystem(Map<String, String> labels, Place cell) {
        Call call = Call.parse(labels.get("test"));
        Map<String, String> keys = new HashMap<>(Map.of("column", labels.get("column"), "test", call.name()));
        keys.putAll(call.settings());
        String name = labels.get("coefficient");
        if (name != null) {
            String column = (name.equals("adjustment") ? name : "long_run_" + name)
                    + (cell.head().equals("se") ? "_se" : "");
            assertEqual(cell.entry(), find(keys).get(0), column);
        } else if (cell.entry().hasNumber()) {
            boolean robust = cell.head().endsWith("robust");
            double level = Integer.parseInt(cell.head().replaceFirst("%.*", "")) / 100.0;
            List<Map<String, String>> tests = find(keys).stream()
                    .filter(row -> row.get("statistic").startsWith(labels.get("statistic")))
                    .toList();
            assertThat(tests.stream().takeWhile(row -> number(row, robust ? "robust_p_value" : "p_value") <= level))
                    .hasSize((int) cell.entry().value());
            if (level == 0.05) {
                assertEqual(cell.entry(), tests.get(0), robust ? "robust_rank" : "rank");
            }
        }
    }

    /** A key is a column of the CSV or an option of the test. */
    private List<Map<String, String>> find(Map<String, String> keys) {
        return rows.stream()
                .filter(row -> keys.entrySet().stream()
                        .allMatch(key -> List.of("column", "test", "statistic").contains(key.getKey())
                                ? row.get(key.getKey()).replace("|", ", ").equals(key.getValue())
                                : List.of(row.get("options").split(", "))
                                        .contains(key.getKey() + "=" + key.getValue())))
                .toList();
    }

    private static void assertEqual(Entry entry, Map<String, String> row, String column) {
        if (entry.hasNumber()) {
            assertThat(entry.value()).as("%s of %s", column, row).isEqualTo(number(row, column));
        } else if (entry.text().startsWith("<")) {
            assertThat(number(row, column))
                    .isLessThanOrEqualTo(Double.parseDouble(entry.text().substring(1)));
        } else if (entry.text().startsWith(">")) {
            assertThat(number(row, column)).isEqualTo(1);
        } else {
            assertThat(entry.text()).isEqualTo(row.get(column));
        }
        if (entry.hasError()) {
            assertThat(entry.se()).isEqualTo(number(row, column + "_se"));
        }
    }

    private static long stars(Map<String, String> row) {
        return row.get("p_value").isEmpty()
                ? 0
                : DoubleStream.of(0.1, 0.05, 0.01)
                        .filter(level -> number(row, "p_value") <= level)
                        .count();
    }
}
