package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** The whole study of a test, from one command to a folder that a journal can check. */
class EvaluateTest {
    @TempDir
    Path home;

    @Test
    void itsFolderMovesVerifiesAndFollowsAnEdit() throws IOException {
        String report = Cli.run(
                        "evaluate",
                        "fsk",
                        "--define",
                        Cli.project("experiments/examples/own-test/fsk.tf"),
                        "--against",
                        "fsollis,fkruse",
                        "--process",
                        "estar",
                        "--process",
                        "tar",
                        "-T",
                        "30,40",
                        "-R",
                        200,
                        "--out",
                        home.resolve("paper"))
                .succeeded();
        Path paper = Files.move(home.resolve("paper"), home.resolve("moved"));
        Path study = paper.resolve("study.toml");

        assertThat(report.replace('\n', ' '))
                .containsSubsequence(
                        "Summary",
                        "of 12 nulls",
                        "of 2 alternatives",
                        "envelope",
                        "Critical values",
                        "Size",
                        "Power",
                        "Local power");
        assertThat(study).content().contains("generator = \"fast\"");
        assertThat(paper.resolve("README.md")).content().contains("tauforge verify");
        assertThat(Cli.run("verify", paper).succeeded()).contains("report.tex", "report.html");

        Path latex = paper.resolve("report.tex");
        assertThat(latex).content().contains("(b) Power", "Robustness?", "right F");
        Files.writeString(latex, Files.readString(latex).replace("of 12 nulls", "of 11 nulls"));
        assertThat(Cli.run("verify", paper).err()).contains("report.tex, line", "has 11");

        Files.writeString(study, Files.readString(study).replaceAll(" +\"(Drift|Heavy tails):.*\n", ""));
        Files.writeString(paper.resolve("README.md"), "Mine");
        Cli.run("run", study, "--out", paper).succeeded();

        assertThat(paper.resolve("report.tex")).content().contains("of 10 nulls");
        assertThat(paper.resolve("README.md")).hasContent("Mine");
    }

    @Test
    void aBadSettingIsRefusedBeforeAnythingRuns() {
        Path out = home.resolve("out");

        Cli.run("evaluate", "kss", "--against", "adf", "--process", "estar(thet=1)", "--out", out)
                .refused("thet");

        assertThat(out).doesNotExist();
    }
}
