package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.io.api.Format;

class ResultFilesTest {
    private final Document document = Examples.document(Examples.table(Examples.FOREIGN, 2, 3));

    @TempDir
    private Path folder;

    @Test
    void aSavedRunReadsBackAsItWas() {
        ResultFiles.write(folder, document, Format.TEXT);
        Document saved = SavedRun.read(folder);
        assertThat(saved.tables()).isEqualTo(document.tables());
        assertThat(saved.plots().get()).isEqualTo(Examples.plots());
        assertThat(saved.equations()).isEqualTo(document.equations());
        assertThat(saved.render(Format.CSV)).isEqualTo(document.render(Format.CSV));
        assertThat(saved.render(Format.JSON)).isEqualTo(document.render(Format.JSON));
        assertThat(folder.resolve("plots")).doesNotExist();
    }

    @Test
    void namesEveryFileThatItWritesAndNoneOfTheUsers() throws IOException {
        ResultFiles.write(folder, document, Format.HTML);
        ResultFiles.writeOne(folder, document, Format.LATEX);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .contains(folder.resolve("plots/02-ours-against-published.png"))
                    .isSubsetOf(ResultFiles.names(folder).stream()
                            .map(folder::resolve)
                            .toList());
        }
        Files.writeString(folder.resolve("plots/mine.png"), "");
        assertThat(ResultFiles.names(folder)).doesNotContain("plots/mine.png").endsWith(ResultFiles.MANIFEST);
    }

    @Test
    void aFailingPlotCostsNoResult() {
        Document broken = document.withPlots(() -> {
            throw new IllegalStateException("no curve");
        });
        assertThat(ResultFiles.write(folder, broken, Format.HTML))
                .singleElement()
                .asString()
                .contains("no curve");
        assertThat(SavedRun.read(folder).tables()).isEqualTo(document.tables());
    }
}
