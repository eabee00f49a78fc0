package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.Library;
import org.tauforge.io.Request;
import org.tauforge.io.api.NotVerifiedException;

/** A folder states its own study, reruns wherever it goes, and shows an edited figure. */
class VerifyTest {
    private static final String DATA =
            Cli.project("experiments/examples/data/us-macro.csv").toString();
    private static final String WALK = "e[t] ~ normal(0, 1)\ny[t] = rho * y[t-1] + e[t]  # it's \"\\\"\n";

    @TempDir
    Path home;

    private Path out;

    @BeforeEach
    void nameTheFolder() {
        out = home.resolve("out");
    }

    @Test
    void aMovedFolderNeedsNothingOutsideIt() throws IOException {
        Path sources = Files.createDirectories(home.resolve("sources/studies")).getParent();
        Files.writeString(sources.resolve("walk.tf"), WALK);
        Files.copy(Cli.project("experiments/examples/own-test/fsk.tf"), sources.resolve("fsk.tf"));
        Path study = Files.writeString(sources.resolve("studies/mine.toml"), """
                measure = "power"
                title = "A \\"title\\" \\\\ with\\ta tab"
                tests = ["fsk"]
                process = "@../walk.tf"
                """);
        Cli.run(
                        "run",
                        study,
                        "--define",
                        sources.resolve("fsk.tf"),
                        "--grid",
                        "rho=0.8,0.9",
                        "-T",
                        "30,40",
                        "-R",
                        200,
                        "--generator",
                        "fast",
                        "--out",
                        out)
                .succeeded();
        Files.move(sources, home.resolve("gone"));
        Path moved = Files.move(out, home.resolve("moved"));
        Map<Path, String> before = contents(moved);

        Cli verified = Cli.run("verify", moved);

        assertThat(verified.succeeded()).contains("equal", "table.tex", "report.html");
        assertThat(verified.err()).isEmpty();
        assertThat(contents(moved)).isEqualTo(before);
        assertThat(Files.readString(moved.resolve("study.toml"))).contains("T = [30, 40]", "@walk.tf");
        assertThat(Cli.run("run", moved.resolve("study.toml")).succeeded())
                .isEqualTo(Files.readString(moved.resolve("table.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "table.txt", "table.md", "table.tex", "report.html", "report.json"})
    void anEditedFigureIsNamed(String name) throws IOException {
        String value = power("--out", out, "--format", "csv").rows().get(0).get("value");
        Path file = out.resolve(name);
        String shown =
                name.matches(".*(csv|json)") ? value : String.format(Locale.ROOT, "%.2f", Double.parseDouble(value));
        Files.writeString(file, Files.readString(file).replace(shown, "0.01"));

        Cli verified = Cli.run("verify", out);

        assertThat(verified.status()).isEqualTo(1);
        assertThat(verified.err()).contains(name, "0.01", shown);
    }

    @Test
    void soIsALostRowOrAStudyThatWasNotRun() throws IOException {
        power("--out", out).succeeded();
        Path results = out.resolve("results.csv");
        List<String> lines = Files.readAllLines(results);
        Files.write(results, lines.subList(0, 2));
        assertThat(Cli.run("verify", out).err()).contains("has 1 rows, and the rerun gives 2");

        Files.write(results, lines);
        edit("study.toml", "seed = 20030101", "seed = 1");
        assertThatThrownBy(() -> Request.verify(out).run())
                .isInstanceOf(NotVerifiedException.class)
                .hasMessageContaining("row 1 (test = kss");
    }

    @Test
    void otherDigitsOrAnotherLayoutAreNoDifference() {
        power("--out", out, "--digits", 1).succeeded();
        Cli.run("report", out, "--rows", "test", "--format", "latex", "--out", out)
                .succeeded();

        Cli verified = Cli.run("verify", out);

        assertThat(verified.succeeded()).contains("table.txt").doesNotContain("table.tex");
        assertThat(verified.err()).contains("table.tex was not compared");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test DATA adf -c unemployment --from 1970 --seed 3 -R 100 --generator fast",
                "diagnose DATA -c unemployment -R 200",
                "fit DATA -c unemployment --diff --model lstar(p=1,d=1) --holdout 0",
                "surface kss -R 1000 -T 25,30,40,50,60,80",
                "moments kss -R 100",
                "critical-values kss -T 25 --target-se 0.1",
                "reproduce thesis-t04 -R 100"
            })
    void everyCommandsFolderVerifiesFromItsStudyOrItsManifest(String command) throws IOException {
        Stream<String> words = Stream.of(command.split(" ")).map(word -> word.replace("DATA", DATA));
        Cli.run(Stream.concat(words, Stream.of("--out", out)).toArray()).succeeded();
        Path copy = home.resolve("copy");
        Cli.run("report", out, "--format", "csv", "--out", copy).succeeded();

        assertThat(Cli.run("run", out.resolve("study.toml"), "--out", out).err())
                .contains("already finished");
        Cli.run("verify", copy).succeeded();
        Files.delete(out.resolve("study.toml"));
        Files.delete(out.resolve("run.json"));
        Cli.run("verify", out).succeeded();
    }

    @Test
    void aFolderOfAnEarlierReleaseIsRunFromItsManifestAndMayHaveOtherStandardErrors() throws IOException {
        Map<String, String> row = power("--out", out, "--format", "csv").rows().get(0);
        Files.writeString(out.resolve("study.toml"), "measure = 'unrelated'");
        Files.delete(out.resolve("report.json"));
        edit("manifest.json", Library.version().replaceFirst(" .*", ""), "1.0.0");
        edit("results.csv", row.get("se"), "0.5");

        Cli corrected = Cli.run("verify", out);
        assertThat(corrected.succeeded()).contains("1.0.0");
        assertThat(corrected.err()).contains("standard errors differ");

        edit("results.csv", "," + row.get("value") + ",", ",0.001,");
        assertThat(Cli.run("verify", out).status()).isEqualTo(1);
    }

    @Test
    void dataAreRecordedByChecksumAndNotCopied() throws IOException {
        Path data = Files.copy(Path.of(DATA), home.resolve("macro.csv"));
        Cli.run("test", data, "kss", "-c", "unemployment", "-R", 0, "--out", out)
                .succeeded();
        assertThat(contents(out).values()).doesNotContain(Files.readString(data));

        Files.writeString(data, "\n", StandardOpenOption.APPEND);
        Cli other = Cli.run("verify", out);
        assertThat(other.status()).isEqualTo(1);
        assertThat(other.err()).contains("not the data", "sha256:");

        Files.delete(data);
        Cli.run("verify", out).refused("--data", "sha256:");
        Cli.run("verify", out, "--data", DATA).succeeded();
    }

    @Test
    void aUsersOwnStudyFileIsNeverReplaced() throws IOException {
        String own = "# Mine\nmeasure = \"moments\"\ntests = [\"adf\"]\nreplications = 50\n";
        Path study = Files.writeString(Files.createDirectories(out).resolve("study.toml"), own);

        assertThat(power("--out", out, "--force").err()).contains("study-as-run.toml");
        Cli.run("verify", out).succeeded();
        Cli.run("run", study, "--out", out).succeeded();

        assertThat(study).hasContent(own);
        assertThat(out.resolve("study-as-run.toml")).doesNotExist();
        Cli.run("verify", out).succeeded();
    }

    @Test
    void anEditedStudyRunsInItsFolderAndKeepsWhatWasThere() throws IOException {
        power("--out", out).succeeded();
        String first = Files.readString(out.resolve("results.csv"));

        assertThat(rerun("replications = 200", "replications = 300")).contains("resuming", "replications-200");
        assertThat(rerun("tests = ", "title = \"Anew\"\ntests = ")).contains("resuming", "earlier");
        assertThat(rerun("\"adf\"", "\"pp\"")).contains("earlier-2");

        assertThat(Files.readString(out.resolve("table.txt"))).contains("Anew", "pp", "300 replications");
        assertThat(out.resolve("replications-200/results.csv")).hasContent(first);
        Stream.of("", "replications-200", "earlier-2")
                .forEach(name -> Cli.run("verify", out.resolve(name)).succeeded());
    }

    @Test
    void aVerificationShardsInAnotherFolder() {
        power("--out", out).succeeded();
        Path work = home.resolve("work");
        Cli.run("verify", out, "--out", out.resolve("work")).refused("changes nothing");

        Stream.of("1/2", "2/2")
                .forEach(shard ->
                        Cli.run("verify", out, "--out", work, "--shard", shard).succeeded());
        Cli.run("merge", work).succeeded();
        Cli verified = Cli.run("verify", out, "--out", work);

        assertThat(verified.succeeded()).contains("equal");
        assertThat(verified.err()).contains("already finished");
    }

    private String rerun(String old, String changed) throws IOException {
        String edited = edit("study.toml", old, changed);
        Cli run = Cli.run("run", out.resolve("study.toml"), "--out", out);
        run.succeeded();
        assertThat(out.resolve("study.toml")).hasContent(edited);
        return run.err();
    }

    private String edit(String name, String old, String changed) throws IOException {
        Path file = out.resolve(name);
        assertThat(file).content().contains(old);
        return Files.readString(Files.writeString(file, Files.readString(file).replace(old, changed)));
    }

    private static Cli power(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("power", "kss", "adf", "--process", "estar", "-T", 30, "-R", 200), Stream.of(more))
                .toArray());
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
