package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.io.Request;

class SavedRunTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNewLayoutReplacesTheNoteOfConstants(boolean fromEarlierRelease, @TempDir Path folder) throws IOException {
        Request.criticalValues("kss")
                .sampleSizes(30)
                .levels(0.05)
                .replications(200)
                .out(folder)
                .run();
        Path file = folder.resolve(SavedRun.NAME);
        if (fromEarlierRelease) {
            Files.writeString(file, Files.readString(file).replace("layout-notes", "unknown"));
        }

        assertThat(Request.report(folder)
                        .set("format", "text")
                        .set("table.rows", List.of("test"))
                        .run()
                        .toString())
                .containsOnlyOnce("Throughout")
                .doesNotContain("test = kss");
    }
}
