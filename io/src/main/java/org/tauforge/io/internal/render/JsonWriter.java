package org.tauforge.io.internal.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauforge.io.internal.files.Json;

/** Writes the manifest and the tidy rows as one JSON object. A missing value is null. */
final class JsonWriter {
    private JsonWriter() {}

    static String write(Document document) {
        List<Map<String, @Nullable Object>> results = new ArrayList<>();
        for (List<@Nullable Object> row : document.data().withNulls()) {
            Map<String, @Nullable Object> result = new LinkedHashMap<>();
            for (int j = 0; j < row.size(); j++) {
                result.put(document.data().header().get(j), row.get(j));
            }
            results.add(result);
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("title", document.title());
        tree.put("manifest", document.manifest());
        tree.put("results", results);
        return Json.write(tree);
    }
}
