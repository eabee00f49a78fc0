package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.io.api.Format;

class HtmlTest {
    /** Loads the report in a frame, and writes down what the browser made of it. */
    private static final String PROBE = """
            <!DOCTYPE html><meta charset="utf-8"><p id="seen"></p>
            <iframe src="report.html" onload="
              const page = this.contentDocument;
              document.getElementById('seen').textContent = [
                'drawn=' + [...page.images].filter(image => image.naturalWidth > 0).length,
                'scripts=' + page.scripts.length,
                'cells=' + page.querySelectorAll('td').length,
                'heading=' + page.querySelector('h1').textContent.length].join(' ');"></iframe>
            """;

    private final Document document = Examples.document(Examples.table(Examples.HOSTILE, 2, 6));

    @Test
    void namesNoOtherFileAndKeepsTextAsText() {
        assertThat(new String(document.render(Format.HTML), StandardCharsets.UTF_8))
                .contains("&lt;script&gt;", "if(t &lt; 5, 0, 1)", "format-version", "colspan=\"3\"")
                .doesNotContain("<script", "<b>", "href=", "http:", "https:", "url(")
                .doesNotContainPattern("src=\"(?!data:)");
    }

    @Test
    void chromiumShowsTheTableAndEveryPlot(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Examples.program("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(
                Files.writeString(folder.resolve("probe.html"), PROBE).toUri().toString());
        assertThat(ResultFiles.writeOne(folder, document, Format.HTML)).isEmpty();

        assertThat(Examples.run(folder, command))
                .contains("drawn=2 scripts=0 cells=12 heading=" + Examples.HOSTILE.length());
    }
}
