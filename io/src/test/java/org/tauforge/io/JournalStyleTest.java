package org.tauforge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.api.Format;

/** Tables and plots for a paper, from a run and from its folder. */
class JournalStyleTest {
    private static final String OWN = """
            # A test of one's own
            # Printed as: $\\hat\\tau_{NL}^*$ & co $\\input{x}$
            r = ols(diff(y), y[t-1]^3)
            left t = r.t(1)
            """;

    @TempDir
    Path folder;

    private static Request local() {
        return Request.power("adf", "df-gls", "envelope")
                .process("arma(ar=1-c/T)")
                .grid("c", 0, 10, 20)
                .sampleSizes(40)
                .replications(400);
    }

    @Test
    void aTableHasPrintedNamesSymbolsALabelAndItsErrorsInOneNote() {
        Report report = Request.power("adf", "own", "kss(det=none)")
                .define("own", OWN)
                .process("estar(theta=[0.01,0.1])")
                .sampleSizes(30, 40)
                .versus("adf")
                .replications(300)
                .set("style", "journal")
                .run();
        assertThat(report.render(Format.LATEX))
                .contains(
                        "\\caption{Power at the 5\\% level: ESTAR}\\label{tab:power-at-the-5-level-estar}",
                        "$\\theta$",
                        "$T$",
                        "$\\hat{\\tau}_{\\mathrm{NL}}$$^{*}$ \\& co",
                        "{Difference from ADF}",
                        "\\mathbf{",
                        "KSS, no constant",
                        "standard errors are at most")
                .doesNotContain("\\rlap{)}", "adf", "det=", "\\input");
        assertThat(report.htmlTables()).contains("<i>θ</i>", "<sub>NL</sub>", "&amp; co", "<b>0.");
        for (Format format : List.of(Format.TEXT, Format.MARKDOWN, Format.JSON, Format.LATEX)) {
            assertThat(report.render(format)).doesNotContainPattern("[\ufdd0-\ufdd3]|U\\+FDD");
        }
    }

    @Test
    void theStyleChangesNoFigureAndAUsersTitleStaysText() {
        Report journal = local().set("style", "journal")
                .set("title", "From $1 to $2")
                .set("label", "tab:mine}")
                .run();
        assertThat(journal.render(Format.CSV)).isEqualTo(local().run().render(Format.CSV));
        assertThat(journal.render(Format.LATEX)).contains("{From \\$1 to \\$2}\\label{tab:mine-}");
    }

    @Test
    void boldIsPairedWhicheverTestIsTheRivalAndInAStoredRunToo() {
        Request request = Request.power("adf", "pp", "adf-max", "df-gls")
                .process("arma(ar=[0.7,0.8,0.9])")
                .sampleSizes(30)
                .replications(1000);
        request.out(folder).run();
        List<String> bold = bold(request.set("style", "journal"));

        assertThat(bold)
                .isNotEmpty()
                .isEqualTo(bold(request.set("style", "journal").versus("df-gls")))
                .isEqualTo(bold(Request.report(folder).set("style", "journal").set("format", "latex")));
    }

    private static List<String> bold(Request request) {
        String latex = request.run().render(Format.LATEX);
        assertThat(latex).contains("allow for the pairing");
        return Pattern.compile("mathbf\\{[\\d.]+")
                .matcher(latex)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    @Test
    void givenCriticalValuesAreNotSaidToBeThoseOfTheEnvelope() {
        assertThat(local().set("critical-values", "-2.9").run().render(Format.TEXT))
                .contains("Critical values: -2.9.", "An envelope takes its critical value from the null");
    }

    @Test
    void aStoredRunTakesAnyStyleAndLayout() {
        String plain = local().versus("adf").out(folder).run().render(Format.LATEX);
        for (String style : List.of("plain", "journal")) {
            Report direct = local().versus("adf")
                    .set("style", style)
                    .set("rows", List.of("test"))
                    .run();
            Report again = Request.report(folder)
                    .set("format", "latex")
                    .set("style", style)
                    .set("rows", List.of("test"))
                    .run();
            assertThat(again.render(Format.LATEX).lines())
                    .containsExactlyInAnyOrderElementsOf(
                            direct.render(Format.LATEX).lines().toList());
            assertThat(again.render(Format.LATEX)).isNotEqualTo(plain);
        }
    }

    @Test
    void localPowerIsOnePlotWhichTheLatexReportIncludes() throws IOException {
        Report report = local().set("style", "journal")
                .set("format", "latex")
                .out(folder)
                .run();
        assertThat(report.charts())
                .singleElement()
                .satisfies(chart -> assertThat(chart.svg()).contains(">ADF<", ">DF-GLS<", ">Envelope<"));
        assertThat(local().run().charts())
                .filteredOn(chart -> chart.title().startsWith("Power at 5%"))
                .hasSize(1);
        String name = "plots/01-power-at-5-t-40-ar-1-c-t.pdf";
        assertThat(Files.readString(folder.resolve("report.tex"))).contains("\\includegraphics{" + name + "}");
        assertThat(folder.resolve(name)).hasBinaryContent(report.charts().get(0).pdf());
    }

    @Test
    void everyProcessHasAPanelAlongTheChosenAxis() {
        Request request = Request.power("adf", "kss")
                .processes("Linear: arma(ar=[0.8,0.85,0.9])", "estar(gamma=-1, theta=[0.01,0.05,0.1])")
                .sampleSizes(30, 40)
                .replications(100);
        assertThat(request.set("x-axis", "T").set("style", "journal").run().charts())
                .extracting(Chart::title)
                .containsExactly("Power at 5%: Linear", "Power at 5%: ESTAR, γ = -1");
        assertThatThrownBy(() -> request.set("x-axis", "test").run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("x-axis", "theta");
    }
}
