package org.tauforge.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One simulated number with its Monte Carlo standard error.
 *
 * @param keys what the figure is of, under the column names of {@code results.csv}: {@code test}, {@code statistic},
 *     {@code T}, {@code N} for several series, each option or parameter that was set, {@code measure}, and
 *     {@code level} unless the figure is a moment
 * @param value the estimate, or NaN if too few replications succeeded
 * @param se its standard error, which includes the noise of a simulated critical value
 * @param replications the replications run, failed ones included
 * @param failed the replications that gave no number, those of a simulated critical value included
 */
public record Figure(Map<String, String> keys, double value, double se, long replications, long failed) {
    /** Copies the keys, keeping their order. */
    public Figure {
        keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
    }

    /**
     * Looks up one key.
     *
     * @param name a column name, such as {@code T}
     * @return its value, or the empty string if this figure has no such key
     */
    public String key(String name) {
        return keys.getOrDefault(name, "");
    }
}
