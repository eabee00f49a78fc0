package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** A setting is shown, or refused: it never silently drops out of a table or a folder. */
class NothingHiddenTest {
    @TempDir
    Path folder;

    @Test
    void aKeyThatLabelsNoRowOrColumnIsInTheNote() {
        assertThat(Cli.run("critical-values", "adf(statistic=rho)", "kss", "-R", 100)
                        .succeeded())
                .contains("statistic = rho (adf) or t (kss)");
        assertThat(Cli.run("critical-values", "fkss(k=1, lags=1)", "fkss(k=2, lags=2)", "-R", 100)
                        .succeeded())
                .contains("lags = k");
    }

    @Test
    void aFlagThatAPublishedConventionWouldOverruleIsRefused() {
        Cli.run("run", "thesis-t05", "-T", 50, "--critical-values=-1")
                .refused("--critical-values is set for this figure");
        Cli.run("run", "thesis-t05", "-T", 50, "--grid", "lags=4").refused("--grid lags is set for this figure");
    }

    @Test
    void aPublishedColumnTakesAnySpellingOfDetButNotTheNameOfAnOutput() throws IOException {
        Path study = Files.writeString(
                folder.resolve("paper.toml"),
                "measure = 'critical-values'\ntests = ['adf(det=[c, ct])']\npublished = 'paper.csv'");
        Files.writeString(folder.resolve("paper.csv"), "det,level,value\nc,0.05,-2.89\nct,0.05,-3.45\n");
        assertThat(Cli.run("reproduce", study, "-R", 1000, "--format", "csv").rows())
                .extracting(row -> row.get("verdict"))
                .containsExactly("agrees", "agrees");
        Files.writeString(folder.resolve("paper.csv"), "z,value\n1,-2.89\n");
        Cli.run("reproduce", study).refused("'z' has the name of an output column");
    }

    @Test
    void aPublishedColumnTakesTheValuesOfItsOwnTestsOption() throws IOException {
        Path study = Files.writeString(
                folder.resolve("paper.toml"),
                "measure = 'critical-values'\ntests = ['hegy(det=[cs, cst], statistic=t1)']\npublished = 'paper.csv'");
        Files.writeString(folder.resolve("paper.csv"), "det,level,value\ncs,0.05,-2.85\ncst,0.05,-3.4\n");
        assertThat(Cli.run("reproduce", study, "-R", 500, "--format", "csv").rows())
                .extracting(row -> row.get("det"))
                .containsExactly("cs", "cst");
    }

    @Test
    void aRerunAddsMissingFilesAndReplacesNone() throws IOException {
        Cli.run("critical-values", "kss", "-R", 100, "--out", folder, "--format", "html")
                .succeeded();
        Files.writeString(folder.resolve("table.tex"), "edited");
        Files.delete(folder.resolve("results.csv"));
        String page = Files.readString(folder.resolve("report.html"));
        Cli.run("critical-values", "kss", "-R", 100, "--out", folder, "--format", "html", "--title", "Other")
                .succeeded();
        Cli.run("critical-values", "kss", "-R", 100, "--out", folder, "--format", "latex")
                .succeeded();
        assertThat(folder.resolve("report.html")).hasContent(page);
        assertThat(folder.resolve("report.tex")).exists();
        assertThat(folder.resolve("results.csv")).exists();
        assertThat(folder.resolve("table.tex")).hasContent("edited");
    }

    @Test
    void theSurfaceOfADefinedTestIsFoundByItsName() throws IOException {
        Path study = Files.writeString(
                folder.resolve("own.toml"),
                "[define.mine]\nresponse = 'y[t] - y[t-1]'\nregressors = ['y[t-1]']\nstatistic = 't(1)'\ntail = 'left'");
        Path saved = folder.resolve("surface");
        Cli.run("surface", "mine", "--study", study, "-T", "25,35,50,100,200", "-R", 1000, "--out", saved)
                .succeeded();
        assertThat(Cli.run("surface", "--from", saved, "mine", "-T", 100, "--format", "csv")
                        .rows())
                .hasSize(3);
    }
}
