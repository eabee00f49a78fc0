package org.tauforge.io.internal.render;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.syntax.Resources;

/** The record of how results were made. It holds no time or machine, so the same run writes the same bytes. */
public final class Manifest {
    public static final int FORMAT_VERSION = 1;

    private Manifest() {}

    /**
     * Returns a manifest.
     *
     * @param kind what was run: "study", "reproduction", "test", ...
     */
    public static Map<String, Object> of(String kind, Seed seed, Map<String, Object> specification) {
        Map<String, Object> manifest = new LinkedHashMap<>();
        manifest.put("format-version", FORMAT_VERSION);
        manifest.put("kind", kind);
        manifest.put("version", version());
        manifest.put("stream", seed.generator().streamName());
        manifest.put("seed", seed.number());
        manifest.put("specification", specification);
        return manifest;
    }

    /** Returns Tauforge's version. */
    public static String version() {
        return Resources.text("version.txt").strip();
    }
}
