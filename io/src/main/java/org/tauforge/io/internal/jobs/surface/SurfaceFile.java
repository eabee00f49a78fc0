package org.tauforge.io.internal.jobs.surface;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.surface.Surface;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.StoredFormat;

/** Saved surfaces, with the manifest of the run that fitted them. */
public record SurfaceFile(Map<String, Object> manifest, List<Surface> surfaces) {

    private static final StoredFormat<SurfaceFile> FORMAT = new StoredFormat<>("surface", 1, SurfaceFile.class);

    public SurfaceFile {
        if (surfaces.isEmpty() || !(manifest.get("seed") instanceof Number)) {
            throw new IllegalArgumentException("no surfaces, or no seed");
        }
    }

    /** Reads the file itself, or the one in a folder. */
    public static SurfaceFile read(Path path) {
        return FORMAT.read(Files.isDirectory(path) ? path.resolve(ResultFiles.SURFACE) : path);
    }

    String text() {
        return FORMAT.write(this);
    }

    Seed seed() {
        return new Seed(
                ((Number) Objects.requireNonNull(manifest.get("seed"))).longValue(),
                Generator.FAST.streamName().equals(manifest.get("stream")) ? Generator.FAST : Generator.STANDARD);
    }
}
