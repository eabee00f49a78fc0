package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;

class LatexTest {
    @Test
    void groupsHeadsAndSetsMinusSigns() {
        assertThat(LatexTable.write(Examples.table("Title", 2, 6)))
                .contains(
                        "\\caption{Title}",
                        "\\toprule",
                        "\\multicolumn{3}{c}{k = 1}",
                        "\\cmidrule(lr){3-5}\\cmidrule(lr){6-8}")
                .contains("$-2.050$", "(0.004\\rlap{)}")
                .doesNotContain("longtable");
    }

    @Test
    void cutsWideTablesBetweenGroupsAndLosesNoColumn() {
        String text = LatexTable.write(Examples.table("Title", 1, 30));
        assertThat(text).contains("(continued)").doesNotContain("\\multicolumn{1}", "\\multicolumn{2}");
        IntStream.range(0, 30)
                .forEach(c -> assertThat(text).containsOnlyOnce("$" + Numbers.fixed(-1 - c / 100.0, 3) + "$"));
    }

    @Test
    void saysAKeysNameOnceAboveItsValues() {
        List<List<String>> heads = List.of(List.of("k = 1"), List.of("k = 2"));
        Table table = new Table("", List.of(), heads, List.of(), List.of(), List.of(), "k", "");
        assertThat(LatexTable.write(new Table("", List.of(), heads, List.of(), List.of())))
                .contains("k = 1 & k = 2");
        assertThat(LatexTable.write(table)).contains("\\multicolumn{2}{c}{k}", "\n1 & 2 \\\\");
    }

    @Test
    void spellsTextInAscii() {
        assertThat(LatexText.escape("İşğı ö θ_1 = -2\n\\x{%} 力"))
                .isEqualTo("\\.{I}\\c{s}\\u{g}{\\i} \\\"{o} $\\theta$\\_1 = $-$2 \\textbackslash{}x\\{\\%\\} (U+529B)");
    }

    @Test
    void longWideAndHostileTablesCompileWithinTheirMargins(@TempDir Path folder) throws Exception {
        String characters = IntStream.concat(IntStream.range(0, 0x400), IntStream.range(0x2000, 0x2270))
                .mapToObj(point -> Character.toString(point) + " ")
                .collect(Collectors.joining());
        Table words = new Table(
                "Words",
                List.of(),
                List.of(List.of("(note)"), List.of("p")),
                List.of(new Table.Row(
                        List.of(),
                        List.of(
                                Entry.text("(a) long remark ".repeat(9)),
                                Entry.number(0.001, 3).withMark("***")))),
                List.of());
        Document document = Examples.document(
                Examples.table(Examples.HOSTILE, 3, 6),
                words,
                Examples.table(Examples.FOREIGN, 70, 6),
                Examples.table("Wide", 4, 30));
        String everyCharacter = "\\begin{flushleft}" + LatexText.escape(characters) + "\\end{flushleft}\n";
        assertThat(ResultFiles.writeOne(folder, document, Format.LATEX)).isEmpty();
        Files.writeString(
                folder.resolve("report.tex"),
                Files.readString(folder.resolve("report.tex"))
                        .replace("\\end{document}", everyCharacter + "\\end{document}"));

        String log = Examples.run(
                folder,
                List.of(Examples.program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "report.tex"));

        assertThat(log)
                .contains("Output written on report.pdf", "02-ours-against-published.pdf")
                .doesNotContain("Overfull", "Float too large");
    }
}
