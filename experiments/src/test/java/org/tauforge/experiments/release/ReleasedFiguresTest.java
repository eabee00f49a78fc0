package org.tauforge.experiments.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.cli.testing.Cli;

/**
 * A released seed keeps its figures, and a released study its keys and columns. The pins are never made again: a figure
 * that was wrong is listed, with the reason, in the release's {@code corrections.csv}.
 */
@Tag("slow")
class ReleasedFiguresTest {
    /** A pattern for the names of the commands to run, for a quick look at one part. */
    private static final String ONLY = System.getProperty("tauforge.only", ".*");

    @TempDir
    Path scratch;

    static Stream<Release.Command> commands() {
        return chosen("commands.txt");
    }

    static Stream<Release> withAPipe() {
        return Release.all()
                .filter(release -> Files.exists(release.folder().resolve("pipe.jsonl")) && "pipe".matches(ONLY));
    }

    static Stream<Release.Command> interrupted() {
        return chosen("interrupted.txt");
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("commands")
    void aCommandGivesItsPinnedOutput(Release.Command command) {
        assertThat(command.brokenBy(command.run(scratch.resolve("out")).succeeded()))
                .as(command.toString())
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("interrupted")
    void aKilledRunResumesToTheUninterruptedDigits(Release.Command command) throws IOException {
        Path left = command.release().folder().resolve("interrupted").resolve(command.name());
        Path out = scratch.resolve("out");
        copy(left, out);
        Cli resumed = finish(command, out);
        assertThat(resumed.err()).containsPattern("with [1-9][\\d,]* replications done");
        assertThat(command.brokenBy(resumed.succeeded())).as(command.toString()).isEmpty();
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("withAPipe")
    void aClientOfThePipeGetsItsPinnedAnswers(Release release) throws IOException {
        String answers = PipeClient.answers(release.folder().resolve("pipe.jsonl"));
        assertThat(new Release.Command(release, "pipe", List.of()).brokenBy(answers))
                .isEmpty();
    }

    private static Stream<Release.Command> chosen(String list) {
        return Release.all()
                .flatMap(release -> release.commands(list))
                .filter(command -> command.name().matches(ONLY));
    }

    /** The corrections excuse a diagnosis's verdict, so it is held here, in the form that the change log promises. */
    @Test
    void withoutItsChecksADiagnosisKeepsItsVerdict() {
        Release release = new Release(Cli.project("experiments/src/test/resources/released/1.1.0"));
        Release.Command diagnose = release.commands("commands.txt")
                .filter(command -> command.name().equals("diagnose"))
                .findFirst()
                .orElseThrow();
        String today = diagnose.run(scratch, "--checks", "none").succeeded();
        assertThat(Difference.between(release.text("output/diagnose.csv"), today, (row, column) -> false))
                .isEmpty();
    }

    /** A shard has no figures until it is merged with the other half, which today's code runs. */
    private static Cli finish(Release.Command command, Path out) {
        Cli resumed = command.run(out, "--out", out);
        if (!command.words().contains("--shard")) {
            return resumed;
        }
        resumed.succeeded();
        List<String> otherHalf =
                command.words().stream().map(word -> word.replace("2/2", "1/2")).toList();
        new Release.Command(command.release(), command.name(), otherHalf)
                .run(out, "--out", out)
                .succeeded();
        return new Cli(0, Cli.run("merge", out, "--format", "csv").succeeded(), resumed.err());
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
