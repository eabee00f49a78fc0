package org.tauforge.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tauforge.cli.Main;
import org.tauforge.cli.Terminal;

/** One command line, run in this process as a user would run it. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        return withInput(new byte[0], args);
    }

    public static Cli withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int status = Main.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns a file of the project. */
    public static Path project(String name) {
        return Path.of(System.getProperty("tauforge.root"), name);
    }

    /** Returns a third-party file that may not ship with the project, skipping the test where it is absent. */
    public static Path reference(String name) {
        Path file = Path.of(System.getProperty("tauforge.reference", ""), name);
        assumeTrue(Files.exists(file) || Boolean.getBoolean("tauforge.strict"), "no reference data");
        return file;
    }

    public static List<Map<String, String>> csv(String text) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts success, and returns stdout. */
    public String succeeded() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** Asserts success, and parses stdout as CSV. */
    public List<Map<String, String>> rows() {
        return csv(succeeded());
    }

    /** Asserts a clean refusal that says all these things. */
    public void refused(String... words) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
    }
}
