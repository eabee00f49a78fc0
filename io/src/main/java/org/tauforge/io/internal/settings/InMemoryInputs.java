package org.tauforge.io.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauforge.api.Series;
import org.tauforge.api.TestPlugin;

/**
 * What a program handed over from memory, where a study file would name a file.
 *
 * @param files the content of files, by the name that the settings use
 * @param series data that need no reading; none if the data are a file
 */
public record InMemoryInputs(Map<String, byte[]> files, List<Series> series, List<TestPlugin> plugins) {
    static final InMemoryInputs NOTHING = new InMemoryInputs(Map.of(), List.of(), List.of());

    public InMemoryInputs withFile(String name, byte[] content) {
        Map<String, byte[]> more = new HashMap<>(files);
        more.put(name, content);
        return new InMemoryInputs(more, series, plugins);
    }

    public InMemoryInputs withSeries(List<Series> data) {
        return new InMemoryInputs(files, data, plugins);
    }

    public InMemoryInputs withPlugin(TestPlugin plugin) {
        return new InMemoryInputs(
                files,
                series,
                Stream.concat(plugins.stream(), Stream.of(plugin)).toList());
    }
}
