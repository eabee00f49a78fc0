package org.tauforge.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.SavedRun;

/** In any layout and style, each cell of a study's table is the row of the CSV that its labels name. */
class StudyCellsTest {
    private static final Map<String, String> PRINTED = Map.of(
            "ADF", "adf",
            "KSS", "kss",
            "PP", "pp",
            "5%", "0.05",
            "10%", "0.1",
            "Power", "power",
            "Difference from ADF", "difference");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyCellIsItsRowOfTheCsv(int seed) {
        Random random = new Random(seed);
        List<String> keys = new ArrayList<>(List.of("test", "T", "theta", "level", "measure"));
        Collections.shuffle(keys, random);
        int down = 1 + random.nextInt(keys.size() - 1);
        boolean journal = seed % 2 == 0;
        Request.power("adf", "kss", "pp")
                .process("estar(theta=[0.01,0.2])")
                .sampleSizes(20, 30)
                .levels(0.05, 0.1)
                .versus("adf")
                .replications(200)
                .seed(seed)
                .set("style", journal ? "journal" : "plain")
                .set("x-axis", "T")
                .set("rows", keys.subList(0, down))
                .set("columns", keys.subList(down, keys.size()))
                .out(folder)
                .run();
        Document saved = SavedRun.read(folder);
        Map<List<String>, ResultRow> unseen = new HashMap<>();
        saved.data()
                .named()
                .forEach(row -> unseen.put(keys.stream().map(row::text).toList(), row));
        Table table = saved.tables().get(0);
        for (Table.Row row : table.rows()) {
            for (int j = 0; j < table.columns().size(); j++) {
                Entry entry = row.entries().get(j);
                ResultRow own = unseen.remove(Stream.concat(row.labels().stream(), table.columns().get(j).stream())
                        .map(label -> label.replaceFirst(".* = ", ""))
                        .map(label -> PRINTED.getOrDefault(label, label))
                        .toList());
                assertThat(List.of(entry.value(), entry.se()))
                        .containsExactly(
                                own == null ? Double.NaN : own.number("value"),
                                own == null || journal ? Double.NaN : own.number("se"));
            }
        }
        assertThat(unseen).isEmpty();
    }
}
