package org.tauforge.experiments.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.run.Runner;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.execution.Jobs;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.StudyFile;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsTheTablesAndRefusesOtherNames() {
        assertThat(Cli.run("reproduce").succeeded())
                .contains("thesis-t04", "thesis-t27", "panel-t08", "critical values of the KSS test")
                .doesNotContain("estar-power");
        Cli.run("reproduce", "thesis-t4").refused("did you mean 'thesis-t04'");
        Cli.run("reproduce", "thesis-t04", "thesis-t5").refused("did you mean 'thesis-t05'");
        Cli.run("reproduce", "estar-power").refused("has no key 'published'");
    }

    @Test
    void marksWhatDiffersAndCountsEachSource() {
        assertThat(Cli.run("reproduce", "thesis-t05", "-R", 2000).succeeded())
                .contains("0.000[a]", "figures differ: the thesis uses no lag", "kss2003: 18 of 18 agree");
        assertThat(Cli.run("reproduce", "thesis-t05", "-R", 2000, "--as-published")
                        .succeeded())
                .contains("(as published)", "ours as kss2003", "hepkorucu2020: 18 of 18 agree")
                .doesNotContain("[a]");
    }

    @Test
    void aShownStudyRunsAnywhereAndCanBeNarrowed() throws IOException {
        Path copy = Files.writeString(
                folder.resolve("mine.toml"), Cli.run("show", "thesis-t05").succeeded());
        List<Map<String, String>> whole =
                Cli.run("reproduce", "thesis-t05", "-R", 500, "--format", "csv").rows();
        assertThat(Cli.run("reproduce", copy, "-R", 500, "--format", "csv").rows())
                .isEqualTo(whole);
        assertThat(Cli.run("run", copy, "-R", 500, "-T", 50, "--format", "csv").rows())
                .hasSize(12)
                .isSubsetOf(whole);
        assertThat(Cli.run("run", copy, "-R", 500, "-T", 50).succeeded()).contains("outside this study: 24");
        Cli.run("run", copy, "-T", 51).refused("no figure of builtin:thesis-t05.csv");
    }

    @Test
    void severalTablesMakeOneTidyFile() {
        Cli run = Cli.run("reproduce", "thesis-t05", "thesis-t14", "-R", 100, "--format", "csv");
        assertThat(run.succeeded())
                .startsWith("table,test,deterministic,T,rho,level,k,delta,source,published,value,se,z,verdict,note\n");
        assertThat(run.rows()).hasSize(36 + 72);
    }

    @Test
    void bothModesGoToFoldersOfTheirOwnAndSpareOtherFiles() throws IOException {
        Path readme = Files.writeString(folder.resolve("README.md"), "Mine");
        Object[] line = {"reproduce", "thesis-t05", "--both", "-R", 2000, "--format", "csv", "--out", folder};
        Cli.run(line).refused("README.md", "--force");
        assertThat(readme).hasContent("Mine");

        Files.delete(readme);
        String printed = Cli.run(line).succeeded();
        assertThat(Cli.run(line).succeeded()).isEqualTo(printed);
        assertThat(folder.resolve("results.csv")).content().isEqualTo(printed).contains("note,mode\n");
        assertThat(readme).content().contains("| kss2003 | 18 | 18 | 18 |", "(as-published/thesis-t05/table.md)");
        assertThat(folder.resolve("thesis-t05/manifest.json")).content().doesNotContain("as-published");
        assertThat(folder.resolve("as-published/thesis-t05/manifest.json"))
                .content()
                .contains("as-published");
    }

    @Test
    void theFrontPageHasALineForEachPaperAndKeepsWhatPeopleWrote() throws IOException {
        Object[] line = {"reproduce", "thesis-t05", "thesis-t14", "perron-vogelsang-1992", "-R", 400, "--out", folder};
        Cli.run(line).succeeded();
        Path readme = folder.resolve("README.md");
        assertThat(readme)
                .content()
                .contains("| Hepkorucu (2020) | 108 |")
                .containsPattern(
                        "\\| Perron and Vogelsang \\(1992\\) \\| 2 \\| 1 \\| \\d \\| [\\d.]+% to [\\d.]+% \\|");

        String mine = "### The two differences that matter most\n\n1. Mine, at $1\n\n";
        String edited = Files.readString(readme).replace("### Agreement", mine + "### Agreement");
        Files.writeString(readme, edited);
        Cli.run(line).succeeded();
        assertThat(readme).hasContent(edited);
    }

    /** The additive value was made for another rule of dating, so the least t ratio passes it far too often. */
    @Test
    void aPrintedCriticalValueGetsItsTrueSize() {
        Map<String, String> additive = Cli.run(
                        "run", "perron-vogelsang-1992", "--grid=form=ao", "-R", 1000, "--format=csv")
                .rows()
                .get(0);
        Map<String, String> size = Cli.run(
                        "size",
                        "perron-vogelsang(form=ao)",
                        "-T",
                        150,
                        "--critical-values=-3.56",
                        "-R",
                        1000,
                        "--format=csv")
                .rows()
                .get(0);
        assertThat(Double.parseDouble(additive.get("true_size")))
                .isGreaterThan(0.2)
                .isCloseTo(
                        Double.parseDouble(size.get("value")),
                        within(4 * Math.sqrt(2) * Double.parseDouble(size.get("se"))));
        assertThat(Cli.run("reproduce", "perron-vogelsang-1992", "-R", 100, "--as-published")
                        .succeeded())
                .doesNotContain("True size");
    }

    @Test
    void theHeatMapHoldsEachZScore() {
        StudyFile study = BuiltInStudies.get("thesis-t05");
        Job job = Jobs.of(study.with(study.settings().with(Keys.REPLICATIONS, 100L)), notice -> {});
        Document document = job.document(Runner.figures(job.plans().get(0), 1));
        int z = document.data().header().indexOf("z");
        Plot.HeatMap map = (Plot.HeatMap) document.plots().get().get(0);
        assertThat(map.values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(document.data().rows().stream()
                        .map(row -> (Double) row.get(z))
                        .toList());
    }
}
