package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.drawing.Plot;

/** Awkward documents, and the outside programs that read them. */
final class Examples {
    static final String HOSTILE = "=1+1 </title><script>document.title='run'</script> \\input{x} 5% $a_b^c$ & #1 ~\"";
    static final String FOREIGN = "Birim kök sınaması: İşsizliğin gücü, θ ≤ 0.1, Ισχύς, 力";

    private static final int PATIENCE_MINUTES = 5;

    private Examples() {}

    /** Returns a table in column groups of three, whose entry at row r and column c is -(r + 1) - c/100. */
    static Table table(String title, int rows, int columns) {
        return new Table(
                title,
                List.of("(group)", "T"),
                IntStream.range(0, columns)
                        .mapToObj(c -> List.of("k = " + c / 3, "c" + c))
                        .toList(),
                IntStream.range(0, rows)
                        .mapToObj(r -> new Table.Row(
                                List.of((r < 2 ? "[a]" : "*b") + r / 10, Integer.toString(r)),
                                IntStream.range(0, columns)
                                        .mapToObj(c -> Entry.simulated(-(r + 1) - c / 100.0, 0.004, 3)
                                                .withMark(c == 1 ? "*" : ""))
                                        .toList()))
                        .toList(),
                List.of("* " + title));
    }

    static List<Plot> plots() {
        List<Double> x = List.of(1.0, 2.0, 3.0);
        return List.of(
                new Plot.Lines(
                        HOSTILE,
                        "date",
                        FOREIGN,
                        List.of("1990Q1", "1990Q2", "<1990Q3>"),
                        List.of(
                                new Plot.Line("same", x, List.of(1.0, 2.0, 1.5), List.of(0.1, 0.2, 0.1)),
                                new Plot.Line("same", x, List.of(0.0, 0.5, Double.NaN), List.of())),
                        List.of(new Plot.Marker("break", true, 2), new Plot.Marker("5%", false, -1))),
                new Plot.HeatMap(
                        "Ours against published",
                        "z",
                        List.of("T = 50", "T = 100"),
                        List.of("k = 1, 5%", "k = 2, 5%", "k = 3, 5%"),
                        List.of(List.of(0.3, -2.5, Double.NaN), List.of(1.4, 12.0, -400.0))));
    }

    static Document document(Table... tables) {
        ResultRows data = new ResultRows(
                List.of("=name", "count", "value"),
                List.of(List.of("@SUM(A1)", 3L, 0.1 + 0.2), List.of("NaN", 4L, Double.NaN)));
        return Document.of(
                        tables[0].title(),
                        List.of(tables),
                        data,
                        Manifest.of("test", Seed.of(Long.MAX_VALUE), Map.of("title", HOSTILE)))
                .withEquations("y[t] = if(t < 5, 0, 1) # </pre><b>")
                .withPlots(Examples::plots);
    }

    /** Finds a program on the path, skipping the test where it is absent. */
    static String program(String name) {
        boolean found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        assumeTrue(found || Boolean.getBoolean("tauforge.strict"), name + " is not installed");
        return name;
    }

    /** Runs a command that must succeed, and returns its standard output. */
    static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String text = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as("%s%s", text, Files.readString(err)).isZero();
        return text;
    }
}
