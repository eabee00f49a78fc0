package org.tauforge.io.internal.store;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.MarkdownWriter;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;

/** The note for a journal's data editor in the folder of a study of several parts. */
final class Readme {
    private static final String TEXT = """
            # %s

            Every figure here is simulated by Tauforge %s, which needs Java 17 or newer. %s

            ## To check the figures

                tauforge verify .

            This simulates the study again, and compares `results.csv` and the tables with it. The exit status is 0 if every figure
            is equal. The seed is %s, and gives the same digits on any machine and with any number of processors.
            `tauforge verify . --dry-run` says how long it will take.

            ## Files

            | File | Holds |
            |---|---|
            | `%s` | the whole design, with the definition of any test that is not built in |
            | `results.csv` | every figure at full precision, with its Monte Carlo standard error; `part` names its part of the design |
            | `report.html`, `report.tex`, `plots/` | the report. `pdflatex report.tex` compiles it |
            | `table.tex`, `table.md`, `table.txt` | its text and tables, to copy from |
            | the JSON and `.bin` files | the program's records, for rendering the report again and for resuming |

            ## Tables

            %s""";

    private Readme() {}

    static SignedFile in(Path folder) {
        return new SignedFile(folder.resolve("README.md"), "<!-- %s -->");
    }

    static String of(Path folder, Document document) {
        Settings manifest = Settings.of(document.manifest());
        String data = manifest.table("specification").has(Keys.DATA)
                ? "The data are not copied here; the manifest has their checksum."
                : "No data are used.";
        String tables = IntStream.range(0, document.tables().size())
                .mapToObj(j -> (j + 1) + ". "
                        + MarkdownWriter.escape(document.tables().get(j).title()) + "\n")
                .collect(Collectors.joining());
        return TEXT.formatted(
                MarkdownWriter.escape(document.title()),
                manifest.requiredText("version"),
                data,
                manifest.requiredText("seed"),
                FolderStudy.in(folder)
                        .map(Path::getFileName)
                        .map(Path::toString)
                        .orElse(FolderStudy.FILE),
                tables);
    }
}
