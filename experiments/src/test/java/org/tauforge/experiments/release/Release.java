package org.tauforge.experiments.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tauforge.cli.testing.Cli;

/** What the script {@code pin} recorded of one release. */
record Release(Path folder) {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|[^\\s'])+");

    /** An entry of one of the lists of commands. */
    record Command(Release release, String name, List<String> words) {
        Cli run(Path out, Object... more) {
            Stream<String> expanded = words.stream()
                    .map(word -> word.replace("$ROOT", Cli.project("").toString())
                            .replace("$HERE", release.folder().toString())
                            .replace("$OUT", out.toString()));
            return Cli.run(Stream.concat(expanded, Stream.of(more)).toArray());
        }

        /** Returns how an output falls short of the pinned one, the listed corrections apart. */
        List<String> brokenBy(String output) {
            List<Correction> corrections = Correction.parse(release.text("corrections.csv"));
            return Difference.between(
                            release.text("output/" + name + ".csv"),
                            output,
                            (row, column) ->
                                    corrections.stream().anyMatch(correction -> correction.covers(name, row, column)))
                    .stream()
                    .map(Difference::toString)
                    .toList();
        }

        @Override
        public String toString() {
            return release + " " + name;
        }
    }

    static Stream<Release> all() {
        return children(Cli.project("experiments/src/test/resources/released")).stream()
                .filter(Files::isDirectory)
                .map(Release::new);
    }

    static List<Path> children(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Stream<Command> commands(String list) {
        return text(list)
                .replace("\\\n", "")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> WORD.matcher(line)
                        .results()
                        .map(word -> word.group().replace("'", ""))
                        .toList())
                .map(words -> new Command(this, words.get(0), words.subList(1, words.size())));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
