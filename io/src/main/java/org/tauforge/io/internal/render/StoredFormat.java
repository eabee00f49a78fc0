package org.tauforge.io.internal.render;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * A versioned JSON file that holds one record. The record's component names are the file's keys, so renaming one needs
 * a new version.
 *
 * @param kind tells this file from Tauforge's others
 */
public record StoredFormat<T>(String kind, int version, Class<T> type) {
    private static final String KIND = "kind";
    private static final String VERSION = "format-version";
    private static final int MAX_BYTES = 256 << 20;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .addMixIn(Plot.class, PlotKinds.class)
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = KIND)
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Plot.Lines.class, name = "lines"),
        @JsonSubTypes.Type(value = Plot.Bars.class, name = "bars"),
        @JsonSubTypes.Type(value = Plot.HeatMap.class, name = "heat-map")
    })
    private interface PlotKinds {}

    public String write(T content) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put(VERSION, version);
        tree.put(KIND, kind);
        tree.putAll(MAPPER.convertValue(content, new TypeReference<Map<String, Object>>() {}));
        return Json.write(tree);
    }

    /** Reads a file, refusing one that is missing, damaged, of another kind, or from a later version. */
    public T read(Path file) {
        return read(file, unchanged -> {});
    }

    /** Like {@link #read(Path)}, with a step that adds the parts which an earlier release did not write. */
    public T read(Path file, Consumer<JsonNode> completion) {
        String text = TextFiles.unicode(TextFiles.bytes(file, MAX_BYTES)).orElseThrow(() -> damaged(file));
        Map<String, Object> tree = Json.read(text, file.toString());
        if (!kind.equals(tree.get(KIND)) || !(tree.get(VERSION) instanceof Integer found)) {
            throw new InvalidInputException(file + " is not a " + kind + " that Tauforge saved");
        }
        if (found > version) {
            throw new InvalidInputException(file + " has format version " + found
                    + " and needs a newer Tauforge; this one reads up to version " + version);
        }
        try {
            JsonNode content = MAPPER.valueToTree(tree);
            completion.accept(content);
            return MAPPER.convertValue(content, type);
        } catch (IllegalArgumentException e) {
            throw damaged(file);
        }
    }

    private InvalidInputException damaged(Path file) {
        return new InvalidInputException(file + " is damaged: a part of the " + kind + " is missing or does not fit");
    }
}
