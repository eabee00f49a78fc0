package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** A user's study with a user's published figures. */
class OwnPaperTest {
    private static final String SIZE = """
            measure = "size"
            tests = ["kss", "kruse"]
            replications = 2000
            """;

    @TempDir
    Path folder;

    @Test
    void keyColumnsAndValuesAreEnough() throws IOException {
        // Fuller (1976) gives -2.89 and -3.45 for T = 100; the last row is made wrong.
        Cli run = run(
                "measure = 'critical-values'\nreplications = 5000\npublished = 'paper.csv'",
                "test,det,T,level,value\nadf,constant,100,0.05,-2.89\nadf,trend,100,0.05,-3.45\nadf,none,100,0.05,-2.50");
        assertThat(run.succeeded())
                .startsWith("table,test,det,T,level,source,published,value,se,z,verdict,note\npaper,");
        assertThat(column(run, "verdict")).containsExactly("agrees", "agrees", "differs");
        assertThat(column(run, "note")).containsExactly("", "", "unexplained");
    }

    @Test
    void aStudysOwnOutputReadsBackWithNoGap() throws IOException {
        String study = """
                measure = "power"
                tests = ["fkss(k=1..2, det=[c, ct])", "adf"]
                process = "estar(theta=[0.01, 0.1])"
                levels = [0.05, 0.1]
                T = [30, 40]
                replications = 200
                """;
        Cli plain = run(study, "");
        Cli again = run(study + "published = 'paper.csv'", plain.succeeded());
        assertThat(column(again, "value")).hasSize(40).isEqualTo(column(plain, "value"));
        assertThat(column(again, "z")).containsOnly("0");
    }

    @Test
    void aDepartureHoldsOnlyAsPublishedAndOnlyWhereItSays() throws IOException {
        String study = SIZE + """
                [published]
                figures = "paper.csv"
                [[published.convention]]
                set = { lags = 1 }
                critical-values = 7
                [[published.departure]]
                where = { source = "B" }
                set = { form = "one-term", burn-in = 10 }
                extra-observations = 1
                note = "B drops a term"
                """;
        String figures = "test,T,source,value\nkruse,50,A,0.9\nkruse,50,B,0.9";
        String correct = size("kruse(lags=1)", "-T", 50, "--critical-values", 7);
        String departing = size("kruse(lags=1, form=one-term)", "-T", 51, "--critical-values", 7, "--burn-in", 10);
        assertThat(departing).isNotEqualTo(correct);

        Cli usual = run(study, figures);
        assertThat(column(usual, "value")).containsExactly(correct, correct);
        assertThat(column(usual, "note")).containsExactly("unexplained", "B drops a term");

        Cli asPublished = run(study, figures, "--as-published");
        assertThat(column(asPublished, "value")).containsExactly(correct, departing);
        assertThat(column(asPublished, "T")).containsOnly("50");
        assertThat(column(asPublished, "note")).containsOnly("unexplained");
    }

    @Test
    void criticalValuesComeFromTheRowWithTheSameKeys() throws IOException {
        Files.writeString(
                folder.resolve("limits.csv"),
                "test,T,level,value\nkss,500,0.05,-2.5\nkss,500,0.1,-2\nkss,100,0.05,-1\nkruse,500,0.05,6");
        String study = SIZE + """
                [published]
                figures = "paper.csv"
                [[published.convention]]
                critical-values = { figures = "limits.csv", T = 500 }
                [[published.finding]]
                where = { test = "kruse" }
                note = "a misprint"
                """;
        Cli run = run(study, "test,T,value\nkss,50,0.9\nkruse,50,0.9");
        assertThat(column(run, "value"))
                .containsExactly(
                        size("kss", "-T", 50, "--critical-values=-2.5"),
                        size("kruse", "-T", 50, "--critical-values=6"));
        assertThat(column(run, "note")).containsExactly("unexplained", "a misprint");
        run(study, "test,level,value\nkss,0.05,0.1\nkruse,0.1,0.1")
                .refused("paper.csv, line 3", "limits.csv has no critical value for test = kruse");
    }

    @Test
    void failedReplicationsAreReported() throws IOException {
        Cli run = run(SIZE + "process = 'y[t] = 0'\npublished = 'paper.csv'", "test,value\nkss,0.05");
        assertThat(run.status()).isEqualTo(1);
        List<Map<String, String>> rows = Cli.csv(run.out());
        assertThat(rows).extracting(row -> row.get("verdict")).containsExactly("differs");
        assertThat(rows.get(0).get("note")).contains("too few replications succeeded", "2000 replications failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T,value/50,0.05                | line 2: the row fits 2 figures of the study; say which in a column 'test'
            test,value/kss,0.05/adf,0.05   | line 3: test is 'adf', but the study has only kss, kruse
            test,value/kss,4.6             | line 2: a rate lies between 0 and 1
            test,page,value/kss,12,0.05    | line 2: no test or process uses the grid variable 'page'
            test,level,value/kss,5,0.05    | line 2: level
            test,T,value/kss,2,0.05        | the least T that would do
            test,measure,value/kss,mode,1  | line 2: unknown measure 'mode'
            """)
    void aRowThatFitsNoFigureIsRefused(String lines, String message) throws IOException {
        run(SIZE + "published = 'paper.csv'", lines.replace('/', '\n')).refused("paper.csv, line", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            published = 'gone.csv'                                      | gone.csv
            as-published = true                                         | needs a study with the key 'published'
            published = { figure = 'paper.csv' }                        | did you mean 'figures'
            published = { figures = 'paper.csv', departure = [{}] }     | the key 'note' is missing
            published = { figures = 'paper.csv', finding = [{ where = { test = 'ksss' } }] } | picks no figure
            published = { figures = 'paper.csv', convention = [{ where = { tset = 'kss' } }] } | did you mean 'test'
            """)
    void aMistakeInTheStudyIsRefused(String line, String message) throws IOException {
        run(SIZE + line, "test,value\nkss,0.05").refused("study.toml, line 4", message);
    }

    private Cli run(String study, String figures, Object... flags) throws IOException {
        Files.writeString(folder.resolve("paper.csv"), figures);
        Path file = Files.writeString(folder.resolve("study.toml"), study);
        return Cli.run(Stream.concat(Stream.of("run", file, "--format", "csv"), Stream.of(flags))
                .toArray());
    }

    private static String size(Object... args) {
        Object[] line = Stream.concat(Stream.of("size", "-R", 2000, "--format", "csv"), Stream.of(args))
                .toArray();
        return column(Cli.run(line), "value").get(0);
    }

    private static List<String> column(Cli run, String name) {
        return run.rows().stream().map(row -> row.get(name)).toList();
    }
}
